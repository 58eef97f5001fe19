import type { Either } from 'fp-ts/lib/Either.js'
import { left } from '../combinators/errors.js'
import type { Context } from '../core/context.js'
import type { Dialect } from '../core/dialect.js'
import { invalidContext, type DateError } from '../core/errors.js'

/** A function is asked again for each text, so that a long-running program does not freeze `now`. */
export type ContextSource = Context | (() => Context)

/** Evaluates input of any type in the context that `source` gives at this moment. */
export function evaluateNow<Value>(
  dialect: Pick<Dialect<unknown, Value>, 'evaluate'>,
  source: ContextSource,
  input: unknown,
): Either<DateError, Value> {
  let context
  try {
    context = typeof source === 'function' ? source() : source
  } catch {
    return left(invalidContext('context', 'a context, or a function that returns one without throwing'))
  }
  // evaluate itself refuses what is not a string, with a typed error.
  return dialect.evaluate(context)(input as string)
}
