/** The one reducer of every language: it works out the likeliest reading, and then the others. */
import { left, type Instant, type Reducer, type ResolveError } from '../../core/index.js'
import { andThen, BEYOND_DATES, valueOrNone } from '../../core/results.js'
import type { Phrase } from '../expression.js'
import type { ReducerMessages } from '../messages.js'
import type { LanguageOptions } from '../options.js'
import { customsOf } from './customs.js'
import { locate } from './phrase.js'
import type { Customs, Resolved, Scope, Voice } from './scope.js'
import { pointOf } from './stretch.js'
import { warnOfDoubts, worded, type Value } from './warnings.js'

/** `inRange` words this error in English, and for programmers. */
const reworded = (error: ResolveError, say: ReducerMessages): ResolveError =>
  error._tag === 'OutOfRange' && error.message === BEYOND_DATES
    ? { ...error, message: say.tooLarge() }
    : error

const NONE: Scope['flipped'] = []

export const reducer =
  <Expression, Result extends Value>(
    read: (expression: Expression, scope: Scope) => Resolved<Result>,
    customsFor: (options: LanguageOptions) => Customs,
  ): Reducer<Expression, Result, LanguageOptions> =>
  (expression, { now, zone }, trace, options) => {
    const customs = customsFor(options)
    const { say } = customs
    const listener = trace && { trace: worded(trace, say), doubts: new Map(), vague: null }
    const direction = options.prefer === 'past' ? -1 : 1
    const scope: Scope = {
      now,
      zone,
      customs,
      pivot: now,
      direction,
      pivotIs: 'now',
      flipped: NONE,
      listener,
    }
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

/** The reducer of the languages, for a dialect with a grammar of its own that can say its meaning as a phrase. */
export const phraseReducer = (
  voice: Voice,
): Reducer<Phrase, Instant, Omit<LanguageOptions, 'names' | 'messages'>> =>
  reducer(instantOf, (options) => customsOf(options, voice))
