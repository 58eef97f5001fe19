/** What a text says, in any language. It is plain JSON, and is stored as it is. */
import type { Abbreviation, DateTime, NamedZone, PartialDate, Span } from '../combinators/index.js'

/**
 * A day of the week.
 *
 * @category Expressions
 */
export type DayName = 'monday' | 'tuesday' | 'wednesday' | 'thursday' | 'friday' | 'saturday' | 'sunday'

/**
 * A month of the year.
 *
 * @category Expressions
 */
export type MonthName =
  | 'january'
  | 'february'
  | 'march'
  | 'april'
  | 'may'
  | 'june'
  | 'july'
  | 'august'
  | 'september'
  | 'october'
  | 'november'
  | 'december'

/**
 * A part of the day. The night runs into the next day.
 *
 * @category Expressions
 */
export type DayPart = 'morning' | 'afternoon' | 'evening' | 'night'

/**
 * A length of time. A half is half a year.
 *
 * @category Expressions
 */
export type Unit =
  | 'millisecond'
  | 'second'
  | 'minute'
  | 'hour'
  | 'day'
  | 'week'
  | 'fortnight'
  | 'month'
  | 'quarter'
  | 'half'
  | 'year'
  | 'decade'
  | 'century'

/**
 * A stretch of time that comes round again, and so can be counted.
 *
 * @category Expressions
 */
export type Period = Unit | DayName | MonthName | DayPart | 'weekend' | 'workday'

/**
 * "3 days", "1.5 hours", "2 fridays". The count is never negative.
 *
 * @category Expressions
 */
export interface Amount {
  readonly count: number
  readonly period: Period
  /** The count stands for a word such as "several". */
  readonly vague?: true
  /** Another count that the words may mean, as 15 is for "quinze jours". */
  readonly otherCount?: number
}

/** Marks a period that is counted in the fiscal year, not the calendar year. */
interface Kind {
  /** It belongs to the year that starts with the option `fiscalYearStart`. */
  readonly fiscal?: true
}

/** A period that may be a named day, built in or defined by the user. */
interface Nameable {
  /**
   * One of the names given to `naming`, or the rule of a built-in day, such as "12-25" or "easter-2". `period` then
   * says only about how long it lasts.
   */
  readonly name?: string
}

/** Words whose range has a second reading. */
interface MayReachNow {
  /** The range may also run up to now: "-4h" may be the last four hours, and "last year to date" all the time since. */
  readonly mayReachNow?: true
}

/**
 * A year, a month, a day or several of them. Only a year by itself may be fiscal.
 *
 * @category Expressions
 */
export type CalendarDate = PartialDate & Kind

/**
 * The present.
 *
 * @category Expressions
 */
export interface Now {
  readonly _tag: 'Now'
  readonly span: Span
}

/**
 * A zone as a text gives it. An offset is a `NamedZone` such as "+02:00".
 *
 * @category Expressions
 */
export type WrittenZone = Abbreviation | NamedZone

/**
 * A time of day. Hour 24 is the midnight that ends a day.
 *
 * @category Expressions
 */
export interface Clock {
  readonly _tag: 'Clock'
  readonly hour: number
  readonly minute: number | null
  readonly second: number | null
  readonly nanosecond: number
  /** The text does not say am or pm, so the dialect chose. */
  readonly assumedHalf: boolean
  readonly zone: WrittenZone | null
  readonly span: Span
}

/**
 * A period that the text does not place in any one week, day or year: "friday", "morning", "the weekend".
 *
 * @category Expressions
 */
export interface Recurring extends Nameable {
  readonly _tag: 'Recurring'
  readonly period: Period
  readonly span: Span
}

/**
 * The period that is `offset` periods from the anchor's, or from the present one: "tomorrow", "next May", "the week of
 * 3 May".
 *
 * @category Expressions
 */
export interface Relative extends Nameable, Kind {
  readonly _tag: 'Relative'
  readonly period: Period
  /** From -4 to 4. With a name or a fiscal period, from -2 to 2. */
  readonly offset: number
  readonly anchor: Phrase | null
  readonly span: Span
}

/**
 * `count` periods, starting at position `index` of a wider period: "2nd Sunday", "Q3". A negative `index` counts from
 * the end, so "last 3 days" has -1.
 *
 * @category Expressions
 */
export interface Nth extends Kind {
  readonly _tag: 'Nth'
  readonly period: Period
  readonly index: number
  readonly count: number
  readonly span: Span
}

/**
 * A date moved by some amounts. It starts from the anchor, or else from now: "a week after 3 May", "3 days ago".
 *
 * @category Expressions
 */
export interface Shift extends MayReachNow {
  readonly _tag: 'Shift'
  readonly amounts: readonly Amount[]
  readonly direction: 1 | -1
  readonly anchor: Phrase | null
  readonly span: Span
}

/**
 * "the end of next month"
 *
 * @category Expressions
 */
export interface Edge {
  readonly _tag: 'Edge'
  readonly edge: 'start' | 'middle' | 'end'
  readonly anchor: Phrase
  /** It is the whole first, middle or last third, as in "early June". */
  readonly vague?: true
  readonly span: Span
}

/**
 * One part of a phrase. The optional fields `name`, `fiscal` and `vague` change its meaning, so a reducer must check them.
 *
 * @category Expressions
 */
export type Term = Now | Clock | Recurring | Relative | Nth | Shift | Edge | CalendarDate | DateTime

/**
 * Terms from the widest to the narrowest, each within the one before: next May, 2nd Sunday, 5pm.
 *
 * @category Expressions
 */
export interface Phrase {
  readonly _tag: 'Phrase'
  readonly terms: readonly [Term, ...Term[]]
  /** The zone of a phrase that has no clock to hold it: "tomorrow morning UTC". */
  readonly zone?: WrittenZone
  readonly span: Span
}

/**
 * One side of a range. "from May" and "until May" include May; "after May" and "before May" do not.
 *
 * @category Expressions
 */
export interface Bound {
  readonly phrase: Phrase
  readonly included: boolean
}

/**
 * "July 13 to 15". One side may be open.
 *
 * @category Expressions
 */
export interface Range extends MayReachNow {
  readonly _tag: 'Range'
  /** "2023 YTD". The start is a year and the end is now. If that year is over, the end is the same moment in it. */
  readonly samePart?: true
  readonly start: Bound | null
  readonly end: Bound | null
  readonly span: Span
}

/**
 * A range of a given length that starts or ends at the anchor, or else at now: "4pm for 2 hours", "last 7 days".
 *
 * @category Expressions
 */
export interface Lasting extends Omit<Shift, '_tag' | 'mayReachNow'> {
  readonly _tag: 'Lasting'
}

/**
 * What a language's interval dialect parses.
 *
 * @category Expressions
 */
export type IntervalExpression = Phrase | Range | Lasting
