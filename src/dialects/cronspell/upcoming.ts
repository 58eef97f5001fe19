import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { readContext, type Context, type Setting } from '../../core/context.js'
import { invalidContext, type InvalidContext, type ResolveError } from '../../core/errors.js'
import { compareInstants, type Instant } from '../../time/instant.js'
import { cronspell } from './dialect.js'
import type { CronspellExpression } from './expression.js'
import { laterValues } from './later-values.js'
import { reduceInAnyYear } from './reduce.js'

/**
 * Where `upcoming` stops.
 *
 * @category Notations
 */
export interface UpcomingBounds {
  /** At most this many values. */
  readonly count?: number | undefined
  /** Only values before this. */
  readonly until?: Date | Instant | undefined
}

/** Bounds once checked. */
interface Limits {
  readonly count: number
  readonly until: Instant | undefined
}

function readBounds(bounds: UpcomingBounds): E.Either<InvalidContext, Limits> {
  const { count = Infinity, until } = Object(bounds) as UpcomingBounds
  if (count !== Infinity && !(Number.isInteger(count) && count >= 0)) {
    return E.left(invalidContext('count', 'a whole number, 0 or more'))
  }
  if (until === undefined) return E.right({ count, until })
  return pipe(
    readContext({ now: until }),
    E.bimap(
      () => invalidContext('until', 'a valid Date or an Instant'),
      ({ now }) => ({ count, until: now }),
    ),
  )
}

function* valuesFrom(
  expression: CronspellExpression,
  setting: Setting,
  present: Instant,
  { until }: Limits,
): Generator<Instant> {
  if (compareInstants(present, setting.now) > 0) yield { ...present }
  if (expression.anchor?._tag !== 'DateTime') {
    yield* laterValues(expression, setting, present, until?.epochSeconds ?? Infinity)
  }
}

function* limited(values: Iterable<Instant>, { count, until }: Limits): Generator<Instant> {
  if (count === 0) return
  let taken = 0
  for (const value of values) {
    if (until && compareInstants(value, until) >= 0) return
    yield value
    if (++taken === count) return
  }
}

/** "@year 3000" has no value yet, since there is no year 0, but it has values to come. */
const presentValue = (expression: CronspellExpression, context: Context, setting: Setting) =>
  pipe(
    cronspell.resolve(context)(expression),
    E.orElse((error) => (error._tag === 'OutOfRange' ? reduceInAnyYear(expression, setting) : E.left(error))),
  )

/**
 * The distinct later values that an expression takes as the clock moves on from `now`, found lazily.
 * Its present value comes first if that still lies ahead. It need have no value yet, as "@year 3000" has none.
 *
 * @category Notations
 * @example
 * ```ts
 * import { cronspell, toISOString, upcoming } from 'datelect'
 *
 * const rule = cronspell.parse('/month -1 day /sat + 1 week')
 * const next = rule._tag === 'Right' ? upcoming({ now: new Date('2024-06-05') }, { count: 1 })(rule.right) : rule
 *
 * next._tag === 'Right' && Array.from(next.right, toISOString) // => ['2024-07-06T00:00:00+00:00']
 * ```
 */
export const upcoming =
  (context: Context, bounds: UpcomingBounds = {}) =>
  (expression: CronspellExpression): E.Either<ResolveError, Iterable<Instant>> =>
    pipe(
      readBounds(bounds),
      E.bindTo('limits'),
      E.bind('setting', () => readContext(context)),
      E.bindW('present', ({ setting }) => presentValue(expression, context, setting)),
      E.map(({ limits, setting, present }) => ({
        [Symbol.iterator]: () => limited(valuesFrom(expression, setting, present, limits), limits),
      })),
    )
