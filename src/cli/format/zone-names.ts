/** Abbreviations such as CEST. Intl has few of them, so they come from the host's zone files, or from TZ. */
import { findZone, type Instant } from '../../core/index.js'
import type { HomeZone } from '../../dialects/gnu/tz.js'
import { formatOffset } from '../../time/format.js'
import { readZoneFile, type Era } from '../zone-file.js'

const erasOf = (zone: string): readonly Era[] =>
  zone === 'UTC' ? [{ start: -Infinity, offsetSeconds: 0, name: zone }] : (readZoneFile(zone)?.eras ?? [])

/** The name that a POSIX rule gives to this offset. */
function nameInRule(zone: HomeZone | undefined, offsetSeconds: number): string | undefined {
  return zone?.names?.[offsetSeconds === zone.standardOffset ? 0 : 1]?.replace(/[<>]/g, '')
}

/** A run writes in one zone, so one is remembered. */
let latest: { readonly zone: string; readonly eras: readonly Era[] } | undefined

/**
 * The name that the zone last gave to this offset, which also serves the years after a file's last change.
 * Without one, the offset itself: "+04", "+0530".
 */
export function abbreviationAt({ zone, epochSeconds, offsetSeconds }: Omit<Instant, '_tag'>): string {
  if (latest?.zone !== zone) latest = { zone, eras: erasOf(zone) }
  const era = latest.eras.findLast(
    (each) => each.start <= epochSeconds && each.offsetSeconds === offsetSeconds,
  )
  return (
    era?.name ??
    nameInRule(findZone(zone), offsetSeconds) ??
    formatOffset(offsetSeconds).replace(/:00$/, '').replaceAll(':', '')
  )
}
