/** Checks for the mistakes in a date that more than one engine turns into a plausible answer. */
import type { Span } from '../combinators/errors.js'
import type { PartialDate, Time, Timestamp } from '../combinators/vocabulary/items.js'
import { DAY_NAMES, MONTH_NAMES, nameOf } from '../combinators/vocabulary/names.js'
import { civilDate, daysInMonth, epochDay, weekdayOf, type CivilDate } from '../time/calendar.js'
import { formatDate, pad } from '../time/format.js'
import { wallTime } from '../time/wall.js'
import { countOf, printClock } from './describe.js'
import type { Trace } from './trace.js'

/** How many characters were written. `resolve` has no text, so this is how it tells "2016" from "20:16". */
export const widthOf = ({ start, end }: Span): number => end - start

/**
 * Warns where the dialect guessed the order of day and month, or the century. It does not if the text has a weekday
 * that fits only that guess.
 */
export function suspectGuesses(trace: Trace, date: PartialDate, weekday: number | undefined): void {
  const { year, month, day, span } = date
  const fitsWeekday = (inMonth: number | null, onDay: number | null) =>
    year !== null &&
    inMonth !== null &&
    onDay !== null &&
    weekdayOf(epochDay(year, inMonth, onDay)) === weekday
  const isConfirmed = fitsWeekday(month, day)
  if (
    date.assumedOrder &&
    month &&
    day &&
    day <= 12 &&
    day !== month &&
    (!isConfirmed || fitsWeekday(day, month))
  ) {
    const [read, swapped] = [`${day} ${nameOf(MONTH_NAMES, month)}`, `${month} ${nameOf(MONTH_NAMES, day)}`]
    trace.warn('AmbiguousDayMonth', `This is read as ${read}, but could mean ${swapped}.`, span)
  }
  if (date.assumedCentury && year !== null && !isConfirmed) {
    trace.warn('TwoDigitYear', `The year has no century and is read as ${year}.`, span)
  }
}

/** Written as four digits, from 1900 to 2059. */
export const looksLikeYear = ({ hour, minute, span }: Time): boolean =>
  (hour === 19 || hour === 20) && minute !== null && widthOf(span) === 4

export function warnOfYearAsTime(trace: Trace, time: Time): void {
  trace.warn('YearReadAsTime', `This is read as the time ${printClock(time)}, not as a year.`, time.span)
}

export function warnOfEpoch(trace: Trace, span: Span): void {
  trace.warn('MisreadEpoch', 'This looks like epoch time, but is read as the digits of a date.', span)
}

/** The digits of a date that was written as nine or more in a row: a long year, a month and a day. */
export function longRunOf({ year, month, day, span }: PartialDate): string | undefined {
  const digits = [year, month, day].map((field) => pad(field ?? 0)).join('')
  return (year ?? 0) > 9999 && digits.length === widthOf(span) ? digits : undefined
}

export function suspectPackedEpoch(trace: Trace, date: PartialDate): void {
  if (longRunOf(date)) warnOfEpoch(trace, date.span)
}

const START_OF_YEAR_10000 = 253_402_300_800

export function suspectMilliseconds(trace: Trace, { epochSeconds, span }: Timestamp): void {
  if (Math.abs(epochSeconds) < START_OF_YEAR_10000) return
  trace.warn('MisreadEpoch', 'This looks like milliseconds, but is read as seconds.', span)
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

export function warnOfIgnored(trace: Trace, reason: string, span: Span): void {
  trace.warn('IgnoredItem', `This has no effect: ${reason}.`, span)
}

/** For engines whose hours, minutes and seconds move the wall clock, also across a change of the clocks. */
export function suspectElapsed(
  trace: Trace,
  writtenSeconds: number,
  elapsedSeconds: number,
  span: Span,
): void {
  const extra = Math.abs(elapsedSeconds) - Math.abs(writtenSeconds)
  if (elapsedSeconds === writtenSeconds) return
  const amount = countOf(Math.round(Math.abs(elapsedSeconds - writtenSeconds) / 60), 'minute')
  trace.warn(
    'ElapsedTimeDiffers',
    `The clocks change on the way, so this takes ${amount} ${extra < 0 ? 'less' : 'more'} than written.`,
    span,
  )
}
