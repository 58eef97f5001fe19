import type { Either } from 'fp-ts/lib/Either.js'
import { right, type Span } from '../../combinators/errors.js'
import { rulesOf } from '../../combinators/vocabulary/zones.js'
import type { Setting } from '../../core/context.js'
import { resolveDateTime } from '../../core/date-time.js'
import type { Reducer } from '../../core/dialect.js'
import { suspectElapsed } from '../../core/elapsed.js'
import type { ResolveError } from '../../core/errors.js'
import { inRange, placeWall, valueOrNone } from '../../core/results.js'
import type { Trace } from '../../core/trace.js'
import type { ClockChangePolicy } from '../../time/clock-change.js'
import { instantAt, wallOf, type Instant } from '../../time/instant.js'
import { EPOCH_LIMIT } from '../../time/offset-cache.js'
import { sizeOf } from '../../time/units.js'
import { SECONDS_PER_DAY, type WallTime } from '../../time/wall.js'
import type { Zone } from '../../time/zone.js'
import type { Chain, ChainSet, CronspellExpression, CronspellOperation } from './expression.js'
import { apply } from './operations.js'
import { describe } from './print.js'

/** The anchor, in the zone whose clock the operations move. */
interface Origin {
  readonly zone: Zone
  readonly instant: Instant
}

/** cronspell reads an anchor in a skipped hour as the hour before, but a result there as the hour after. */
const ANCHOR_POLICY: ClockChangePolicy = { skipped: 'earlier', repeated: 'earlier' }

/** A date with an offset names a moment; the operations still work in the context's zone. */
function originOf(
  { anchor, span }: CronspellExpression,
  setting: Setting,
  trace?: Trace,
): Either<ResolveError, Origin> {
  const start =
    anchor?._tag === 'DateTime'
      ? resolveDateTime(anchor, setting.zone, trace, ANCHOR_POLICY)
      : right(setting.now)
  if (start._tag === 'Left') return start
  const zone = anchor?._tag === 'Now' && anchor.zone ? rulesOf(anchor.zone) : right(setting.zone)
  if (zone._tag === 'Left') return zone
  const instant = inRange(instantAt(zone.right, start.right.epochSeconds, start.right.nanosecond), span)
  if (anchor?._tag === 'Now') trace?.step('take the current time', anchor.span, valueOrNone(instant))
  return instant._tag === 'Left' ? instant : right({ zone: zone.right, instant: instant.right })
}

/** Once out of range, the arithmetic is no longer exact, so no later step may bring the time back. */
const applyInRange: typeof apply = (wall, operation) =>
  Math.abs(wall) > 2 * EPOCH_LIMIT ? wall : apply(wall, operation)

const wallAfter = ({ operations }: Chain, start: WallTime): WallTime => operations.reduce(applyInRange, start)

/** The latest candidate that is not after the start, or else the earliest. */
function chosen({ candidates }: ChainSet, start: WallTime): Chain {
  const isBetter = (wall: WallTime, best: WallTime): boolean =>
    best > start ? wall < best : wall > best && wall <= start
  return candidates
    .map((chain) => ({ chain, wall: wallAfter(chain, start) }))
    .reduce((best, next) => (isBetter(next.wall, best.wall) ? next : best)).chain
}

/** Where the operations so far have led. */
interface Progress {
  readonly wall: WallTime
  readonly hasFloor: boolean
  readonly hasShift: boolean
}

/** Floors alone stay in the same pass through a repeated hour. A step starts afresh, from the first. */
function place(
  { zone, instant }: Origin,
  { wall, hasFloor, hasShift }: Progress,
  span: Span,
  trace?: Trace,
): Either<ResolveError, Instant> {
  const nanosecond = hasFloor ? 0 : instant.nanosecond
  const sameOffset = wall - instant.offsetSeconds
  if (!hasShift && zone.offsetAt(sameOffset) === instant.offsetSeconds) {
    return inRange(instantAt(zone, sameOffset, nanosecond), span)
  }
  // A midnight that the clocks skip is simply the start of that day.
  return placeWall(zone, wall, nanosecond, span, wall % SECONDS_PER_DAY === 0 ? undefined : trace)
}

function report(
  trace: Trace,
  origin: Origin,
  operation: CronspellOperation,
  before: Progress,
  after: Progress,
): void {
  const { span } = operation
  const [from, to] = [before, after].map((progress) => valueOrNone(place(origin, progress, span)))
  trace.step(describe(operation), span, to)
  if (from && to && operation._tag === 'Shift' && sizeOf(operation.unit).seconds > 0) {
    suspectElapsed(trace, after.wall - before.wall, to.epochSeconds - from.epochSeconds, span)
  }
}

export const reduce: Reducer<CronspellExpression, Instant> = (expression, setting, trace) => {
  const origin = originOf(expression, setting, trace)
  if (origin._tag === 'Left') return origin
  const { anchor, body, span } = expression
  let progress: Progress = { wall: wallOf(origin.right.instant), hasFloor: false, hasShift: false }
  const chain = body._tag === 'Set' ? chosen(body, progress.wall) : body
  if (!anchor && chain.operations.length === 0) {
    trace?.warn('BlankText', 'The text is blank, which means now.', span)
  }
  for (const operation of chain.operations) {
    const before = progress
    const isShift = operation._tag === 'Shift'
    progress = {
      wall: applyInRange(before.wall, operation),
      hasFloor: before.hasFloor || !isShift,
      hasShift: before.hasShift || isShift,
    }
    if (trace) report(trace, origin.right, operation, before, progress)
  }
  return place(origin.right, progress, chain.span, trace)
}
