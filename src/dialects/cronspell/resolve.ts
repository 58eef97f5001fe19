import type { Either } from 'fp-ts/lib/Either.js'
import { right } from '../../combinators/errors.js'
import { rulesOf } from '../../combinators/vocabulary/zones.js'
import type { Setting } from '../../dialect/context.js'
import { resolveDateTime } from '../../dialect/date-time.js'
import type { Reducer } from '../../dialect/dialect.js'
import { suspectElapsed } from '../../dialect/elapsed.js'
import type { ResolveError } from '../../dialect/errors.js'
import { inRange, placeWall, valueOrNone } from '../../dialect/results.js'
import type { Trace } from '../../dialect/trace.js'
import { epochOfWall, type ClockChangePolicy } from '../../time/clock-change.js'
import { instantAt, wallOf, type Instant } from '../../time/instant.js'
import { EPOCH_LIMIT } from '../../time/offset-cache.js'
import { SECONDS_PER_DAY, type WallTime } from '../../time/wall.js'
import type { Zone } from '../../time/zone.js'
import type { Chain, ChainSet, CronspellExpression } from './expression.js'
import { apply, isFloor } from './operations.js'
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

function chosen({ candidates }: ChainSet, start: WallTime): Chain {
  const past = (wall: WallTime): number => (wall <= start ? 1 : 0)
  return candidates
    .map((chain) => ({ chain, wall: wallAfter(chain, start) }))
    .reduce((best, next) =>
      (past(next.wall) - past(best.wall) ||
        (past(next.wall) ? next.wall - best.wall : best.wall - next.wall)) > 0
        ? next
        : best,
    ).chain
}

/** Floors alone stay in the same pass through a repeated hour. A step starts afresh, from the first. */
function place(
  { zone, instant }: Origin,
  wall: WallTime,
  hasFloor: boolean,
  hasShift: boolean,
  chain: Chain,
  trace?: Trace,
): Either<ResolveError, Instant> {
  const nanosecond = hasFloor ? 0 : instant.nanosecond
  const sameOffset = wall - instant.offsetSeconds
  return !hasShift && zone.offsetAt(sameOffset) === instant.offsetSeconds
    ? inRange(instantAt(zone, sameOffset, nanosecond), chain.span)
    : placeWall(zone, wall, nanosecond, chain.span, trace)
}

export const reduce: Reducer<CronspellExpression, Instant> = (expression, setting, trace) => {
  const found = originOf(expression, setting, trace)
  if (found._tag === 'Left') return found
  const origin = found.right
  const { anchor, body, span } = expression
  let wall = wallOf(origin.instant)
  const chain = body._tag === 'Set' ? chosen(body, wall) : body
  if (!anchor && chain.operations.length === 0)
    trace?.warn('BlankText', 'The text is blank, which means now.', span)

  let [hasFloor, hasShift] = [false, false]
  for (const operation of chain.operations) {
    const before = wall
    wall = applyInRange(wall, operation)
    if (isFloor(operation)) hasFloor = true
    else hasShift = true
    if (!trace) continue
    trace.step(
      describe(operation),
      operation.span,
      valueOrNone(place(origin, wall, hasFloor, hasShift, chain)),
    )
    if (operation._tag === 'Shift' && /^(?:hour|minute|second)/.test(operation.unit)) {
      const from =
        before === wallOf(origin.instant) ? origin.instant.epochSeconds : epochOfWall(origin.zone, before)
      suspectElapsed(trace, wall - before, epochOfWall(origin.zone, wall) - from, operation.span)
    }
  }
  // A floor to a midnight that the clocks skip is simply the start of that day.
  return place(origin, wall, hasFloor, hasShift, chain, wall % SECONDS_PER_DAY === 0 ? undefined : trace)
}
