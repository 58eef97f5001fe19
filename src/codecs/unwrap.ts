/** Looks through `firstOf`, `requiring`, `bounded` and `checking` to the dialects inside. */
import type { Members } from '../core/carried.js'
import { compositionOf, type Check, type HasMessage } from '../forms/composition.js'
import type { Chosen } from '../forms/first-of-types.js'
import { entryFor } from '../forms/first-of.js'
import type { Span } from '../index.js'

/** A dialect that wraps no other, with the checks around it, the innermost first. */
export interface Source {
  readonly dialect: Members
  readonly checks: readonly Check<never, never, HasMessage>[]
}

export function sourcesOf(dialect: Members): Source[] {
  const composition = compositionOf(dialect)
  if (!composition) return [{ dialect: { evaluate: dialect.evaluate }, checks: [] }]
  const sources =
    composition._tag === 'FirstOf'
      ? composition.members.flatMap(sourcesOf)
      : sourcesOf(composition.inner).map((source) => ({
          ...source,
          checks: [...source.checks, composition.check],
        }))
  // An `evaluate` that the caller put in place of a wrapper's may give any value, and the checks still hold.
  const { evaluate } = dialect
  return compositionOf({ evaluate })
    ? sources
    : sources.map(({ checks }) => ({ dialect: { evaluate }, checks }))
}

/** The dialect that parsed an expression, and the part of it that is that dialect's own. */
export function originOf(
  dialect: Members,
  expression: unknown,
): { readonly dialect: Members; readonly expression: unknown } | undefined {
  const composition = compositionOf(dialect)
  if (!composition) return { dialect, expression }
  if (composition._tag === 'Checked') return originOf(composition.inner, expression)
  const member = entryFor(composition.members, expression)
  return member && originOf(member, (expression as Chosen<number, unknown>).expression)
}

/** The first error of the checks that need no context. */
export function checkExpression(dialect: Members, expression: unknown, span: Span): HasMessage | undefined {
  const composition = compositionOf(dialect)
  if (!composition) return undefined
  if (composition._tag === 'Checked') {
    return (
      checkExpression(composition.inner, expression, span) ??
      composition.check.expression?.(expression as never, span)
    )
  }
  const member = entryFor(composition.members, expression)
  return member && checkExpression(member, (expression as Chosen<number, unknown>).expression, span)
}
