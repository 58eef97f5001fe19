/** What a rule gives on a wall clock. Zones, counts and ends come later. */
import { civilDate, daysInYear, epochDay, modulo, weekdayOf } from '../calendar.js'
import { epochDayOf, SECONDS_PER_DAY, type WallTime } from '../wall.js'
import { dayFinder, withDaysOfStart } from './days.js'
import { periodsOf } from './periods.js'
import { indexesAt, slotOf, timeFinder, timesInSlot } from './times.js'
import { isShorter, LAST_DAY } from './validity.js'
import type { RecurrenceRule } from './value.js'

interface ScheduledDay {
  /** Counted from 1970-01-01. */
  readonly day: number
  /** Seconds after midnight, in order. */
  readonly times: readonly number[]
}

/** How the days of a rule are found. A range of days holds `first` and stops before `end`. */
interface DayPlan {
  readonly daysBetween: (first: number, end: number) => ScheduledDay[]
  /** A good place to stop a search that starts on this day. */
  readonly endOfBatch: (day: number) => number
  /** Where the rule stands in its interval on this day. For every other week, 0 or 1. */
  readonly phaseAt: (day: number) => number
  readonly countIn: (year: number) => number
}

/** Remembers one answer for all the years that have the same key. */
export function byYear<Answer>(
  keyOf: (year: number) => number | string,
  answerFor: (year: number) => Answer,
): (year: number) => Answer {
  let answers: Map<number | string, Answer> | undefined
  return (year) => {
    const key = keyOf(year)
    let answer = (answers ??= new Map<number | string, Answer>()).get(key)
    if (answer === undefined) answers.set(key, (answer = answerFor(year)))
    return answer
  }
}

export const newYear = (year: number): number => epochDay(year, 1, 1)

const KINDS_OF_YEAR = 28

/**
 * Years of one kind have the same calendar. The kind is the weekday of 1 January, and whether the year, the one
 * before, the one after or none of them is a leap year. The neighbours count because weeks cross the new year.
 */
export const kindOfYear = (year: number): number =>
  4 * (weekdayOf(newYear(year)) - 1) +
  [year - 1, year, year + 1].findIndex((near) => daysInYear(near) > 365) +
  1

/** For a period with so many days that fit: the times that `positions` keeps on each of them. */
function keptTimes(
  rule: RecurrenceRule,
  times: readonly number[],
): (dayCount: number) => (readonly number[])[] {
  const { positions } = rule
  function keep(dayCount: number): (readonly number[])[] {
    const kept = Array<readonly number[]>(dayCount).fill(positions ? [] : times)
    const perDay = rule.times ? 1 : times.length
    for (const index of positions ? indexesAt(positions, dayCount * perDay) : []) {
      const day = Math.floor(index / perDay)
      kept[day] = rule.times ? times : (kept[day] ?? []).concat(times[index % perDay] ?? [])
    }
    return kept
  }
  const byDayCount: (readonly number[])[][] = []
  return (dayCount) => (byDayCount[dayCount] ??= keep(dayCount))
}

/** For weeks, months and years. */
function planOfPeriods(rule: RecurrenceRule, start: WallTime): DayPlan {
  const { periodOf, firstDayOf, daysIn } = periodsOf(rule)
  const timesFor = keptTimes(rule, timesInSlot(rule, start))
  const origin = periodOf(epochDayOf(start))
  const phaseAt = (day: number): number => modulo(origin - periodOf(day), rule.interval)
  const periodFrom = (day: number): number => periodOf(day) + phaseAt(day)

  function daysBetween(first: number, end: number): ScheduledDay[] {
    const found: ScheduledDay[] = []
    for (let period = periodFrom(first); firstDayOf(period) < end; period += rule.interval) {
      const days = daysIn(period)
      const times = timesFor(days.length)
      days.forEach((day, index) => {
        const ofDay = times[index] ?? []
        if (day >= first && day < end && ofDay.length > 0) found.push({ day, times: ofDay })
      })
    }
    return found
  }

  return {
    daysBetween,
    endOfBatch: (day) => firstDayOf(periodFrom(day) + 1),
    phaseAt,
    countIn: (year) =>
      daysBetween(newYear(year), newYear(year + 1)).reduce((sum, { times }) => sum + times.length, 0),
  }
}

/** Enough to share the cost of finding a day's month and year, and few enough for a caller who wants only one. */
const DAYS_AT_ONCE = 32

