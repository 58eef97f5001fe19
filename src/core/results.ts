import type { Either } from 'fp-ts/lib/Either.js'
import { left, outOfRange, right, type OutOfRange, type Span } from '../combinators/errors.js'
import {
  choose,
  COMPATIBLE,
  locateWall,
  type ClockChange,
  type ClockChangePolicy,
} from '../time/clock-change.js'
import { formatWall } from '../time/format.js'
import { instantAt, type Instant } from '../time/instant.js'
import type { WallTime } from '../time/wall.js'
import type { Zone } from '../time/zone.js'
import type { ResolveError } from './errors.js'
import type { Trace } from './trace.js'

export const BEYOND_DATES = 'The result is outside the years -271821 to 275760.'

/**
 * The instant, or the error for a result that `instantAt` could not make.
 *
 * @category Writing a dialect
 */
export const inRange = (instant: Instant | undefined, span: Span): Either<OutOfRange, Instant> =>
  instant ? right(instant) : left(outOfRange(span, BEYOND_DATES))

export function warnOfClockChange(trace: Trace, { kind }: ClockChange, wall: WallTime, span: Span): void {
  if (kind === 'skipped') trace.warn('SkippedTime', `The clocks skip ${formatWall(wall)}.`, span)
  else trace.warn('RepeatedTime', `The clocks show ${formatWall(wall)} twice.`, span)
}

/**
 * The instant at which a zone's clocks show `wall`, with a warning where `policy` had to choose.
 *
 * @category Writing a dialect
 */
export function placeWall(
  zone: Zone,
  wall: WallTime,
  nanosecond: number,
  span: Span,
  trace?: Trace,
  policy: ClockChangePolicy = COMPATIBLE,
): Either<OutOfRange, Instant> {
  const place = locateWall(zone, wall)
  if (typeof place === 'number') return inRange(instantAt(zone, place, nanosecond), span)
  if (trace) warnOfClockChange(trace, place, wall, span)
  return inRange(instantAt(zone, choose(zone, wall, place, policy), nanosecond), span)
}

/** The value of a result, for a step of a trace. */
export const valueOrNone = <Value>(result: Either<unknown, Value>): Value | undefined =>
  result._tag === 'Right' ? result.right : undefined

/** `flatMap` for reducers. fp-ts's own copies its arguments on each call, which can double the time for a text. */
export const andThen = <Value, Result>(
  result: Either<ResolveError, Value>,
  next: (value: Value) => Either<ResolveError, Result>,
): Either<ResolveError, Result> => (result._tag === 'Left' ? result : next(result.right))
