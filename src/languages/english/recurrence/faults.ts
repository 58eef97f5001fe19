/** The errors of clauses that no rule can say. */
import type { Either } from 'fp-ts/lib/Either.js'
import { conflict, quote, type Span } from '../../../combinators/index.js'
import { left, type ResolveError } from '../../../core/index.js'
import type { Clause } from './expression.js'
import { SAY } from './messages.js'
import { clausePrinter } from './print.js'

export type Resolved<Value> = Either<ResolveError, Value>

const quoted = (clause: Clause): string => quote(clausePrinter({})(clause))

export const refusal = (message: string, span: Span): Resolved<never> =>
  left({ _tag: 'OutOfRange', message, span })

export const blaming = (clause: Clause, say: (part: string) => string): Resolved<never> =>
  refusal(say(quoted(clause)), clause.span)

export function clash(one: Clause, other: Clause): Resolved<never> {
  const [first, second] = one.span.start <= other.span.start ? [one, other] : [other, one]
  return left(conflict('recurrence', first.span, second.span, SAY.clash(quoted(first), quoted(second))))
}
