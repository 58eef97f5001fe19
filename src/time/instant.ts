import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Show } from 'fp-ts/lib/Show.js'
import { formatFraction, formatOffset, formatWall } from './format.js'
import { EPOCH_LIMIT } from './offset-cache.js'
import { SECONDS_PER_DAY, type WallTime } from './wall.js'
import { findZone, fixedZone, type Zone } from './zone.js'

/**
 * A moment, with the zone that it was read in.
 *
 * @category Values
 */
export interface Instant {
  readonly _tag: 'Instant'
  readonly epochSeconds: number
  /** From 0 to 999,999,999, also before 1970. */
  readonly nanosecond: number
  readonly offsetSeconds: number
  /** An IANA name or a fixed offset. */
  readonly zone: string
}

/**
 * Later (1) or earlier (-1) than every instant.
 *
 * @category Values
 */
export interface Infinite {
  readonly _tag: 'Infinity'
  readonly sign: 1 | -1
}

export const NANOSECONDS_PER_SECOND = 1_000_000_000

/**
 * Nanoseconds beyond a second carry over. Undefined outside the range of a JavaScript `Date`, and where the
 * zone's offset cannot be read.
 *
 * @category Writing a dialect
 */
export function instantAt(zone: Zone, seconds: number, nanoseconds = 0): Instant | undefined {
  const carry = Math.floor(nanoseconds / NANOSECONDS_PER_SECOND)
  const epochSeconds = seconds + carry
  const nanosecond = (nanoseconds - carry * NANOSECONDS_PER_SECOND) | 0
  if (!(epochSeconds >= -EPOCH_LIMIT && epochSeconds + Math.sign(nanosecond) <= EPOCH_LIMIT)) return undefined
  const offsetSeconds = zone.offsetAt(epochSeconds)
  if (Number.isNaN(offsetSeconds)) return undefined
  return {
    _tag: 'Instant',
    epochSeconds,
    nanosecond,
    offsetSeconds,
    zone: zone.name || fixedZone(offsetSeconds).name,
  }
}

/**
 * What the instant's own clock shows.
 *
 * @category Writing a dialect
 */
export const wallOf = (instant: Instant): WallTime => instant.epochSeconds + instant.offsetSeconds

/**
 * The instant as a `Date`, which keeps neither the zone nor what is finer than a millisecond.
 *
 * @category Start here
 * @example
 * ```ts
 * import { english, toDate } from 'datelect'
 *
 * const result = english.evaluate({ now: new Date(), zone: 'Europe/Berlin' })('5 June 2024 at 5pm')
 *
 * result._tag === 'Right' && toDate(result.right) // => new Date('2024-06-05T15:00Z')
 * ```
 */
export const toDate = (instant: Instant): Date =>
  new Date(instant.epochSeconds * 1000 + Math.floor(instant.nanosecond / 1_000_000))

/** The local time with its offset: "2008-07-23T12:30:45+02:00". */
export const formatInstant = (instant: Instant): string =>
  formatWall(wallOf(instant)) + formatFraction(instant.nanosecond) + formatOffset(instant.offsetSeconds)

/**
 * "2008-07-23T12:30:45+02:00[Europe/Berlin]", as `Temporal.ZonedDateTime.from` reads it.
 *
 * @category Values
 */
export function toRFC9557(instant: Instant): string {
  const { offsetSeconds, zone } = instant
  // The RFC cannot name a fixed zone that has seconds, or that is a day or more from UTC.
  const isNameable =
    /^\w/.test(zone) || (offsetSeconds % 60 === 0 && Math.abs(offsetSeconds) < SECONDS_PER_DAY)
  return isNameable
    ? `${formatInstant(instant)}[${zone}]`
    : `${formatInstant({ ...instant, offsetSeconds: 0 })}[UTC]`
}

export function compareInstants(first: Instant, second: Instant): -1 | 0 | 1 {
  const difference = first.epochSeconds - second.epochSeconds || first.nanosecond - second.nanosecond
  return difference < 0 ? -1 : difference > 0 ? 1 : 0
}

const isSameMoment = (first: Instant, second: Instant): boolean => compareInstants(first, second) === 0

/**
 * The same moment, in whatever zone.
 *
 * @category Values
 */
export const eqInstant: Eq<Instant> = { equals: isSameMoment }

/**
 * fp-ts's `Ord` for instants. It compares moments, whatever their zones.
 *
 * @category Values
 */
export const ordInstant: Ord<Instant> = { equals: isSameMoment, compare: compareInstants }

/**
 * fp-ts's `Show` for instants, which writes RFC 9557.
 *
 * @category Values
 */
export const showInstant: Show<Instant> = { show: toRFC9557 }

/**
 * The rules of the zone that an instant is in, or its bare offset if this machine does not know them.
 *
 * @category Writing a dialect
 */
export const zoneOfInstant = ({ zone, offsetSeconds }: Instant): Zone =>
  findZone(zone) ?? fixedZone(offsetSeconds)
