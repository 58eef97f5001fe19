import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Context } from '../core/context.js'
import type { Dialect } from '../core/dialect.js'
import { invalidContext, type DateError, type InvalidContext } from '../core/errors.js'

/**
 * A function is asked again for each text, so that a long-running program does not freeze `now`.
 *
 * @category Forms
 */
export type ContextSource = Context | (() => Context)

export type Evaluator<Value, Error = never> = Pick<Dialect<unknown, Value, never, Error>, 'evaluate'>

/** The context that `source` gives at this moment. */
export const contextNow = (source: ContextSource): E.Either<InvalidContext, Context> =>
  E.tryCatch(
    () => (typeof source === 'function' ? source() : source),
    () => invalidContext('context', 'a context, or a function that returns one without throwing'),
  )

/** Takes input of any type, since `evaluate` itself refuses what is not a string, with a typed error. */
export const evaluateNow = <Value, Error>(
  dialect: Evaluator<Value, Error>,
  source: ContextSource,
  input: unknown,
): E.Either<DateError | Error, Value> =>
  pipe(
    contextNow(source),
    E.flatMap((context) => dialect.evaluate(context)(input as string)),
  )
