import {
  civilDate,
  daysInMonth,
  epochDay,
  epochDayOfWeekDate,
  isoWeekOf,
  modulo,
  weekdayOf,
  weekdayOnOrBefore,
  type CivilDate,
} from './calendar.js'

/**
 * What a wall clock shows, as seconds since it showed 1970-01-01 00:00. Its days all have 86,400.
 *
 * @category Writing a dialect
 */
export type WallTime = number

/**
 * A unit of the calendar or the clock.
 *
 * @category Writing a dialect
 */
export type TimeUnit = 'year' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second'

export const SECONDS_PER_DAY = 86_400

/** The length on a wall clock of each unit that has a fixed one. */
const SECONDS_PER = { week: 604_800, day: 86_400, hour: 3600, minute: 60, second: 1 } as const

export const secondsOf = (hours: number, minutes: number, seconds: number): number =>
  hours * 3600 + minutes * 60 + seconds

/** "5", "-5:30" or "+1:02:03" as seconds. */
export function parseSeconds(text: string): number {
  const [hours, minutes = 0, seconds = 0] = text.split(':')
  const size = secondsOf(Math.abs(Number(hours)), Number(minutes), Number(seconds))
  return text.startsWith('-') ? 0 - size : size
}

/**
 * Fields beyond their range roll over.
 *
 * @category Writing a dialect
 */
export const wallTime = (year: number, month: number, day: number, secondOfDay = 0): WallTime =>
  epochDay(year, month, day) * SECONDS_PER_DAY + secondOfDay

export const epochDayOf = (wall: WallTime): number => Math.floor(wall / SECONDS_PER_DAY)

/**
 * The seconds from midnight to a wall time.
 *
 * @category Writing a dialect
 */
export const secondOfDayOf = (wall: WallTime): number => modulo(wall, SECONDS_PER_DAY)

/**
 * The year, month and day of a wall time.
 *
 * @category Writing a dialect
 */
export const dateOf = (wall: WallTime): CivilDate => civilDate(epochDayOf(wall))

/**
 * The ISO weekday: Monday is 1 and Sunday is 7.
 *
 * @category Writing a dialect
 */
export const dayOfWeek = (wall: WallTime): number => weekdayOf(epochDayOf(wall))

/**
 * The ISO week, with the year that the week belongs to: 30 December 2024 is in week 1 of 2025.
 *
 * @category Writing a dialect
 */
export const weekOfYear = (wall: WallTime): { readonly weekYear: number; readonly week: number } =>
  isoWeekOf(epochDayOf(wall))

/**
 * The start of a day of an ISO week. Fields beyond their range roll over.
 *
 * @category Writing a dialect
 */
export const wallTimeOfWeek = (weekYear: number, week: number, weekday = 1): WallTime =>
  epochDayOfWeekDate(weekYear, week, weekday) * SECONDS_PER_DAY

/**
 * Moves a wall clock. Months and years stop at a month's end: 31 January + 1 month is in February.
 *
 * @category Writing a dialect
 */
export function addToWall(wall: WallTime, amount: number, unit: TimeUnit): WallTime {
  if (unit !== 'year' && unit !== 'month') return wall + amount * SECONDS_PER[unit]
  const { year, month, day } = dateOf(wall)
  const target = month + (unit === 'year' ? amount * 12 : amount)
  return wallTime(
    year,
    target,
    day <= 28 ? day : Math.min(day, daysInMonth(year, target)),
    secondOfDayOf(wall),
  )
}

/**
 * The start of the unit that holds `wall`. Weeks start on `weekStart`, an ISO weekday.
 *
 * @category Writing a dialect
 */
export function floorWall(wall: WallTime, unit: TimeUnit, weekStart = 1): WallTime {
  if (unit === 'week') return weekdayOnOrBefore(epochDayOf(wall), weekStart) * SECONDS_PER_DAY
  if (unit !== 'year' && unit !== 'month') return wall - modulo(wall, SECONDS_PER[unit])
  const { year, month } = dateOf(wall)
  return wallTime(year, unit === 'year' ? 1 : month, 1)
}

/**
 * The latest first of a month, not after `wall`, that starts a run of `length` months from `firstMonth`.
 *
 * @category Writing a dialect
 */
export function floorToMonths(wall: WallTime, length: number, firstMonth: number): WallTime {
  const { year, month } = dateOf(wall)
  return wallTime(year, month - modulo(month - firstMonth, length), 1)
}
