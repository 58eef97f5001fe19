/**
 * Anyone can type what a codec encodes. So a value that comes in that way, without a dialect reading it, must
 * still pass the checks of the wrappers.
 */
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { readContext } from '../core/context.js'
import { contextNow } from '../forms/context-source.js'
import type { ContextSource, HasMessage, Setting, Span } from '../index.js'
import type { Source } from './unwrap.js'

/** A source that could have given an encoded text, with the value that it would have given. */
export interface Claim {
  readonly checks: Source['checks']
  readonly valueIn: (setting: Setting) => unknown
}

export const wholeOf = (input: unknown): Span => ({
  start: 0,
  end: typeof input === 'string' ? input.length : 0,
})

function errorOf({ checks, valueIn }: Claim, setting: Setting, span: Span): HasMessage | undefined {
  const value = valueIn(setting) as never
  return checks.reduce<HasMessage | undefined>(
    (error, check) => error ?? check.value?.(value, setting, span),
    undefined,
  )
}

/** `value`, if one claim passes its checks, or else the first claim's error. Undefined if there is no claim. */
export function admit<Value>(
  value: Value,
  claims: readonly Claim[],
  context: ContextSource,
  span: Span,
): E.Either<HasMessage, Value> | undefined {
  if (claims.length === 0) return undefined
  if (claims.some(({ checks }) => checks.length === 0)) return E.right(value)
  return pipe(
    contextNow(context),
    E.flatMap(readContext),
    E.flatMap((setting) => {
      const [first, ...others] = claims.map((claim) => errorOf(claim, setting, span))
      return first && others.every(Boolean) ? E.left(first) : E.right(value)
    }),
  )
}
