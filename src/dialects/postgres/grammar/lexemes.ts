/**
 * The small pieces that dates, times and intervals are all written with.
 *
 * fraction = '.' digit*
 * clock    = digits ':' digits? (':' digits?)? fraction?
 */
import { DIGITS, WHITESPACE } from '../../../combinators/engine/characters.js'
import type { Parser, Silent } from '../../../combinators/engine/rule.js'
import { outOfRange, right, unexpectedInput, type Span, type TextError } from '../../../combinators/errors.js'
import { refine } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars } from '../../../combinators/kit/text.js'
import { timeOf, type Time } from '../../../combinators/vocabulary/items.js'
import { integer } from '../../../combinators/vocabulary/numbers.js'

/** White space, and all punctuation that starts no token. */
export const separators = (): Silent => anyChars(`${WHITESPACE}!"#$%&'()*,/:;<=>?@[\\]^_\`{|}~`)

export const someDigits = (): Silent => chars(DIGITS, { max: Infinity, expected: 'a number' })

export const notBeforeAny = (characters: string): Silent => notBefore(chars(characters))

/** Fails before these marks, and before a digit: a field too large to read must not pass for an empty one. */
export const endOfNumber = (marks: string): Silent => notBeforeAny(DIGITS + marks)

/** From 0 to 1. It is a double, since PostgreSQL rounds from one. */
export const fraction = (): Parser<number> =>
  refine(skip('.', anyChars(DIGITS)), (_, { start, end }, text) =>
    right(end - start > 1 ? Number(text.slice(start, end)) : 0),
  )

export function roundHalfToEven(value: number): number {
  const rounded = Math.round(value)
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded
}

/** PostgreSQL keeps microseconds, so a fraction may round up to a whole second. */
export const nanosecondsOf = (fractionOfSecond: number): number =>
  roundHalfToEven(fractionOfSecond * 1e6) * 1000

/** A field after a mark. It may be left empty: "20:" is 20:00. */
export const field = (): Parser<number> => optional(integer, 0)

/** Where a sign came first, as in "+05:-00", a zero may have a minus of its own. */
export const fieldAfterSign = (): Parser<number> =>
  optional(choice([integer, sequence(['-', chars('0', { max: Infinity })], () => 0)]), 0)

/** With a fraction, two fields are minutes and seconds. No range is checked yet. */
export const clock = (laterField: Parser<number>): Parser<Time> =>
  sequence(
    [integer, ':', laterField, optional(pick(':', laterField)), optional(fraction()), endOfNumber(':.')],
    (first, second, third, part, span) =>
      part === null
        ? timeOf(first, second, third, 0, span)
        : third === null
          ? timeOf(0, first, second, nanosecondsOf(part), span)
          : timeOf(first, second, third, nanosecondsOf(part), span),
  )

/** The error for the text at `span`, with `message` in place of the usual "Expected …". */
export function expectedIn(text: string, expected: string, span: Span, message?: string): TextError {
  const error = unexpectedInput(text.slice(span.start, span.end), [expected], span)
  return message ? { ...error, message } : error
}

/** The largest number that a field of a date or time can hold. */
export const MAX_NUMBER = 2 ** 31 - 1

const MAX_FIELDS = 25

/** The error for more than PostgreSQL has room for. Each field takes one character more than its length. */
export function checkRoom(
  fields: readonly { span: Span }[],
  room: number,
  span: Span,
): TextError | undefined {
  const fits =
    fields.length <= MAX_FIELDS &&
    (span.end - span.start + fields.length <= room ||
      fields.reduce((sum, each) => sum + each.span.end - each.span.start + 1, 0) <= room)
  return fits
    ? undefined
    : outOfRange(span, `PostgreSQL reads at most ${MAX_FIELDS} fields, of ${room} characters in all.`)
}

/** Adds to an error that is about a count of seconds, milliseconds or finer since 1970. */
export const withEpochHint = <Error extends TextError>(error: Error): Error => ({
  ...error,
  message: `${error.message} This number looks like epoch time, which PostgreSQL reads only with to_timestamp().`,
})

export const looksLikeEpoch = (text: string): boolean => /^[1-9]\d{8,9}(?:\d{3}){0,3}(?:\.\d+)?$/.test(text)
