/**
 * gap      = (space | '(' comment ')' | a sign that starts no number)*
 * unsigned = digits
 * signed   = [+-] space* digits
 * decimal  = (unsigned | signed) [.,] digits
 * word     = letter (letter | '.')*
 *
 * A gap may stand between any two tokens, so "10 : 30" is a time.
 */
import { DIGITS, LETTERS } from '../../../combinators/engine/characters.js'
import { choice } from '../../../combinators/kit/choice.js'
import { digits, fractionDigits } from '../../../combinators/kit/digits.js'
import { numeral, type Numeral } from '../../../combinators/kit/numerals.js'
import type { Parser, Silent } from '../../../combinators/engine/rule.js'
import { notBefore, padding, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars, enclosed, textOf } from '../../../combinators/kit/text.js'
import { numbered, words } from '../../../combinators/kit/words.js'
import { integer, sign } from '../../../combinators/vocabulary/numbers.js'

export interface Signed extends Numeral {
  readonly sign: 1 | -1
}

export interface Decimal {
  readonly sign: 1 | -1
  readonly whole: number
  readonly nanoseconds: number
}

const decimalMark = chars('.,', { expected: 'a fraction' })

export const endOfNumber = notBefore(skip(decimalMark, digits(1)))

export const unsigned = pick(numeral(), endOfNumber)

/** Digits past the ninth are cut off towards the past, so they make a negative number larger. */
function decimalOf(direction: 1 | -1, whole: number, billionths: number, rest: string): Decimal {
  const nanoseconds = billionths + (direction < 0 && /[1-9]/.test(rest) ? 1 : 0)
  return nanoseconds === 1e9
    ? { sign: direction, whole: whole + 1, nanoseconds: 0 }
    : { sign: direction, whole, nanoseconds }
}

const decimalDigits = [integer, decimalMark, fractionDigits(1, 9), textOf(anyChars(DIGITS))] as const

const unsignedDecimal = sequence(decimalDigits, (whole, billionths, rest) =>
  decimalOf(1, whole, billionths, rest),
)

/** The tokens that depend on what may stand between a sign and its digits. */
export interface SignTokens {
  readonly gap: Silent
  readonly signed: Parser<Signed>
  readonly decimal: Parser<Decimal>
}

/** It is never what a text lacks, so errors have no name for it. */
const signBeforeNoDigit = words(numbered(['+', '-']), { expected: '', prefix: true, notBefore: DIGITS })

export function signTokens(afterSign: Silent): SignTokens {
  const looseSign = skip(signBeforeNoDigit, afterSign, notBefore(digits(1)))
  return {
    gap: padding(choice([enclosed('(', ')', { nests: true, orEnd: true }), looseSign])),
    signed: sequence([sign, afterSign, numeral(), endOfNumber], (direction, { value, width }) => ({
      value,
      width,
      sign: direction,
    })),
    decimal: choice([unsignedDecimal, sequence([sign, afterSign, ...decimalDigits], decimalOf)]),
  }
}

/** Dots and letters run together into one word, so "days." is no unit and "a.m.z" no meridian. */
export const WHOLE_WORD = { notBefore: `${LETTERS}.` }

export const endOfWord = notBefore(chars(WHOLE_WORD.notBefore))
