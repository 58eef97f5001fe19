import { daysInMonth, daysInYear, epochDay, epochDayOfWeekDate, weeksInYear } from '../../time/calendar.js'
import { SECONDS_PER_DAY, type WallTime } from '../../time/wall.js'
import { checkRange, type FieldOutOfRange, type Span } from '../errors.js'
import { secondOfDay, type DateTime } from './items.js'

export const checkCalendarDate = (
  year: number,
  month: number,
  day: number,
  span: Span,
): FieldOutOfRange | undefined =>
  checkRange('month', month, 1, 12, span) ??
  checkRange('day', day, 1, day >= 1 && day <= 28 ? 28 : daysInMonth(year, month), span)

/**
 * What makes a date impossible, if anything.
 *
 * @category Writing a dialect
 */
export function checkDate(date: DateTime['date']): FieldOutOfRange | undefined {
  const { year, span } = date
  switch (date._tag) {
    case 'CalendarDate':
      return checkCalendarDate(year, date.month ?? 1, date.day ?? 1, span)
    case 'OrdinalDate':
      return checkRange('day of the year', date.dayOfYear, 1, daysInYear(year), span)
    case 'WeekDate':
      return (
        checkRange('week', date.week, 1, weeksInYear(year), span) ??
        checkRange('weekday', date.weekday ?? 1, 1, 7, span)
      )
  }
}

function firstDayOf(date: DateTime['date']): number {
  switch (date._tag) {
    case 'CalendarDate':
      return epochDay(date.year, date.month ?? 1, date.day ?? 1)
    case 'OrdinalDate':
      return epochDay(date.year, 1, date.dayOfYear)
    case 'WeekDate':
      return epochDayOfWeekDate(date.year, date.week, date.weekday ?? 1)
  }
}

/**
 * The first wall time that a date, with its time if any, covers.
 *
 * @category Writing a dialect
 */
export const firstWallOf = ({ date, time }: Pick<DateTime, 'date' | 'time'>): WallTime =>
  firstDayOf(date) * SECONDS_PER_DAY + secondOfDay(time)
