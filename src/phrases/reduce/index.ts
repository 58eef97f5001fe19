/** The one reducer of every language: it works out the likeliest reading, and then the others. */
import { outOfRange } from '../../combinators/errors.js'
import { quote } from '../../combinators/index.js'
import { left, wallOf, type Instant, type Reducer, type ResolveError } from '../../core/index.js'
import { andThen, valueOrNone } from '../../core/results.js'
import type { Phrase } from '../expression.js'
import type { ReducerMessages } from '../messages.js'
import type { LanguageOptions } from '../options.js'
import { customsOf } from './customs.js'
import type { NoSuchName } from './names.js'
import { locate } from './phrase.js'
import { silent, type Customs, type Resolved, type Scope, type Voice } from './scope.js'
import { pointOf, startOfDay } from './stretch.js'
import { warnOfDoubts, worded, type Value } from './warnings.js'

/**
 * Words an `OutOfRange` error in the language: either a name has no such date, or the date is beyond what a `Date`
 * holds.
 */
function reworded(error: ResolveError | NoSuchName, say: ReducerMessages): ResolveError {
  if (error._tag !== 'OutOfRange') return error
  return outOfRange(error.span, 'name' in error ? say.noSuchName(quote(error.name)) : say.tooLarge())
}

const NONE: Scope['flipped'] = []

/** How far a value starts from now. One that starts with a day counts from the start of today, so that days compare as days. */
function distanceOf(result: Resolved<Value>, now: Instant): number {
  if (result._tag === 'Left') return Infinity
  const wall = wallOf(
    result.right._tag === 'Instant' ? result.right : (result.right.start ?? result.right.end),
  )
  return Math.abs(wall - (wall === startOfDay(wall) ? startOfDay(wallOf(now)) : wallOf(now)))
}

export const reducer =
  <Expression, Result extends Value>(
    read: (expression: Expression, scope: Scope) => Resolved<Result>,
    customsFor: (options: LanguageOptions) => Customs,
  ): Reducer<Expression, Result, LanguageOptions> =>
  (expression, { now, zone }, trace, options) => {
    const customs = customsFor(options)
    const { say } = customs
    const listener = trace && { trace: worded(trace, say), doubts: new Map(), vague: null }
    const scopeOf = (direction: 1 | -1): Scope => ({
      now,
      zone,
      customs,
      pivot: now,
      direction,
      pivotIs: 'now',
      takesToday: options.prefer === 'nearest',
      flipped: NONE,
      listener,
    })
    const distance = (direction: 1 | -1) => distanceOf(read(expression, silent(scopeOf(direction))), now)
    const looksBack = options.prefer === 'nearest' ? distance(-1) < distance(1) : options.prefer === 'past'
    const scope = scopeOf(looksBack ? -1 : 1)
    const result = read(expression, scope)
    if (result._tag === 'Left') return left(reworded(result.left, say))
    if (listener) {
      warnOfDoubts(
        listener,
        result.right,
        (flipped) => valueOrNone(read(expression, { ...scope, flipped, listener: undefined })),
        say,
      )
    }
    return result
  }

export const instantOf = (phrase: Phrase, scope: Scope): Resolved<Instant> =>
  andThen(locate(phrase, scope), (stretch) => pointOf(stretch, scope, phrase.span))

/**
 * The reducer of the languages, for a dialect with a grammar of its own that can say its meaning as a phrase.
 *
 * @category Writing a language
 */
export const phraseReducer = (
  voice: Voice,
): Reducer<Phrase, Instant, Omit<LanguageOptions, 'names' | 'messages'>> =>
  reducer(instantOf, (options) => customsOf(options, voice))
