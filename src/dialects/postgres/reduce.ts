import * as E from 'fp-ts/lib/Either.js'
import type { OutOfRange } from '../../combinators/errors.js'
import { secondOfDay } from '../../combinators/vocabulary/items.js'
import type { Setting } from '../../core/context.js'
import { describeZone, printClock } from '../../core/describe.js'
import type { Reducer } from '../../core/dialect.js'
import type { ResolveError } from '../../core/errors.js'
import { inRange, placeWall, valueOrNone } from '../../core/results.js'
import { warnOfIgnored } from '../../core/suspicions.js'
import type { Trace } from '../../core/trace.js'
import type { ClockChangePolicy } from '../../time/clock-change.js'
import { formatDate } from '../../time/format.js'
import { instantAt, type Infinite, type Instant } from '../../time/instant.js'
import type { WallTime } from '../../time/wall.js'
import { fixedZone, type Zone } from '../../time/zone.js'
import { MOSCOW } from './abbreviations.js'
import type { Fields, PostgresExpression, PostgresOptions, Special } from './expression.js'
import {
  checkNamedDay,
  checkNotTooEarly,
  explainOverflow,
  isNow,
  midnightOf,
  nanosecondOfFields,
  secondOfFields,
} from './wall-clock.js'
import { suspect, suspectZone } from './warnings.js'
import { optionsFor, rulesOfWritten } from './zone-rules.js'

/** In both cases PostgreSQL prefers the reading in standard time. */
const POLICY: ClockChangePolicy = { skipped: 'later', repeated: 'later' }

/** "MSK" has the offset that it stands for after the change, even in the hour that Moscow skipped. */
const MOSCOW_POLICY: ClockChangePolicy = { skipped: 'earlier', repeated: 'later' }

/** The steps to the date and the time, shown in the context's zone. */
export function traceWallClock(
  trace: Trace,
  fields: Fields,
  midnight: WallTime,
  { zone, now }: Setting,
): void {
  const { date, time, span } = fields
  const atHome = (wall: WallTime, nanosecond: number) =>
    valueOrNone(placeWall(zone, wall, nanosecond, span, undefined, POLICY))
  const moment = atHome(midnight + secondOfFields(fields, now), nanosecondOfFields(fields, now))
  if (isNow(fields)) trace.step('take the current time', date.span, moment)
  else trace.step(`go to ${formatDate(midnight)}`, date.span, atHome(midnight, 0))
  if (time) trace.step(`set the time to ${printClock(time)}`, time.span, moment)
}

/** "now" brings its own offset, so it is exact even in a repeated hour. */
function placeNow(
  fields: Fields,
  midnight: WallTime,
  { now, zone }: Setting,
  trace?: Trace,
): E.Either<OutOfRange, Instant> {
  const moment = midnight + secondOfFields(fields, now) - now.offsetSeconds - (fields.daylight ? 3600 : 0)
  const instant = instantAt(zone, moment, nanosecondOfFields(fields, now))
  trace?.step('take the current time', fields.date.span, instant)
  return inRange(instant, fields.span)
}

function placeInZone(
  fields: Fields,
  midnight: WallTime,
  rules: Zone,
  setting: Setting,
  trace?: Trace,
): E.Either<OutOfRange, Instant> {
  const { time, zone, daylight, span } = fields
  const result = placeWall(
    daylight ? fixedZone(rules.offsetAt(0) + 3600) : rules,
    midnight + secondOfDay(time),
    time?.nanosecond ?? 0,
    time?.span ?? span,
    trace,
    rules === MOSCOW ? MOSCOW_POLICY : POLICY,
  )
  if (trace) traceWallClock(trace, fields, midnight, setting)
  if (trace && zone) {
    const isPosix = zone._tag === 'PosixZone'
    trace.step(
      isPosix ? 'read the time by POSIX rules, where + is west' : describeZone(zone),
      zone.span,
      valueOrNone(result),
    )
  }
  return result
}

function reduceFields(
  fields: Fields,
  setting: Setting,
  trace: Trace | undefined,
  options: PostgresOptions,
): E.Either<ResolveError, Instant> {
  const { now, zone: home } = setting
  const fault = checkNamedDay(fields, now)
  if (fault) return E.left(fault)
  const rules = fields.zone ? rulesOfWritten(fields.zone, options, home) : home
  if ('_tag' in rules) return E.left(rules)
  const midnight = midnightOf(fields, now)
  if (trace) {
    suspect(trace, fields, midnight, options)
    suspectZone(trace, fields, midnight, optionsFor(fields.zone, options, home), home)
  }
  const result = isNow(fields)
    ? placeNow(fields, midnight, setting, trace)
    : placeInZone(fields, midnight, rules, setting, trace)
  if (E.isLeft(result)) return E.left(explainOverflow(fields)(result.left))
  const tooEarly = checkNotTooEarly(result.right.epochSeconds, fields.span)
  return tooEarly ? E.left(tooEarly) : result
}

/** An infinity, or for "epoch" the start of 1970 in UTC as `zone` shows it. */
export function reduceSpecial(
  { word, ignored, span }: Special,
  zone: Zone,
  trace?: Trace,
): E.Either<ResolveError, Instant | Infinite> {
  if (trace) for (const field of ignored) warnOfIgnored(trace, `"${word}" overrides it`, field)
  if (word !== 'epoch') return E.right({ _tag: 'Infinity', sign: word === 'infinity' ? 1 : -1 })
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
    ? reduceSpecial(expression, setting.zone, trace)
    : reduceFields(expression, setting, trace, options)
