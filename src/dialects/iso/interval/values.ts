import {
  addPeriod,
  ordInstant,
  zoneOfInstant,
  type Instant,
  type Interval,
  type OpenInterval,
  type Period,
} from '../../../core/index.js'

/** "R5/2008-03-01/P1M". `occurrences` lists the intervals. */
export interface RepeatingInterval {
  readonly _tag: 'RepeatingInterval'
  readonly first: Interval
  /** How many intervals there are, the first included. Null for no end. */
  readonly count: number | null
  readonly period: Period
  /** -1 for the form duration/end, which counts back from its end. */
  readonly direction: 1 | -1
}

export type IsoIntervalValue = Interval | OpenInterval | RepeatingInterval

/** Each interval starts where the last one ended. They stop at the end of the range of a `Date`. */
export function* occurrences(value: Interval | RepeatingInterval): Generator<Interval, void> {
  if (value._tag === 'Interval') {
    yield value
    return
  }
  const { count, period, direction } = value
  const zone = zoneOfInstant(direction > 0 ? value.first.end : value.first.start)
  let interval = value.first
  for (let index = 0; count === null || index < count; index++) {
    yield interval
    const from = direction > 0 ? interval.end : interval.start
    const to = addPeriod(zone, from, period, direction)
    if (!to || ordInstant.compare(to, from) !== direction) return
    interval =
      direction > 0 ? { _tag: 'Interval', start: from, end: to } : { _tag: 'Interval', start: to, end: from }
  }
}
