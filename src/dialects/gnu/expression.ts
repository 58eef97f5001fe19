import type { Span } from '../../combinators/errors.js'
import type { Offset, PartialDate, Time, Timestamp } from '../../combinators/vocabulary/items.js'

/**
 * The items of a `date -d` text, in the order written. Their order does not change their meaning.
 *
 * @category Expressions
 */
export interface GnuExpression {
  readonly _tag: 'Gnu'
  /** A leading TZ="…". */
  readonly tz: TzSetting | null
  readonly items: readonly GnuItem[]
  readonly span: Span
}

/**
 * Blank text is read as the time 0:00. Text of comments and signs alone has no items either, but gives
 * no time.
 */
export const isBlank = ({ tz, items, span }: GnuExpression): boolean =>
  items.length === 0 && span.end === (tz?.span.end ?? span.start)

/**
 * A leading `TZ="…"`.
 *
 * @category Expressions
 */
export interface TzSetting {
  readonly _tag: 'TzSetting'
  /** An IANA name or POSIX rules. Anything else means UTC. */
  readonly value: string
  readonly span: Span
}

/**
 * One item of a text, as the manual of GNU `date` divides them.
 *
 * @category Expressions
 */
export type GnuItem = PartialDate | Year | Time | Offset | ZoneWord | Weekday | Shift | Timestamp

/**
 * A number after the date that gives its year, as at the end of "Mon Mar 1 00:21:42 UTC 2004".
 *
 * @category Expressions
 */
export interface Year {
  readonly _tag: 'Year'
  readonly year: number
  readonly assumedCentury: boolean
  readonly span: Span
}

/**
 * "EST", "CET DST", "UTC+3". A name that the context's zone uses stands for that zone's own rules.
 *
 * @category Expressions
 */
export interface ZoneWord {
  readonly _tag: 'ZoneWord'
  /** In capitals, without dots. */
  readonly name: string
  /** "DST" follows. */
  readonly daylight: boolean
  /** The seconds that a signed number adds. */
  readonly correction: number | null
  /** A signed amount and "ago" or "hence" follow, which GNU allows only after the context's own zone. */
  readonly beforeAgo: boolean
  readonly span: Span
}

/**
 * A day's name, perhaps with an ordinal: "monday", "third fri".
 *
 * @category Expressions
 */
export interface Weekday {
  readonly _tag: 'Weekday'
  /** Monday is 1 and Sunday is 7. */
  readonly weekday: number
  /** "last" is -1, and "this" is 0. */
  readonly nth: number | null
  readonly span: Span
}

/**
 * The unit of a relative item.
 *
 * @category Expressions
 */
export type GnuUnit = 'year' | 'month' | 'fortnight' | 'week' | 'day' | 'hour' | 'minute' | 'second'

/**
 * "3 days ago" is -3 days, "tomorrow" is 1 day and "now" is 0.
 *
 * @category Expressions
 */
export interface Shift {
  readonly _tag: 'Shift'
  readonly amount: number
  /** The fraction of an amount of seconds, with the amount's sign. */
  readonly nanoseconds: number
  readonly unit: GnuUnit
  /** The unit stood with no amount before it. */
  readonly isBare: boolean
  /**
   * How it was written, where that changes no value but tells what was meant: "ago" follows, or else the amount
   * is a number with no sign or a word such as "last", or the whole item is "now".
   */
  readonly wording?: 'ago' | 'count' | 'ordinal' | 'now'
  readonly span: Span
}

/**
 * The options of `gnu`.
 *
 * @category Notations
 */
export interface GnuOptions {
  /** 'classic' follows the getdate manual: "next" is 2, and years under 100 are in the 1900s. */
  readonly edition?: 'current' | 'classic' | undefined
  /** The release of coreutils. '9.11' also reads "14.11.2022", and the zone J for local time. */
  readonly version?: '9.1' | '9.11' | undefined
}
