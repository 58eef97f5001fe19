import type { Either } from 'fp-ts/lib/Either.js'
import type { Instant, ResolveError, Span, Trace, Zone } from '../../../core/index.js'

export type Resolved<Value> = Either<ResolveError, Value>

/** Each way in which people read one text differently. */
export type Doubt = 'order' | 'century' | 'half' | 'midnight' | 'nearest' | 'week' | 'today' | 'zone'

export interface Scope {
  readonly now: Instant
  readonly zone: Zone
  /** Monday is 1. */
  readonly weekStart: number
  /** "friday" is the first after this moment, or with a `direction` of -1 the last before it. */
  readonly pivot: Instant
  readonly direction: 1 | -1
  /** The pivot is the other side of a range, and not the present. */
  readonly isSide: boolean
  /** The doubt whose less likely reading is being worked out. */
  readonly flipped: Doubt | null
  /** Absent where nobody listens, and while candidates are only tried. */
  readonly listener: { readonly trace: Trace; readonly doubts: Map<Doubt, Span> } | undefined
}

/** Notes a doubt, and says whether to take its less likely reading. */
export function doubts({ listener, flipped }: Scope, doubt: Doubt, span: Span): boolean {
  if (listener && !listener.doubts.has(doubt)) listener.doubts.set(doubt, span)
  return flipped === doubt
}

export const silent = (scope: Scope): Scope => (scope.listener ? { ...scope, listener: undefined } : scope)

/** fp-ts's `flatMap` without the cost of its two calling styles. */
export const andThen = <From, To>(
  result: Resolved<From>,
  next: (value: From) => Resolved<To>,
): Resolved<To> => (result._tag === 'Left' ? result : next(result.right))
