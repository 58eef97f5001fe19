import type { Either } from 'fp-ts/lib/Either.js'
import { right } from '../../../combinators/errors.js'
import type { Setting } from '../../../core/context.js'
import { countOf } from '../../../core/describe.js'
import type { Reducer } from '../../../core/dialect.js'
import type { ResolveError } from '../../../core/errors.js'
import { edgeAt, endOf, intervalOf, startOf, type Edge } from '../../../core/intervals.js'
import { inRange, placeWall } from '../../../core/results.js'
import type { Trace } from '../../../core/trace.js'
import { instantAt, wallOf, type Instant } from '../../../time/instant.js'
import type { Interval } from '../../../time/interval.js'
import { addPeriod, type Period } from '../../../time/period.js'
import { sizeOf } from '../../../time/units.js'
import { floorWall, SECONDS_PER_DAY } from '../../../time/wall.js'
import type { TwikiDate, TwikiDuration, TwikiIntervalExpression } from './expression.js'

function edgeOf(
  date: TwikiDate,
  side: 'start' | 'end',
  { now, zone }: Setting,
  trace?: Trace,
): Either<ResolveError, Edge> {
  if (date._tag === 'DateTime') return (side === 'start' ? startOf : endOf)(date, zone, trace)
  if (date._tag === 'Now') {
    trace?.step('take the current time', date.span, now)
    return right(edgeAt(now, zone))
  }
  const midnight = floorWall(wallOf(now), 'day') + (side === 'end' ? SECONDS_PER_DAY : 0)
  const instant = placeWall(zone, midnight, 0, date.span)
  if (instant._tag === 'Left') return instant
  trace?.step(`go to the ${side} of today`, date.span, instant.right)
  return right(edgeAt(instant.right, zone, midnight))
}

/** Weeks and days are calendar days beside a date with no time, and 24 hours each beside a time. */
function periodOf({ parts }: TwikiDuration, beside: TwikiDate): Period {
  const hasTime = beside._tag === 'Now' || (beside._tag === 'DateTime' && beside.time !== null)
  const period = { months: 0, days: 0, seconds: 0, nanoseconds: 0 }
  for (const { amount, unit } of parts) {
    const { months, days, seconds } = sizeOf(unit)
    period.months += amount * months
    period.days += hasTime ? 0 : amount * days
    period.seconds += amount * (hasTime ? days * SECONDS_PER_DAY + seconds : seconds)
  }
  return period
}

function across(
  duration: TwikiDuration,
  beside: TwikiDate,
  from: Edge,
  direction: 1 | -1,
  trace?: Trace,
): Either<ResolveError, Instant> {
  const other = addPeriod(from.zone, from.instant, periodOf(duration, beside), direction, from.wall)
  trace?.step(
    `${direction > 0 ? 'add' : 'subtract'} ${duration.parts.map(({ amount, unit }) => countOf(amount, unit)).join(', ')}`,
    duration.span,
    other,
  )
  return inRange(other, duration.span)
}

function endAfter(
  expression: Exclude<TwikiIntervalExpression, { _tag: 'TwikiUntil' }>,
  start: Edge,
  setting: Setting,
  trace?: Trace,
): Either<ResolveError, Instant> {
  if (expression._tag === 'TwikiFrom') return across(expression.duration, expression.start, start, 1, trace)
  const isAlone = expression._tag === 'TwikiDate'
  const date = isAlone ? expression.date : expression.end
  if (isAlone && date._tag === 'Now') {
    return inRange(instantAt(start.zone, start.instant.epochSeconds + 1, start.instant.nanosecond), date.span)
  }
  // The start has already warned of whatever is doubtful in a date that stands alone.
  const end = edgeOf(date, 'end', setting, trace && isAlone ? { ...trace, warn: () => undefined } : trace)
  return end._tag === 'Left' ? end : right(end.right.instant)
}

export const reduce: Reducer<TwikiIntervalExpression, Interval> = (expression, setting, trace) => {
  if (expression._tag === 'TwikiUntil') {
    const end = edgeOf(expression.end, 'end', setting, trace)
    if (end._tag === 'Left') return end
    const start = across(expression.duration, expression.end, end.right, -1, trace)
    return start._tag === 'Left' ? start : intervalOf(start.right, end.right.instant, expression.span)
  }
  const start = edgeOf(
    expression._tag === 'TwikiDate' ? expression.date : expression.start,
    'start',
    setting,
    trace,
  )
  if (start._tag === 'Left') return start
  const end = endAfter(expression, start.right, setting, trace)
  return end._tag === 'Left' ? end : intervalOf(start.right.instant, end.right, expression.span)
}
