/** The zone of the host, which TZ may give as a name, the path of a zone file, or a POSIX rule. */
import { readlinkSync } from 'node:fs'
import { namedZone } from '../time/zone.js'

export interface HostZone {
  /** What `findZone` finds it by. */
  readonly name: string
  /** It has neither an IANA name nor a fixed offset, so no other program would know `name`. */
  readonly isPrivate?: true
  /** Why it may not be the zone that was meant. */
  readonly doubt?: string
}

const SYSTEM_ZONE_FILE = '/etc/localtime'

function isSystemOnUtc(): boolean {
  try {
    return /^(?:.*\/)?UTC$/.test(readlinkSync(SYSTEM_ZONE_FILE))
  } catch {
    return false
  }
}

function systemZoneName(): string | undefined {
  // Intl takes half as long to start as Node itself, and most servers can do without it.
  return isSystemOnUtc() ? 'UTC' : Intl.DateTimeFormat().resolvedOptions().timeZone
}

export async function hostZone(): Promise<HostZone> {
  const given = process.env.TZ?.replace(/^:/, '')
  const named = namedZone(given === '' ? 'UTC' : (given ?? systemZoneName() ?? ''))
  if (named) return { name: named.name }
  return (await import('./unnamed-zone.js')).zoneOfPathOrRule(given ?? SYSTEM_ZONE_FILE)
}
