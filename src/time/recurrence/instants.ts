/** Puts a rule's schedule into its zone, ends it, and adds and leaves out dates. */
import { epochDay } from '../calendar.js'
import { changeBetween, epochOfWall, locateWall, wallAt } from '../clock-change.js'
import { instantAt, wallOf, zoneOfInstant, type Instant } from '../instant.js'
import { epochDayOf, SECONDS_PER_DAY, type WallTime } from '../wall.js'
import type { Zone } from '../zone.js'
import { countTest } from './count.js'
import { scheduleOf, wallsBetween, type Schedule } from './schedule.js'
import { sortedSet } from './times.js'
import { assertValid } from './validity.js'
import type { Recurrence } from './value.js'

/** Epoch seconds, in order. */
type Moments = Generator<number, void>

/** Two ordered lists of moments as one, with no moment twice. */
function* merge(moments: Iterable<number>, others: Iterator<number, void>): Moments {
  let other = others.next()
  for (const moment of moments) {
    for (; !other.done && other.value <= moment; other = others.next()) {
      if (other.value < moment) yield other.value
    }
    yield moment
  }
  for (; !other.done; other = others.next()) yield other.value
}

interface PlacedRule {
  readonly schedule: Schedule
  readonly zone: Zone
  readonly isCounted: (wall: WallTime) => boolean
  /** The first moment after `until`. */
  readonly end: number
}

/** The moments from `from` to before `to` that the rule would give if its zone kept this offset. */
function* atOffset({ schedule, isCounted }: PlacedRule, offset: number, from: number, to: number): Moments {
  for (const wall of wallsBetween(schedule, from + offset, to + offset)) {
    if (!isCounted(wall)) return
    yield wall - offset
  }
}

/** It lists times up to the next one that the clocks skip, and then starts again from that change. */
function* momentsBetween(rule: PlacedRule, earliest: number, latest: number): Moments {
  const { zone, schedule, isCounted } = rule
  const to = Math.min(latest, rule.end)
  let from = Math.max(earliest, schedule.earliest - SECONDS_PER_DAY)
  while (from < to) {
    const change = changeBetween(zone, from - SECONDS_PER_DAY, from)
    if (change) {
      const { at, before, after } = change
      const settled = at + Math.abs(after - before)
      const end = Math.min(settled, to)
      // Skipped times move forward, in among those of the next hour. A repeated hour's second pass has no times.
      if (after > before && from < end) {
        yield* merge(atOffset(rule, before, from, end), atOffset(rule, after, from, end))
      }
      from = Math.max(from, settled)
    }
    let nextGap = to
    for (const wall of wallsBetween(schedule, wallAt(zone, from), to + SECONDS_PER_DAY)) {
      if (!isCounted(wall)) return
      const place = locateWall(zone, wall)
      if (typeof place !== 'number' && place.kind === 'skipped') {
        nextGap = changeBetween(zone, place.earlier, place.later)?.at ?? to
        break
      }
      const moment = typeof place === 'number' ? place : place.earlier
      if (moment >= to) return
      yield moment
    }
    from = Math.max(nextGap, from + 1)
  }
}

/**
 * Lists the moments that a rule gives from `from` to before `to`. The rule is prepared once, so it is cheap to ask
 * for many ranges, in any order.
 */
export function momentsOf({
  start,
  rule,
}: Pick<Recurrence, 'start' | 'rule'>): (from: number, to: number) => Moments {
  const zone = zoneOfInstant(start)
  const schedule = scheduleOf(rule, wallOf(start))
  const isCounted = rule.count === undefined ? () => true : countTest(schedule, zone, rule.count)
  const placed = { schedule, zone, isCounted, end: (rule.until?.epochSeconds ?? Infinity) + 1 }
  return (from, to) => momentsBetween(placed, from, to)
}

/** The rule's moments on the days that are not left out. */
function* momentsOutside(excludedDays: ReadonlySet<number>, recurrence: Recurrence, from: number): Moments {
  const zone = zoneOfInstant(recurrence.start)
  const between = momentsOf(recurrence)
  let moments = between(from, Infinity)
  for (let next = moments.next(); !next.done; next = moments.next()) {
    let day = epochDayOf(wallAt(zone, next.value))
    if (excludedDays.has(day)) {
      // A day may have 86,400 times, so the list starts again after the days that are left out.
      while (excludedDays.has(day)) day++
      moments = between(Math.max(next.value + 1, epochOfWall(zone, day * SECONDS_PER_DAY)), Infinity)
    } else yield next.value
  }
}

/** The occurrences at or after `from`, which is in epoch seconds. */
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
    (moment) =>
      moment >= from && !(excludedDays.size > 0 && excludedDays.has(epochDayOf(wallAt(zone, moment)))),
  )
  const ofRule =
    excludedDays.size > 0
      ? momentsOutside(excludedDays, recurrence, from)
      : momentsOf(recurrence)(from, Infinity)
  for (const moment of added.length > 0 ? merge(ofRule, added.values()) : ofRule) {
    const instant = excludedMoments.has(moment) ? undefined : instantAt(zone, moment)
    if (instant) yield instant
  }
}
