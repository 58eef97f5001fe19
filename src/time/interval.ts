import type { Eq } from 'fp-ts/lib/Eq.js'
import type { Ord } from 'fp-ts/lib/Ord.js'
import type { Show } from 'fp-ts/lib/Show.js'
import {
  compareInstants,
  instantAt,
  NANOSECONDS_PER_SECOND,
  toRFC9557,
  zoneOfInstant,
  type Instant,
} from './instant.js'

/**
 * From `start` up to, but without, `end`.
 *
 * @category Values
 */
export interface Interval {
  readonly _tag: 'Interval'
  readonly start: Instant
  readonly end: Instant
}

/**
 * "1985-04-12/.." or "../1985-04-12".
 *
 * @category Values
 */
export type OpenInterval =
  | { readonly _tag: 'OpenInterval'; readonly start: Instant; readonly end: null }
  | { readonly _tag: 'OpenInterval'; readonly start: null; readonly end: Instant }

const isBefore = (first: Instant, second: Instant): boolean => compareInstants(first, second) < 0

/**
 * Whether an instant lies in an interval, whose end is not part of it.
 *
 * @category Values
 */
export const contains =
  (instant: Instant) =>
  (interval: Interval): boolean =>
    !isBefore(instant, interval.start) && isBefore(instant, interval.end)

/**
 * Intervals that only touch do not overlap.
 *
 * @category Values
 */
export const overlaps =
  (other: Interval) =>
  (interval: Interval): boolean =>
    isBefore(other.start, interval.end) && isBefore(interval.start, other.end)

/**
 * Elapsed seconds.
 *
 * @category Values
 */
export const duration = ({ start, end }: Interval): number =>
  end.epochSeconds - start.epochSeconds + (end.nanosecond - start.nanosecond) / NANOSECONDS_PER_SECOND

/**
 * The start of the last second that the interval reaches into: 23:59:59 for a day.
 *
 * @category Values
 */
export function lastSecond({ start, end }: Interval): Instant {
  // The clocks may change right at the end, so the offset is looked up again.
  return instantAt(zoneOfInstant(end), end.epochSeconds - (end.nanosecond === 0 ? 1 : 0)) ?? start
}

const compareIntervals = (first: Interval, second: Interval): -1 | 0 | 1 =>
  compareInstants(first.start, second.start) || compareInstants(first.end, second.end)

const isSameInterval = (first: Interval, second: Interval): boolean => compareIntervals(first, second) === 0

/**
 * fp-ts's `Eq` for intervals. It compares moments, whatever their zones.
 *
 * @category Values
 */
export const eqInterval: Eq<Interval> = { equals: isSameInterval }

/**
 * By start, then by end.
 *
 * @category Values
 */
export const ordInterval: Ord<Interval> = { equals: isSameInterval, compare: compareIntervals }

/**
 * fp-ts's `Show` for intervals, which writes both ends in RFC 9557.
 *
 * @category Values
 */
export const showInterval: Show<Interval> = {
  show: ({ start, end }) => `${toRFC9557(start)}/${toRFC9557(end)}`,
}
