/** Looks through `firstOf`, `requiring`, `bounded` and `checking` to the dialects inside. */
import type { Members } from '../core/carried.js'
import { traitsOf } from '../core/traits.js'
import { compositionOf, type Check, type HasMessage } from '../forms/composition.js'
import type { Evaluator } from '../forms/context-source.js'
import type { Chosen } from '../forms/first-of-types.js'
import { entryFor } from '../forms/first-of.js'
import type { Span } from '../index.js'

/**
 * The wrappers' checks, innermost first. `hiddenIn` is a dialect whose `evaluate` the caller replaced, which may run
 * more checks.
 */
export type Checks = readonly Check<never, never, HasMessage>[] & {
  readonly hiddenIn?: Evaluator<unknown, unknown>
}

/** A dialect that wraps no other, with the checks around it. */
export interface Source {
  readonly dialect: Members
  readonly checks: Checks
}

export function sourcesOf(dialect: Evaluator<unknown, unknown>): Source[] {
  const sources = knownSourcesOf(dialect)
  if (traitsOf({ evaluate: dialect.evaluate }).explainParsed) return sources
  return sources.map((source) => ({
    ...source,
    checks: Object.assign([...source.checks], { hiddenIn: dialect }),
  }))
}

function knownSourcesOf(dialect: Members): Source[] {
  const composition = compositionOf(dialect)
  if (!composition) return [{ dialect: { evaluate: dialect.evaluate }, checks: [] }]
  const sources =
    composition._tag === 'FirstOf'
      ? composition.members.flatMap(knownSourcesOf)
      : knownSourcesOf(composition.inner).map((source) => ({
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
