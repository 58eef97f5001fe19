import { epochOfWall } from './clock-change.js'
import { instantAt, wallOf, type Instant } from './instant.js'
import { addToWall, SECONDS_PER_DAY, type WallTime } from './wall.js'
import type { Zone } from './zone.js'

/**
 * An amount of time, in the three kinds that cannot be turned into each other.
 *
 * @category Values
 */
export interface Period {
  readonly months: number
  /** Calendar days, of 23 to 25 hours. */
  readonly days: number
  /** Elapsed time. */
  readonly seconds: number
  readonly nanoseconds: number
}

/**
 * A period as a dialect's value. Its seconds and nanoseconds share a sign.
 *
 * @category Values
 */
export interface Duration extends Period {
  readonly _tag: 'Duration'
}

/**
 * Moves by the months (stopping at a month's end), then the days, then the elapsed time.
 * `wall` is the time as written, for a start that the clocks skipped. Undefined when out of range.
 *
 * @category Writing a dialect
 */
export function addPeriod(
  zone: Zone,
  from: Instant,
  { months, days, seconds, nanoseconds }: Period,
  direction: 1 | -1 = 1,
  wall: WallTime = wallOf(from),
): Instant | undefined {
  const day = months === 0 ? wall : addToWall(wall, direction * months, 'month')
  const start =
    months === 0 && days === 0
      ? from.epochSeconds
      : epochOfWall(zone, day + direction * days * SECONDS_PER_DAY)
  return instantAt(zone, start + direction * seconds, from.nanosecond + direction * nanoseconds)
}
