import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Span } from '../combinators/errors.js'
import type { Setting } from '../core/context.js'
import type { Dialect, FormSentences } from '../core/dialect.js'
import { invalidContext, type InvalidContext } from '../core/errors.js'
import { traitsOf } from '../core/traits.js'
import type { Alternative } from '../core/warnings.js'
import { epochDay } from '../time/calendar.js'
import { epochOfWall } from '../time/clock-change.js'
import { compareInstants, wallOf, type Instant } from '../time/instant.js'
import { instantsOf } from '../time/recurrence/instants.js'
import { toPlainDate, toPlainDateTime, type PlainDate, type PlainDateTime } from '../time/plain.js'
import type { Recurrence } from '../time/recurrence/value.js'
import { dateOf, secondsOf, SECONDS_PER_DAY, wallTime } from '../time/wall.js'
import type { Zone } from '../time/zone.js'
import { limitOf, type Bound, type Limit } from './bound.js'
import { withCheck } from './checking.js'
import { extremeOf, type Placed, type Side } from './extent.js'
import { sayOutOfBounds } from './sentences.js'

/**
 * What `bounded` takes. Both are inclusive, and either may be left out.
 *
 * @category Forms
 */
export interface Bounds {
  readonly min?: Bound | undefined
  readonly max?: Bound | undefined
}

/**
 * The error of `bounded`.
 *
 * @category Errors
 */
export interface OutOfBounds {
  readonly _tag: 'OutOfBounds'
  readonly message: string
  readonly span: Span
  readonly side: 'min' | 'max'
  /** The moment, in the context's zone, or the day that the value was compared with. */
  readonly bound: Instant | PlainDate
  /** Other readings of the text that lie within the bounds, likeliest first. Absent where there are none. */
  readonly alternatives?: readonly Alternative[]
}

/**
 * What `bounded` can compare, besides a `Recurrence`. A time of day or a duration has no place between two dates.
 *
 * @category Forms
 */
export type Boundable = Placed | PlainDate | PlainDateTime

const POINTS = ['Instant', 'Infinity', 'PlainDate', 'PlainDateTime']
const STRETCHES = ['Interval', 'OpenInterval', 'RepeatingInterval', 'Recurrence']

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

/** It looks for an occurrence past `max` and not for the last one, which an endless rule does not have. */
function recursBeyond(value: Recurrence, limit: Limit, side: Side, zone: Zone): boolean {
  const afterLimit =
    limit._tag === 'Instant'
      ? limit.epochSeconds + 1
      : epochOfWall(zone, (dayNumber(limit) + 1) * SECONDS_PER_DAY)
  const [occurrence] = instantsOf(value, side === 'min' ? -Infinity : afterLimit)
  return occurrence !== undefined && isBeyond(occurrence, limit, side, zone)
}

function isBeyond(value: Boundable | Recurrence, limit: Limit, side: Side, zone: Zone): boolean {
  if (value._tag === 'Recurrence') return recursBeyond(value, limit, side, zone)
  const order = compareWithLimit(value, limit, side, zone)
  return side === 'min' ? order < 0 : order > 0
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

function outOfBounds(
  value: Boundable | Recurrence,
  limit: Limit,
  side: Side,
  span: Span,
  say: Say,
): OutOfBounds {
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
  value: Boundable | Recurrence,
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
          E.map((limit) =>
            isBeyond(value, limit, side, setting.zone)
              ? outOfBounds(value, limit, side, span, say)
              : undefined,
          ),
          E.toUnion,
        )
  return checkSide('min', bounds.min) ?? checkSide('max', bounds.max)
}

/**
 * Refuses a value unless all of it lies from `min` to `max`. It also drops the `alternatives` that do not, and a
 * warning that has none left.
 *
 * @category Forms
 * @example
 * ```ts
 * import { bounded, durationOf, english, toPlainDate } from 'datelect'
 *
 * const soon = bounded({ min: toPlainDate, max: durationOf({ days: 90 }) })(english)
 * const result = soon.evaluate({ now: new Date('2024-06-05T10:00:00Z') })('yesterday')
 *
 * result._tag === 'Left' && result.left.message // => 'The date must be on or after 5 June 2024.'
 * ```
 */
export const bounded =
  (bounds: Bounds) =>
  <Expression, Value extends Boundable | Recurrence, Options, Error>(
    dialect: Dialect<Expression, Value, Options, Error>,
  ): Dialect<Expression, Value, Options, Error | OutOfBounds> =>
    withCheck<Expression, Value, Options, Error, OutOfBounds>(dialect, (inner) => ({
      narrows: true,
      value: (value, setting, span, expression) =>
        checkBounds(bounds, value, setting, span, (about) =>
          (traitsOf(inner).sentences?.(expression)?.outOfBounds ?? sayOutOfBounds)(about),
        ),
    }))
