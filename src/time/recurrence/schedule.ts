/** What a rule gives on a wall clock, a day at a time. Zones, counts and ends come later. */
import { DAYS_PER_400_YEARS } from '../calendar.js'
import { epochDayOf, secondOfDayOf, SECONDS_PER_DAY, type WallTime } from '../wall.js'
import { dayFinder, withDaysOfStart } from './days.js'
import { periodsOf } from './periods.js'
import { indexesAt, itemsAt, slotOf, timeFinder, timesInSlot } from './times.js'
import { isShorter, LAST_DAY } from './validity.js'
import type { RecurrenceRule } from './value.js'

export interface ScheduledDay {
  /** Counted from 1970-01-01. */
  readonly day: number
  /** Seconds after midnight, in order. */
  readonly times: readonly number[]
}

/** Gives the next few scheduled days, which may be none, and undefined once it is past `lastDay`. */
type NextDays = (lastDay: number) => ScheduledDay[] | undefined

/** What `positions` keeps of a period that has these days, each with `times`. */
function keeperOf(rule: RecurrenceRule, times: readonly number[]): (days: number[]) => ScheduledDay[] {
  const { positions } = rule
  const withAllTimes = (days: number[]): ScheduledDay[] => days.map((day) => ({ day, times }))
  if (!positions) return withAllTimes
  const perDay = rule.times ? 1 : times.length
  const byDayCount: number[][] = []
  return (days) => {
    const indexes = (byDayCount[days.length] ??= indexesAt(positions, days.length * perDay))
    if (perDay === 1) return withAllTimes(itemsAt(indexes, days))
    if (indexes.length === 0) return []
    return days.map((day, place) => ({
      day,
      times: itemsAt(
        indexes.map((index) => index - place * perDay),
        times,
      ),
    }))
  }
}

/** A week, a month or a year at a time. */
function byPeriod(rule: RecurrenceRule, start: WallTime, firstDay: number): NextDays {
  const { periodOf, firstDayOf, daysIn } = periodsOf(rule)
  const { interval } = rule
  const keep = keeperOf(rule, timesInSlot(rule, start))
  const origin = periodOf(epochDayOf(start))
  let next = origin + Math.ceil((periodOf(firstDay) - origin) / interval) * interval
  return (lastDay) => {
    const period = next
    next += interval
    return firstDayOf(period) <= lastDay ? keep(daysIn(period)) : undefined
  }
}

/** Enough to share the cost of finding a day's month and year, and few enough for a caller who wants only one. */
const DAYS_AT_ONCE = 32

/** For periods of a day or less. It goes by days, so a rule of seconds that never matches soon ends. */
function byDay(rule: RecurrenceRule, start: WallTime, firstDay: number): NextDays {
  const daysBetween = dayFinder(rule)
  const timesOn = timeFinder(rule, start)
  const step = slotOf(rule.frequency) * rule.interval
  let end = firstDay
  return (lastDay) => {
    const first = epochDayOf(start + Math.ceil((end * SECONDS_PER_DAY - start) / step) * step)
    if (first > lastDay || !timesOn) return undefined
    end = first + DAYS_AT_ONCE
    return daysBetween(first, end).map((day) => ({ day, times: timesOn(day) }))
  }
}

/** The days from `fromDay` to `toDay` on which the rule gives any time at or after `start`. */
export function* scheduleOf(
  rule: RecurrenceRule,
  start: WallTime,
  fromDay = -Infinity,
  toDay = Infinity,
): Generator<ScheduledDay, void> {
  const startDay = epochDayOf(start)
  const startTime = secondOfDayOf(start)
  const firstDay = Math.max(fromDay, startDay)
  const lastDay = Math.min(toDay, LAST_DAY)
  if (firstDay > lastDay) return
  const search = isShorter(rule.frequency, 'week') ? byDay : byPeriod
  const nextDays = search(withDaysOfStart(rule, start), start, firstDay)
  // The calendar repeats every 400 years, and a rule within `interval` times that. One that is silent for so long is over.
  const cycle = rule.interval * DAYS_PER_400_YEARS
  let latest = firstDay
  for (let days; (days = nextDays(Math.min(lastDay, latest + cycle)));) {
    for (const { day, times } of days) {
      const kept = day === startDay ? times.filter((time) => time >= startTime) : times
      if (kept.length === 0 || day < firstDay || day > lastDay) continue
      latest = day
      yield { day, times: kept }
    }
  }
}
