/** Puts a value that has no zone into one. */
import type { Either } from 'fp-ts/lib/Either.js'
import { epochOfWall } from './clock-change.js'
import { instantAt, type Instant } from './instant.js'
import type { PlainDate, PlainDateTime, PlainTime } from './plain.js'
import { secondsOf, wallTime, type WallTime } from './wall.js'
import { findZone, type Zone } from './zone.js'

/**
 * Why a value has no moment in a zone. It has no span, since it blames no text.
 *
 * @category Errors
 */
export interface NoInstant {
  readonly _tag: 'NoInstant'
  /** The zone is unknown; the value has no date; or the moment is beyond the range of a `Date`. */
  readonly reason: 'zone' | 'value' | 'range'
  readonly message: string
}

const refuse = (reason: NoInstant['reason'], message: string): Either<NoInstant, never> => ({
  _tag: 'Left',
  left: { _tag: 'NoInstant', reason, message },
})

/** A date alone stands for its midnight. */
export function wallOfPlain(value: PlainDate | PlainDateTime): WallTime {
  const time = value._tag === 'PlainDate' ? 0 : secondsOf(value.hour, value.minute, value.second)
  return wallTime(value.year, value.month, value.day, time)
}

export const nanosecondOf = (value: PlainDate | PlainDateTime | Instant): number =>
  value._tag === 'PlainDate' ? 0 : value.nanosecond

const hasDate = (value: unknown): value is PlainDate | PlainDateTime | Instant =>
  ['PlainDate', 'PlainDateTime', 'Instant'].includes((Object(value) as PlainDate)._tag)

/**
 * The moment at which a zone's clocks show a plain value. A date is its day's start. A time that the clocks skip
 * moves forward, and one that they repeat is the first. An `Instant` keeps its moment, and a `PlainTime` is refused.
 *
 * @category Values
 * @example
 * ```ts
 * import { toInstant, toISOString } from 'datelect'
 *
 * const start = toInstant({ _tag: 'PlainDate', year: 2019, month: 5, day: 1 }, 'Europe/London')
 * start._tag === 'Right' && toISOString(start.right) // => '2019-05-01T00:00:00+01:00'
 * ```
 */
export function toInstant(
  value: PlainDate | PlainDateTime | PlainTime | Instant,
  zone: string | Zone,
): Either<NoInstant, Instant> {
  const rules = typeof zone === 'string' ? findZone(zone) : (Object(zone) as Zone)
  if (!rules?.offsetAt) return refuse('zone', 'The zone must be an IANA name or an offset such as +05:30.')
  if (!hasDate(value)) return refuse('value', 'Only a value with a date can be placed in a zone.')
  const seconds = value._tag === 'Instant' ? value.epochSeconds : epochOfWall(rules, wallOfPlain(value))
  const instant = instantAt(rules, seconds, nanosecondOf(value))
  return instant
    ? { _tag: 'Right', right: instant }
    : refuse('range', 'The moment is outside the years -271821 to 275760.')
}
