/** The three types that have no zone. Each reads more than it keeps, and warns of what it drops. */
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { UnknownZone } from '../../combinators/errors.js'
import { secondOfDay } from '../../combinators/vocabulary/items.js'
import type { Setting } from '../../core/context.js'
import { printClock } from '../../core/describe.js'
import type { Reducer } from '../../core/dialect.js'
import type { ResolveError } from '../../core/errors.js'
import { inRange, placeWall, valueOrNone } from '../../core/results.js'
import { warnOfIgnored } from '../../core/suspicions.js'
import type { Trace } from '../../core/trace.js'
import { instantAt, wallOf, type Infinite, type Instant } from '../../time/instant.js'
import {
  toPlainDate,
  toPlainDateTime,
  type PlainDate,
  type PlainDateTime,
  type PlainTime,
} from '../../time/plain.js'
import { floorWall } from '../../time/wall.js'
import { UTC, type Zone } from '../../time/zone.js'
import type { Fields, PostgresExpression, PostgresOptions, PostgresTimeExpression } from './expression.js'
import { reduceSpecial, traceWallClock } from './reduce.js'
import {
  checkHalfOfNow,
  checkNamedDay,
  checkNotTooEarly,
  explainOverflow,
  midnightOf,
  nanosecondOfFields,
  nanosecondOfNow,
  secondOfFields,
  secondOfNow,
} from './wall-clock.js'
import { suspect } from './warnings.js'
import { rulesOfWritten } from './zone-rules.js'

/** A zone must exist, though it has no effect. */
function dropZone(
  { zone, time }: Fields | PostgresTimeExpression,
  home: Zone,
  trace: Trace | undefined,
  options: PostgresOptions,
): UnknownZone | undefined {
  if (!zone) return undefined
  const isAllballs =
    zone._tag === 'Offset' && zone.seconds === 0 && time?._tag === 'Time' && time.minute === null
  if (trace && !isAllballs) warnOfIgnored(trace, 'this type has no zone', zone.span)
  const rules = rulesOfWritten(zone, options, home)
  return '_tag' in rules ? rules : undefined
}

type Kept = 'date' | 'date and time'

/** The wall clock that the fields show, as an instant in UTC. */
function reduceWallClock(
  kept: Kept,
  fields: Fields,
  setting: Setting,
  trace: Trace | undefined,
  options: PostgresOptions,
): E.Either<ResolveError, Instant> {
  const { now } = setting
  const midnight = midnightOf(fields, now)
  const wall = kept === 'date' ? midnight : midnight + secondOfFields(fields, now)
  const fault =
    checkNamedDay(fields, now) ??
    dropZone(fields, setting.zone, trace, options) ??
    checkNotTooEarly(wall, fields.span)
  if (fault) return E.left(fault)
  if (trace) {
    const used = kept === 'date' ? { ...fields, time: null } : fields
    if (kept === 'date' && fields.time) warnOfIgnored(trace, 'a date has no time of day', fields.time.span)
    suspect(trace, used, midnight, options)
    traceWallClock(trace, used, midnight, setting)
  }
  const nanosecond = kept === 'date' ? 0 : nanosecondOfFields(fields, now)
  return pipe(inRange(instantAt(UTC, wall, nanosecond), fields.span), E.mapLeft(explainOverflow(fields)))
}

const reducerOf =
  <Value>(
    kept: Kept,
    convert: (instant: Instant) => Value,
  ): Reducer<PostgresExpression, Value | Infinite, PostgresOptions> =>
  (expression, setting, trace, options) =>
    pipe(
      expression._tag === 'Special'
        ? reduceSpecial(expression, UTC, trace)
        : reduceWallClock(kept, expression, setting, trace, options),
      E.map((value) => (value._tag === 'Infinity' ? value : convert(value))),
    )

export const reduceDate: Reducer<PostgresExpression, PlainDate | Infinite, PostgresOptions> =
  /* @__PURE__ */ reducerOf('date', toPlainDate)

export const reduceTimestamp: Reducer<PostgresExpression, PlainDateTime | Infinite, PostgresOptions> =
  /* @__PURE__ */ reducerOf('date and time', toPlainDateTime)

/** The end of the day stays 24:00. */
const plainTimeOf = (seconds: number, nanosecond: number): PlainTime => ({
  _tag: 'PlainTime',
  hour: Math.floor(seconds / 3600),
  minute: Math.floor(seconds / 60) % 60,
  second: seconds % 60,
  nanosecond,
})

export const reduceTime: Reducer<PostgresTimeExpression, PlainTime, PostgresOptions> = (
  expression,
  { now, zone: home },
  trace,
  options,
) => {
  const { time, meridian, ignored, span } = expression
  const isNow = time._tag === 'Now'
  const fault =
    (isNow ? checkHalfOfNow(meridian, now, span) : undefined) ?? dropZone(expression, home, trace, options)
  if (fault) return E.left(fault)
  const seconds = isNow ? secondOfNow(meridian, now) : secondOfDay(time)
  const nanosecond = isNow ? nanosecondOfNow(now) : time.nanosecond
  if (trace) {
    for (const date of ignored) warnOfIgnored(trace, 'a time has no date', date)
    const today = valueOrNone(placeWall(home, floorWall(wallOf(now), 'day') + seconds, nanosecond, span))
    trace.step(isNow ? 'take the current time' : `set the time to ${printClock(time)}`, time.span, today)
  }
  return E.right(plainTimeOf(seconds, nanosecond))
}
