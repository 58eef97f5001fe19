/** Where on the wall clock each kind of day starts. */
import { addToWall, dateOf, dayOfWeek, daysInMonth, floorToMonths, floorWall } from '../../core/index.js'
import { wallTime, type WallTime } from '../../core/index.js'
import type { LocalizedDate, LocalizedDay, LocalizedUnit } from './expression.js'

export const moved = (wall: WallTime, amount: number, unit: LocalizedUnit): WallTime =>
  unit === 'quarter' ? addToWall(wall, 3 * amount, 'month') : addToWall(wall, amount, unit)

/** A leap day comes at least once in so many years. */
const LEAP_CYCLE = 8

/** The nearest on one side of now. Today and this month count as either side. */
function nearest({ month, day }: LocalizedDate, now: WallTime, direction: number): WallTime {
  const present = floorWall(now, day === null ? 'month' : 'day')
  for (let years = 0; ; years++) {
    const each = dateOf(now).year + direction * years
    const start = wallTime(each, month, day ?? 1)
    const exists = (day ?? 1) <= daysInMonth(each, month)
    if ((exists && direction * (start - present) >= 0) || years > LEAP_CYCLE) return start
  }
}

/** Where the past is wanted, a short year further ahead is likelier a date of birth. */
const MAX_YEARS_AHEAD = 10

/** With no year, a weekday that fits only on the other side of now overrules the preference. */
function startOfDate(date: LocalizedDate, now: WallTime, direction: number): WallTime {
  if (date.year !== null) {
    const isEarlier = date.shortYear && direction < 0 && date.year > dateOf(now).year + MAX_YEARS_AHEAD
    return wallTime(date.year - (isEarlier ? 100 : 0), date.month, date.day ?? 1)
  }
  const [preferred, other] = [nearest(date, now, direction), nearest(date, now, -direction)]
  return dayOfWeek(other) === date.weekday && dayOfWeek(preferred) !== date.weekday ? other : preferred
}

/** `direction` is 1 to look in the future, and -1 in the past. */
export function startOfDay(day: LocalizedDay, now: WallTime, direction: number): WallTime {
  switch (day._tag) {
    case 'Date':
      return startOfDate(day, now, direction)
    case 'Weekday': {
      const days = (direction * (day.weekday - dayOfWeek(now)) + 7) % 7 || 7
      return moved(floorWall(now, 'day'), direction * days, 'day')
    }
    case 'Shift':
      return moved(floorWall(now, 'day'), day.amount, day.unit)
    case 'Period': {
      const { amount, unit, weekStart } = day
      const present = unit === 'quarter' ? floorToMonths(now, 3, 1) : floorWall(now, unit, weekStart ?? 1)
      const days = day.weekday ? (day.weekday - (weekStart ?? 1) + 7) % 7 : 0
      return moved(moved(present, amount, unit), days, 'day')
    }
  }
}
