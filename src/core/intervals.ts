import * as E from 'fp-ts/lib/Either.js'
import type { Span } from '../combinators/errors.js'
import { precisionOf, type DateTime } from '../combinators/vocabulary/items.js'
import { firstWallOf } from '../combinators/vocabulary/validity.js'
import { compareInstants, instantAt, formatInstant, wallOf, type Instant } from '../time/instant.js'
import type { Interval } from '../time/interval.js'
import { addToWall, type WallTime } from '../time/wall.js'
import type { Zone } from '../time/zone.js'
import { resolveDateTime, zoneOfDateTime } from './date-time.js'
import { printDateTime } from './describe.js'
import type { InvertedInterval, ResolveError } from './errors.js'
import { andThen, inRange, placeWall, valueOrNone } from './results.js'
import type { Trace } from './trace.js'

/**
 * The interval between two instants, or `InvertedInterval` if it would be empty or reversed.
 *
 * @category Writing a dialect
 */
export function intervalOf(start: Instant, end: Instant, span: Span): E.Either<InvertedInterval, Interval> {
  if (compareInstants(start, end) < 0) return E.right({ _tag: 'Interval', start, end })
  const message = `The interval must end after it starts, but runs from ${formatInstant(start)} to ${formatInstant(end)}.`
  return E.left({ _tag: 'InvertedInterval', message, span, start, end })
}

/**
 * One end of an interval, with what it takes to count a period from it.
 *
 * @category Writing a dialect
 */
export interface Edge {
  readonly instant: Instant
  readonly zone: Zone
  /** The wall time as it was written. It differs from the instant's if the clocks skipped it. */
  readonly wall: WallTime
}

export const edgeAt = (instant: Instant, zone: Zone, wall = wallOf(instant)): Edge => ({
  instant,
  zone,
  wall,
})

/**
 * Where a date and time starts.
 *
 * @category Writing a dialect
 */
export function startOf(dateTime: DateTime, home: Zone, trace?: Trace): E.Either<ResolveError, Edge> {
  const zone = zoneOfDateTime(dateTime, home)
  if (E.isLeft(zone)) return zone
  return andThen(resolveDateTime(dateTime, home, trace), (start) =>
    E.right(edgeAt(start, zone.right, dateTime.time ? wallOf(start) : firstWallOf(dateTime))),
  )
}

/**
 * The first instant after the whole year, month, week, day, hour, minute or second that was written.
 *
 * @category Writing a dialect
 */
export function endOf(dateTime: DateTime, home: Zone, trace?: Trace): E.Either<ResolveError, Edge> {
  const start = startOf(dateTime, home, trace && { ...trace, step: () => undefined })
  if (E.isLeft(start)) return start
  const { instant, zone, wall } = start.right
  const { time, span } = dateTime
  const nextWall = addToWall(wall, 1, precisionOf(dateTime))
  const end = time
    ? inRange(instantAt(zone, instant.epochSeconds + nextWall - wall), span)
    : placeWall(zone, nextWall, 0, span)
  trace?.step(`go to the end of ${printDateTime(dateTime)}`, span, valueOrNone(end))
  return andThen(end, (after) => E.right(edgeAt(after, zone, time ? wallOf(after) : nextWall)))
}
