import { locateWall, wallAt, type ClockChange } from '../../time/clock-change.js'
import type { Instant } from '../../time/instant.js'
import type { WallTime } from '../../time/wall.js'
import type { Zone } from '../../time/zone.js'
import { isDaylightAt, nearestOffset } from './daylight.js'

export interface NamedSeason {
  readonly _tag: 'NamedSeason'
  readonly isDaylight: boolean
}

/** Whether a wall time is in daylight or standard time: as a name such as EDT says, or the same as now. */
export type Season = NamedSeason | { readonly _tag: 'CurrentSeason'; readonly now: Instant }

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
  if (season._tag === 'CurrentSeason' && season.now.offsetSeconds === wall - moment) return moment
  const isDaylight =
    season._tag === 'CurrentSeason' ? isDaylightAt(zone, season.now.epochSeconds) : season.isDaylight
  if (typeof place !== 'number' && place.kind === 'skipped') {
    return isDaylight && isDaylightAt(zone, place.later) ? place.earlier : place.later
  }
  return isDaylightAt(zone, moment) === isDaylight ? moment : wall - nearestOffset(zone, moment, isDaylight)
}

/**
 * Turns a wall time into a moment as C's `mktime` does for `date`. A repeated time keeps `lastOffset` if
 * it can. With a season, the result may show another wall time: "6 months" from noon in winter is 13:00.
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
