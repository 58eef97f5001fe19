/**
 * A codec decodes its own output without asking its dialect. Since a user can type such a text too, the value must
 * still pass the wrappers' checks, which are run here.
 */
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { readContext } from '../core/context.js'
import { contextNow, type Evaluator } from '../forms/context-source.js'
import { lenient } from '../forms/doubts.js'
import {
  toISOString,
  type Context,
  type ContextSource,
  type HasMessage,
  type Instant,
  type Setting,
  type Span,
} from '../index.js'
import type { Checks } from './unwrap.js'

/** One dialect that could have produced an encoded text: its wrappers' checks, and the value to run them on. */
export interface Claim {
  readonly checks: Checks
  readonly valueIn: (setting: Setting) => unknown
}

export const wholeOf = (input: unknown): Span => ({
  start: 0,
  end: typeof input === 'string' ? input.length : 0,
})

/** These errors mean only that the dialect cannot read the encoded text. They do not refuse its value. */
const OF_THE_TEXT: readonly unknown[] = [
  'UnexpectedInput',
  'FieldOutOfRange',
  'Conflict',
  'UnknownZone',
  'NonexistentTime',
  'OutOfRange',
  'Suspicious',
  'MissingField',
]

/** Runs the checks inside an `evaluate` that the caller replaced. The only way is to have it read the value as text. */
function hiddenError(
  dialect: Evaluator<unknown, unknown>,
  value: Instant,
  context: Context,
): HasMessage | undefined {
  const result = dialect.evaluate(lenient(context))(toISOString(value))
  const isAgainstValue =
    E.isLeft(result) && !OF_THE_TEXT.includes((Object(result.left) as { _tag?: unknown })._tag)
  return isAgainstValue ? (result.left as HasMessage) : undefined
}

function errorOf(
  { checks, valueIn }: Claim,
  context: Context,
  setting: Setting,
  span: Span,
): HasMessage | undefined {
  const value = valueIn(setting) as never
  return (
    checks.reduce<HasMessage | undefined>(
      (error, check) => error ?? check.value?.(value, setting, span),
      undefined,
    ) ??
    (checks.hiddenIn && hiddenError(checks.hiddenIn, value, context))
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
  if (claims.some(({ checks }) => checks.length === 0 && !checks.hiddenIn)) return E.right(value)
  const current = contextNow(context)
  if (E.isLeft(current)) return current
  return pipe(
    readContext(current.right),
    E.flatMap((setting) => {
      const [first, ...others] = claims.map((claim) => errorOf(claim, current.right, setting, span))
      return first && others.every(Boolean) ? E.left(first) : E.right(value)
    }),
  )
}
