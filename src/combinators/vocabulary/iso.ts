import { checkRange, unexpectedInput, type Span } from '../errors.js'
import { check, filter, label, within } from '../kit/checks.js'
import { choice, optional } from '../kit/choice.js'
import { digits } from '../kit/digits.js'
import type { Parser } from '../engine/rule.js'
import { both, notBefore, pick, sequence, skip } from '../kit/sequence.js'
import { chars } from '../kit/text.js'
import {
  timeOf,
  type CalendarDate,
  type DateTime,
  type OrdinalDate,
  type Time,
  type WeekDate,
  type Zulu,
} from './items.js'
import { fraction, sign } from './numbers.js'
import { checkDate } from './validity.js'
import { utcOffset } from './zones.js'

const noMoreDigits = () => notBefore(digits(1))
const optionalDash = () => chars('-', { min: 0 })

/** Four digits, or a sign and `width` or more. There is no year minus zero. */
const year = (width: number): Parser<number> =>
  choice([
    digits(4, 4, { expected: 'a four-digit year' }),
    filter(
      sequence([sign, digits(width, 6)], (direction, size) => direction * size),
      (value) => !Object.is(value, -0),
    ),
  ])

/** Only a dash can show where an expanded year of fewer than six digits ends. */
const yearAndDash = (): Parser<number> => choice([pick(year(4), '-'), year(6)])

export const calendarDateOf = (
  year: number,
  month: number | null,
  day: number | null,
  span: Span,
): CalendarDate => ({
  _tag: 'CalendarDate',
  year,
  month,
  day,
  span,
})

/** "2024-06-01" or "20240601"; at reduced precision "2024-06" or "2024". */
export function isoCalendarDate(): Parser<CalendarDate> {
  const day = optional(pick('-', digits(2)))
  return check(
    choice([
      sequence([year(4), '-', digits(2), day, noMoreDigits()], calendarDateOf),
      sequence([year(6), digits(2), digits(2), noMoreDigits()], calendarDateOf),
      sequence([year(6), notBefore(skip(optionalDash(), chars('0123456789Ww')))], (value, span) =>
        calendarDateOf(value, null, null, span),
      ),
    ]),
    checkDate,
  )
}

/** "2024-W22-6" or "2024W226"; at reduced precision "2024-W22". */
export const isoWeekDate = (): Parser<WeekDate> =>
  check(
    sequence(
      [yearAndDash(), 'W', digits(2), optional(pick(optionalDash(), digits(1)))],
      (year, week, weekday, span): WeekDate => ({ _tag: 'WeekDate', year, week, weekday, span }),
    ),
    checkDate,
  )

/** "2024-153" or "2024153". */
export const isoOrdinalDate = (): Parser<OrdinalDate> =>
  check(
    sequence([yearAndDash(), digits(3), noMoreDigits()], (year, dayOfYear, span): OrdinalDate => ({
      _tag: 'OrdinalDate',
      year,
      dayOfYear,
      span,
    })),
    checkDate,
  )

export const isoDate = (): Parser<DateTime['date']> =>
  label(choice([isoCalendarDate(), isoWeekDate(), isoOrdinalDate()]), 'a date such as 2024-06-01')

/** A fraction belongs to the last field written: "10:30.5" is 10:30:30. */
function timeWithFraction(
  hour: number,
  [minute, second]: readonly [number | null, number | null],
  part: number | null,
  span: Span,
): Time {
  // A leap second is held at :59, as Temporal holds it.
  if (second !== null || part === null) {
    return timeOf(hour, minute, second === 60 ? 59 : second, part ?? 0, span)
  }
  const nanoseconds = part * (minute === null ? 3600 : 60)
  const seconds = Math.floor(nanoseconds / 1e9)
  return timeOf(hour, minute ?? Math.floor(seconds / 60), seconds % 60, nanoseconds % 1e9, span)
}

/** "10:30:15.25" or "103015,25", down to "10". "24:00" is the end of the day. */
export function isoTime(): Parser<Time> {
  const field = (name: string, max: number) => pick(chars(':', { min: 0 }), within(digits(2), name, 0, max))
  const minuteAndSecond = optional(sequence([field('minute', 59), optional(field('second', 60))], both), [
    null,
    null,
  ])
  const hour = digits(2, 2, { expected: 'a time such as 14:30' })
  return check(
    sequence([hour, minuteAndSecond, optional(fraction('.,'))], timeWithFraction),
    ({ hour, minute, second, nanosecond }, span) =>
      checkRange('hour', hour, 0, hour === 24 && !minute && !second && !nanosecond ? 24 : 23, span),
  )
}

export const isoOffset = (): Parser<NonNullable<DateTime['offset']>> =>
  choice([sequence(['Z'], (span): Zulu => ({ _tag: 'Zulu', span })), utcOffset()])

/** Whether a date names one day, and so can take a time. */
export const isWholeDay = (date: DateTime['date']): boolean =>
  date._tag === 'OrdinalDate' || (date._tag === 'WeekDate' ? date.weekday : date.day) !== null

/** A date, then optionally "T" or a space, a time and an offset. */
export function isoDateTime(): Parser<DateTime> {
  const clock = sequence(
    [chars('Tt ', { expected: '"T"' }), isoTime(), optional(isoOffset())],
    (time, offset) => ({ time, offset }),
  )
  return check(
    sequence([isoDate(), optional(clock)], (date, rest, span): DateTime => ({
      _tag: 'DateTime',
      date,
      time: rest?.time ?? null,
      offset: rest?.offset ?? null,
      zone: null,
      span,
    })),
    ({ date, time }) =>
      time && !isWholeDay(date)
        ? unexpectedInput('T', ['a day before the time'], { start: date.span.end, end: time.span.start })
        : undefined,
  )
}
