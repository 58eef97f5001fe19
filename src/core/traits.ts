import type { Either } from 'fp-ts/lib/Either.js'
import type { Parser } from '../combinators/engine/rule.js'
import type { TextError } from '../combinators/errors.js'
import { carriedBy, carry, type Members } from './carried.js'
import type { Context } from './context.js'
import type { Everyday, Explanation, Field, FormSentences, RangeForms } from './dialect.js'
import type { ParseError } from './errors.js'
import type { Neighbours } from './neighbours.js'

/**
 * What the wrappers, the codecs, `find` and `complete` know of a dialect besides its public shape. An object that
 * a caller put together from functions of their own has none of it.
 */
export interface Traits<Expression> {
  /** The definition's own array, so it identifies a dialect whatever its options. */
  readonly tags?: readonly string[] | undefined
  readonly isSpecialised?: boolean | undefined
  readonly optionNames?: readonly string[]
  /** Like `parser`, but it passes over the ordinary words that `parse` would take for dates. */
  readonly prose?: Parser<Expression>
  readonly neighbours?: () => readonly Neighbours[]
  readonly everyday?: (() => Everyday) | undefined
  readonly rangeForms?: (() => RangeForms) | undefined
  /** Like `parse`, but undefined where it would take a second pass to say what is wrong. */
  readonly tryParse?: ((text: string) => Either<ParseError, Expression> | undefined) | undefined
  readonly reword?: (error: TextError, text: string) => TextError
  /** Like `explain`, for a text that is parsed already. */
  readonly explainParsed?: (
    context: Context,
  ) => (expression: Expression) => Either<unknown, Explanation<Expression, unknown>>
  readonly settles?: ((expression: Expression) => readonly Field[]) | undefined
  /** In the language of the dialect that read `expression`, where there is one. */
  readonly sentences?: (expression?: Expression) => FormSentences | undefined
}

const TRAITS = /* @__PURE__ */ Symbol('traits')

/** Freezes a dialect, and gives it its traits. */
export function withTraits<Expression, Whole extends Members>(
  dialect: Whole,
  traits: Traits<Expression>,
): Whole {
  carry(dialect, TRAITS, traits)
  return Object.freeze(dialect)
}

export const traitsOf = <Expression>(
  dialect: Members & { readonly parser?: Parser<Expression> },
): Traits<Expression> => carriedBy(dialect, TRAITS) ?? {}
