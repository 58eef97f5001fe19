/**
 * gap      = (space | '(' comment ')' | a sign that starts no number)*
 * unsigned = digits
 * signed   = [+-] space* digits
 * decimal  = (unsigned | signed) [.,] digits
 *
 * A gap may stand between any two tokens, so "10 : 30" is a time.
 */
import { DIGITS, LETTERS } from '../../../combinators/engine/characters.js'
import type { Parser, Silent } from '../../../combinators/engine/rule.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { digits, fractionDigits, numeral, type Numeral } from '../../../combinators/kit/digits.js'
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

export interface NumberTokens {
  readonly gap: Silent
  readonly unsigned: Parser<Numeral>
  readonly signed: Parser<Signed>
  readonly decimal: Parser<Decimal>
  /** Fails where the digits before it go on as a decimal. */
  readonly endOfNumber: Silent
}

/** Digits past the ninth are cut off towards the past, so they make a negative number larger. */
function decimalOf(direction: 1 | -1, whole: number, billionths: number, rest: string): Decimal {
  const nanoseconds = billionths + (direction < 0 && /[1-9]/.test(rest) ? 1 : 0)
  return nanoseconds === 1e9
    ? { sign: direction, whole: whole + 1, nanoseconds: 0 }
    : { sign: direction, whole, nanoseconds }
}

/** `afterSign` is what may stand between a sign and its digits. */
export function tokens(afterSign: Silent): NumberTokens {
  const decimalMark = chars('.,', { expected: 'a fraction' })
  const endOfNumber = notBefore(skip(decimalMark, digits(1)))
  // An error should never ask for a sign that would be ignored, so this one has no label.
  const signBeforeNoDigit = words(numbered(['+', '-']), { expected: '', prefix: true, notBefore: DIGITS })
  const looseSign = skip(signBeforeNoDigit, afterSign, notBefore(digits(1)))
  const comment = enclosed('(', ')', { nests: true, orEnd: true })
  return {
    gap: padding(choice([comment, looseSign])),
    unsigned: pick(numeral(), endOfNumber),
    signed: sequence([sign, afterSign, numeral(), endOfNumber], (direction, { value, width }) => ({
      value,
      width,
      sign: direction,
    })),
    decimal: sequence(
      [
        optional(pick(sign, afterSign), 1),
        integer,
        decimalMark,
        fractionDigits(1, 9),
        textOf(anyChars(DIGITS)),
      ],
      decimalOf,
    ),
    endOfNumber,
  }
}

/**
 * No letter may follow a word, even one that ends in a dot: "a.m.z" has no meridian. A dot may, as at the end
 * of a sentence. No item starts with one, so a whole text such as "3 days." is still refused.
 */
export const WHOLE_WORD = { notBefore: LETTERS }

export const wholeWord = (word: string): Silent => skip(word, notBefore(chars(LETTERS)))

export const notBeforeDot = (): Silent => notBefore('.')
