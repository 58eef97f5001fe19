import type { Either } from 'fp-ts/lib/Either.js'
import type { Scan } from '../combinators/engine/cursor.js'
import { once } from '../combinators/engine/once.js'
import { ANYTHING } from '../combinators/engine/outline.js'
import { parserOf, ruleOf, type Parser } from '../combinators/engine/rule.js'
import { left, unexpectedInput } from '../combinators/errors.js'
import { embedded, trimmed } from '../combinators/kit/edges.js'
import { runnerOf } from '../combinators/kit/run.js'
import type { Definition } from './dialect.js'
import type { InvalidContext, ParseError } from './errors.js'

/** The ways in which a dialect reads text. */
export interface Parsing<Expression> {
  readonly parse: (text: string) => Either<ParseError, Expression>
  readonly tryParse: (text: string) => Either<ParseError, Expression> | undefined
  readonly parser: Parser<Expression>
  readonly prose: Parser<Expression>
}

function onFirstUse<Expression>(build: () => Parser<Expression>): Parser<Expression> {
  const rule = once(() => ruleOf(build()))
  let scan: Scan | undefined
  return parserOf((cursor, at) => (scan ??= rule().scan)(cursor, at), { nested: () => rule().outline })
}

/**
 * The `parser` of a dialect that has a bad option. Parsers give only errors about text, so one of those carries the
 * message.
 */
const refusingAll = ({ message }: InvalidContext): Parser<never> =>
  parserOf((cursor, at) => {
    const refusal = unexpectedInput('', ['valid options'], { start: at, end: at })
    return cursor.refuse({ ...refusal, message }, cursor.length)
  }, ANYTHING)

/** No grammar is built until a text needs it, so importing a dialect costs next to nothing. */
export function readingOf<Expression, Options>(
  definition: Omit<Definition<Expression, unknown, Options>, 'reduce'>,
  options: Partial<Options>,
  faultOfOptions: () => InvalidContext | undefined,
): Parsing<Expression> {
  const { trailing, fallback, prose, reword } = definition
  const grammar = once(() => definition.grammar(options))

  const inLargerText = (build: () => Parser<Expression>): Parser<Expression> =>
    onFirstUse(() => {
      const fault = faultOfOptions()
      return fault ? refusingAll(fault) : embedded(build())
    })

  type Read = (text: string, explains: boolean) => Either<ParseError, Expression> | undefined

  function buildRead(): Read {
    const fault = faultOfOptions()
    if (fault) return () => left({ ...fault })
    const runOn = runnerOf(
      trimmed(grammar(), trailing?.(options)),
      fallback && (() => trimmed(fallback(options))),
      definition.maxLength,
    )
    if (!reword) return runOn
    return (text, explains) => {
      const result = runOn(text, explains)
      // What is no string is the program's fault, and needs no words for a person.
      return result?._tag === 'Left' && typeof text === 'string'
        ? left(reword(result.left, text, options))
        : result
    }
  }

  const parser = inLargerText(() => definition.embedded?.(options) ?? grammar())
  let read: Read | undefined
  return {
    parse: (text) => (read ??= buildRead())(text, true) as Either<ParseError, Expression>,
    tryParse: (text) => (read ??= buildRead())(text, false),
    parser,
    prose: prose ? inLargerText(() => prose(options)) : parser,
  }
}
