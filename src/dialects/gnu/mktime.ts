import { locateWall } from '../../time/clock-change.js'
import type { Instant } from '../../time/instant.js'
import type { WallTime } from '../../time/wall.js'
import type { Zone } from '../../time/zone.js'
import { isDaylightAt, nearestOffset } from './daylight.js'

/** The kind of time that a wall time is said to be in: daylight or standard, or that of some other moment. */
export type Season = boolean | Instant

/** A wall time, and the moment that it was taken for. */
export interface Reading {
  readonly wall: WallTime
  readonly moment: number
}

/**
 * The moment for a wall time, chosen as the C library chooses under `date`. A repeated time keeps
 * `lastOffset` if it can. Given a season, the time is read with that season's offset even where
 * the zone is in the other one, which is how "6 months" comes to move the clock by an hour.
 */
function momentOf(zone: Zone, wall: WallTime, season: Season | undefined, lastOffset: number): number {
  const place = locateWall(zone, wall)
  const moment =
    typeof place === 'number'
      ? place
      : place.kind === 'skipped'
        ? place.later
        : wall - zone.offsetAt(wall - lastOffset)
  if (season === undefined) return moment
  if (typeof season === 'object' && zone.offsetAt(season.epochSeconds) === wall - moment) return moment
  const isDaylight = typeof season === 'object' ? isDaylightAt(zone, season.epochSeconds) : season
  if (typeof place !== 'number' && place.kind === 'skipped') {
    return isDaylight && isDaylightAt(zone, place.later) ? place.earlier : place.later
  }
  return isDaylightAt(zone, moment) === isDaylight ? moment : wall - nearestOffset(zone, moment, isDaylight)
}

export const readWall = (
  zone: Zone,
  wall: WallTime,
  season: Season | undefined,
  lastOffset: number,
): Reading => ({
  wall,
  moment: momentOf(zone, wall, season, lastOffset),
})
