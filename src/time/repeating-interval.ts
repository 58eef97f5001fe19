import { epochOfWall } from './clock-change.js'
import { compareInstants, wallOf, zoneOfInstant, type Instant } from './instant.js'
import type { Interval } from './interval.js'
import { addPeriod, type Period } from './period.js'
import { addToWall, type WallTime } from './wall.js'

/**
 * "R5/2008-03-01/P1M". `occurrences` lists the intervals.
 *
 * @category Values
 */
export interface RepeatingInterval {
  readonly _tag: 'RepeatingInterval'
  readonly first: Interval
  /** How many intervals there are, the first included. Null for no end. */
  readonly count: number | null
  readonly period: Period
  /** -1 for the form duration/end, which counts back from its end. */
  readonly direction: 1 | -1
}

/** With instants of its own, so that changing one interval changes no other. */
const between = (start: Instant, end: Instant): Interval => ({
  _tag: 'Interval',
  start: { ...start },
  end: { ...end },
})

/** The intervals after the first, without end. */
function* repeatsOf({ first, period, direction }: RepeatingInterval): Generator<Interval, void> {
  const [near, far] = direction > 0 ? [first.start, first.end] : [first.end, first.start]
  const zone = zoneOfInstant(far)
  const isWholeDays = period.seconds === 0 && period.nanoseconds === 0
  if (isWholeDays && period.months === 0 && period.days === 0) return

  /** The wall time meant for `edge`. Where the clocks skip it, whole days still count on from that time. */
  function wallMeantFor(edge: Instant, previous: WallTime): WallTime {
    const meant = addToWall(
      addToWall(previous, direction * period.months, 'month'),
      direction * period.days,
      'day',
    )
    return isWholeDays && epochOfWall(zone, meant) === edge.epochSeconds ? meant : wallOf(edge)
  }

  let from = far
  let wall = wallMeantFor(far, wallOf(near))
  for (;;) {
    const to = addPeriod(zone, from, period, direction, wall)
    if (!to) return
    const order = compareInstants(to, from)
    if (order === direction) yield direction > 0 ? between(from, to) : between(to, from)
    // A day that the clocks skip altogether gives no interval, and the repeat goes on after it.
    else if (order !== 0 || !isWholeDays) return
    from = to
    wall = wallMeantFor(to, wall)
  }
}

/** Each interval starts where the last one ended. They stop at the end of the range of a `Date`. */
export function* intervalsOf(value: Interval | RepeatingInterval): Generator<Interval, void> {
  if (value._tag === 'Interval') {
    yield between(value.start, value.end)
    return
  }
  const count = value.count ?? Infinity
  if (count === 0) return
  yield between(value.first.start, value.first.end)
  let taken = 1
  for (const interval of repeatsOf(value)) {
    if (taken++ >= count) return
    yield interval
  }
}