/** For periods of a day or less. It goes by days, so a rule of seconds costs no more than a daily one. */
function planOfDays(rule: RecurrenceRule, start: WallTime): DayPlan {
  const fittingDays = dayFinder(rule)
  const { phaseAt, timesAt } = timeFinder(rule, start)
  const step = slotOf(rule.frequency) * rule.interval
  /** The first day, from this one on, in which a period starts. */
  const dayFrom = (day: number): number => day + epochDayOf(phaseAt(day))
  const fitsIn = byYear(kindOfYear, (year) => {
    const first = newYear(year)
    const fits = new Uint8Array(daysInYear(year))
    for (const day of fittingDays(first, first + fits.length)) fits[day - first] = 1
    return fits
  })

  return {
    daysBetween: (first, end) =>
      fittingDays(dayFrom(first), end).map((day) => ({ day, times: timesAt(phaseAt(day)) })),
    endOfBatch: (day) => dayFrom(day) + DAYS_AT_ONCE,
    phaseAt,
    // With an interval such as 1,009 seconds no two years are alike, so this loop may see every day to 9999.
    countIn(year) {
      const fits = fitsIn(year)
      const dailyShift = modulo(-SECONDS_PER_DAY, step)
      let count = 0
      for (let day = 0, phase = phaseAt(newYear(year)); day < fits.length; day++) {
        if (phase >= SECONDS_PER_DAY) {
          day += epochDayOf(phase)
          phase %= SECONDS_PER_DAY
        }
        if (fits[day]) count += timesAt(phase).length
        phase += phase + dailyShift < step ? dailyShift : dailyShift - step
      }
      return count
    },
  }
}

/** Wall times on one day, in order: `midnight` plus each of `times` from index `first` to before index `end`. */
export interface DayRun {
  readonly midnight: WallTime
  readonly times: readonly number[]
  readonly first: number
  readonly end: number
}

export interface Schedule {
  readonly plan: DayPlan
  /** No time is before this. */
  readonly earliest: WallTime
  /** The rule gives the same times in years that have the same key. */
  readonly keyOf: (year: number) => number
  /** How many times the rule gives in a whole year, as though it had always run. */
  readonly countIn: (year: number) => number
}

/** How many of the ordered `times` are before `time`. */
function countBefore(times: readonly number[], time: number): number {
  if (time <= 0) return 0
  let [low, high] = [time < SECONDS_PER_DAY ? 0 : times.length, times.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((times[middle] ?? 0) < time) low = middle + 1
    else high = middle
  }
  return low
}

/** After this many days with no time, a search passes over whole years that have none. */
const LONG_SILENCE = 366

/** `start` gives what the rule leaves open, and its interval counts from there. */
export function scheduleOf(rule: RecurrenceRule, start: WallTime, earliest = start): Schedule {
  const planOf = isShorter(rule.frequency, 'week') ? planOfDays : planOfPeriods
  const plan = planOf(withDaysOfStart(rule, start), start)
  const keyOf = (year: number): number => KINDS_OF_YEAR * plan.phaseAt(newYear(year)) + kindOfYear(year)
  return { plan, earliest, keyOf, countIn: byYear(keyOf, plan.countIn) }
}

function afterEmptyYears({ countIn }: Schedule, day: number, endDay: number): number {
  let { year } = civilDate(day)
  while (newYear(year) < endDay && countIn(year) === 0) year++
  return Math.max(day, newYear(year))
}

/**
 * A schedule's times from `wanted` to before `to`. No run is empty. It is no method of the schedule, since making
 * a generator function for each rule is slow in V8.
 */
export function* runsBetween(schedule: Schedule, wanted: WallTime, to: WallTime): Generator<DayRun, void> {
  const { plan, earliest } = schedule
  const from = Math.max(wanted, earliest)
  const endDay = Math.min(epochDayOf(to - 1), LAST_DAY) + 1
  let next = epochDayOf(from)
  let silentSince = next
  while (next < endDay) {
    const stop = Math.min(plan.endOfBatch(next), endDay)
    for (const { day, times } of plan.daysBetween(next, stop)) {
      const midnight = day * SECONDS_PER_DAY
      const first = countBefore(times, from - midnight)
      const end = countBefore(times, to - midnight)
      if (first >= end) continue
      silentSince = day
      yield { midnight, times, first, end }
    }
    next = stop
    if (next - silentSince > LONG_SILENCE) silentSince = next = afterEmptyYears(schedule, next, endDay)
  }
}

/** The wall times of a schedule, one by one, from `from` to before `to`. */
export function* wallsBetween(schedule: Schedule, from: WallTime, to: WallTime): Generator<WallTime, void> {
  for (const { midnight, times, first, end } of runsBetween(schedule, from, to)) {
    for (let index = first; index < end; index++) yield midnight + (times[index] ?? 0)
  }
}
