/**
 * calendarDate = year ('-' mm ('-' dd)?)? | year mm dd
 * weekDate     = year '-'? 'W' ww ('-'? d)?
 * ordinalDate  = year '-'? ddd
 * year         = yyyy | [+-] yyyyyy
 */
import { check, filter, label } from '../kit/checks.js'
import { choice, optional } from '../kit/choice.js'
import { digits } from '../kit/digits.js'
import type { Parser } from '../engine/rule.js'
import { notBefore, pick, sequence, skip } from '../kit/sequence.js'
import { chars } from '../kit/text.js'
import { calendarDateOf, type CalendarDate, type DateTime, type OrdinalDate, type WeekDate } from './items.js'
import { sign } from './numbers.js'
import { checkDate } from './validity.js'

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

/** A signed year may have four or five digits only where a dash marks its end. */
const yearAndDash = (): Parser<number> => choice([pick(year(4), '-'), year(6)])

const calendarDates = (): Parser<CalendarDate>[] => [
  sequence([year(4), '-', digits(2), optional(pick('-', digits(2))), noMoreDigits()], calendarDateOf),
  sequence([year(6), digits(2), digits(2), noMoreDigits()], calendarDateOf),
  sequence([year(6), notBefore(skip(optionalDash(), chars('0123456789Ww')))], (value, span) =>
    calendarDateOf(value, null, null, span),
  ),
]

const weekDate = (): Parser<WeekDate> =>
  sequence(
    [yearAndDash(), 'W', digits(2), optional(pick(optionalDash(), digits(1)))],
    (year, week, weekday, span) => ({ _tag: 'WeekDate', year, week, weekday, span }),
  )

const ordinalDate = (): Parser<OrdinalDate> =>
  sequence([yearAndDash(), digits(3), noMoreDigits()], (year, dayOfYear, span) => ({
    _tag: 'OrdinalDate',
    year,
    dayOfYear,
    span,
  }))

/**
 * "2024-06-01" or "20240601"; at reduced precision "2024-06" or "2024".
 *
 * @category Writing a dialect
 */
export const isoCalendarDate = (): Parser<CalendarDate> => check(choice(calendarDates()), checkDate)

/**
 * "2024-W22-6" or "2024W226"; at reduced precision "2024-W22".
 *
 * @category Writing a dialect
 */
export const isoWeekDate = (): Parser<WeekDate> => check(weekDate(), checkDate)

/**
 * "2024-153" or "2024153".
 *
 * @category Writing a dialect
 */
export const isoOrdinalDate = (): Parser<OrdinalDate> => check(ordinalDate(), checkDate)

/**
 * Any ISO 8601 date: "2024-06-01", "2024-W22-6" or "2024-153".
 *
 * @category Writing a dialect
 */
export const isoDate = (): Parser<DateTime['date']> =>
  label(
    check(choice([...calendarDates(), weekDate(), ordinalDate()]), checkDate),
    'a date such as 2024-06-01',
  )
