/** Turns flags and the host's settings into a context, or says what is wrong with them. */
import { unknownZone } from '../combinators/vocabulary/zones.js'
import { findZone, type Context, type Instant, type WarningTag, type Zone } from '../core/index.js'
import { CATALOGUE, type Name } from './dialects.js'
import { hostZone, type HostZone } from './host-zone.js'
import type { Flags, OptionName } from './options.js'
import { UsageError } from './usage.js'

export function zoneGiven(flag: OptionName, name: string): Zone {
  const zone = findZone(name)
  if (zone) return zone
  throw new UsageError(`--${flag}: ${unknownZone(name, { start: 0, end: name.length }).message}`)
}

/** The zone that texts are read in. */
export async function homeZoneOf({ zone, utc }: Flags, dialect?: Name): Promise<HostZone> {
  if (zone === undefined) return utc || dialect === 'cronspell' ? { name: 'UTC' } : hostZone()
  if (zoneGiven('zone', zone).name !== 'UTC' && utc) {
    throw new UsageError(
      '-u reads and writes in UTC. To read in another zone, use --to-zone UTC in its place.',
    )
  }
  return { name: zone }
}

async function nowGiven(text: string, zone: string): Promise<Context['now']> {
  // Whole seconds are not worth loading a second dialect for.
  if (/^@\d{1,12}$/.test(text)) return new Date(Number(text.slice(1)) * 1000)
  const dialect = await CATALOGUE[text.startsWith('@') ? 'gnu' : 'iso'].load('')
  const now = dialect.evaluate({ now: new Date(), zone })(text)
  if (now._tag === 'Left') throw new UsageError(`--now: ${now.left.message}`)
  return now.right as Instant
}

export async function contextOf({ now, allow, ...flags }: Flags, zone: string): Promise<Context> {
  // A word that is no tag allows nothing.
  const strict = allow ? { allow: allow.flatMap((tags) => tags.split(',')) as WarningTag[] } : flags.strict
  return { now: now === undefined ? new Date() : await nowGiven(now, zone), zone, strict }
}
