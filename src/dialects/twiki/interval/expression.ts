import type { Span } from '../../../combinators/errors.js'
import type { DateTime } from '../../../combinators/vocabulary/items.js'

/**
 * An end of an interval: a date, "$today" or "$now".
 *
 * @category Expressions
 */
export type TwikiDate =
  DateTime | { readonly _tag: 'Today'; readonly span: Span } | { readonly _tag: 'Now'; readonly span: Span }

/**
 * The unit of an amount in a duration.
 *
 * @category Expressions
 */
export type TwikiUnit = 'year' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second'

/**
 * One amount of a duration, such as the "3w" of "P3w2d".
 *
 * @category Expressions
 */
export interface TwikiDurationPart {
  readonly amount: number
  /** The fraction, where there is one: "1.5h" has 500,000,000. */
  readonly billionths?: number
  readonly unit: TwikiUnit
}

/**
 * "P1y2m", in the order written.
 *
 * @category Expressions
 */
export interface TwikiDuration {
  readonly _tag: 'Duration'
  readonly parts: readonly TwikiDurationPart[]
  readonly span: Span
}

/**
 * A text as `twikiInterval` parses it: a date, two dates, or a date and a duration.
 *
 * @category Expressions
 */
export type TwikiIntervalExpression =
  | { readonly _tag: 'TwikiDate'; readonly date: TwikiDate; readonly span: Span }
  | { readonly _tag: 'TwikiDates'; readonly start: TwikiDate; readonly end: TwikiDate; readonly span: Span }
  | {
      readonly _tag: 'TwikiFrom'
      readonly start: TwikiDate
      readonly duration: TwikiDuration
      readonly span: Span
    }
  | {
      readonly _tag: 'TwikiUntil'
      readonly duration: TwikiDuration
      readonly end: TwikiDate
      readonly span: Span
    }
