/**
 * A day of the proleptic Gregorian calendar. Year 0 is 1 BC; January is month 1.
 *
 * @category Writing a dialect
 */
export interface CivilDate {
  readonly year: number
  readonly month: number
  readonly day: number
}

export const DAYS_PER_400_YEARS = 146_097
/** Years are counted from March here, which puts the leap day last. This is 0000-03-01. */
const FIRST_MARCH = -719_468

/** The remainder with the divisor's sign, as calendars need it before 1970. */
export const modulo = (dividend: number, divisor: number): number =>
  dividend - Math.floor(dividend / divisor) * divisor

/** Days since 1970-01-01. A month or day beyond its range rolls over: month 13 is next January. */
export function epochDay(year: number, month: number, day: number): number {
  const carriedYears = Math.floor((month - 3) / 12)
  const years = year + carriedYears
  const monthsSinceMarch = month - 3 - carriedYears * 12
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400)
  return FIRST_MARCH + years * 365 + leapDays + daysBefore(monthsSinceMarch) + day - 1
}

/** From March on, every five months hold 153 days. */
const daysBefore = (monthsSinceMarch: number): number => ((153 * monthsSinceMarch + 2) / 5) | 0

export function civilDate(daysSinceEpoch: number): CivilDate {
  const cycles = Math.floor((daysSinceEpoch - FIRST_MARCH) / DAYS_PER_400_YEARS)
  const dayOfCycle = (daysSinceEpoch - FIRST_MARCH - cycles * DAYS_PER_400_YEARS) | 0
  const century = ((4 * dayOfCycle + 3) / DAYS_PER_400_YEARS) | 0
  const dayOfCentury = dayOfCycle - century * 36_524
  const yearOfCentury = ((4 * dayOfCentury + 3) / 1461) | 0
  const daysSinceMarch = dayOfCentury - ((1461 * yearOfCentury) >> 2)
  const monthsSinceMarch = ((5 * daysSinceMarch + 2) / 153) | 0
  const carriedYears = monthsSinceMarch >= 10 ? 1 : 0
  return {
    year: cycles * 400 + century * 100 + yearOfCentury + carriedYears,
    month: monthsSinceMarch + 3 - carriedYears * 12,
    day: daysSinceMarch - daysBefore(monthsSinceMarch) + 1,
  }
}

/**
 * The length of a month, where January is 1.
 *
 * @category Writing a dialect
 */
export const daysInMonth = (year: number, month: number): number =>
  epochDay(year, month + 1, 1) - epochDay(year, month, 1)

export const daysInYear = (year: number): number => 337 + daysInMonth(year, 2)

/** The ISO weekday: Monday is 1 and Sunday is 7. */
export const weekdayOf = (daysSinceEpoch: number): number => modulo(daysSinceEpoch + 3, 7) + 1

/** The day itself when it falls on `weekday`, else the last one before it that does. */
export const weekdayOnOrBefore = (daysSinceEpoch: number, weekday: number): number =>
  daysSinceEpoch - modulo(weekdayOf(daysSinceEpoch) - weekday, 7)

/** The epoch day of an ISO week date. Week 1 is the week that holds 4 January. */
export const epochDayOfWeekDate = (weekYear: number, week: number, weekday: number): number =>
  weekdayOnOrBefore(epochDay(weekYear, 1, 4), 1) + (week - 1) * 7 + weekday - 1

/**
 * 52 or 53: the ISO weeks of a year.
 *
 * @category Writing a dialect
 */
export const weeksInYear = (weekYear: number): number =>
  (epochDayOfWeekDate(weekYear + 1, 1, 1) - epochDayOfWeekDate(weekYear, 1, 1)) / 7

/** The ISO week of a day, with the year that the week belongs to. */
export function isoWeekOf(daysSinceEpoch: number): { readonly weekYear: number; readonly week: number } {
  const thursday = weekdayOnOrBefore(daysSinceEpoch, 1) + 3
  const weekYear = civilDate(thursday).year
  return { weekYear, week: Math.floor((thursday - epochDay(weekYear, 1, 1)) / 7) + 1 }
}
