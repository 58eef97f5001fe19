import type { DateTime, Span } from '../../../combinators/index.js'
import type { Interval, OpenInterval, RepeatingInterval } from '../../../core/index.js'
import type { IsoDurationExpression } from '../duration/expression.js'

/**
 * An interval with both ends known. A shortened end has been completed from the start.
 *
 * @category Expressions
 */
export type IsoBoundedInterval =
  | { readonly _tag: 'IsoDates'; readonly start: DateTime; readonly end: DateTime; readonly span: Span }
  | {
      readonly _tag: 'IsoFrom'
      readonly start: DateTime
      readonly duration: IsoDurationExpression
      readonly span: Span
    }
  | {
      readonly _tag: 'IsoUntil'
      readonly duration: IsoDurationExpression
      readonly end: DateTime
      readonly span: Span
    }

/**
 * A text as `isoInterval` parses it: two ends, one date, an open end, or a repeat.
 *
 * @category Expressions
 */
export type IsoIntervalExpression =
  | IsoBoundedInterval
  | { readonly _tag: 'IsoDate'; readonly date: DateTime; readonly span: Span }
  | { readonly _tag: 'IsoOpenEnd'; readonly start: DateTime; readonly span: Span }
  | { readonly _tag: 'IsoOpenStart'; readonly end: DateTime; readonly span: Span }
  | {
      readonly _tag: 'IsoRepeating'
      readonly count: number | null
      readonly interval: IsoBoundedInterval
      readonly span: Span
    }

export { occurrences, type RepeatingInterval } from '../../../core/index.js'

/**
 * What `isoInterval` gives.
 *
 * @category Values
 */
export type IsoIntervalValue = Interval | OpenInterval | RepeatingInterval
