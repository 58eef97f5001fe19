import { locateWall, wallAt, type ClockChange } from '../../time/clock-change.js'
import type { Instant } from '../../time/instant.js'
import type { WallTime } from '../../time/wall.js'
import type { Zone } from '../../time/zone.js'
import { isDaylightAt, nearestOffset } from './daylight.js'

/** The kind of time that a wall time is said to be in: daylight or standard, or that of some other moment. */
export type Season = boolean | Instant

/** A moment, and what the clocks show then. */
export interface Reading {
  readonly wall: WallTime
  readonly moment: number
}

/** A time said to be in one season is read with that season's offset, even where the zone is in the other. */
function inSeason(
  zone: Zone,
  wall: WallTime,
  place: number | ClockChange,
  moment: number,
  season: Season,
): number {
  if (typeof season === 'object' && season.offsetSeconds === wall - moment) return moment
  const isDaylight = typeof season === 'object' ? isDaylightAt(zone, season.epochSeconds) : season
  if (typeof place !== 'number' && place.kind === 'skipped') {
    return isDaylight && isDaylightAt(zone, place.later) ? place.earlier : place.later
  }
  return isDaylightAt(zone, moment) === isDaylight ? moment : wall - nearestOffset(zone, moment, isDaylight)
}

/**
 * Takes a wall time for a moment as the C library does under `date`. A repeated time keeps
 * `lastOffset` if it can. A season is how "6 months" comes to move the clock by an hour.
 */
export function readWall(
  zone: Zone,
  wall: WallTime,
  season: Season | undefined,
  lastOffset: number,
): Reading {
  const place = locateWall(zone, wall)
  const plain =
    typeof place === 'number'
      ? place
      : place.kind === 'skipped'
        ? place.later
        : wall - zone.offsetAt(wall - lastOffset)
  const moment = season === undefined ? plain : inSeason(zone, wall, place, plain, season)
  return { moment, wall: moment === place ? wall : wallAt(zone, moment) }
}
