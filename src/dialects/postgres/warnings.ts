import { suspectDayOverflow, suspectGuesses, suspectWeekday } from '../../core/suspicions.js'
import type { Trace } from '../../core/trace.js'
import { daysInYear } from '../../time/calendar.js'
import { epochDayOf, type WallTime } from '../../time/wall.js'
import { isOnClock } from './clock.js'
import type { Fields, PostgresOptions } from './expression.js'

/** Warns of all that PostgreSQL lets pass in silence. */
export function suspect(
  trace: Trace,
  { date, time, weekday }: Fields,
  midnight: WallTime,
  { dateOrder }: PostgresOptions,
): void {
  if (date._tag === 'PartialDate') suspectGuesses(trace, dateOrder ? { ...date, assumedOrder: false } : date)
  if (date._tag === 'OrdinalDate' && date.dayOfYear > daysInYear(date.year)) {
    suspectDayOverflow(trace, { year: date.year, month: 1, day: date.dayOfYear }, date.span)
  }
  if (time && !isOnClock(time)) {
    trace.warn('TimeOverflow', 'The clock has no such time, so it rolls over.', time.span)
  }
  if (weekday) suspectWeekday(trace, weekday.weekday, epochDayOf(midnight), weekday.span)
}
