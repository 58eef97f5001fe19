/** Puts a rule's schedule into its zone, ends it, and adds and leaves out dates. */
import { epochDay } from '../calendar.js'
import { epochOfWall, wallAt } from '../clock-change.js'
import { instantAt, wallOf, zoneOfInstant, type Instant } from '../instant.js'
import { epochDayOf, SECONDS_PER_DAY } from '../wall.js'
import type { Zone } from '../zone.js'
import { scheduleOf, type ScheduledDay } from './schedule.js'
import { sortedSet } from './times.js'
import { assertValid } from './validity.js'
import type { Recurrence } from './value.js'

/** A day's moments, in order: each is `origin` plus one of `times`. */
interface PlacedDay extends ScheduledDay {
  readonly origin: number
}

/**
 * A skipped time moves forward. It may then pass or meet others of its day, or of the next, so days near a change
 * of the clocks are sorted afresh.
 */
function* placeIn(zone: Zone, schedule: Iterable<ScheduledDay>): Generator<PlacedDay, void> {
  let pastMidnight: PlacedDay | undefined
  for (const { day, times } of schedule) {
    const midnight = day * SECONDS_PER_DAY
    const offset = zone.offsetAt(midnight - SECONDS_PER_DAY)
    if (!pastMidnight && offset === zone.offsetAt(midnight + 2 * SECONDS_PER_DAY)) {
      yield { day, times, origin: midnight - offset }
      continue
    }
    if (pastMidnight && pastMidnight.day < day) yield pastMidnight
    const carried = pastMidnight?.day === day ? pastMidnight.times : []
    const moments = sortedSet(carried.concat(times.map((time) => epochOfWall(zone, midnight + time))))
    const end = epochOfWall(zone, midnight + SECONDS_PER_DAY)
    const late = moments.filter((moment) => moment >= end)
    pastMidnight = late.length > 0 ? { day: day + 1, times: late, origin: 0 } : undefined
    yield { day, times: moments.slice(0, moments.length - late.length), origin: 0 }
  }
  if (pastMidnight) yield pastMidnight
}

/** An offset, and a skipped time's move, can each put a moment a day away from its day on the wall clock. */
const MARGIN_DAYS = 2

function* momentsOfRule(
  { start, rule }: Recurrence,
  zone: Zone,
  from: number,
  excludedDays: ReadonlySet<number>,
): Generator<number, void> {
  const last = rule.until?.epochSeconds ?? Infinity
  let left = rule.count ?? Infinity
  const fromDay = rule.count === undefined ? epochDayOf(from) - MARGIN_DAYS : -Infinity
  const schedule = scheduleOf(rule, wallOf(start), fromDay, epochDayOf(last) + MARGIN_DAYS)
  for (const { day, times, origin } of placeIn(zone, schedule)) {
    if (excludedDays.has(day) || origin + (times.at(-1) ?? 0) < from) {
      left -= times.length
      if (left <= 0) return
      continue
    }
    for (const time of times) {
      const moment = origin + time
      if (moment > last) return
      if (moment >= from) yield moment
      if (--left === 0) return
    }
  }
}

/** Two ordered runs of moments as one, with no moment twice. */
function* merge(moments: Iterable<number>, others: readonly number[]): Generator<number, void> {
  let taken = 0
  for (const moment of moments) {
    for (let other = others[taken]; other !== undefined && other <= moment; other = others[++taken]) {
      if (other < moment) yield other
    }
    yield moment
  }
  yield* others.slice(taken)
}

/** The occurrences at or after `from`, in epoch seconds. */
export function* instantsOf(recurrence: Recurrence, from: number): Generator<Instant, void> {
  assertValid(recurrence)
  const zone = zoneOfInstant(recurrence.start)
  const excludedMoments = new Set<number>()
  const excludedDays = new Set<number>()
  for (const each of recurrence.excluded) {
    if (each._tag === 'Instant') excludedMoments.add(each.epochSeconds)
    else excludedDays.add(epochDay(each.year, each.month, each.day))
  }
  const added = sortedSet(recurrence.added.map(({ epochSeconds }) => epochSeconds)).filter(
    (moment) => moment >= from && !excludedDays.has(epochDayOf(wallAt(zone, moment))),
  )
  const ofRule = momentsOfRule(recurrence, zone, from, excludedDays)
  for (const moment of added.length > 0 ? merge(ofRule, added) : ofRule) {
    const instant = excludedMoments.has(moment) ? undefined : instantAt(zone, moment)
    if (instant) yield instant
  }
}
