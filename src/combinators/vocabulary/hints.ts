/** Errors for the mistakes that people make in more than one dialect. */
import { daysInMonth } from '../../time/calendar.js'
import { LETTERS } from '../engine/characters.js'
import type { Parser, Silent } from '../engine/rule.js'
import {
  checkRange,
  unexpectedInput,
  type FieldOutOfRange,
  type Span,
  type UnexpectedInput,
} from '../errors.js'
import { optional } from '../kit/choice.js'
import { digits } from '../kit/digits.js'
import { notBefore, sequence, skip } from '../kit/sequence.js'
import { anyChars, chars, textOf } from '../kit/text.js'
import { fraction } from './numbers.js'

export const LEAP_YEAR = 2000

/** An `UnexpectedInput` whose message gives the cause. */
export const misreading =
  (expected: string, message: string) =>
  (found: string, span: Span): UnexpectedInput => ({ ...unexpectedInput(found, [expected], span), message })

/** The error for an impossible month. It says so if the date would exist with `day` as its month. */
export function checkMonth(month: number, day: number, span: Span): FieldOutOfRange | undefined {
  const fault = checkRange('month', month, 1, 12, span)
  return fault && day >= 1 && day <= 12 && month > 12 && month <= daysInMonth(LEAP_YEAR, day)
    ? { ...fault, message: `${fault.message} The day and the month look swapped.` }
    : fault
}

/** A number that has the length of a present-day count of seconds or milliseconds, as "@" and its seconds. */
export function asEpoch(number: string): string | undefined {
  const inSeconds = number.replace(/^(\d{10})(\d{3})$/, '$1.$2')
  // PHP takes six decimals at most.
  const [, written] = /^((?:[1-9]|[1-4]\d)\d{8}(?:\.\d{1,6}|$))/.exec(inSeconds) ?? []
  return written && `@${written}`
}

export function epochHint(number: string): string | undefined {
  const written = asEpoch(number)
  return written && `This number looks like epoch time. Write it in seconds after "@": "${written}".`
}

/** A long number before a word in lower case is likely an amount with a misspelled unit. */
export const notAnAmount = (): Silent => notBefore(skip(anyChars(' '), chars(LETTERS.slice(0, 26))))

/** Epoch time without its "@", for `mistake`. */
export const bareEpoch = (): Parser<UnexpectedInput | undefined> =>
  sequence([textOf(skip(digits(9, 14), optional(fraction()))), notAnAmount()], (number, span) => {
    const hint = epochHint(number)
    return hint === undefined ? undefined : misreading('"@"', hint)(number, span)
  })
