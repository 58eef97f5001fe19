import type { Either } from 'fp-ts/lib/Either.js'
import { left, right } from '../../combinators/errors.js'
import { readContext, type Context, type Setting } from '../../core/context.js'
import { invalidContext, type ResolveError } from '../../core/errors.js'
import { valueOrNone } from '../../core/results.js'
import { compareInstants, instantAt, type Instant } from '../../time/instant.js'
import { EPOCH_LIMIT } from '../../time/offset-cache.js'
import { cronspell } from './dialect.js'
import type { Chain, CronspellExpression } from './expression.js'
import { reduce } from './reduce.js'

export interface UpcomingBounds {
  /** At most this many values. */
  readonly count?: number | undefined
  /** Only values before this. */
  readonly until?: Date | Instant | undefined
}

/** An expression's value in epoch seconds when the clock shows `moment`. Infinity once it is out of range. */
type Reading = (moment: number) => number

/** The first moment after `from` at which a rising reading is above `level`: doubling steps, then halving. */
function firstAbove(read: Reading, level: number, from: number): number {
  let [low, high] = [from, from + 1]
  while (high <= EPOCH_LIMIT && read(high) <= level) [low, high] = [high, high + 2 * (high - low)]
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (read(middle) > level) high = middle
    else low = middle
  }
  return high
}

/**
 * A candidate such as "+1 day" stays ahead of the clock for ever. After this many tries we stop
 * waiting for it.
 */
const PATIENCE = 500

/**
 * A set can change only when a candidate rises past the last value, or the clock catches up with one
 * that has.
 */
function nextChange(candidates: readonly Reading[], level: number, from: number, tries: number): number {
  return Math.min(
    ...candidates.map((read) => {
      const value = read(from)
      if (value <= level) return firstAbove(read, level, from)
      return value > from && tries < PATIENCE ? value : Infinity
    }),
  )
}

function* laterValues(
  expression: CronspellExpression,
  setting: Setting,
  current: Instant,
): Generator<Instant> {
  const { anchor, body } = expression
  const valueAt = (part: CronspellExpression['body'], moment: number): Instant | undefined => {
    const now = instantAt(setting.zone, moment)
    return now && valueOrNone(reduce({ ...expression, body: part }, { ...setting, now }, undefined, {}))
  }
  const readingOf =
    (chain: Chain): Reading =>
    (moment) =>
      valueAt(chain, moment)?.epochSeconds ?? Infinity
  const candidates = (body._tag === 'Set' ? body.candidates : [body]).map(readingOf)

  if (compareInstants(current, setting.now) > 0) yield current
  if (anchor?._tag === 'DateTime') return
  let level = current.epochSeconds
  for (let moment = setting.now.epochSeconds, tries = 0; tries < 2 * PATIENCE; tries++) {
    moment = nextChange(candidates, level, moment, tries)
    const value = valueAt(body, moment)
    if (!value) return
    if (value.epochSeconds <= level) continue
    yield value
    level = value.epochSeconds
    tries = 0
  }
}

function* bounded(values: Iterable<Instant>, count: number, until: Instant | undefined): Generator<Instant> {
  if (count === 0) return
  let taken = 0
  for (const value of values) {
    if (until && compareInstants(value, until) >= 0) return
    yield value
    if (++taken === count) return
  }
}

/**
 * The distinct later values that an expression takes as the clock moves on from `now`, found lazily.
 * Its present value comes first if that still lies ahead.
 */
export const upcoming =
  (context: Context, bounds: UpcomingBounds = {}) =>
  (expression: CronspellExpression): Either<ResolveError, Iterable<Instant>> => {
    const { count = Infinity, until } = Object(bounds) as UpcomingBounds
    if (count !== Infinity && !(Number.isInteger(count) && count >= 0)) {
      return left(invalidContext('count', 'a whole number, 0 or more'))
    }
    const end = until === undefined ? undefined : readContext({ now: until })
    if (end?._tag === 'Left') return left(invalidContext('until', 'a valid Date or an Instant'))
    const setting = readContext(context)
    if (setting._tag === 'Left') return setting
    const current = cronspell.resolve(context)(expression)
    if (current._tag === 'Left') return current
    return right({
      [Symbol.iterator]: () =>
        bounded(laterValues(expression, setting.right, current.right), count, end?.right.now),
    })
  }
