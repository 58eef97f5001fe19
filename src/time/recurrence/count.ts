/** Where a rule's `count` runs out. It adds up whole years, so a count of billions is as quick as a small one. */
import { changeBetween, type OffsetChange } from '../clock-change.js'
import { dateOf, SECONDS_PER_DAY, type WallTime } from '../wall.js'
import type { Zone } from '../zone.js'
import { byYear, kindOfYear, newYear, runsBetween, type Schedule } from './schedule.js'

const startOfYear = (year: number): WallTime => newYear(year) * SECONDS_PER_DAY

/** IANA's data lists changes of the clocks only in these years. Before and after, years of one kind are alike. */
const FIRST_LISTED_YEAR = 1844
const LAST_LISTED_YEAR = 2087

const zoneKeyOf = (year: number): string =>
  year < FIRST_LISTED_YEAR
    ? `early ${kindOfYear(year)}`
    : year > LAST_LISTED_YEAR
      ? `late ${kindOfYear(year)}`
      : String(year)

/** No zone has changed its offset twice within less than seven days. */
const SEARCH_STEP = 6 * SECONDS_PER_DAY

/** The changes that skip some time, after `from` and up to `to`. Each `at` counts from `from`. */
function gapsBetween(zone: Zone, from: number, to: number): OffsetChange[] {
  const gaps = []
  for (let moment = from; moment < to; moment += SEARCH_STEP) {
    const change = changeBetween(zone, moment, Math.min(moment + SEARCH_STEP, to))
    if (change && change.after > change.before) gaps.push({ ...change, at: change.at - from })
  }
  return gaps
}

/** The wall times that a change affects lie this close to its moment: an offset, and then the gap, is a day at most. */
const REACH = 2 * SECONDS_PER_DAY

/**
 * Counts the wall times in a range that are no occurrence of their own. When the clocks skip from 2:00 to 3:00, a
 * time of 2:30 moves to 3:30. If the rule also gives 3:30, that moment counts once.
 */
function doublesCounter(schedule: Schedule, zone: Zone): (from: WallTime, to: WallTime) => number {
  /** How many times from `from` to before `to` are also given `shift` seconds earlier. */
  function countShared(from: WallTime, to: WallTime, shift: number): number {
    let count = 0
    for (const skipped of runsBetween(schedule, from - shift, to - shift)) {
      for (const { midnight, times, first, end } of runsBetween(schedule, from, to)) {
        for (let one = skipped.first, other = first; one < skipped.end && other < end;) {
          const lead = skipped.midnight + (skipped.times[one] ?? 0) + shift - midnight - (times[other] ?? 0)
          if (lead === 0) count++
          if (lead <= 0) one++
          if (lead >= 0) other++
        }
      }
    }
    return count
  }

  function countAfter(
    gaps: readonly OffsetChange[],
    origin: number,
    from = -Infinity,
    to = Infinity,
  ): number {
    let count = 0
    for (const { at, before, after } of gaps) {
      const [endOfGap, size] = [origin + at + after, after - before]
      count += countShared(Math.max(from, endOfGap), Math.min(to, endOfGap + size), size)
    }
    return count
  }

  const gapsIn = byYear(zoneKeyOf, (year) => gapsBetween(zone, startOfYear(year), startOfYear(year + 1)))
  const countIn = byYear(
    (year) => `${zoneKeyOf(year)} ${schedule.keyOf(year)}`,
    (year) => countAfter(gapsIn(year), startOfYear(year)),
  )

  return (from, to) => {
    let count = 0
    for (let { year } = dateOf(from - REACH); startOfYear(year) < to + REACH; year++) {
      const [start, end] = [startOfYear(year), startOfYear(year + 1)]
      const origin = Math.max(start, from - REACH)
      count +=
        from + REACH <= start && end + REACH <= to
          ? countIn(year)
          : countAfter(gapsBetween(zone, origin, Math.min(end, to + REACH)), origin, from, to)
    }
    return count
  }
}

/** A test of whether one of a schedule's times is among its first `count`. It counts only as far as it is asked. */
export function countTest(schedule: Schedule, zone: Zone, count: number): (wall: WallTime) => boolean {
  const doublesBetween = doublesCounter(schedule, zone)
  /** Every time before this is within the count, of which `left` remains. */
  let reached = schedule.earliest
  let left = count
  /** The doubles before this have been given back to the count. */
  let checked = reached

  function countToEndOfYear(): void {
    const { year } = dateOf(reached)
    const from = reached
    reached = startOfYear(year + 1)
    if (from === startOfYear(year) && schedule.countIn(year) < left) {
      left -= schedule.countIn(year)
      return
    }
    for (const { midnight, times, first, end } of runsBetween(schedule, from, reached)) {
      const taken = Math.min(left, end - first)
      left -= taken
      if (left > 0) continue
      reached = midnight + (times[first + taken - 1] ?? 0) + 1
      return
    }
  }

  return (wall) => {
    while (wall >= reached) {
      // Looking up a zone's changes is slow, so it waits until the count seems to be used up.
      if (left === 0 && checked < reached) [left, checked] = [doublesBetween(checked, reached), reached]
      if (left === 0) return false
      countToEndOfYear()
    }
    return true
  }
}
