import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { DateError } from '../core/errors.js'
import type { Interval, OpenInterval } from '../time/interval.js'
import type { HasMessage } from './composition.js'
import { evaluateNow, type ContextSource, type Evaluator } from './context-source.js'
import { fromToNow, type FromTo, type FromToError, type RangeDialect } from './from-to.js'

export type StandardResult<Value, Error = never> =
  | { readonly value: Value; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string
        readonly path?: readonly string[]
        readonly error: DateError | Error
      }[]
    }

/**
 * Version 1 of Standard Schema, from a string to a value. Each issue carries the typed error.
 *
 * @category Forms
 */
export interface StandardSchema<Value, Error = never, Input = string> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: 'datelect'
    readonly validate: (input: unknown) => StandardResult<Value, Error>
    readonly types?: { readonly input: Input; readonly output: Value } | undefined
  }
}

/**
 * A dialect as a [Standard Schema](https://standardschema.dev), for the form libraries that take one.
 *
 * @category Forms
 * @example
 * ```ts
 * import { iso, standardSchema } from 'datelect'
 *
 * const { validate } = standardSchema(iso, () => ({ now: new Date() }))['~standard']
 *
 * validate('2023-02-30').issues?.[0]?.error._tag // => 'FieldOutOfRange'
 * ```
 */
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

/**
 * `fromTo` as a Standard Schema of `{ from, to }`. An issue's `path` is the field that is at fault.
 *
 * @category Forms
 * @example
 * ```ts
 * import { englishInterval, fromToSchema } from 'datelect'
 *
 * const { validate } = fromToSchema(englishInterval, () => ({ now: new Date() }))['~standard']
 *
 * validate({ from: 'Feb 1', to: 'Feb 30' }).issues?.[0]?.path // => ['to']
 * ```
 */
export function fromToSchema<Error extends HasMessage = never>(
  dialect: RangeDialect<Error>,
  context: ContextSource,
): StandardSchema<Interval | OpenInterval, FromToError<Error>, FromTo> {
  const read = fromToNow(dialect, context)
  function validate(input: unknown) {
    const result = read(input)
    if (E.isRight(result)) return { value: result.right }
    const error = result.left
    return { issues: [{ message: error.message, path: [error.field], error }] }
  }
  return { '~standard': { version: 1, vendor: 'datelect', validate } }
}
