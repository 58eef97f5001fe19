import * as E from 'fp-ts/lib/Either.js'
import type { Setting } from '../../../core/context.js'
import { countOf } from '../../../core/describe.js'
import type { Reducer } from '../../../core/dialect.js'
import type { ResolveError } from '../../../core/errors.js'
import { edgeAt, endOf, intervalOf, startOf, type Edge } from '../../../core/intervals.js'
import { andThen, inRange, placeWall, valueOrNone } from '../../../core/results.js'
import type { Trace } from '../../../core/trace.js'
import { instantAt, NANOSECONDS_PER_SECOND, wallOf, type Instant } from '../../../time/instant.js'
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
): E.Either<ResolveError, Edge> {
  if (date._tag === 'DateTime') return (side === 'start' ? startOf : endOf)(date, zone, trace)
  if (date._tag === 'Now') {
    trace?.step('take the current time', date.span, now)
    return E.right(edgeAt(now, zone))
  }
  const midnight = floorWall(wallOf(now), 'day') + (side === 'end' ? SECONDS_PER_DAY : 0)
  const placed = placeWall(zone, midnight, 0, date.span)
  trace?.step(`go to the ${side} of today`, date.span, valueOrNone(placed))
  return andThen(placed, (instant) => E.right(edgeAt(instant, zone, midnight)))
}

/**
 * Whole weeks and days are calendar days beside a date with no time, and 24 hours each beside a time.
 * A fraction is always elapsed time.
 */
function periodBeside(date: TwikiDate, { parts }: TwikiDuration): Period {
  const hasTime = date._tag === 'Now' || (date._tag === 'DateTime' && date.time !== null)
  const period = { months: 0, days: 0, seconds: 0, nanoseconds: 0 }
  for (const { amount, billionths = 0, unit } of parts) {
    const { months, days, seconds } = sizeOf(unit)
    const length = days * SECONDS_PER_DAY + seconds
    period.months += amount * months
    period.days += hasTime ? 0 : amount * days
    period.seconds += amount * (hasTime ? length : seconds)
    if (billionths === 0) continue
    period.seconds += Math.floor((billionths * length) / NANOSECONDS_PER_SECOND)
    period.nanoseconds += (billionths * length) % NANOSECONDS_PER_SECOND
  }
  return period
}

const describeDuration = ({ parts }: TwikiDuration): string =>
  parts.map(({ amount, billionths = 0, unit }) => countOf(amount + billionths / 1e9, unit)).join(', ')

/** Moves from the edge of `date` by a duration. */
function moveFrom(
  date: TwikiDate,
  { zone, instant, wall }: Edge,
  duration: TwikiDuration,
  direction: 1 | -1,
  trace?: Trace,
): E.Either<ResolveError, Instant> {
  const moved = addPeriod(zone, instant, periodBeside(date, duration), direction, wall)
  trace?.step(`${direction > 0 ? 'add' : 'subtract'} ${describeDuration(duration)}`, duration.span, moved)
  return inRange(moved, duration.span)
}

function endAfter(
  expression: Exclude<TwikiIntervalExpression, { _tag: 'TwikiUntil' }>,
  start: Edge,
  setting: Setting,
  trace?: Trace,
): E.Either<ResolveError, Instant> {
  if (expression._tag === 'TwikiFrom') return moveFrom(expression.start, start, expression.duration, 1, trace)
  const isAlone = expression._tag === 'TwikiDate'
  const date = isAlone ? expression.date : expression.end
  if (isAlone && date._tag === 'Now') {
    return inRange(instantAt(start.zone, start.instant.epochSeconds + 1, start.instant.nanosecond), date.span)
  }
  // The start has already warned of whatever is doubtful in a date that stands alone.
  const end = edgeOf(date, 'end', setting, trace && isAlone ? { ...trace, warn: () => undefined } : trace)
  return andThen(end, ({ instant }) => E.right(instant))
}

export const reduce: Reducer<TwikiIntervalExpression, Interval> = (expression, setting, trace) => {
  const { span } = expression
  if (expression._tag === 'TwikiUntil') {
    const { duration, end: date } = expression
    return andThen(edgeOf(date, 'end', setting, trace), (end) =>
      andThen(moveFrom(date, end, duration, -1, trace), (start) => intervalOf(start, end.instant, span)),
    )
  }
  const date = expression._tag === 'TwikiDate' ? expression.date : expression.start
  return andThen(edgeOf(date, 'start', setting, trace), (start) =>
    andThen(endAfter(expression, start, setting, trace), (end) => intervalOf(start.instant, end, span)),
  )
}
