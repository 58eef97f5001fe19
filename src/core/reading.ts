import type { Either } from 'fp-ts/lib/Either.js'
import type { Scan } from '../combinators/engine/cursor.js'
import { once } from '../combinators/engine/once.js'
import { ANYTHING } from '../combinators/engine/outline.js'
import { parserOf, ruleOf, type Parser } from '../combinators/engine/rule.js'
import { left, unexpectedInput } from '../combinators/errors.js'
import { embedded, trimmed } from '../combinators/kit/edges.js'
import { runEither } from '../combinators/kit/run.js'
import type { Definition } from './dialect.js'
import type { InvalidContext, ParseError } from './errors.js'

/** The ways in which a dialect reads text. */
export interface Reading<Expression> {
  readonly parse: (text: string) => Either<ParseError, Expression>
  readonly parser: Parser<Expression>
  readonly prose: Parser<Expression>
}

function embeddedOnFirstUse<Expression>(grammar: () => Parser<Expression>): Parser<Expression> {
  const rule = once(() => ruleOf(embedded(grammar())))
  let scan: Scan | undefined
  return parserOf((cursor, at) => (scan ??= rule().scan)(cursor, at), { nested: () => rule().outline })
}

/** No grammar is built until a text needs it, so importing a dialect costs next to nothing. */
export function readingOf<Expression, Options>(
  definition: Omit<Definition<Expression, unknown, Options>, 'reduce'>,
  options: Partial<Options>,
): Reading<Expression> {
  const { trailing, fallback, prose } = definition
  const grammar = once(() => definition.grammar(options))
  const parser = embeddedOnFirstUse(() => definition.embedded?.(options) ?? grammar())
  let parse: Reading<Expression>['parse'] | undefined
  const build = () =>
    runEither(trimmed(grammar(), trailing?.(options)), fallback && (() => trimmed(fallback(options))))
  return {
    parse: (text) => (parse ??= build())(text),
    parser,
    prose: prose ? embeddedOnFirstUse(() => prose(options)) : parser,
  }
}

/** For a dialect with a bad option. A parser can only blame text, so it carries the message in such an error. */
export function refusingAll(error: InvalidContext): Reading<never> {
  const parser = parserOf<never>((cursor, at) => {
    const refusal = unexpectedInput('', ['valid options'], { start: at, end: at })
    return cursor.refuse({ ...refusal, message: error.message }, cursor.length)
  }, ANYTHING)
  return { parse: () => left({ ...error }), parser, prose: parser }
}
