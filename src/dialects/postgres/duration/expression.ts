import type { Span } from '../../../combinators/errors.js'
import type { PostgresVersion } from '../expression.js'

/**
 * A text as `postgresDuration` parses it, in PostgreSQL's own form or in ISO 8601's.
 *
 * @category Expressions
 */
export type PostgresDurationExpression = Quantities | IsoQuantities

export type IntervalUnit =
  | 'millennium'
  | 'century'
  | 'decade'
  | 'year'
  | 'month'
  | 'week'
  | 'day'
  | 'hour'
  | 'minute'
  | 'second'
  | 'millisecond'
  | 'microsecond'

/**
 * An item of either kind of expression.
 *
 * @category Expressions
 */
export type PostgresDurationItem = Quantity | YearsAndMonths | ElapsedTime | IsoQuantity

/** "1 year 2 mons 04:05:06 ago", or SQL's "1-2 3 4:05:06". */
export interface Quantities {
  readonly _tag: 'Quantities'
  /** Each has the sign and the unit that it was found to have, written or not. */
  readonly items: readonly (Quantity | YearsAndMonths | ElapsedTime)[]
  /** "ago" turns every sign round. */
  readonly ago: boolean
  /** Where units stand that PostgreSQL skips, as in "3-5 days". */
  readonly ignored: readonly Span[]
  readonly span: Span
}

export interface Quantity {
  readonly _tag: 'Quantity'
  /** A decimal such as "-1.5". It is text because a count of microseconds can outgrow a number. */
  readonly amount: string
  readonly unit: IntervalUnit
  readonly span: Span
}

/** "1-2" is 14 months. */
export interface YearsAndMonths {
  readonly _tag: 'YearsAndMonths'
  readonly months: number
  readonly span: Span
}

/** "100:05:06.5". Its two parts share a sign. */
export interface ElapsedTime {
  readonly _tag: 'ElapsedTime'
  readonly seconds: number
  readonly nanoseconds: number
  readonly span: Span
}

/** "P1Y2M3DT4H5M6S", "P0001-02-03T04:05:06" or "P00010203T040506". A unit may come more than once. */
export interface IsoQuantities {
  readonly _tag: 'IsoQuantities'
  readonly items: readonly IsoQuantity[]
  readonly span: Span
}

export interface IsoQuantity {
  readonly _tag: 'IsoQuantity'
  readonly amount: number
  /** PostgreSQL takes the fraction of a packed time for a fraction of a microsecond. */
  readonly unit: 'year' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second' | 'microsecond'
  readonly span: Span
}

export type IntervalStyle = 'postgres' | 'postgres_verbose' | 'sql_standard' | 'iso_8601'

/**
 * The options of `postgresDuration`.
 *
 * @category Notations
 */
export interface PostgresDurationOptions {
  /** As in the IntervalStyle setting. Under 'sql_standard', a leading minus that is the only sign applies to every item. */
  readonly intervalStyle?: IntervalStyle | undefined
  /** The major version of PostgreSQL to follow. 15 when absent. */
  readonly version?: PostgresVersion | undefined
}
