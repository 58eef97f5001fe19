/** Carries a typed error through io-ts, whose own errors have no room for one. */
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import { quote } from '../combinators/errors.js'
import type { DateError, HasMessage } from '../index.js'

/**
 * A codec from a string, which remembers in its type the errors that its dialect adds to `DateError`.
 *
 * @category Codecs
 */
export interface DateCodec<Value, Error = never> extends t.Type<Value, string> {
  /** For the compiler only, like io-ts's `_A`. */
  readonly _addedError?: Error
}

/** What the date codecs anywhere inside a codec add, through io-ts's objects, arrays, records and unions. */
export type AddedErrorOf<Codec> = '_addedError' extends keyof Codec
  ? Exclude<Codec['_addedError'], undefined>
  : Codec extends { readonly props: infer Props }
    ? AddedErrorOfEach<Props[keyof Props]>
    : Codec extends { readonly types: readonly (infer Member)[] }
      ? AddedErrorOfEach<Member>
      : Codec extends { readonly type: infer Inner } | { readonly codomain: infer Inner }
        ? AddedErrorOf<Inner>
        : never

type AddedErrorOfEach<Codecs> = Codecs extends unknown ? AddedErrorOf<Codecs> : never

const causes = new WeakMap<t.ValidationError, HasMessage>()

/**
 * The typed error behind a failure, with the types that the wrappers anywhere in `codec` add.
 *
 * @category Codecs
 */
export function dateErrorOf<Codec extends { readonly _A: unknown }>(
  error: t.ValidationError,
  codec: Codec,
): DateError | AddedErrorOf<Codec> | undefined
/**
 * The typed error behind a failure of one of these codecs; undefined for any other failure. A wrapper's error
 * comes back too, but only the form with a codec has its type.
 */
export function dateErrorOf(error: t.ValidationError): DateError | undefined
export function dateErrorOf(error: t.ValidationError): unknown {
  return causes.get(error)
}

/** PathReporter prints a message in place of the path, so the message has the path in it. */
export function failureOf(cause: HasMessage, input: unknown, context: t.Context): t.Errors {
  const path = context.flatMap(({ key }) => key || []).join('.')
  const shown = typeof input === 'string' ? ` ${quote(input)}` : ''
  const error = {
    value: input,
    context,
    message: `Invalid date${shown}${path && ` at ${path}`}: ${cause.message}`,
  }
  causes.set(error, cause)
  return [error]
}

export const dateCodec = <Value, Error extends HasMessage>(
  name: string,
  is: (input: unknown) => input is Value,
  decode: (input: unknown) => E.Either<HasMessage, Value>,
  encode: (value: Value) => string,
): DateCodec<Value, Error> =>
  new t.Type(
    name,
    is,
    (input, context) =>
      pipe(
        decode(input),
        E.mapLeft((cause) => failureOf(cause, input, context)),
      ),
    encode,
  )
