/** A value of TZ that is no IANA name. Few hosts have one, so this is loaded only for them. */
import { realpathSync } from 'node:fs'
import { quote } from '../combinators/errors.js'
import { readTz, type HomeZone } from '../dialects/gnu/tz.js'
import { adoptZone, listZones, namedZone } from '../time/zone.js'
import type { HostZone } from './host-zone.js'
import { didYouMean } from './usage.js'
import { pathOfZone, readZoneFile, type ZoneFile } from './zone-file.js'

function adopted(name: string, zone: HomeZone): HostZone {
  adoptZone({ ...zone, name })
  return { name, isPrivate: true }
}

function zoneOfFile({ eras, rule }: ZoneFile): HomeZone {
  const later = readTz(rule)
  const laterStart = rule === '' ? Infinity : (eras.at(-1)?.start ?? 0)
  const offsetAt = (moment: number): number =>
    moment >= laterStart
      ? later.offsetAt(moment)
      : (eras.findLast(({ start }) => start <= moment)?.offsetSeconds ?? NaN)
  return { ...later, offsetAt }
}

/** The IANA name at the end of a zone file's path, links followed. */
function nameOfFile(path: string): string | undefined {
  const [, name = ''] = /\/zoneinfo[^/]*\/(?:posix\/)?(.+)/.exec(realpathSync(path)) ?? []
  return namedZone(name)?.name
}

export function zoneOfPathOrRule(value: string): HostZone {
  const file = readZoneFile(value)
  if (file) {
    const path = pathOfZone(value)
    const name = nameOfFile(path)
    return name === undefined ? adopted(path, zoneOfFile(file)) : { name }
  }
  const zone = readTz(value)
  // A rule such as UTC0 says no more than its offset does.
  if (!zone.isMalformed) return zone.name && !zone.names ? { name: zone.name } : adopted(value, zone)
  const doubt = `TZ is ${quote(value)}, which is no IANA name, zone file or POSIX rule.`
  return { name: 'UTC', doubt: doubt + didYouMean(value, listZones()) }
}
