import { posixZone } from '../../time/posix-zone.js'
import { parseSeconds, SECONDS_PER_DAY } from '../../time/wall.js'
import { namedZone, UTC, type Zone } from '../../time/zone.js'

/** POSIX rules bring their own names for standard and daylight time. */
export type HomeZone = Zone & { readonly names?: readonly (string | undefined)[] }

const NAME = String.raw`(?:[A-Za-z]{3,}|<[\w+-]{3,}>)`
const CLOCK = String.raw`[+-]?\d+(?::\d+){0,2}`
const RULE = String.raw`(?:M(?:1[0-2]|\d)\.[1-5]\.[0-6]|J?\d{1,3})(?:/${CLOCK})?`
const POSIX = new RegExp(`^(${NAME})(${CLOCK})(?:(${NAME})(${CLOCK})?(?:,(${RULE}),(${RULE}))?)?$`)

/** POSIX counts hours west of Greenwich, and the C library stops at 24 of them. */
const offsetOf = (text: string): number =>
  0 - Math.max(-SECONDS_PER_DAY, Math.min(parseSeconds(text), SECONDS_PER_DAY))

/** The zone for a value of TZ, or undefined where the C library falls back on UTC. */
export function zoneOfTz(value: string): HomeZone | undefined {
  const name = value.startsWith(':') ? value.slice(1) : value
  if (name === '') return UTC
  // Zones are files there, so their names must have the right case.
  const named = namedZone(name)
  if (named?.name === name && !/(?:^|\/)[a-z]|^[A-Z]{3,}\//.test(name)) return named
  const [, standardName, standard, daylightName, daylight, start, end] = POSIX.exec(name) ?? []
  if (standard === undefined) return undefined
  const offset = offsetOf(standard)
  const daylightOffset = daylight === undefined ? offset + 3600 : offsetOf(daylight)
  const zone = posixZone(offset, daylightName === undefined ? null : daylightOffset, start, end)
  return /^(?:UTC?|GMT)$/.test(standardName ?? '')
    ? zone
    : { name: zone.name, offsetAt: zone.offsetAt, names: [standardName, daylightName] }
}
