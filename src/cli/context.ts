/** Turns flags and the host's settings into a context, or says what is wrong with them. */
import { readlinkSync } from 'node:fs'
import { unknownZone } from '../combinators/vocabulary/zones.js'
import { findZone, type Context, type Instant, type WarningTag, type Zone } from '../core/index.js'
import { fixedZone } from '../time/zone.js'
import { CATALOGUE, type Name } from './dialects.js'
import type { Flags, OptionName } from './options.js'
import { UsageError } from './usage.js'

export function zoneGiven(flag: OptionName, name: string): Zone {
  const zone = findZone(name)
  if (zone) return zone
  throw new UsageError(`--${flag}: ${unknownZone(name, { start: 0, end: name.length }).message}`)
}

function isHostOnUtc(): boolean {
  try {
    return /^(?:.*\/)?UTC$/.test(process.env.TZ ?? readlinkSync('/etc/localtime'))
  } catch {
    return false
  }
}

function hostZone(): string {
  // Intl takes half as long to start as Node itself, and most servers can do without it.
  if (isHostOnUtc()) return 'UTC'
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions()
  // A host whose TZ holds POSIX rules has no zone name to give, only its present offset.
  return findZone(timeZone)?.name ?? fixedZone(0 - new Date().getTimezoneOffset() * 60).name
}

/** The zone that texts are read in. */
export function homeZoneOf({ zone, utc }: Flags, dialect?: Name): string {
  if (zone === undefined) return utc || dialect === 'cronspell' ? 'UTC' : hostZone()
  if (zoneGiven('zone', zone).name !== 'UTC' && utc) {
    throw new UsageError(
      '-u reads and writes in UTC. To read in another zone, use --to-zone UTC in its place.',
    )
  }
  return zone
}

async function nowGiven(text: string, zone: string): Promise<Context['now']> {
  // Whole seconds are not worth loading a second dialect for.
  if (/^@\d{1,12}$/.test(text)) return new Date(Number(text.slice(1)) * 1000)
  const dialect = await CATALOGUE[text.startsWith('@') ? 'gnu' : 'iso'].load()
  const now = dialect.evaluate({ now: new Date(), zone })(text)
  if (now._tag === 'Left') throw new UsageError(`--now: ${now.left.message}`)
  return now.right as Instant
}

export async function contextOf({ now, allow, ...flags }: Flags, zone: string): Promise<Context> {
  // A word that is no tag allows nothing.
  const strict = allow ? { allow: allow.flatMap((tags) => tags.split(',')) as WarningTag[] } : flags.strict
  return { now: now === undefined ? new Date() : await nowGiven(now, zone), zone, strict }
}
