import { evaluateNow, type ContextSource } from './context-source.js'
import type { Dialect } from '../core/dialect.js'
import type { DateError } from '../core/errors.js'

export type StandardResult<Value> =
  | { readonly value: Value; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly error: DateError }[] }

/** Version 1 of Standard Schema, from a string to a value. Each issue carries the typed error. */
export interface StandardSchema<Value> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: 'datelect'
    readonly validate: (input: unknown) => StandardResult<Value>
    readonly types?: { readonly input: string; readonly output: Value } | undefined
  }
}

export function standardSchema<Value>(
  dialect: Pick<Dialect<unknown, Value>, 'evaluate'>,
  context: ContextSource,
): StandardSchema<Value> {
  const validate = (input: unknown): StandardResult<Value> => {
    const result = evaluateNow(dialect, context, input)
    return result._tag === 'Right'
      ? { value: result.right }
      : { issues: [{ message: result.left.message, error: result.left }] }
  }
  return { '~standard': { version: 1, vendor: 'datelect', validate } }
}
