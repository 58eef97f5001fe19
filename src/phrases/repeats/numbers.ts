/** The lists of numbers that a rule is made of, and what the reducer and descriptions both ask of them. */
import { wallTime, type RecurrenceRule } from '../../core/index.js'
import { modulo } from '../../time/calendar.js'
import { hourOf, minuteOf, secondOf } from '../../time/recurrence/times.js'
import type { DayName } from '../expression.js'
import { DAY, DAYS, sizeOf } from '../periods.js'

/** A year with no 29 February, and one with it. */
export const COMMON_YEAR = 2001
export const LEAP_YEAR = 2004

/** Every month has this many days. */
export const SHORTEST_MONTH = 28

/** No month has more of one day of the week. */
export const MAX_IN_MONTH = 5

/** Monday is 1. */
export const numberOfDay = (day: DayName): number => DAYS.indexOf(day) + 1

export const nameOfDay = (number: number): DayName => DAYS[number - 1] ?? 'monday'

/** The day of the week that is so many days after another, or before it if `days` is negative. */
export const weekdayAfter = (weekday: number, days: number): number => modulo(weekday - 1 + days, 7) + 1

/** A date's place in the year, counted from the end after February so that it holds in leap years too. */
export const yearDayOf = (month: number, day: number): number =>
  (wallTime(COMMON_YEAR, month, day) - wallTime(COMMON_YEAR, 1, 0)) / DAY - (month > 2 ? 366 : 0)

/** Each number once and in order, with those that count from the end last. */
export const sorted = (numbers: readonly number[]): number[] =>
  [...new Set(numbers)].sort((one, other) => Number(one < 0) - Number(other < 0) || one - other)

/** From one number to another, going round after `length`: with 7, from 6 to 1 is 6, 7, 1. */
export function runOf(first: number, last: number, length = Infinity): number[] {
  const goesRound = last < first && length < Infinity
  const run = []
  for (let each = first; each <= (goesRound ? last + length : last); each++) {
    run.push(each > length ? each - length : each)
  }
  return run
}

export const isSameList = <Item>(one: readonly Item[] | undefined, other: readonly Item[]): boolean =>
  one?.length === other.length && one.every((item, index) => item === other[index])

/** The hours, minutes and seconds of different times, if the times are every combination of those. */
export function fieldsOfTimes(
  times: readonly number[],
): Record<'hours' | 'minutes' | 'seconds', number[]> | undefined {
  const [hours = [], minutes = [], seconds = []] = [hourOf, minuteOf, secondOf].map((field) =>
    sorted(times.map(field)),
  )
  return hours.length * minutes.length * seconds.length === times.length
    ? { hours, minutes, seconds }
    : undefined
}

/** Whether a rule repeats by hours, minutes or seconds. */
export const isShort = ({ frequency }: RecurrenceRule): boolean => sizeOf(frequency) < DAY

/** Whether a rule has a day such as "the 2nd Friday". */
export const hasNthWeekday = ({ weekdays }: RecurrenceRule): boolean =>
  weekdays?.some(({ nth }) => nth) ?? false

/** Whether a rule names its days, and does not take them from its start. */
export const namesDays = ({ weekdays, monthDays, yearDays }: RecurrenceRule): boolean =>
  (weekdays ?? monthDays ?? yearDays) !== undefined

/** How many days of each period a rule names. */
export function countOfDays(rule: RecurrenceRule): number {
  const { frequency, weekdays, monthDays, yearDays, positions, months } = rule
  const days = (positions ?? yearDays ?? monthDays ?? weekdays)?.length ?? 1
  return frequency === 'year' && !yearDays ? days * (months?.length ?? 1) : days
}
