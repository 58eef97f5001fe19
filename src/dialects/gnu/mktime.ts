import { locateWall, wallAt, type ClockChange } from '../../time/clock-change.js'
import type { Instant } from '../../time/instant.js'
import { SECONDS_PER_DAY, type WallTime } from '../../time/wall.js'
import type { Zone } from '../../time/zone.js'

export const QUARTER = 90 * SECONDS_PER_DAY

function hasLowerOffsetWithinYear(zone: Zone, moment: number, direction: number): boolean {
  const offset = zone.offsetAt(moment)
  for (let step = 1; step <= 4; step++) {
    if (zone.offsetAt(moment + direction * step * QUARTER) < offset) return true
  }
  return false
}

/**
 * Intl gives offsets only, so a moment counts as daylight time if the zone has a lower offset both in
 * the year before it and in the year after it.
 */
export const isDaylightAt = (zone: Zone, moment: number): boolean =>
  hasLowerOffsetWithinYear(zone, moment, -1) && hasLowerOffsetWithinYear(zone, moment, 1)

/** The offset of the nearest daylight or standard time within some years, or else one an hour away. */
function nearestOffset(zone: Zone, moment: number, isDaylight: boolean): number {
  for (let step = 1; step <= 30; step++) {
    for (const near of [moment - step * QUARTER, moment + step * QUARTER]) {
      if (isDaylightAt(zone, near) === isDaylight) return zone.offsetAt(near)
    }
  }
  return zone.offsetAt(moment) + (isDaylight ? 3600 : -3600)
}

export interface NamedSeason {
  readonly _tag: 'NamedSeason'
  readonly isDaylight: boolean
}

/** Whether a wall time is in daylight or standard time: as a name such as EDT says, or the same as now. */
export type Season = NamedSeason | { readonly _tag: 'CurrentSeason'; readonly now: Instant }

/** A moment, and what the clocks show then. */
export interface ShownMoment {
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
): ShownMoment {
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
