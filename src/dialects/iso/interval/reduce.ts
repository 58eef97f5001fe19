import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { DateTime } from '../../../combinators/index.js'
import {
  addPeriod,
  dateOf,
  endOf,
  floorWall,
  inRange,
  instantAt,
  intervalOf,
  startOf,
  wallOf,
  type Edge,
  type Instant,
  type Interval,
  type Period,
  type Reducer,
  type ResolveError,
  type Trace,
  type Zone,
} from '../../../core/index.js'
import { periodOf, printDuration, type IsoDurationExpression } from '../duration/expression.js'
import type { IsoBoundedInterval, IsoIntervalExpression, IsoIntervalValue } from './expression.js'

/** `E.flatMap` copies its arguments on each call, which makes an interval take a third longer. */
const andThen = <Value, Result>(
  result: E.Either<ResolveError, Value>,
  next: (value: Value) => E.Either<ResolveError, Result>,
): E.Either<ResolveError, Result> => (E.isLeft(result) ? result : next(result.right))

/** An end that is only a date covers all of it; one with a time is that point. */
const lastEdge = (end: DateTime, home: Zone, trace?: Trace): E.Either<ResolveError, Edge> =>
  (end.time ? startOf : endOf)(end, home, trace)

/** The edge that lies a duration away from this one. */
function oppositeEdge(
  duration: IsoDurationExpression,
  { zone, instant, wall }: Edge,
  direction: 1 | -1,
  trace?: Trace,
): E.Either<ResolveError, Instant> {
  const other = addPeriod(zone, instant, periodOf(duration), direction, wall)
  trace?.step(
    `${direction > 0 ? 'add' : 'subtract'} the duration ${printDuration(duration)}`,
    duration.span,
    other,
  )
  return inRange(other, duration.span)
}

function resolveBounded(
  bounded: IsoBoundedInterval,
  home: Zone,
  trace?: Trace,
): E.Either<ResolveError, Interval> {
  const { span } = bounded
  if (bounded._tag === 'IsoUntil') {
    return andThen(lastEdge(bounded.end, home, trace), (end) =>
      andThen(oppositeEdge(bounded.duration, end, -1, trace), (start) =>
        intervalOf(start, end.instant, span),
      ),
    )
  }
  return andThen(startOf(bounded.start, home, trace), (start) =>
    bounded._tag === 'IsoFrom'
      ? andThen(oppositeEdge(bounded.duration, start, 1, trace), (end) =>
          intervalOf(start.instant, end, span),
        )
      : // An end with no zone of its own is in that of the start.
        andThen(lastEdge(bounded.end, start.zone, trace), (end) =>
          intervalOf(start.instant, end.instant, span),
        ),
  )
}

/** Where a date's last field ends. With a fraction, that field is a millisecond, microsecond or nanosecond. */
function endOfLastField(
  date: DateTime,
  { instant, zone }: Edge,
  trace?: Trace,
): E.Either<ResolveError, Instant> {
  const { epochSeconds, nanosecond } = instant
  if (nanosecond > 0) {
    const length = [1e6, 1e3].find((size) => nanosecond % size === 0) ?? 1
    return inRange(instantAt(zone, epochSeconds, nanosecond + length), date.span)
  }
  return pipe(
    // The start has already warned of whatever is doubtful in this date.
    endOf(date, zone, trace && { ...trace, warn: () => undefined }),
    E.map((end) => end.instant),
  )
}

const resolveAlone = (date: DateTime, home: Zone, trace?: Trace): E.Either<ResolveError, Interval> =>
  andThen(startOf(date, home, trace), (start) =>
    andThen(endOfLastField(date, start, trace), (end) => intervalOf(start.instant, end, date.span)),
  )

const monthNumber = (instant: Instant): number => {
  const { year, month } = dateOf(wallOf(instant))
  return year * 12 + month
}

/**
 * Between two dates, whole months or days repeat on the calendar. With a time, the elapsed length
 * repeats.
 */
function periodBetween(from: DateTime, to: DateTime, { start, end }: Interval): Period {
  const none = { months: 0, days: 0, seconds: 0, nanoseconds: 0 }
  if (from.time ?? to.time) {
    return {
      ...none,
      seconds: end.epochSeconds - start.epochSeconds,
      nanoseconds: end.nanosecond - start.nanosecond,
    }
  }
  const isWholeMonths = [from, to].every(({ date }) => date._tag === 'CalendarDate' && date.day === null)
  if (isWholeMonths) return { ...none, months: monthNumber(end) - monthNumber(start) }
  return { ...none, days: (floorWall(wallOf(end), 'day') - floorWall(wallOf(start), 'day')) / 86_400 }
}

export const reduce: Reducer<IsoIntervalExpression, IsoIntervalValue> = (expression, { zone }, trace) => {
  switch (expression._tag) {
    case 'IsoDate':
      return resolveAlone(expression.date, zone, trace)
    case 'IsoOpenEnd':
      return pipe(
        startOf(expression.start, zone, trace),
        E.map(({ instant }) => ({ _tag: 'OpenInterval', start: instant, end: null })),
      )
    case 'IsoOpenStart':
      return pipe(
        lastEdge(expression.end, zone, trace),
        E.map(({ instant }) => ({ _tag: 'OpenInterval', start: null, end: instant })),
      )
    case 'IsoRepeating': {
      const { count, interval } = expression
      return pipe(
        resolveBounded(interval, zone, trace),
        E.map((first) => ({
          _tag: 'RepeatingInterval',
          first,
          count,
          period:
            interval._tag === 'IsoDates'
              ? periodBetween(interval.start, interval.end, first)
              : periodOf(interval.duration),
          direction: interval._tag === 'IsoUntil' ? -1 : 1,
        })),
      )
    }
    default:
      return resolveBounded(expression, zone, trace)
  }
}
