import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Context } from '../core/context.js'
import type { Dialect, Explanation, Field } from '../core/dialect.js'
import type { DateError } from '../core/errors.js'
import { traitsOf } from '../core/traits.js'
import type { Found } from './find.js'

/**
 * What a found date means. All its spans are in the text that was searched.
 *
 * @category Forms
 */
export interface FoundExplanation<Expression, Value> extends Explanation<Expression, Value> {
  /** What the text gives, and does not leave to the context. Empty for a dialect that has no `settles`. */
  readonly settles: readonly Field[]
}

type Explainer<Expression, Value, Error> = Pick<Dialect<Expression, Value, never, Error>, 'explain' | 'print'>

/** `explain`, for an expression. An `explain` of the caller's own takes only text, so it gets the printed form. */
export function explainParsed<Expression, Value, Error>(
  { explain, print }: Explainer<Expression, Value, Error>,
  context: Context,
): (expression: Expression) => E.Either<DateError | Error, Explanation<Expression, Value>> {
  const own = traitsOf<Expression>({ explain }).explainParsed?.(context)
  const ofText = explain(context)
  return (expression) => (own ? (own(expression) as ReturnType<typeof ofText>) : ofText(print(expression)))
}

/**
 * The value of a date that `find` gave, with its warnings and the fields that it settles. Nothing is parsed again.
 *
 * @category Forms
 * @example
 * ```ts
 * import { english, explainFound, find } from 'datelect'
 *
 * const explain = explainFound(english)({ now: new Date('2024-06-05T10:00:00Z') })
 * const [result] = find(english)('pay the rent tomorrow').map(explain)
 *
 * result?._tag === 'Right' && result.right.settles // => ['year', 'month', 'day']
 * ```
 */
export const explainFound =
  <Expression, Value, Error = never>(dialect: Explainer<Expression, Value, Error>) =>
  (
    context: Context,
  ): ((found: Found<Expression>) => E.Either<DateError | Error, FoundExplanation<Expression, Value>>) => {
    const explain = explainParsed(dialect, context)
    const { settles } = traitsOf<Expression>(dialect)
    return (found) => {
      // A JavaScript caller may pass undefined, as from `find(…)[0]` when nothing was found.
      const { expression } = Object(found) as Found<Expression>
      return pipe(
        explain(expression),
        E.map((explanation) => ({ ...explanation, settles: settles?.(expression) ?? [] })),
      )
    }
  }
