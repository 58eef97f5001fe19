/** What becomes of a text's other readings under a wrapper that rules some of them out. */
import * as E from 'fp-ts/lib/Either.js'
import type { Context, Setting } from '../core/context.js'
import type { Explanation } from '../core/dialect.js'
import { suspicionOf, type Suspicious } from '../core/errors.js'
import type { Warning } from '../core/warnings.js'
import { readingsOf } from './readings.js'

/** Whether the wrapper would accept a reading. */
export type Keeps = (reading: unknown) => boolean

/** `now` and `zone` are named, since a spread drops those that a context inherits. */
export const lenient = (context: Context): Context => ({
  ...context,
  now: context.now,
  zone: context.zone,
  strict: false,
})

export const isOutOfBounds = (error: unknown): boolean =>
  (Object(error) as { _tag?: unknown })._tag === 'OutOfBounds'

/** Whether `strict` refused a text for having other readings, all of which may yet be ruled out. */
export function isDoubt(error: unknown): boolean {
  const { _tag, warning } = Object(error) as Partial<Suspicious>
  return _tag === 'Suspicious' && warning?.alternatives !== undefined
}

/**
 * Sets the `alternatives` of an `OutOfBounds` to the `readings` that `keeps` accepts, by default its own. Other errors
 * are unchanged.
 */
export function offering<Error>(error: Error, keeps: Keeps, readings?: readonly unknown[]): Error {
  if (!isOutOfBounds(error)) return error
  const { alternatives, ...rest } = error as { readonly alternatives?: readonly unknown[] }
  const kept = (readings ?? alternatives ?? []).filter(keeps)
  return (kept.length > 0 ? { ...rest, alternatives: kept } : rest) as Error
}

/** Drops the alternatives that are ruled out, and any warning that is left with none. */
const narrowed = (warnings: readonly Warning[], keeps: Keeps): Warning[] =>
  warnings.flatMap((warning) => {
    if (!warning.alternatives?.length) return [warning]
    const alternatives = warning.alternatives.filter(keeps)
    return alternatives.length > 0 ? [{ ...warning, alternatives }] : []
  })

/** Applies `strict` to the warnings that are left. `refusal` is the wrapper's error for the likeliest reading, if any. */
export function weigh<Expression, Value, Error>(
  explanation: Explanation<Expression, Value>,
  refusal: Error | undefined,
  keeps: Keeps,
  setting: Setting,
): E.Either<Error | Suspicious, Explanation<Expression, Value>> {
  if (refusal) return E.left(offering(refusal, keeps, readingsOf(explanation).slice(1)))
  const warnings = narrowed(explanation.warnings, keeps)
  const suspicion = suspicionOf(warnings, setting)
  return suspicion ? E.left(suspicion) : E.right({ ...explanation, warnings })
}
