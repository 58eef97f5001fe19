import { quote, type Span } from '../combinators/errors.js'
import type { Abbreviation, PartialDate } from '../combinators/vocabulary/items.js'
import { DAY_NAMES, MONTH_NAMES, nameOf } from '../combinators/vocabulary/names.js'
import { civilDate, daysInMonth, epochDay, weekdayOf, type CivilDate } from '../time/calendar.js'
import { formatDate, formatOffset } from '../time/format.js'
import { wallTime } from '../time/wall.js'
import type { Trace } from './trace.js'

/** Checks for the mistakes that more than one engine turns into a plausible date. */

export function suspectGuesses(trace: Trace, date: PartialDate): void {
  const { year, month, day, span } = date
  if (date.assumedOrder && month && day && day <= 12 && day !== month) {
    const [read, swapped] = [`${day} ${nameOf(MONTH_NAMES, month)}`, `${month} ${nameOf(MONTH_NAMES, day)}`]
    trace.warn('AmbiguousDayMonth', `This is read as ${read}, but could mean ${swapped}.`, span)
  }
  if (date.assumedCentury && year !== null) warnOfCentury(trace, year, span)
}

export function warnOfCentury(trace: Trace, year: number, span: Span): void {
  trace.warn('TwoDigitYear', `The year has no century and is read as ${year}.`, span)
}

const isOnCalendar = ({ year, month, day }: CivilDate): boolean =>
  month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month)

export function suspectDayOverflow(trace: Trace, date: CivilDate, span: Span): void {
  if (isOnCalendar(date)) return
  const rolled = formatDate(wallTime(date.year, date.month, date.day))
  trace.warn('DayOverflow', `The calendar has no such day, so the date rolls over to ${rolled}.`, span)
}

export function suspectMonthOverflow(trace: Trace, from: CivilDate, months: number, span: Span): void {
  const { year, month } = civilDate(epochDay(from.year, from.month + months, 1))
  if (from.day <= daysInMonth(year, month)) return
  const message = `${nameOf(MONTH_NAMES, month)} ${year} has no day ${from.day}, so the step runs into the next month.`
  trace.warn('MonthOverflow', message, span)
}

export function suspectWeekday(trace: Trace, weekday: number, daysSinceEpoch: number, span: Span): void {
  const actual = weekdayOf(daysSinceEpoch)
  if (actual === weekday) return
  trace.warn(
    'WeekdayMismatch',
    `That date is a ${nameOf(DAY_NAMES, actual)}, not a ${nameOf(DAY_NAMES, weekday)}.`,
    span,
  )
}

/** "Z" is left alone: it is the one letter that people write on purpose. */
export function suspectMilitaryZone(
  trace: Trace,
  { name, span }: Omit<Abbreviation, '_tag'>,
  offsetSeconds: number,
): void {
  if (name.length > 1 || name === 'Z') return
  trace.warn(
    'MilitaryZone',
    `The letter ${quote(name)} is read as the military zone ${formatOffset(offsetSeconds)}.`,
    span,
  )
}

export function warnOfNumberAsOffset(trace: Trace, offsetSeconds: number, span: Span): void {
  trace.warn(
    'NumberReadAsOffset',
    `This is read as the zone offset ${formatOffset(offsetSeconds)}, not as an amount.`,
    span,
  )
}

export function warnOfIgnored(trace: Trace, reason: string, span: Span): void {
  trace.warn('IgnoredItem', `This has no effect: ${reason}.`, span)
}
