import type { Either } from 'fp-ts/lib/Either.js'
import { left, right, type Span, type UnknownZone } from '../../combinators/errors.js'
import { rulesOf, unknownZone } from '../../combinators/vocabulary/zones.js'
import type { Setting } from '../../core/context.js'
import type { Reducer } from '../../core/dialect.js'
import { suspectElapsed } from '../../core/elapsed.js'
import type { ResolveError } from '../../core/errors.js'
import { placeWall, valueOrNone } from '../../core/results.js'
import type { Trace } from '../../core/trace.js'
import { COMPATIBLE, epochOfWall, MKTIME } from '../../time/clock-change.js'
import { NANOSECONDS_PER_SECOND, type Instant } from '../../time/instant.js'
import { fixedZone, type Zone } from '../../time/zone.js'
import { offsetOfAbbreviation } from './abbreviations.js'
import { finalWall, startingWall } from './arithmetic.js'
import { describe } from './describe.js'
import type { PhpExpression, PhpOptions, ZoneItem } from './expression.js'
import { addItem, emptyPlan, type Plan } from './plan.js'
import { shiftSpan, suspect } from './warnings.js'

function zoneOf(item: ZoneItem): Either<UnknownZone, Zone> {
  if (item._tag === 'NamedZone') return rulesOf(item)
  if (item._tag === 'Offset') return right(fixedZone(item.seconds))
  const offset = offsetOfAbbreviation(item.name)
  return offset === undefined ? left(unknownZone(item.name, item.span)) : right(fixedZone(offset))
}

/** The instant that a plan comes to. */
function settle(
  plan: Plan,
  setting: Setting,
  span: Span,
  trace?: Trace,
  secondsSpan = span,
): Either<ResolveError, Instant> {
  const found = plan.zone && zoneOf(plan.zone)
  if (found?._tag === 'Left') return found
  const zone = found ? found.right : setting.zone
  const policy = found ? COMPATIBLE : MKTIME

  const keepsClock = plan.secondOfDay === null && !plan.hasDate && plan.year === null
  const nanoseconds =
    (keepsClock ? setting.now.nanosecond : plan.nanosecond) + (plan.microseconds % 1e6) * 1000
  const carry = Math.floor(nanoseconds / NANOSECONDS_PER_SECOND)
  const wall = finalWall(plan, startingWall(plan, setting.now), carry + Math.trunc(plan.microseconds / 1e6))
  if (trace && plan.seconds !== 0) {
    const elapsed = epochOfWall(zone, wall, policy) - epochOfWall(zone, wall - plan.seconds, policy)
    suspectElapsed(trace, plan.seconds, elapsed, secondsSpan)
  }
  return placeWall(zone, wall, nanoseconds - carry * NANOSECONDS_PER_SECOND, span, trace, policy)
}

/** A step's time is what the text up to there would mean. */
export const reduce: Reducer<PhpExpression, Instant, PhpOptions> = (expression, setting, trace) => {
  const plan = emptyPlan()
  for (const item of expression.items) {
    addItem(plan, item)
    trace?.step(describe(item), item.span, valueOrNone(settle(plan, setting, item.span)))
  }
  if (trace) suspect(trace, expression, plan, setting.now)
  return settle(plan, setting, expression.span, trace, trace && shiftSpan(expression, /hour|minute|^second/))
}
