/** Finds the moments at which an expression's value rises, without stepping through every second. */
import type { Setting } from '../../core/context.js'
import { valueOrNone } from '../../core/results.js'
import { instantAt, type Instant } from '../../time/instant.js'
import { EPOCH_LIMIT } from '../../time/offset-cache.js'
import type { CronspellChain, CronspellExpression } from './expression.js'
import { reduceInAnyYear } from './reduce.js'

/** A chain's value, in epoch seconds, when the clock shows `moment`. Infinity once it is out of range. */
type ValueAt = (moment: number) => number

/** A moment, with a chain's value at that moment. */
interface Observation {
  readonly moment: number
  readonly value: number
}

/** The first moment after `from` at which the value is above `level`: doubling steps, then halving. */
function firstAbove(read: ValueAt, level: number, from: number): Observation {
  let [low, high] = [from, from + 1]
  while (high <= EPOCH_LIMIT && read(high) <= level) [low, high] = [high, high + 2 * (high - low)]
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (read(middle) > level) high = middle
    else low = middle
  }
  return { moment: high, value: read(high) }
}

/** After this many exact steps, each step is twice as long as the last, which ends the search in 45 more. */
const EXACT_STEPS = 500

/**
 * The first moment from `start` on at which the chain's value is not in the future. Values never fall, so the search
 * can jump to the present value. For "+1 day" there is no such moment. It gives up once the value is above `ceiling`.
 */
function firstReached(read: ValueAt, start: Observation, ceiling: number): Observation {
  let { moment, value } = start
  for (let steps = 0; value > moment; steps++) {
    if (value > ceiling) return { moment: Infinity, value }
    moment += (value - moment) * 2 ** Math.max(0, steps - EXACT_STEPS)
    value = read(moment)
  }
  return { moment, value }
}

/**
 * What is known of one member of a set. The level is the set's last value, and each observation is valid until the
 * level passes it.
 */
interface Candidate {
  readonly read: ValueAt
  /** When its value is first above the level. */
  rise: Observation
  /** When its value is first above the level and not ahead of the clock, so that the set can choose it. */
  due: Observation
}

/** The next moment at which a set's value exceeds `level`: when one member is due, or when all members exceed it. */
function nextRise(candidates: readonly Candidate[], level: number, from: number, ceiling: number): number {
  const isOutdated = ({ moment, value }: Observation): boolean => value <= level || moment <= from
  let [firstDue, lastRise] = [Infinity, -Infinity]
  for (const candidate of candidates) {
    if (isOutdated(candidate.rise)) candidate.rise = firstAbove(candidate.read, level, from)
    lastRise = Math.max(lastRise, candidate.rise.moment)
  }
  for (const candidate of candidates) {
    if (candidate.rise.moment >= Math.min(firstDue, lastRise)) continue
    if (isOutdated(candidate.due)) candidate.due = firstReached(candidate.read, candidate.rise, ceiling)
    firstDue = Math.min(firstDue, candidate.due.moment)
  }
  return Math.min(firstDue, lastRise)
}

/**
 * Each value above `present` and above all before it, as the clock moves on from the setting's `now`.
 * Values above `ceiling`, in epoch seconds, may be left out.
 */
export function* laterValues(
  expression: CronspellExpression,
  setting: Setting,
  present: Instant,
  ceiling: number,
): Generator<Instant> {
  const { body } = expression
  function valueAt(part: CronspellExpression['body'], moment: number): Instant | undefined {
    const now = instantAt(setting.zone, moment)
    return now && valueOrNone(reduceInAnyYear({ ...expression, body: part }, { ...setting, now }))
  }
  const unknown = { moment: -Infinity, value: -Infinity }
  const candidateOf = (chain: CronspellChain): Candidate => ({
    read: (moment) => valueAt(chain, moment)?.epochSeconds ?? Infinity,
    rise: unknown,
    due: unknown,
  })
  const candidates = (body._tag === 'Set' ? body.candidates : [body]).map(candidateOf)

  let level = present.epochSeconds
  for (let moment = setting.now.epochSeconds; ;) {
    moment = nextRise(candidates, level, moment, ceiling)
    const value = valueAt(body, moment)
    if (!value) return
    // Around a change of the clocks, a candidate may rise and still not be the one chosen.
    if (value.epochSeconds <= level) continue
    level = value.epochSeconds
    yield value
  }
}
