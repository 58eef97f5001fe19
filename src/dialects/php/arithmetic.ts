import { civilDate, epochDay, modulo, weekdayOf, type CivilDate } from '../../time/calendar.js'
import { wallOf, type Instant } from '../../time/instant.js'
import { dateOf, epochDayOf, secondOfDayOf, SECONDS_PER_DAY, type WallTime } from '../../time/wall.js'
import type { Plan } from './plan.js'

/** The date as written, with the fields that were left out taken from today. It may be off the calendar. */
export function writtenDate({ year, month, day }: Plan, now: Instant): CivilDate {
  if (year !== null && month !== null && day !== null) return { year, month, day }
  const today = dateOf(wallOf(now))
  return { year: year ?? today.year, month: month ?? today.month, day: day ?? today.day }
}

function daysToWeekday({ weekday, search, days }: Plan, from: number): number {
  if (weekday === null) return 0
  const today = weekdayOf(from)
  if (search === 'inThisWeek') return weekday - today
  // After "ago", PHP goes to that weekday in the previous week. Its weeks start on Sunday here.
  if (weekday < 0) return -weekday - (today % 7) - 7
  const ahead = modulo(weekday - today, 7)
  const skipsToday = search === 'fromTomorrow' || (search === 'afterToday' && days >= 0)
  return ahead === 0 && skipsToday ? 7 : ahead
}

const FRIDAY = 5

/** A weekend counts as the Friday before it when going forward, and as the Monday after it otherwise. */
function addWorkingDays(from: number, count: number): number {
  const weekday = weekdayOf(from)
  const start = weekday <= FRIDAY ? weekday - 1 : count > 0 ? FRIDAY - 1 : FRIDAY
  const target = start + count
  return from - weekday + 1 + Math.floor(target / 5) * 7 + modulo(target, 5)
}

function edgeDay(edge: Plan['edge'], year: number, month: number, day: number): number {
  if (edge === null) return epochDay(year, month, day)
  return edge === 'first' ? epochDay(year, month, 1) : epochDay(year, month + 1, 0)
}

/** Where the steps start: the written date and time, moved to the day of the week if one was named. */
export function startingWall(plan: Plan, now: Instant): WallTime {
  const { year, month, day } = writtenDate(plan, now)
  const { searchFrom, edge } = plan
  const start =
    searchFrom === null
      ? edgeDay(edge, year, month, day)
      : edgeDay(edge, year, month + plan.months + (searchFrom === 'nextMonth' ? 1 : 0), 1)
  const time = plan.secondOfDay ?? (plan.hasDate ? 0 : secondOfDayOf(wallOf(now)))
  const wall = start * SECONDS_PER_DAY + time
  return wall + daysToWeekday(plan, epochDayOf(wall)) * SECONDS_PER_DAY
}

/** With "first monday of", `startingWall` has added the months already, so only the years are left. */
export const monthsToMove = (plan: Plan): number =>
  plan.years * 12 + (plan.searchFrom === null ? plan.months : 0)

/** Every unit moves the wall clock, and a day past a month's end runs on into the next month. */
export function finalWall(plan: Plan, start: WallTime, carriedSeconds: number): WallTime {
  const months = monthsToMove(plan)
  let day = epochDayOf(start) + plan.days
  if (months !== 0 || plan.edge !== null) {
    const date = civilDate(epochDayOf(start))
    day = edgeDay(plan.edge, date.year, date.month + months, date.day + plan.days)
  }
  const wall = day * SECONDS_PER_DAY + secondOfDayOf(start) + plan.seconds + carriedSeconds
  if (plan.workingDays === null) return wall
  return addWorkingDays(epochDayOf(wall), plan.workingDays) * SECONDS_PER_DAY + secondOfDayOf(wall)
}
