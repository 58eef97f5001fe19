import type { Either } from 'fp-ts/lib/Either.js'
import { isPrintableAscii } from './engine/characters.js'
import { unicodePattern } from './engine/once.js'

/**
 * UTF-16 offsets into the caller's text; `end` is the first one after it.
 *
 * @category Errors
 */
export interface Span {
  readonly start: number
  readonly end: number
}

/**
 * The text does not fit the grammar, or is not a string. A likely typo has a `suggestion`.
 *
 * @category Errors
 */
export interface UnexpectedInput {
  readonly _tag: 'UnexpectedInput'
  readonly message: string
  readonly span: Span
  /** Empty at the end of the text. */
  readonly found: string
  readonly expected: readonly string[]
  readonly suggestion?: string
}

/**
 * A field has a value that it cannot have: month 13, or 30 February.
 *
 * @category Errors
 */
export interface FieldOutOfRange {
  readonly _tag: 'FieldOutOfRange'
  readonly message: string
  readonly span: Span
  readonly field: string
  readonly value: number
  readonly min: number
  readonly max: number
}

/**
 * The text gives `field` at `first`, and again or otherwise at `span`.
 *
 * @category Errors
 */
export interface Conflict {
  readonly _tag: 'Conflict'
  readonly message: string
  readonly span: Span
  readonly field: string
  readonly first: Span
}

/**
 * The text names a zone that is not known. A likely typo has a `suggestion`.
 *
 * @category Errors
 */
export interface UnknownZone {
  readonly _tag: 'UnknownZone'
  readonly message: string
  readonly span: Span
  readonly zone: string
  readonly suggestion?: string
}

/**
 * A number too large to count with, or a result that a JavaScript `Date` cannot hold.
 *
 * @category Errors
 */
export interface OutOfRange {
  readonly _tag: 'OutOfRange'
  readonly message: string
  readonly span: Span
}

/**
 * The text has more than `limit` characters, and was not read.
 *
 * @category Errors
 */
export interface InputTooLong {
  readonly _tag: 'InputTooLong'
  readonly message: string
  readonly span: Span
  readonly length: number
  readonly limit: number
}

/**
 * What a parser can find wrong with a text.
 *
 * @category Errors
 */
export type TextError = UnexpectedInput | FieldOutOfRange | Conflict | UnknownZone | OutOfRange | InputTooLong

/**
 * A failed result. It is the same as fp-ts's `left`, without loading fp-ts.
 *
 * @category Writing a dialect
 */
export const left = <Error>(error: Error): Either<Error, never> => ({ _tag: 'Left', left: error })

/**
 * A successful result. It is the same as fp-ts's `right`, without loading fp-ts.
 *
 * @category Writing a dialect
 */
export const right = <Value>(value: Value): Either<never, Value> => ({ _tag: 'Right', right: value })

/**
 * In quotes, cut short, and with control characters escaped, so that a message is one safe line.
 *
 * @category Writing a dialect
 */
export function quote(text: string): string {
  const shown = escapeControls(text.length > 40 ? `${text.slice(0, 40)}…` : text)
  return /^"|"$/.test(shown) ? `'${shown}'` : `"${shown}"`
}

const CONTROLS = /* @__PURE__ */ unicodePattern('[\\p{Cc}\\p{Bidi_C}\\p{Zl}\\p{Zp}]', 'gu')

export const escapeControls = (text: string): string =>
  isPrintableAscii(text)
    ? text
    : text.replace(CONTROLS(), (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)

/**
 * "a, b or c"
 *
 * @category Writing a dialect
 */
export const listOf = (choices: readonly string[]): string =>
  choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${String(choices.at(-1))}` : choices.join('')

/**
 * Adds a suggestion, if there is one, to an error that was just made.
 *
 * @category Writing a dialect
 */
export function suggesting<Error extends UnexpectedInput | UnknownZone>(
  error: Error,
  suggestion?: string,
): Error {
  if (suggestion === undefined) return error
  return Object.assign(error, { message: `${error.message} Did you mean ${quote(suggestion)}?`, suggestion })
}

/**
 * The error "Expected …, found …". An empty `found` is the end of the text.
 *
 * @category Writing a dialect
 */
export const unexpectedInput = (found: string, expected: readonly string[], span: Span): UnexpectedInput => ({
  _tag: 'UnexpectedInput',
  message: `Expected ${listOf(expected)}, found ${found === '' ? 'the end of the text' : quote(found)}.`,
  span,
  found,
  expected,
})

/**
 * The error for a value outside `min` to `max`, and undefined for one inside.
 *
 * @category Writing a dialect
 */
export const checkRange = (
  field: string,
  value: number,
  min: number,
  max: number,
  span: Span,
): FieldOutOfRange | undefined =>
  value >= min && value <= max
    ? undefined
    : {
        _tag: 'FieldOutOfRange',
        message: `The ${field} must be from ${min} to ${max}, found ${value}.`,
        span,
        field,
        value,
        min,
        max,
      }

/**
 * The error for a `field` that the text gives at `first` and again at `span`.
 *
 * @category Writing a dialect
 */
export const conflict = (
  field: string,
  first: Span,
  span: Span,
  message = `The text gives a second ${field}.`,
): Conflict => ({ _tag: 'Conflict', message, span, field, first })

export const outOfRange = (span: Span, message = 'The number is too large.'): OutOfRange => ({
  _tag: 'OutOfRange',
  message,
  span,
})
