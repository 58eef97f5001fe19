import * as E from 'fp-ts/lib/Either.js'
import type { Setting } from '../../core/context.js'
import type { Reducer } from '../../core/dialect.js'
import { suspectElapsed } from '../../core/suspicions.js'
import type { ResolveError } from '../../core/errors.js'
import { placeWall, valueOrNone } from '../../core/results.js'
import type { Trace } from '../../core/trace.js'
import { COMPATIBLE, epochOfWall, MKTIME } from '../../time/clock-change.js'
import { NANOSECONDS_PER_SECOND, wallOf, type Instant } from '../../time/instant.js'
import { addItem } from './add-item.js'
import { finalWall, startingWall } from './arithmetic.js'
import { describe } from './describe.js'
import type { PhpExpression, PhpOptions } from './expression.js'
import { emptyPlan, type Plan } from './plan.js'
import { suspect } from './warnings/index.js'
import { spanOfShift } from './warnings/items.js'
import { rulesOfItem } from './abbreviations.js'

/** The instant that a plan comes to. */
function settle(
  plan: Plan,
  setting: Setting,
  expression: PhpExpression,
  trace?: Trace,
): E.Either<ResolveError, Instant> {
  // Every text passes here, and E.flatMap would make resolving twice as slow.
  const written = plan.zone && rulesOfItem(plan.zone)
  if (written && E.isLeft(written)) return written
  const { now } = setting
  const zone = written ? written.right : setting.zone
  const policy = written ? COMPATIBLE : MKTIME

  const keepsClock = plan.secondOfDay === null && !plan.hasDate && plan.year === null
  const nanoseconds = (keepsClock ? now.nanosecond : plan.nanosecond) + (plan.microseconds % 1e6) * 1000
  const carry = Math.floor(nanoseconds / NANOSECONDS_PER_SECOND)
  const nanosecond = nanoseconds - carry * NANOSECONDS_PER_SECOND
  const wall = finalWall(plan, startingWall(plan, now), carry + Math.trunc(plan.microseconds / 1e6))
  if (!trace) return placeWall(zone, wall, nanosecond, expression.span, undefined, policy)

  const moment = epochOfWall(zone, wall, policy)
  const elapsed = moment - epochOfWall(zone, wall - plan.seconds, policy)
  suspectElapsed(trace, plan.seconds, elapsed, spanOfShift(expression, ['hour', 'minute', 'second']))
  // The writer of "now" or "+5 minutes" names no wall time, and so cannot say which of two is meant.
  const followsNow = keepsClock && (wall === wallOf(now) || moment === now.epochSeconds + plan.seconds)
  return placeWall(zone, wall, nanosecond, expression.span, followsNow ? undefined : trace, policy)
}

/** In an explanation, each step's value is what the text would mean if it ended there. */
export const reduce: Reducer<PhpExpression, Instant, PhpOptions> = (expression, setting, trace) => {
  const plan = emptyPlan()
  for (const item of expression.items) {
    addItem(plan, item)
    trace?.step(describe(item), item.span, valueOrNone(settle(plan, setting, expression)))
  }
  const result = settle(plan, setting, expression, trace)
  if (trace && E.isRight(result)) suspect(trace, expression, plan, setting, result.right)
  return result
}
