import { momentOfChange } from './offset-cache.js'
import { SECONDS_PER_DAY, type WallTime } from './wall.js'
import type { Zone } from './zone.js'

/**
 * Which of two moments a wall time means when the clocks skip it, and when they show it twice.
 *
 * @category Writing a dialect
 */
export interface ClockChangePolicy {
  readonly skipped: 'earlier' | 'later'
  /** 'laterInEast' is what C's `mktime` does: it starts from the wall time read as UTC. */
  readonly repeated: 'earlier' | 'later' | 'laterInEast'
}

/** The policy of `Date`, Temporal and RFC 5545: read the time with the offset from before the change. */
export const COMPATIBLE: ClockChangePolicy = { skipped: 'later', repeated: 'earlier' }

export const MKTIME: ClockChangePolicy = { skipped: 'later', repeated: 'laterInEast' }

/** A wall time that has no moment or two, with the moments that the offsets on either side give. */
export interface ClockChange {
  readonly kind: 'skipped' | 'repeated'
  readonly earlier: number
  readonly later: number
}

/** The epoch seconds at which a zone's clocks show `wall`, or the change of the clocks that it falls in. */
export function locateWall(zone: Zone, wall: WallTime): number | ClockChange {
  // No offset reaches a day, so these two lie on either side of the moment sought.
  const before = zone.offsetAt(wall - SECONDS_PER_DAY)
  const after = zone.offsetAt(wall + SECONDS_PER_DAY)
  if (before === after) return wall - before
  const fitsBefore = zone.offsetAt(wall - before) === before
  const fitsAfter = zone.offsetAt(wall - after) === after
  if (fitsBefore !== fitsAfter) return wall - (fitsBefore ? before : after)
  return {
    kind: fitsBefore ? 'repeated' : 'skipped',
    earlier: wall - Math.max(before, after),
    later: wall - Math.min(before, after),
  }
}

export function choose(zone: Zone, wall: WallTime, change: ClockChange, policy: ClockChangePolicy): number {
  const side = policy[change.kind]
  if (side !== 'laterInEast') return change[side]
  return wall - zone.offsetAt(wall) === change.earlier ? change.earlier : change.later
}

/**
 * The epoch seconds at which a zone's clocks show `wall`. By default a skipped time moves forward, and a
 * repeated one is the first.
 *
 * @category Writing a dialect
 */
export function epochOfWall(zone: Zone, wall: WallTime, policy: ClockChangePolicy = COMPATIBLE): number {
  const place = locateWall(zone, wall)
  return typeof place === 'number' ? place : choose(zone, wall, place, policy)
}

/**
 * What a zone's clocks show at a moment.
 *
 * @category Writing a dialect
 */
export const wallAt = (zone: Zone, epochSeconds: number): WallTime =>
  epochSeconds + zone.offsetAt(epochSeconds)

/** The moment at which a zone's offset changes, with the offsets on either side. */
export interface OffsetChange {
  readonly at: number
  readonly before: number
  readonly after: number
}

/** The change after `from` and up to `to`. They must be under a week apart, so that there is one at most. */
export function changeBetween({ offsetAt }: Zone, from: number, to: number): OffsetChange | undefined {
  const before = offsetAt(from)
  const after = offsetAt(to)
  return before === after ? undefined : { at: momentOfChange(offsetAt, before, from, to), before, after }
}
