import { secondsOf, type TimeUnit } from '../../time/wall.js'
import type { Span } from '../errors.js'

/** Pieces that several dialects build their expressions from. A field that was not written is null. */

/**
 * A date that may leave any field to the context, as "may 5" does.
 *
 * @category Expressions
 */
export interface PartialDate {
  readonly _tag: 'PartialDate'
  /** With its century, even where the text had none. */
  readonly year: number | null
  readonly month: number | null
  readonly day: number | null
  /** The dialect chose the century. */
  readonly assumedCentury: boolean
  /** The dialect chose which number is the day and which the month. */
  readonly assumedOrder: boolean
  readonly span: Span
}

/**
 * A year, a month of it, or a day of that.
 *
 * @category Expressions
 */
export interface CalendarDate {
  readonly _tag: 'CalendarDate'
  readonly year: number
  readonly month: number | null
  readonly day: number | null
  readonly span: Span
}

/**
 * An ISO week, perhaps with a day of it: "2024-W22-6".
 *
 * @category Expressions
 */
export interface WeekDate {
  readonly _tag: 'WeekDate'
  readonly year: number
  readonly week: number
  /** Monday is 1. */
  readonly weekday: number | null
  readonly span: Span
}

/**
 * A year and a day of that year: "2024-153".
 *
 * @category Expressions
 */
export interface OrdinalDate {
  readonly _tag: 'OrdinalDate'
  readonly year: number
  readonly dayOfYear: number
  readonly span: Span
}

/**
 * A time of day on the 24-hour clock.
 *
 * @category Expressions
 */
export interface Time {
  readonly _tag: 'Time'
  readonly hour: number
  readonly minute: number | null
  readonly second: number | null
  readonly nanosecond: number
  readonly span: Span
}

/**
 * An offset from UTC, such as "+05:30".
 *
 * @category Expressions
 */
export interface Offset {
  readonly _tag: 'Offset'
  /** East of Greenwich is positive. */
  readonly seconds: number
  readonly span: Span
}

/**
 * "Z": the time is in UTC, which says nothing of the local offset.
 *
 * @category Expressions
 */
export interface Zulu {
  readonly _tag: 'Zulu'
  readonly span: Span
}

/**
 * A zone written by its name, such as "Asia/Tokyo". It is looked up when the expression is resolved.
 *
 * @category Expressions
 */
export interface NamedZone {
  readonly _tag: 'NamedZone'
  readonly name: string
  readonly span: Span
}

/**
 * "EST". What it stands for is the dialect's to say.
 *
 * @category Expressions
 */
export interface Abbreviation {
  readonly _tag: 'Abbreviation'
  /** In capitals. */
  readonly name: string
  readonly span: Span
}

/**
 * A moment counted from 1970: "@1215282385".
 *
 * @category Expressions
 */
export interface Timestamp {
  readonly _tag: 'Timestamp'
  readonly epochSeconds: number
  readonly nanosecond: number
  readonly span: Span
}

/**
 * A date with what ISO 8601 and RFC 9557 let follow it.
 *
 * @category Expressions
 */
export interface DateTime {
  readonly _tag: 'DateTime'
  readonly date: CalendarDate | WeekDate | OrdinalDate
  readonly time: Time | null
  readonly offset: Offset | Zulu | null
  /** The zone in square brackets. */
  readonly zone: NamedZone | null
  readonly span: Span
}

export const calendarDateOf = (
  year: number,
  month: number | null,
  day: number | null,
  span: Span,
): CalendarDate => ({ _tag: 'CalendarDate', year, month, day, span })

/** With no zone in brackets. */
export const dateTimeOf = (
  date: DateTime['date'],
  time: Time | null,
  offset: DateTime['offset'],
  span: Span,
): DateTime => ({ _tag: 'DateTime', date, time, offset, zone: null, span })

export const timeOf = (
  hour: number,
  minute: number | null,
  second: number | null,
  nanosecond: number,
  span: Span,
): Time => ({ _tag: 'Time', hour, minute, second, nanosecond, span })

export const offsetOf = (seconds: number, span: Span): Offset => ({ _tag: 'Offset', seconds, span })

export const secondOfDay = (time: Time | null): number =>
  time ? secondsOf(time.hour, time.minute ?? 0, time.second ?? 0) : 0

/** "@-1.25" is three quarters of a second after -2. */
export function timestampOf(sign: number, seconds: number, nanosecond: number, span: Span): Timestamp {
  const borrows = sign < 0 && nanosecond > 0
  const epochSeconds = borrows ? -seconds - 1 : sign * seconds + 0
  return { _tag: 'Timestamp', epochSeconds, nanosecond: borrows ? 1e9 - nanosecond : nanosecond, span }
}

/** Core's `Field`, which this layer cannot import. */
type Settled = 'year' | 'month' | 'day' | 'time' | 'zone'

/**
 * The unit of the last field written.
 *
 * @category Writing a dialect
 */
export function precisionOf({ date, time }: DateTime): TimeUnit {
  if (time) return time.minute === null ? 'hour' : time.second === null ? 'minute' : 'second'
  if (date._tag === 'CalendarDate') return date.month === null ? 'year' : date.day === null ? 'month' : 'day'
  return date._tag === 'WeekDate' && date.weekday === null ? 'week' : 'day'
}

/**
 * The fields that a text settles when it gives a moment to this unit. A week does not settle the day.
 *
 * @category Writing a dialect
 */
export function fieldsDownTo(unit: TimeUnit): Settled[] {
  if (unit === 'year') return ['year']
  if (unit === 'month' || unit === 'week') return ['year', 'month']
  return unit === 'day' ? ['year', 'month', 'day'] : ['year', 'month', 'day', 'time']
}

/**
 * The fields that were written. An offset settles the zone.
 *
 * @category Writing a dialect
 */
export const fieldsOfDateTime = (dateTime: DateTime): Settled[] => [
  ...fieldsDownTo(precisionOf(dateTime)),
  ...((dateTime.offset ?? dateTime.zone) ? (['zone'] as const) : []),
]
