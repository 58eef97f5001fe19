import type { Either } from 'fp-ts/lib/Either.js'
import { left, right } from '../../combinators/errors.js'
import { momentAtOffset } from '../../combinators/vocabulary/rfc9557.js'
import { checkCalendarDate } from '../../combinators/vocabulary/validity.js'
import { rulesOf } from '../../combinators/vocabulary/zones.js'
import type { ResolveError, Setting, Trace } from '../../core/index.js'
import { andThen, inRange, placeWall, valueOrNone } from '../../core/results.js'
import { suspectWeekday } from '../../core/suspicions.js'
import { daysInMonth, epochDay, type CivilDate } from '../../time/calendar.js'
import { epochOfWall, wallAt } from '../../time/clock-change.js'
import { formatOffset, formatWall } from '../../time/format.js'
import { instantAt, wallOf, type Instant } from '../../time/instant.js'
import { dateOf, wallTime, type WallTime } from '../../time/wall.js'
import { fixedZone, type Zone } from '../../time/zone.js'
import type { PatternEpoch, PatternExpression, PatternFields, PatternOptions } from './expression.js'
import type { PatternValue } from './value-types.js'
import { abbreviations, OTHER_USERS } from './zones.js'

type Reduced<Value> = Either<ResolveError, Value>

/** As in `english`: a year of two digits is taken without a word from 75 years back to 10 years on. */
const MAX_YEARS_BACK = 75
const MAX_YEARS_AHEAD = 10

/** Today counts as both past and future, and so does this month where there is no day. */
function nearestYear(month: number, day: number | null, today: CivilDate, step: 1 | -1): number {
  const order = month - today.month || (day ?? today.day) - today.day
  let year = order * step < 0 ? today.year + step : today.year
  while (month === 2 && day === 29 && daysInMonth(year, month) < day) year += step
  return year
}

/** The date, with what the text leaves open taken from today's date in `zone`. */
function settledDate(fields: PatternFields, zone: Zone, now: Instant, { prefer }: PatternOptions): CivilDate {
  const { year, month, day, assumedCentury } = fields
  const isPast = prefer === 'past'
  if (year !== null && !(assumedCentury && isPast)) return { year, month: month ?? 1, day: day ?? 1 }
  const today = dateOf(wallAt(zone, now.epochSeconds))
  if (year !== null) {
    return { year: year > today.year + MAX_YEARS_AHEAD ? year - 100 : year, month: month ?? 1, day: day ?? 1 }
  }
  return month === null
    ? today
    : { year: nearestYear(month, day, today, isPast ? -1 : 1), month, day: day ?? 1 }
}

function suspectDate(
  trace: Trace,
  fields: PatternFields,
  { year, month, day }: CivilDate,
  now: Instant,
): void {
  const { weekday, assumedCentury, span } = fields
  if (weekday !== null) suspectWeekday(trace, weekday, epochDay(year, month, day), span)
  const ahead = year - dateOf(wallOf(now)).year
  if (assumedCentury && (ahead > MAX_YEARS_AHEAD || ahead < -MAX_YEARS_BACK)) {
    trace.warn('TwoDigitYear', `The year has no century and is read as ${year}.`, span)
  }
}

function suspectAbbreviation(trace: Trace, { abbreviation, offset, span }: PatternExpression): void {
  const others = abbreviation === null ? undefined : OTHER_USERS[abbreviation]
  if (!others || offset !== abbreviations().get(String(abbreviation))) return
  const message = `${String(abbreviation)} is read as ${formatOffset(offset)}, but is also used in ${others}.`
  trace.warn('AmbiguousZone', message, span)
}

function zoneOf({ zone, offset, span }: PatternExpression, home: Zone): Reduced<Zone> {
  if (zone !== null) return rulesOf({ _tag: 'NamedZone', name: zone, span })
  return right(offset === null ? home : fixedZone(offset))
}

function placed(fields: PatternFields, wall: WallTime, zone: Zone, trace?: Trace): Reduced<Instant> {
  const { offset, nanosecond, time, span } = fields
  // A date alone is the start of its day, so a change of the clocks at midnight is not worth a warning.
  if (offset === null) return placeWall(zone, wall, nanosecond, span, time === null ? undefined : trace)
  if (fields.zone === null) return inRange(instantAt(zone, wall - offset, nanosecond), span)
  const named = { _tag: 'NamedZone', name: fields.zone, span } as const
  return andThen(momentAtOffset(wall, { _tag: 'Offset', seconds: offset, span }, zone, named), (moment) =>
    inRange(instantAt(zone, moment, nanosecond), span),
  )
}

function plainValue(
  { _tag, time, nanosecond }: PatternFields,
  { year, month, day }: CivilDate,
): PatternValue {
  if (_tag === 'PatternDate') return { _tag: 'PlainDate', year, month, day }
  const seconds = time ?? 0
  const hour = (seconds / 3600) | 0
  const minute = ((seconds / 60) | 0) % 60
  const second = seconds % 60
  return _tag === 'PatternTime'
    ? { _tag: 'PlainTime', hour, minute, second, nanosecond }
    : { _tag: 'PlainDateTime', year, month, day, hour, minute, second, nanosecond }
}

function reduceFields(
  fields: PatternFields,
  zone: Zone,
  now: Instant,
  trace: Trace | undefined,
  options: PatternOptions,
): Reduced<PatternValue> {
  const { span, time, nanosecond } = fields
  const date = settledDate(fields, zone, now, options)
  const fault = checkCalendarDate(date.year, date.month, date.day, span)
  if (fault) return left(fault)
  if (!trace && fields._tag !== 'PatternInstant') return right(plainValue(fields, date))
  const wall = wallTime(date.year, date.month, date.day, time ?? 0)
  if (trace) suspectDate(trace, fields, date, now)
  if (fields._tag !== 'PatternInstant') {
    trace?.step(`go to ${formatWall(wall)}`, span, instantAt(zone, epochOfWall(zone, wall), nanosecond))
    return right(plainValue(fields, date))
  }
  const result = placed(fields, wall, zone, trace)
  trace?.step(`go to ${formatWall(wall)} in ${zone.name}`, span, valueOrNone(result))
  return result
}

/** Seconds from 1973 to 2286, if they are taken for milliseconds, fall between these. */
const MISREAD_SECONDS = [1e5, 1e7] as const

function reduceEpoch(epoch: PatternEpoch, zone: Zone, trace?: Trace): Reduced<Instant> {
  const { epochSeconds, nanosecond, span } = epoch
  const result = inRange(instantAt(zone, epochSeconds, nanosecond), span)
  if (epoch.inMilliseconds && epochSeconds >= MISREAD_SECONDS[0] && epochSeconds < MISREAD_SECONDS[1]) {
    trace?.warn('MisreadEpoch', 'This looks like seconds, but is read as milliseconds.', span)
  }
  trace?.step(`go to ${epochSeconds} seconds after the epoch`, span, valueOrNone(result))
  return result
}

export function reduce(
  expression: PatternExpression,
  setting: Setting,
  trace: Trace | undefined,
  options: PatternOptions,
): Reduced<PatternValue> {
  const zone = zoneOf(expression, setting.zone)
  if (zone._tag === 'Left') return zone
  if (trace) suspectAbbreviation(trace, expression)
  return expression._tag === 'PatternEpoch'
    ? reduceEpoch(expression, zone.right, trace)
    : reduceFields(expression, zone.right, setting.now, trace, options)
}
