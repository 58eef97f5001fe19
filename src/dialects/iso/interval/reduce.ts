import type { Either } from 'fp-ts/lib/Either.js'
import type { DateTime } from '../../../combinators/index.js'
import {
  addPeriod,
  dateOf,
  endOf,
  floorWall,
  inRange,
  instantAt,
  intervalOf,
  right,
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
import { periodOf, printDuration } from './duration.js'
import type { Bounded, IsoDuration, IsoIntervalExpression } from './expression.js'
import type { IsoIntervalValue } from './values.js'

/** An end that is only a date covers all of it; one with a time is that point. */
const lastEdge = (end: DateTime, home: Zone, trace?: Trace): Either<ResolveError, Edge> =>
  (end.time ? startOf : endOf)(end, home, trace)

function across(
  duration: IsoDuration,
  { zone, instant, wall }: Edge,
  direction: 1 | -1,
  trace?: Trace,
): Either<ResolveError, Instant> {
  const other = addPeriod(zone, instant, periodOf(duration), direction, wall)
  trace?.step(
    `${direction > 0 ? 'add' : 'subtract'} the duration ${printDuration(duration)}`,
    duration.span,
    other,
  )
  return inRange(other, duration.span)
}

function resolveBounded(bounded: Bounded, home: Zone, trace?: Trace): Either<ResolveError, Interval> {
  if (bounded._tag === 'IsoUntil') {
    const end = lastEdge(bounded.end, home, trace)
    if (end._tag === 'Left') return end
    const start = across(bounded.duration, end.right, -1, trace)
    return start._tag === 'Left' ? start : intervalOf(start.right, end.right.instant, bounded.span)
  }
  const start = startOf(bounded.start, home, trace)
  if (start._tag === 'Left') return start
  if (bounded._tag === 'IsoFrom') {
    const end = across(bounded.duration, start.right, 1, trace)
    return end._tag === 'Left' ? end : intervalOf(start.right.instant, end.right, bounded.span)
  }
  // An end with no zone of its own is in that of the start.
  const end = lastEdge(bounded.end, start.right.zone, trace)
  return end._tag === 'Left' ? end : intervalOf(start.right.instant, end.right.instant, bounded.span)
}

/** A date alone covers its last field; with a fraction, that is a millisecond, microsecond or nanosecond. */
function resolveAlone(date: DateTime, home: Zone, trace?: Trace): Either<ResolveError, Interval> {
  const start = startOf(date, home, trace)
  if (start._tag === 'Left') return start
  const { instant, zone } = start.right
  const { epochSeconds, nanosecond } = instant
  if (nanosecond > 0) {
    const end = inRange(
      instantAt(zone, epochSeconds, nanosecond + ([1e6, 1e3].find((size) => nanosecond % size === 0) ?? 1)),
      date.span,
    )
    return end._tag === 'Left' ? end : intervalOf(instant, end.right, date.span)
  }
  const end = endOf(date, home, trace && { ...trace, warn: () => undefined })
  return end._tag === 'Left' ? end : intervalOf(instant, end.right.instant, date.span)
}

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
    case 'IsoOpenEnd': {
      const start = startOf(expression.start, zone, trace)
      return start._tag === 'Left'
        ? start
        : right({ _tag: 'OpenInterval', start: start.right.instant, end: null })
    }
    case 'IsoOpenStart': {
      const end = lastEdge(expression.end, zone, trace)
      return end._tag === 'Left' ? end : right({ _tag: 'OpenInterval', start: null, end: end.right.instant })
    }
    case 'IsoRepeating': {
      const { count, interval } = expression
      const first = resolveBounded(interval, zone, trace)
      if (first._tag === 'Left') return first
      const period =
        interval._tag === 'IsoDates'
          ? periodBetween(interval.start, interval.end, first.right)
          : periodOf(interval.duration)
      return right({
        _tag: 'RepeatingInterval',
        first: first.right,
        count,
        period,
        direction: interval._tag === 'IsoUntil' ? -1 : 1,
      })
    }
    default:
      return resolveBounded(expression, zone, trace)
  }
}
