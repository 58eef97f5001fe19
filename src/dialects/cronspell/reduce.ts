import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { outOfRange, type Span } from '../../combinators/errors.js'
import { rulesOf } from '../../combinators/vocabulary/zones.js'
import type { Setting } from '../../core/context.js'
import { resolveDateTime } from '../../core/date-time.js'
import type { Reducer } from '../../core/dialect.js'
import { suspectElapsed } from '../../core/suspicions.js'
import type { ResolveError } from '../../core/errors.js'
import { andThen, inRange, placeWall, valueOrNone } from '../../core/results.js'
import type { Trace } from '../../core/trace.js'
import type { ClockChangePolicy } from '../../time/clock-change.js'
import { instantAt, wallOf, type Instant } from '../../time/instant.js'
import { EPOCH_LIMIT } from '../../time/offset-cache.js'
import { sizeOf } from '../../time/units.js'
import {
  addToWall,
  dateOf,
  epochDayOf,
  floorToMonths,
  floorWall,
  SECONDS_PER_DAY,
  wallTime,
  type WallTime,
} from '../../time/wall.js'
import type { Zone } from '../../time/zone.js'
import { isoWeekOf, modulo, weeksInYear } from '../../time/calendar.js'
import type {
  CronspellChain,
  CronspellExpression,
  CronspellModulo,
  CronspellOperation,
  CronspellSet,
} from './expression.js'
import { describe } from './print.js'

/** Weeks and months are numbered from 1, so early in a year the latest multiple lies in the year before. */
function floorToMultiple(wall: WallTime, { unit, modulus }: CronspellModulo): WallTime {
  if (unit === 'week') {
    const { weekYear, week } = isoWeekOf(epochDayOf(wall))
    const weeksBack = week >= modulus ? week % modulus : week + (weeksInYear(weekYear - 1) % modulus)
    return addToWall(floorWall(wall, 'week'), -weeksBack, 'week')
  }
  const { year, month } = dateOf(wall)
  if (unit === 'year') return wallTime(year - modulo(year, modulus), 1, 1)
  return wallTime(year, month >= modulus ? month - (month % modulus) : -(12 % modulus), 1)
}

/** Every operation works on the wall clock, hours included. */
function apply(wall: WallTime, operation: CronspellOperation): WallTime {
  switch (operation._tag) {
    case 'Shift':
      return addToWall(wall, operation.amount, operation.unit)
    case 'Floor':
      return floorWall(wall, operation.unit)
    case 'WeekdayFloor':
      return floorWall(wall, 'week', operation.weekday)
    case 'MonthFloor':
      return floorToMonths(wall, 12, operation.month)
    case 'Modulo':
      return floorToMultiple(wall, operation)
  }
}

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
): E.Either<ResolveError, Origin> {
  const inZone = (zone: Zone, { epochSeconds, nanosecond }: Instant) =>
    pipe(
      inRange(instantAt(zone, epochSeconds, nanosecond), span),
      E.map((instant) => ({ zone, instant })),
    )
  if (anchor?._tag === 'DateTime') {
    return andThen(resolveDateTime(anchor, setting.zone, trace, ANCHOR_POLICY), (start) =>
      inZone(setting.zone, start),
    )
  }
  const origin = anchor?.zone
    ? andThen(rulesOf(anchor.zone), (zone) => inZone(zone, setting.now))
    : inZone(setting.zone, setting.now)
  if (anchor) trace?.step('take the current time', anchor.span, valueOrNone(origin)?.instant)
  return origin
}

/** Once out of range, the arithmetic is no longer exact, so no later step may bring the time back. */
const applyInRange: typeof apply = (wall, operation) =>
  Math.abs(wall) > 2 * EPOCH_LIMIT ? wall : apply(wall, operation)

const wallAfter = ({ operations }: CronspellChain, start: WallTime): WallTime =>
  operations.reduce(applyInRange, start)

/** The latest candidate that is not after the start, or else the earliest. */
function chosen({ candidates }: CronspellSet, start: WallTime): CronspellChain {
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

/** In a repeated hour, floors alone keep the anchor's offset. After a step, the first pass is meant. */
function instantOf(
  { zone, instant }: Origin,
  { wall, hasFloor, hasShift }: Progress,
  span: Span,
  trace?: Trace,
): E.Either<ResolveError, Instant> {
  const nanosecond = hasFloor ? 0 : instant.nanosecond
  const sameOffset = wall - instant.offsetSeconds
  const keepsOffset = zone.offsetAt(sameOffset) === instant.offsetSeconds
  if (!hasShift && keepsOffset) return inRange(instantAt(zone, sameOffset, nanosecond), span)
  // No warning about the clocks is given at midnight, or within a day of the anchor if the offset has not changed.
  const isNearby = keepsOffset && Math.abs(wall - wallOf(instant)) < SECONDS_PER_DAY
  return placeWall(zone, wall, nanosecond, span, isNearby || wall % SECONDS_PER_DAY === 0 ? undefined : trace)
}

function report(
  trace: Trace,
  origin: Origin,
  operation: CronspellOperation,
  before: Progress,
  after: Progress,
): void {
  const { span } = operation
  const [from, to] = [before, after].map((progress) => valueOrNone(instantOf(origin, progress, span)))
  trace.step(describe(operation), span, to)
  if (from && to && operation._tag === 'Shift' && sizeOf(operation.unit).seconds > 0) {
    suspectElapsed(trace, after.wall - before.wall, to.epochSeconds - from.epochSeconds, span)
  }
}

/** The value, even in a year that cronspell does not have. */
export function reduceInAnyYear(
  expression: CronspellExpression,
  setting: Setting,
  trace?: Trace,
): E.Either<ResolveError, Instant> {
  const origin = originOf(expression, setting, trace)
  if (E.isLeft(origin)) return origin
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
  return instantOf(origin.right, progress, chain.span, trace)
}

const START_OF_YEAR_ONE = /* @__PURE__ */ wallTime(1, 1, 1)

/** cronspell has no year 0, where "@year 3000" would land. */
export const reduce: Reducer<CronspellExpression, Instant> = (expression, setting, trace) => {
  const result = reduceInAnyYear(expression, setting, trace)
  return E.isRight(result) && wallOf(result.right) < START_OF_YEAR_ONE
    ? E.left(outOfRange(expression.span, 'The result is before the year 1.'))
    : result
}
