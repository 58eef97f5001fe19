/** Which times of day a rule gives, as seconds after midnight. */
import { modulo } from '../calendar.js'
import { secondOfDayOf, SECONDS_PER_DAY, type TimeUnit, type WallTime } from '../wall.js'
import { placeTest } from './days.js'
import type { RecurrenceRule } from './value.js'

export const sortedSet = (numbers: readonly number[]): number[] =>
  [...new Set(numbers)].sort((one, other) => one - other)

export const hourOf = (time: number): number => Math.floor(time / 3600)
export const minuteOf = (time: number): number => Math.floor(time / 60) % 60
export const secondOf = (time: number): number => time % 60

/** The seconds in a period of this frequency, or in a day if it is longer. */
export const slotOf = (frequency: TimeUnit): number =>
  frequency === 'second' ? 1 : frequency === 'minute' ? 60 : frequency === 'hour' ? 3600 : SECONDS_PER_DAY

/** Every combination, in order. */
export function combine(
  hours: readonly number[],
  minutes: readonly number[],
  seconds: readonly number[],
): number[] {
  const times = []
  for (const hour of hours) {
    for (const minute of minutes) for (const second of seconds) times.push(hour * 3600 + minute * 60 + second)
  }
  return times
}

/** The times within one slot, from its start: those of a day, or for an hourly rule those of an hour. */
export function timesInSlot(rule: RecurrenceRule, start: WallTime): number[] {
  if (rule.times) return sortedSet(rule.times)
  const slot = slotOf(rule.frequency)
  const time = secondOfDayOf(start)
  return combine(
    slot > 3600 ? sortedSet(rule.hours ?? [hourOf(time)]) : [0],
    slot > 60 ? sortedSet(rule.minutes ?? [minuteOf(time)]) : [0],
    slot > 1 ? sortedSet(rule.seconds ?? [secondOf(time)]) : [0],
  )
}

/** The indexes, in order, that `positions` names among so many items. */
export const indexesAt = (positions: readonly number[], length: number): number[] =>
  sortedSet(positions.map((position) => (position > 0 ? position - 1 : length + position))).filter(
    (index) => index >= 0 && index < length,
  )

function timesInPeriod(rule: RecurrenceRule, start: WallTime): number[] {
  const times = timesInSlot(rule, start)
  if (!rule.positions) return times
  if (rule.times) return indexesAt(rule.positions, 1).length > 0 ? times : []
  return indexesAt(rule.positions, times.length).map((index) => times[index] ?? 0)
}

export interface TimeFinder {
  /** The seconds from a day's midnight to the next start of a period, which may be on a later day. */
  readonly phaseAt: (day: number) => number
  /** The times of a day that has this phase. */
  readonly timesAt: (phase: number) => readonly number[]
}

/** For a rule whose period is a day or less. */
export function timeFinder(rule: RecurrenceRule, start: WallTime): TimeFinder {
  const slot = slotOf(rule.frequency)
  const step = slot * rule.interval
  const origin = start - modulo(start, slot)
  const inPeriod = timesInPeriod(rule, start)
  // In an hourly rule, `hours` picks some of the periods, and `minutes` gives times within each.
  const isHour = placeTest(slot <= 3600 ? rule.hours : undefined)
  const isMinute = placeTest(slot <= 60 ? rule.minutes : undefined)
  const isSecond = placeTest(slot === 1 ? rule.seconds : undefined)
  const isChosen = (at: number): boolean =>
    isHour(hourOf(at), 24) && isMinute(minuteOf(at), 60) && isSecond(secondOf(at), 60)

  function timesFrom(first: number): number[] {
    const times = []
    for (let at = first; at < SECONDS_PER_DAY; at += step) {
      if (isChosen(at)) for (const time of inPeriod) times.push(at + time)
    }
    return times
  }

  const phaseAt = (day: number): number => modulo(origin - day * SECONDS_PER_DAY, step)
  // Days with the same phase are alike. All the lists together hold each second of a day once at most.
  const byPhase = Array<readonly number[] | undefined>(Math.min(step, SECONDS_PER_DAY) / slot)
  const timesAt = (phase: number): readonly number[] =>
    phase < SECONDS_PER_DAY ? (byPhase[phase / slot] ??= timesFrom(phase)) : []
  return { phaseAt, timesAt }
}
