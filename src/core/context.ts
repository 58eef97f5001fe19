import type { Either } from 'fp-ts/lib/Either.js'
import { left, right } from '../combinators/errors.js'
import { instantAt, type Instant } from '../time/instant.js'
import { findZone, type Zone } from '../time/zone.js'
import { invalidContext, type InvalidContext } from './errors.js'
import type { WarningTag } from './warnings.js'

/**
 * What a text is read against. The library never asks the host for the time or the zone.
 *
 * @category Start here
 */
export interface Context {
  /** The moment from which "tomorrow" and "3 days ago" are counted. */
  readonly now: Date | Instant
  /** An IANA name or a fixed offset such as "+05:30". UTC when absent. */
  readonly zone?: string | undefined
  /** Turn the first warning into a `Suspicious` error; with `allow`, the first that has another tag. */
  readonly strict?: boolean | { readonly allow: readonly WarningTag[] } | undefined
}

/**
 * A context once checked, as reducers get it.
 *
 * @category Writing a dialect
 */
export interface Setting {
  /** In `zone`. */
  readonly now: Instant
  readonly zone: Zone
  readonly strict: boolean
  /** The warnings that `strict` lets pass. */
  readonly allowed?: readonly WarningTag[]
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

function allowedBy(strict: unknown): WarningTag[] | undefined {
  const { allow } = Object(strict) as { allow?: unknown }
  // A tag that no warning has allows nothing, which is the safe side.
  const isTag = (tag: unknown): tag is WarningTag => typeof tag === 'string'
  return Array.isArray(allow) && allow.every(isTag) ? [...allow] : undefined
}

/** What other libraries call `zone`. Ignoring one would read every date in UTC. */
const ZONE_SPELLING = /^(?:time_?zone|tz|zone)_?(?:id|name)?$/i

function misspelledZone(context: Context): InvalidContext | undefined {
  for (const key in context) {
    if (key === 'now' || !ZONE_SPELLING.test(key) || context[key as 'zone'] === undefined) continue
    return {
      _tag: 'InvalidContext',
      message: `A context has no "${key}". Write "zone" instead.`,
      field: 'zone',
    }
  }
  return undefined
}

export function readContext(context: Context): Either<InvalidContext, Setting> {
  try {
    const misspelled = context.zone === undefined && misspelledZone(context)
    if (misspelled) return left(misspelled)
    const { zone: name = 'UTC', strict = false } = context
    const zone = typeof name === 'string' ? findZone(name) : undefined
    if (!zone) return left(invalidContext('zone', 'an IANA name or an offset such as +05:30'))
    const allowed = typeof strict === 'boolean' ? [] : allowedBy(strict)
    if (!allowed) {
      return left(invalidContext('strict', 'true, false or { allow } with a list of warning tags'))
    }
    const now = readNow(context.now, zone)
    if (now) return right({ now, zone, strict: strict !== false, allowed })
  } catch {
    // A JavaScript caller passed no context, or something else for `now`: the error below says so.
  }
  return left(invalidContext('now', 'a valid Date or an Instant'))
}

/** A copy for one text. A reducer may return `now` itself, and two results must not share an object. */
export function copyOf({ now, zone, strict, allowed = [] }: Setting): Setting {
  // This runs for every text, and naming the fields is quicker than a spread.
  const { _tag, epochSeconds, nanosecond, offsetSeconds } = now
  return { now: { _tag, epochSeconds, nanosecond, offsetSeconds, zone: now.zone }, zone, strict, allowed }
}
