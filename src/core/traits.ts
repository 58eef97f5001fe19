import type { Parser } from '../combinators/engine/rule.js'
import type { Dialect, Field, FormSentences } from './dialect.js'

/** What the wrappers, the codecs, `find` and `complete` know of a dialect besides its public shape. */
export interface Traits<Expression> {
  /** The definition's own array, so it identifies a dialect whatever its options. */
  readonly tags: readonly string[] | undefined
  readonly optionNames: readonly string[]
  /** Like `parser`, but it passes over the ordinary words that `parse` would take for dates. */
  readonly prose: Parser<Expression>
  readonly settles: ((expression: Expression) => readonly Field[]) | undefined
  /** In the language of the dialect that read `expression`, where there is one. */
  readonly sentences: (expression?: Expression) => FormSentences | undefined
}

type Parsing<Expression> = Pick<Dialect<Expression, unknown>, 'parser'>

const known = new WeakMap<object, unknown>()

/** Freezes a dialect, and records its traits. */
export function withTraits<Expression, Whole extends Parsing<Expression>>(
  dialect: Whole,
  traits: Traits<Expression>,
): Whole {
  known.set(dialect, traits)
  return Object.freeze(dialect)
}

/** An object that a caller put together has only what its `parser` tells. */
export const traitsOf = <Expression>(dialect: Parsing<Expression>): Traits<Expression> =>
  (known.get(dialect) as Traits<Expression> | undefined) ?? {
    tags: undefined,
    optionNames: [],
    prose: dialect.parser,
    settles: undefined,
    sentences: () => undefined,
  }
