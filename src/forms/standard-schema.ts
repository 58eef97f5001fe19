import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { DateError } from '../core/errors.js'
import type { HasMessage } from './composition.js'
import { evaluateNow, type ContextSource, type Evaluator } from './context-source.js'

export type StandardResult<Value, Error = never> =
  | { readonly value: Value; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly error: DateError | Error }[] }

/** Version 1 of Standard Schema, from a string to a value. Each issue carries the typed error. */
export interface StandardSchema<Value, Error = never> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: 'datelect'
    readonly validate: (input: unknown) => StandardResult<Value, Error>
    readonly types?: { readonly input: string; readonly output: Value } | undefined
  }
}

export function standardSchema<Value, Error extends HasMessage = never>(
  dialect: Evaluator<Value, Error>,
  context: ContextSource,
): StandardSchema<Value, Error> {
  const validate = (input: unknown): StandardResult<Value, Error> =>
    pipe(
      evaluateNow(dialect, context, input),
      E.matchW(
        (error) => ({ issues: [{ message: error.message, error }] }),
        (value) => ({ value }),
      ),
    )
  return { '~standard': { version: 1, vendor: 'datelect', validate } }
}
