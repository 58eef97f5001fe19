import type { DateTime, Span } from '../../combinators/index.js'
import type { TimeUnit } from '../../core/index.js'

/**
 * A text as `datemath` parses it: an anchor, then operations that apply from left to right.
 *
 * @category Expressions
 */
export interface DatemathExpression {
  readonly _tag: 'Datemath'
  readonly anchor: DatemathAnchor
  readonly anchorForm?: DatemathAnchorForm
  readonly operations: readonly DatemathOperation[]
  readonly span: Span
}

/**
 * What the operations start from: "now", or the date before "||".
 *
 * @category Expressions
 */
export type DatemathAnchor = { readonly _tag: 'Now'; readonly span: Span } | DateTime

/**
 * What the anchor's fields cannot show: that they were written as epoch milliseconds, or that a zero fraction
 * or empty bars make them exact. `roundUpDates` leaves both alone.
 *
 * @category Expressions
 */
export type DatemathAnchorForm = 'epoch' | 'exact'

/**
 * The unit of a step or a rounding.
 *
 * @category Expressions
 */
export type DatemathUnit = TimeUnit | 'millisecond' | 'quarter' | 'fiscal quarter' | 'fiscal year'

/**
 * A step ("-7d") or a rounding ("/d").
 *
 * @category Expressions
 */
export type DatemathOperation =
  | { readonly _tag: 'Shift'; readonly amount: number; readonly unit: DatemathUnit; readonly span: Span }
  | { readonly _tag: 'Round'; readonly unit: DatemathUnit; readonly span: Span }

type DayName = 'monday' | 'tuesday' | 'wednesday' | 'thursday' | 'friday' | 'saturday' | 'sunday'

/**
 * The options of `datemath` and `range`.
 *
 * @category Notations
 */
export interface DatemathOptions {
  /** Make every "/" go to the unit's last millisecond. */
  readonly roundUp?: boolean | undefined
  /** With `roundUp`, also take a date with no operations to its last millisecond, as Elasticsearch does. */
  readonly roundUpDates?: boolean | undefined
  /** A day's name, or its number: Monday is 1, and Sunday is 7 or 0. Monday when absent. */
  readonly weekStart?: DayName | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | undefined
  /** The first month of the fiscal year, from 1 for January. Grafana counts it from 0. */
  readonly fiscalYearStart?: number | undefined
}
