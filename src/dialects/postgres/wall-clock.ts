/** What the fields show on a wall clock, before any zone comes into it. */
import {
  checkRange,
  outOfRange,
  type OutOfRange,
  type Span,
  type FieldOutOfRange,
} from '../../combinators/errors.js'
import { hourOfDay, type Meridian } from '../../combinators/vocabulary/clock.js'
import { secondOfDay } from '../../combinators/vocabulary/items.js'
import { checkCalendarDate } from '../../combinators/vocabulary/validity.js'
import { wallOf, type Instant } from '../../time/instant.js'
import {
  dateOf,
  epochDayOf,
  secondOfDayOf,
  SECONDS_PER_DAY,
  wallTime,
  type WallTime,
} from '../../time/wall.js'
import { withEpochHint } from './grammar/lexemes.js'
import type { Fields, NamedDay } from './expression.js'

/** Julian day 0, 24 November 4714 BC, is also the first that PostgreSQL holds. */
const FIRST_MIDNIGHT = -210_866_803_200

const DAYS_AWAY = { now: 0, today: 0, tomorrow: 1, yesterday: -1 }

export const isNow = ({ date }: Fields): boolean => date._tag === 'NamedDay' && date.word === 'now'

const namedMidnight = ({ word }: NamedDay, now: Instant): WallTime =>
  (epochDayOf(wallOf(now)) + DAYS_AWAY[word]) * SECONDS_PER_DAY

export function midnightOf({ date, era }: Fields, now: Instant): WallTime {
  switch (date._tag) {
    case 'PartialDate':
      // Only an expression made by hand can lack its year, and `resolve` refuses one that throws.
      if (date.year === null) throw new TypeError('The date has no year.')
      return wallTime(date.year, date.month ?? 1, date.day ?? 1)
    case 'OrdinalDate':
      return wallTime(date.year, 1, date.dayOfYear)
    case 'JulianDay':
      return FIRST_MIDNIGHT + date.day * SECONDS_PER_DAY
    case 'NamedDay': {
      if (era !== 'BC') return namedMidnight(date, now)
      const { year, month, day } = dateOf(namedMidnight(date, now))
      return wallTime(1 - year, month, day)
    }
  }
}

const hourAt = (now: Instant): number => Math.floor(secondOfDayOf(wallOf(now)) / 3600)

/** "now" is a date and a time like any others, so "now pm" means something until one o'clock. */
export const checkHalfOfNow = (
  meridian: Meridian | null,
  now: Instant,
  span: Span,
): FieldOutOfRange | undefined => (meridian ? checkRange('hour', hourAt(now), 0, 12, span) : undefined)

export const secondOfNow = (meridian: Meridian | null, now: Instant): number =>
  secondOfDayOf(wallOf(now)) + (hourOfDay(hourAt(now), meridian) - hourAt(now)) * 3600

export const nanosecondOfNow = ({ nanosecond }: Instant): number => nanosecond - (nanosecond % 1000)

/** The faults that only the context can show: "now pm" in the evening, and "today BC" on a leap day. */
export function checkNamedDay(fields: Fields, now: Instant): FieldOutOfRange | undefined {
  const { date, era, meridian, span } = fields
  if (date._tag !== 'NamedDay') return undefined
  const { year, month, day } = dateOf(namedMidnight(date, now))
  const fault = era === 'BC' ? checkCalendarDate(1 - year, month, day, date.span) : undefined
  return fault ?? (isNow(fields) ? checkHalfOfNow(meridian, now, span) : undefined)
}

export const secondOfFields = (fields: Fields, now: Instant): number =>
  isNow(fields) ? secondOfNow(fields.meridian, now) : secondOfDay(fields.time)

export const nanosecondOfFields = (fields: Fields, now: Instant): number =>
  isNow(fields) ? nanosecondOfNow(now) : (fields.time?.nanosecond ?? 0)

export const checkNotTooEarly = (seconds: number, span: Span): OutOfRange | undefined =>
  seconds < FIRST_MIDNIGHT
    ? outOfRange(span, 'PostgreSQL holds no time before 24 November 4714 BC.')
    : undefined

/** Thirteen digits of milliseconds can pass for a packed date, in a year of nine. */
export const explainOverflow =
  ({ date }: Fields) =>
  (error: OutOfRange): OutOfRange =>
    date._tag === 'PartialDate' && date.span.end - date.span.start === 13 && Number(date.year) >= 1e8
      ? withEpochHint(error)
      : error
