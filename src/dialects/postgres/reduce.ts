import type { Either } from 'fp-ts/lib/Either.js'
import { checkRange, left, outOfRange, right } from '../../combinators/errors.js'
import { hourOfDay } from '../../combinators/vocabulary/clock.js'
import { secondOfDay } from '../../combinators/vocabulary/items.js'
import { checkCalendarDate } from '../../combinators/vocabulary/validity.js'
import { rulesOf, unknownZone } from '../../combinators/vocabulary/zones.js'
import type { Setting } from '../../core/context.js'
import { describeZone, printClock } from '../../core/describe.js'
import type { Reducer } from '../../core/dialect.js'
import type { ResolveError } from '../../core/errors.js'
import { inRange, placeWall, valueOrNone } from '../../core/results.js'
import { warnOfIgnored } from '../../core/suspicions.js'
import type { Trace } from '../../core/trace.js'
import { epochDay } from '../../time/calendar.js'
import type { ClockChangePolicy } from '../../time/clock-change.js'
import { formatDate } from '../../time/format.js'
import { instantAt, wallOf, type Infinite, type Instant } from '../../time/instant.js'
import { posixZone } from '../../time/posix-zone.js'
import {
  dateOf,
  epochDayOf,
  secondOfDayOf,
  SECONDS_PER_DAY,
  wallTime,
  type WallTime,
} from '../../time/wall.js'
import { fixedZone, type Zone } from '../../time/zone.js'
import { zoneOfAbbreviation } from './abbreviations.js'
import type { Fields, PostgresExpression, PostgresOptions, PostgresZone, Special } from './expression.js'
import { suspect } from './warnings.js'

/** In both cases PostgreSQL prefers the reading in standard time. */
const POLICY: ClockChangePolicy = { skipped: 'later', repeated: 'later' }

/** Julian day 0, 24 November 4714 BC, is also the first that PostgreSQL holds. */
const JULIAN_EPOCH = -2_440_588

const DAYS_AWAY = { now: 0, today: 0, tomorrow: 1, yesterday: -1 }

function midnightOf({ date, era }: Fields, now: Instant): Either<ResolveError, WallTime> {
  switch (date._tag) {
    case 'PartialDate':
      return right(wallTime(date.year ?? NaN, date.month ?? 1, date.day ?? 1))
    case 'OrdinalDate':
      return right(epochDay(date.year, 1, date.dayOfYear) * SECONDS_PER_DAY)
    case 'JulianDay':
      return right((JULIAN_EPOCH + date.day) * SECONDS_PER_DAY)
    case 'NamedDay': {
      const midnight = (epochDayOf(wallOf(now)) + DAYS_AWAY[date.word]) * SECONDS_PER_DAY
      if (era !== 'BC') return right(midnight)
      const { year, month, day } = dateOf(midnight)
      const fault = checkCalendarDate(1 - year, month, day, date.span)
      return fault ? left(fault) : right(wallTime(1 - year, month, day))
    }
  }
}

function zoneOf(zone: PostgresZone, { abbreviations }: PostgresOptions): Either<ResolveError, Zone> {
  if (zone._tag === 'NamedZone') return rulesOf(zone)
  if (zone._tag === 'Offset') return right(fixedZone(zone.seconds))
  if (zone._tag === 'PosixZone') return right(posixZone(zone.standardSeconds, zone.daylightSeconds))
  const rules = zoneOfAbbreviation(zone.name, abbreviations)
  return rules ? right(rules) : left(unknownZone(zone.name, zone.span))
}

/** "now" is a date, a time and an offset like any others, so even "now pm" and "now BC" mean something. */
function resolveNow(
  { meridian, daylight, span }: Fields,
  midnight: WallTime,
  { now, zone }: Setting,
): Either<ResolveError, Instant> {
  const clock = secondOfDayOf(wallOf(now))
  const hour = Math.floor(clock / 3600)
  const fault = meridian && checkRange('hour', hour, 0, 12, span)
  if (fault) return left(fault)
  const wall = midnight + clock + (hourOfDay(hour, meridian) - hour) * 3600
  const moment = wall - now.offsetSeconds - (daylight ? 3600 : 0)
  return inRange(instantAt(zone, moment, now.nanosecond - (now.nanosecond % 1000)), span)
}

function resolveFields(
  fields: Fields,
  setting: Setting,
  trace: Trace | undefined,
  options: PostgresOptions,
): Either<ResolveError, Instant> {
  const { date, time, zone: written, span } = fields
  const midnight = midnightOf(fields, setting.now)
  if (midnight._tag === 'Left') return midnight
  if (trace) suspect(trace, fields, midnight.right, options)
  if (date._tag === 'NamedDay' && date.word === 'now') {
    const result = resolveNow(fields, midnight.right, setting)
    trace?.step('take the current time', date.span, valueOrNone(result))
    return result
  }

  const found = written && zoneOf(written, options)
  if (found?._tag === 'Left') return found
  const zone = !found
    ? setting.zone
    : fields.daylight
      ? fixedZone(found.right.offsetAt(0) + 3600)
      : found.right
  const wall = midnight.right + secondOfDay(time)
  const nanosecond = time?.nanosecond ?? 0
  const result = placeWall(zone, wall, nanosecond, time?.span ?? span, trace, POLICY)
  if (trace) {
    const atHome = (shown: WallTime, fraction: number) =>
      valueOrNone(placeWall(setting.zone, shown, fraction, span, undefined, POLICY))
    trace.step(`go to ${formatDate(midnight.right)}`, date.span, atHome(midnight.right, 0))
    if (time) trace.step(`set the time to ${printClock(time)}`, time.span, atHome(wall, nanosecond))
    if (written) {
      trace.step(
        written._tag === 'PosixZone'
          ? 'read the time by POSIX rules, where + is west'
          : describeZone(written),
        written.span,
        valueOrNone(result),
      )
    }
  }
  const isTooEarly = result._tag === 'Right' && result.right.epochSeconds < JULIAN_EPOCH * SECONDS_PER_DAY
  return isTooEarly ? left(outOfRange(span, 'PostgreSQL holds no time before 24 November 4714 BC.')) : result
}

function resolveSpecial(
  { word, ignored, span }: Special,
  { zone }: Setting,
  trace?: Trace,
): Either<ResolveError, Instant | Infinite> {
  if (trace) for (const field of ignored) warnOfIgnored(trace, `"${word}" overrides it`, field)
  if (word !== 'epoch') return right({ _tag: 'Infinity', sign: word === 'infinity' ? 1 : -1 })
  const epoch = instantAt(zone, 0)
  trace?.step('go to the start of 1970 in UTC', span, epoch)
  return inRange(epoch, span)
}

export const reduce: Reducer<PostgresExpression, Instant | Infinite, PostgresOptions> = (
  expression,
  setting,
  trace,
  options,
) =>
  expression._tag === 'Special'
    ? resolveSpecial(expression, setting, trace)
    : resolveFields(expression, setting, trace, options)
