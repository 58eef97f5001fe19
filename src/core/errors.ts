import type {
  Conflict,
  FieldOutOfRange,
  OutOfRange,
  Span,
  TextError,
  UnknownZone,
} from '../combinators/errors.js'
import type { Instant } from '../time/instant.js'
import type { Warning, WarningTag } from './warnings.js'

/**
 * A wall time that the zone's clocks never showed.
 *
 * @category Errors
 */
export interface NonexistentTime {
  readonly _tag: 'NonexistentTime'
  readonly message: string
  readonly span: Span
  /** As "2024-03-10T02:30:00". */
  readonly wallTime: string
  readonly zone: string
}

/**
 * An interval that ends at or before its start.
 *
 * @category Errors
 */
export interface InvertedInterval {
  readonly _tag: 'InvertedInterval'
  readonly message: string
  readonly span: Span
  readonly start: Instant
  readonly end: Instant
}

/**
 * The fault of the calling program, not of the text.
 *
 * @category Errors
 */
export interface InvalidContext {
  readonly _tag: 'InvalidContext'
  readonly message: string
  /** "now", "zone", "strict", "expression", or the name of an option. */
  readonly field: string
}

/**
 * The first warning, under `strict`.
 *
 * @category Errors
 */
export interface Suspicious {
  readonly _tag: 'Suspicious'
  readonly message: string
  readonly span: Span
  readonly warning: Warning
}

/**
 * What `parse` can give: a fault in the text, or a bad option.
 *
 * @category Errors
 */
export type ParseError = TextError | InvalidContext

/**
 * What `resolve` can give: a fault that shows only once the context is known.
 *
 * @category Errors
 */
export type ResolveError =
  | FieldOutOfRange
  | Conflict
  | UnknownZone
  | NonexistentTime
  | OutOfRange
  | InvertedInterval
  | InvalidContext
  | Suspicious

/**
 * Every error that a built-in dialect gives. Each has a `_tag` and a `message`, and the union never grows.
 *
 * @category Errors
 */
export type DateError = ParseError | ResolveError

export const invalidContext = (field: string, expected: string): InvalidContext => ({
  _tag: 'InvalidContext',
  message: `"${field}" must be ${expected}.`,
  field,
})

/** The error that `strict` makes of the first warning that it does not allow. */
export function suspicionOf(
  warnings: readonly Warning[],
  { strict, allowed }: { readonly strict: boolean; readonly allowed?: readonly WarningTag[] | undefined },
): Suspicious | undefined {
  const warning = strict ? warnings.find(({ _tag }) => !allowed?.includes(_tag)) : undefined
  return warning && { _tag: 'Suspicious', message: warning.message, span: warning.span, warning }
}
