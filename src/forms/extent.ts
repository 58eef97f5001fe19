/** The stretch of time that a value covers, for `bounded` to compare. */
import { instantAt, zoneOfInstant, type Infinite, type Instant } from '../time/instant.js'
import type { Interval, OpenInterval } from '../time/interval.js'
import { addPeriod } from '../time/period.js'
import { intervalsOf, type RepeatingInterval } from '../time/repeating-interval.js'

export type Side = 'min' | 'max'

/** The values that lie at a known place in time. */
export type Placed = Instant | Infinite | Interval | OpenInterval | RepeatingInterval

const endless = (side: Side): Infinite => ({ _tag: 'Infinity', sign: side === 'min' ? -1 : 1 })

/** Listing more would let a short text, "R999999999/…", take minutes. */
const MAX_LISTED = 1000

/** Where the last repeat stops. Undefined beyond the range of a `Date`. */
function farEdge(value: RepeatingInterval, count: number): Instant | undefined {
  const { period, direction, first } = value
  let edge = direction > 0 ? first.end : first.start
  let listed = 0
  for (const { start, end } of intervalsOf(value)) {
    edge = direction > 0 ? end : start
    if (++listed === MAX_LISTED) break
  }
  const rest = count - listed
  const { months, days, seconds, nanoseconds } = period
  const remaining = {
    months: months * rest,
    days: days * rest,
    seconds: seconds * rest,
    nanoseconds: nanoseconds * rest,
  }
  return addPeriod(zoneOfInstant(edge), edge, remaining, direction)
}

/** An interval stops short of its `end`. */
const justBefore = (end: Instant): Instant =>
  instantAt(zoneOfInstant(end), end.epochSeconds, end.nanosecond - 1) ?? end

function edgeOf(start: Instant | null, end: Instant | null, side: Side): Instant | Infinite {
  const edge = side === 'min' ? start : end && justBefore(end)
  return edge ?? endless(side)
}

/** The first moment of a value, for `min`, or its last, for `max`. */
export function extremeOf(value: Placed, side: Side): Instant | Infinite {
  switch (value._tag) {
    case 'Instant':
    case 'Infinity':
      return value
    case 'Interval':
    case 'OpenInterval':
      return edgeOf(value.start, value.end, side)
    case 'RepeatingInterval': {
      const { first, count, direction } = value
      if (side === (direction > 0 ? 'min' : 'max')) return extremeOf(first, side)
      const far = count === null ? undefined : farEdge(value, count)
      return far ? edgeOf(far, far, side) : endless(side)
    }
  }
}
