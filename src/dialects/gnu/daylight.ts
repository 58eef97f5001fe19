import { SECONDS_PER_DAY } from '../../time/wall.js'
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
export function nearestOffset(zone: Zone, moment: number, isDaylight: boolean): number {
  for (let step = 1; step <= 30; step++) {
    for (const near of [moment - step * QUARTER, moment + step * QUARTER]) {
      if (isDaylightAt(zone, near) === isDaylight) return zone.offsetAt(near)
    }
  }
  return zone.offsetAt(moment) + (isDaylight ? 3600 : -3600)
}
