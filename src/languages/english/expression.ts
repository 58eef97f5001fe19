import type { Abbreviation, DateTime, NamedZone, PartialDate, Span } from '../../combinators/index.js'

export type EnglishDayName =
  'monday' | 'tuesday' | 'wednesday' | 'thursday' | 'friday' | 'saturday' | 'sunday'

export type EnglishMonthName =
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

export type EnglishDayPart = 'morning' | 'afternoon' | 'evening' | 'night'

/** A length of time. A half is half a year. */
export type EnglishUnit =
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

/** A stretch of time that comes round again, and so can be counted. A workday is Monday to Friday. */
export type EnglishPeriod =
  EnglishUnit | EnglishDayName | EnglishMonthName | EnglishDayPart | 'weekend' | 'workday'

/** "3 days", "1.5 hours", "2 fridays". The count is never negative. */
export interface EnglishAmount {
  readonly count: number
  readonly period: EnglishPeriod
}

export interface EnglishNow {
  readonly _tag: 'Now'
  readonly span: Span
}

/** A time of day. Hour 24 is the midnight that ends a day. */
export interface EnglishClock {
  readonly _tag: 'Clock'
  readonly hour: number
  readonly minute: number | null
  readonly second: number | null
  readonly nanosecond: number
  /** The text does not say am or pm, so the dialect chose. */
  readonly assumedHalf: boolean
  readonly zone: Abbreviation | NamedZone | null
  readonly span: Span
}

/** A period with nothing to say which: "friday", "morning", "the weekend". */
export interface EnglishRecurring {
  readonly _tag: 'Recurring'
  readonly period: EnglishPeriod
  readonly span: Span
}

/** So many periods from the one that holds the anchor, or now: "tomorrow", "next May", "the week of 3 May". */
export interface EnglishRelative {
  readonly _tag: 'Relative'
  readonly period: EnglishPeriod
  readonly offset: number
  readonly anchor: EnglishPhrase | null
  readonly span: Span
}

/** `count` periods from place `index` in a wider one: "2nd Sunday", "Q3". From the end, "last 3 days" is -1. */
export interface EnglishNth {
  readonly _tag: 'Nth'
  readonly period: EnglishPeriod
  readonly index: number
  readonly count: number
  readonly span: Span
}

/** The anchor, or now, moved: "3 days ago", "a week after 3 May". */
export interface EnglishShift {
  readonly _tag: 'Shift'
  readonly amounts: readonly EnglishAmount[]
  readonly direction: 1 | -1
  readonly anchor: EnglishPhrase | null
  readonly span: Span
}

/** "the end of next month" */
export interface EnglishEdge {
  readonly _tag: 'Edge'
  readonly edge: 'start' | 'middle' | 'end'
  readonly anchor: EnglishPhrase
  readonly span: Span
}

export type EnglishTerm =
  | EnglishNow
  | EnglishClock
  | EnglishRecurring
  | EnglishRelative
  | EnglishNth
  | EnglishShift
  | EnglishEdge
  | PartialDate
  | DateTime

/** Terms from the widest to the narrowest, each within the one before: next May, 2nd Sunday, 5pm. */
export interface EnglishPhrase {
  readonly _tag: 'Phrase'
  readonly terms: readonly [EnglishTerm, ...EnglishTerm[]]
  readonly span: Span
}

/** One side of a range. "from May" and "until May" include May; "after May" and "before May" do not. */
export interface EnglishBound {
  readonly phrase: EnglishPhrase
  readonly included: boolean
}

/** "July 13 to 15". One side may be open. */
export interface EnglishRange {
  readonly _tag: 'Range'
  readonly start: EnglishBound | null
  readonly end: EnglishBound | null
  readonly span: Span
}

/** So long from or up to the anchor, or now: "4pm for 2 hours", "last 7 days". */
export interface EnglishLasting extends Omit<EnglishShift, '_tag'> {
  readonly _tag: 'Lasting'
}

export type EnglishExpression = EnglishPhrase

export type EnglishIntervalExpression = EnglishPhrase | EnglishRange | EnglishLasting

export interface EnglishDurationExpression {
  readonly _tag: 'Amounts'
  readonly amounts: readonly EnglishAmount[]
  readonly direction: 1 | -1
  readonly span: Span
}

export interface EnglishOptions {
  /** Which "friday", "May 3" or "9am" is meant: the next to come (the default) or the latest past one. */
  readonly prefer?: 'future' | 'past' | undefined
  /** How to read "03/04/05". When absent: month first where that is possible, with a warning. */
  readonly dateOrder?: 'MDY' | 'DMY' | 'YMD' | undefined
  /** Monday when absent. Sunday is also 0 or 7. */
  readonly weekStart?: EnglishDayName | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | undefined
}
