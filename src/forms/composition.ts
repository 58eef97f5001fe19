/** How a wrapper was put together. The codecs look inside, to check values that no dialect has read. */
import type { Parser } from '../combinators/engine/rule.js'
import type { Span } from '../combinators/errors.js'
import { carriedBy, carry, type Members } from '../core/carried.js'
import type { Setting } from '../core/context.js'
import { traitsOf, type Traits } from '../core/traits.js'

/**
 * The least that an error needs for a form to show it.
 *
 * @category Forms
 */
export interface HasMessage {
  readonly message: string
}

/** What a wrapper adds to a dialect. Each part gives an error, or undefined to accept. */
export interface Check<Expression, Value, Error> {
  readonly expression?: (expression: Expression, span: Span) => Error | undefined
  readonly value?: (value: Value, setting: Setting, span: Span, expression?: Expression) => Error | undefined
  /** Whether `value` is asked about a text's other readings too, and those that it refuses are dropped. */
  readonly narrows?: boolean
}

export type Composition =
  | { readonly _tag: 'Checked'; readonly inner: Members; readonly check: Check<never, never, HasMessage> }
  | { readonly _tag: 'FirstOf'; readonly members: readonly Members[] }

const COMPOSITION = /* @__PURE__ */ Symbol('composition')

/**
 * Records on a wrapper's functions how it was made. Pass only its own functions, not those that it shares with the
 * inner dialect.
 */
export function setComposition(members: Members, composition: Composition): void {
  carry(members, COMPOSITION, composition)
}

/** Undefined for a dialect that wraps no other. */
export const compositionOf = (dialect: Members): Composition | undefined =>
  carriedBy(dialect, COMPOSITION) as Composition | undefined

/**
 * The traits of a dialect, or of each member of a `firstOf`. It sees through checks, since they share their dialect's
 * `parser`.
 */
export function traitsOfMembers({ parser }: Members): Traits<unknown>[] {
  const composition = compositionOf({ parser })
  return composition?._tag === 'FirstOf'
    ? composition.members.flatMap(traitsOfMembers)
    : [traitsOf({ parser: parser as Parser<unknown> })]
}

/** Where an expression stands in its text. One of a caller's own may not say; then it is the whole text. */
export function spanOf(expression: unknown, text = ''): Span {
  const { span } = Object(expression) as { readonly span?: Span }
  return { start: span?.start ?? 0, end: span?.end ?? text.length }
}
