import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Span } from '../combinators/errors.js'
import type { Setting } from '../core/context.js'
import type { Dialect, FormSentences } from '../core/dialect.js'
import { invalidContext, type InvalidContext } from '../core/errors.js'
import { traitsOf } from '../core/traits.js'
import { epochDay } from '../time/calendar.js'
import { compareInstants, wallOf, type Instant } from '../time/instant.js'
import { toPlainDate, toPlainDateTime, type PlainDate, type PlainDateTime } from '../time/plain.js'
import { dateOf, secondsOf, wallTime } from '../time/wall.js'
import type { Zone } from '../time/zone.js'
import { limitOf, type Bound, type Limit } from './bound.js'
import { withCheck } from './checking.js'
import { extremeOf, type Placed, type Side } from './extent.js'
import { sayOutOfBounds } from './sentences.js'

/** Both are inclusive. */
export interface Bounds {
  readonly min?: Bound | undefined
  readonly max?: Bound | undefined
}

export interface OutOfBounds {
  readonly _tag: 'OutOfBounds'
  readonly message: string
  readonly span: Span
  readonly side: 'min' | 'max'
  /** The moment, in the context's zone, or the day that the value was compared with. */
  readonly bound: Instant | PlainDate
}

/** A time of day or a duration has no place between two dates. */
export type Boundable = Placed | PlainDate | PlainDateTime

const POINTS = ['Instant', 'Infinity', 'PlainDate', 'PlainDateTime']
const STRETCHES = ['Interval', 'OpenInterval', 'RepeatingInterval']

const dayNumber = ({ year, month, day }: Omit<PlainDate, '_tag'>): number => epochDay(year, month, day)

function comparePlain(value: PlainDate | PlainDateTime, limit: Limit): number {
  if (limit._tag === 'PlainDate') return dayNumber(value) - dayNumber(limit)
  if (value._tag === 'PlainDate') return dayNumber(value) - dayNumber(toPlainDate(limit))
  const { year, month, day, hour, minute, second, nanosecond } = value
  return (
    wallTime(year, month, day, secondsOf(hour, minute, second)) - wallOf(limit) ||
    nanosecond - limit.nanosecond
  )
}

/** Below zero where the value is before the limit, and above zero where it is after. */
function compareWithLimit(value: Boundable, limit: Limit, side: Side, zone: Zone): number {
  if (value._tag === 'PlainDate' || value._tag === 'PlainDateTime') return comparePlain(value, limit)
  const extreme = extremeOf(value, side)
  if (extreme._tag === 'Infinity') return extreme.sign
  if (limit._tag === 'Instant') return compareInstants(extreme, limit)
  return dayNumber(dateOf(extreme.epochSeconds + zone.offsetAt(extreme.epochSeconds))) - dayNumber(limit)
}

/** A limit as a person is told it. Midnight goes unsaid in `min`, where the day says the same. */
function shownLimit(limit: Limit, side: Side): PlainDate | PlainDateTime {
  if (limit._tag === 'PlainDate') return limit
  const shown = toPlainDateTime(limit)
  return side === 'min' && secondsOf(shown.hour, shown.minute, shown.second) === 0
    ? toPlainDate(limit)
    : shown
}

type Say = FormSentences['outOfBounds']

function outOfBounds(value: Boundable, limit: Limit, side: Side, span: Span, say: Say): OutOfBounds {
  const bound = value._tag === 'PlainDate' && limit._tag === 'Instant' ? toPlainDate(limit) : limit
  const message = say({ side, isPeriod: STRETCHES.includes(value._tag), bound: shownLimit(bound, side) })
  return { _tag: 'OutOfBounds', message, span, side, bound }
}

/** A misspelled bound would otherwise let every date pass. */
const hasOnlySides = (bounds: unknown): boolean =>
  Object.prototype.toString.call(bounds) === '[object Object]' &&
  Object.keys(bounds as object).every((key) => key === 'min' || key === 'max')

function checkBounds(
  bounds: Bounds,
  value: Boundable,
  setting: Setting,
  span: Span,
  say: Say,
): OutOfBounds | InvalidContext | undefined {
  if (!hasOnlySides(bounds)) return invalidContext('bounds', 'an object with min, max or both')
  const { _tag } = Object(value) as Boundable
  if (!POINTS.includes(_tag) && !STRETCHES.includes(_tag)) {
    return invalidContext('dialect', 'one that gives dates or intervals, for bounded() to compare')
  }
  const checkSide = (side: Side, bound: Bound | undefined) =>
    bound === undefined
      ? undefined
      : pipe(
          limitOf(bound, side, setting),
          E.map((limit) => {
            const order = compareWithLimit(value, limit, side, setting.zone)
            return (side === 'min' ? order < 0 : order > 0)
              ? outOfBounds(value, limit, side, span, say)
              : undefined
          }),
          E.toUnion,
        )
  return checkSide('min', bounds.min) ?? checkSide('max', bounds.max)
}

/** Refuses a value unless all of it lies from `min` to `max`. */
export const bounded =
  (bounds: Bounds) =>
  <Expression, Value extends Boundable, Options, Error>(
    dialect: Dialect<Expression, Value, Options, Error>,
  ): Dialect<Expression, Value, Options, Error | OutOfBounds> =>
    withCheck<Expression, Value, Options, Error, OutOfBounds>(dialect, (inner) => ({
      value: (value, setting, span, expression) =>
        checkBounds(bounds, value, setting, span, (about) =>
          (traitsOf(inner).sentences?.(expression)?.outOfBounds ?? sayOutOfBounds)(about),
        ),
    }))
