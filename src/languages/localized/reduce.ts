import type { Either } from 'fp-ts/lib/Either.js'
import { DAY_NAMES, MONTH_NAMES } from '../../combinators/index.js'
import {
  dateOf,
  dayOfWeek,
  describeShift,
  floorWall,
  inRange,
  instantAt,
  placeWall,
} from '../../core/index.js'
import { secondOfDayOf, toRFC9557, wallOf } from '../../core/index.js'
import type { Instant, Reducer, ResolveError, Setting, Span, Trace, WallTime } from '../../core/index.js'
import { clockOf, offsetOf, secondsOfTime } from './clock.js'
import { moved, startOfDay } from './days.js'
import type { LocalizedDate, LocalizedDay, LocalizedExpression, LocalizedOptions } from './expression.js'
import type { LocalizedReading } from './expression.js'
import { isClockUnit } from './settles.js'

type Resolved = Either<ResolveError, Instant>

const valueOf = (result: Resolved): Instant | undefined =>
  result._tag === 'Right' ? result.right : undefined

const nameOf = (names: readonly string[], place: number): string =>
  String(names[place - 1]).replace(/^./, (first) => first.toUpperCase())

function describe(day: LocalizedDay, direction: number): string {
  switch (day._tag) {
    case 'Date':
      return ['go to', day.day, nameOf(MONTH_NAMES, day.month), day.year]
        .filter((part) => part !== null)
        .join(' ')
    case 'Weekday':
      return `go ${direction < 0 ? 'back' : 'forward'} to ${nameOf(DAY_NAMES, day.weekday)}`
    case 'Shift':
      return describeShift(day.amount, day.unit)
    case 'Period':
      return `go to the start of the ${day.unit}${day.amount ? ` and ${describeShift(day.amount, day.unit)}` : ''}`
  }
}

function suspectDate(trace: Trace, { weekday, assumedCentury, span }: LocalizedDate, wall: WallTime): void {
  const actual = dayOfWeek(wall)
  if (weekday !== null && weekday !== actual) {
    const message = `That date is a ${nameOf(DAY_NAMES, actual)}, not a ${nameOf(DAY_NAMES, weekday)}.`
    trace.warn('WeekdayMismatch', message, span)
  }
  if (assumedCentury) {
    trace.warn('TwoDigitYear', `The year has no century and is read as ${dateOf(wall).year}.`, span)
  }
}

/** A day with no time. Hours and smaller units are elapsed time, whatever the clocks do. */
function resolveDay(day: LocalizedDay, start: WallTime, { now, zone }: Setting, trace?: Trace): Resolved {
  const isShift = day._tag === 'Shift'
  if ((isShift || day._tag === 'Period') && (isClockUnit(day.unit) || (isShift && day.amount === 0))) {
    const elapsed = isShift ? moved(0, day.amount, day.unit) : start - wallOf(now)
    return inRange(instantAt(zone, now.epochSeconds + elapsed, isShift ? now.nanosecond : 0), day.span)
  }
  return isShift
    ? placeWall(zone, start + secondOfDayOf(wallOf(now)), now.nanosecond, day.span, trace)
    : placeWall(zone, start, 0, day.span)
}

function resolveReading(
  { day, time, offset, overnight }: LocalizedReading,
  setting: Setting,
  direction: number,
  span: Span,
  trace?: Trace,
): Resolved {
  const { now, zone } = setting
  const present = offset === null ? wallOf(now) : now.epochSeconds + offset
  const start = day ? startOfDay(day, present, direction) : floorWall(present, 'day')
  if (day && (trace || !time)) {
    const result = resolveDay(day, start, setting, time ? undefined : trace)
    trace?.step(describe(day, direction), day.span, valueOf(result))
    if (trace && day._tag === 'Date') suspectDate(trace, day, start)
    if (!time) return result
  }
  const written = moved(start, day && overnight ? 1 : 0, 'day') + (time ? secondsOfTime(time) : 0)
  const wall = !day && direction * (written - present) < 0 ? moved(written, direction, 'day') : written
  const nanosecond = time?.nanosecond ?? 0
  const result =
    offset === null
      ? placeWall(zone, wall, nanosecond, span, trace)
      : inRange(instantAt(zone, wall - offset, nanosecond), span)
  if (time) {
    trace?.step(
      `set the time to ${clockOf(time)}${offset === null ? '' : ` UTC${offsetOf(offset)}`}`,
      time.span,
      valueOf(result),
    )
  }
  return result
}

function warnOfOthers(
  trace: Trace,
  phrase: LocalizedExpression,
  value: Instant,
  all: (Instant | undefined)[],
): void {
  const others = new Map(all.flatMap((other) => (other ? [[toRFC9557(other), other] as const] : [])))
  others.delete(toRFC9557(value))
  if (others.size === 0) return
  const message = `This is read as ${toRFC9557(value)}, but could mean ${[...others.keys()].join(' or ')}.`
  trace.warn('Ambiguous', message, phrase.span, [...others.values()])
}

export const reduce: Reducer<LocalizedExpression, Instant, LocalizedOptions> = (
  expression,
  setting,
  trace,
  { prefer },
) => {
  const { alternatives, span } = expression
  const direction = prefer === 'past' ? -1 : 1
  const result = resolveReading(expression, setting, direction, span, trace)
  if (trace && alternatives.length > 0 && result._tag === 'Right') {
    const others = alternatives.map((reading) => valueOf(resolveReading(reading, setting, direction, span)))
    warnOfOthers(trace, expression, result.right, others)
  }
  return result
}
