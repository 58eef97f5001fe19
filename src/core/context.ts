import type { Either } from 'fp-ts/lib/Either.js'
import { left, right } from '../combinators/errors.js'
import { instantAt, type Instant } from '../time/instant.js'
import { findZone, type Zone } from '../time/zone.js'
import { invalidContext, type InvalidContext } from './errors.js'

export interface Context {
  readonly now: Date | Instant
  /** An IANA name or a fixed offset such as "+05:30". UTC when absent. */
  readonly zone?: string | undefined
  /** Turn the first warning into a `Suspicious` error. */
  readonly strict?: boolean | undefined
}

/** A context once checked, as reducers get it. */
export interface Setting {
  /** In `zone`. */
  readonly now: Instant
  readonly zone: Zone
  readonly strict: boolean
}

function readNow(now: Context['now'], zone: Zone): Instant | undefined {
  if (!('_tag' in now)) {
    const milliseconds = Date.prototype.getTime.call(now)
    const seconds = Math.floor(milliseconds / 1000)
    return instantAt(zone, seconds, (milliseconds - seconds * 1000) * 1_000_000)
  }
  const { epochSeconds, nanosecond } = now
  const isWhole =
    Number.isInteger(epochSeconds) && Number.isInteger(nanosecond) && nanosecond >= 0 && nanosecond < 1e9
  return isWhole ? instantAt(zone, epochSeconds, nanosecond) : undefined
}

export function readContext(context: Context): Either<InvalidContext, Setting> {
  try {
    const { zone: name = 'UTC', strict = false } = context
    const zone = typeof name === 'string' ? findZone(name) : undefined
    if (!zone) return left(invalidContext('zone', 'an IANA name or an offset such as +05:30'))
    if (typeof strict !== 'boolean') return left(invalidContext('strict', 'true or false'))
    const now = readNow(context.now, zone)
    if (now) return right({ now, zone, strict })
  } catch {
    // A JavaScript caller passed no context, or something else for `now`: the error below says so.
  }
  return left(invalidContext('now', 'a valid Date or an Instant'))
}
