import type { Span } from '../../combinators/errors.js'
import type { DateTime, NamedZone } from '../../combinators/vocabulary/items.js'
import type { TimeUnit } from '../../time/wall.js'

export interface CronspellExpression {
  readonly _tag: 'Cronspell'
  /** Null means now. */
  readonly anchor: Now | DateTime | null
  readonly body: Chain | ChainSet
  readonly span: Span
}

export interface Now {
  readonly _tag: 'Now'
  readonly zone: NamedZone | null
  readonly span: Span
}

export interface Chain {
  readonly _tag: 'Chain'
  readonly operations: readonly CronspellOperation[]
  readonly span: Span
}

/** "{a, b}": the latest candidate that is not after the anchor, or else the earliest. */
export interface ChainSet {
  readonly _tag: 'Set'
  readonly candidates: readonly Chain[]
  readonly span: Span
}

export type CronspellOperation =
  | { readonly _tag: 'Shift'; readonly amount: number; readonly unit: TimeUnit; readonly span: Span }
  | { readonly _tag: 'Floor'; readonly unit: TimeUnit; readonly span: Span }
  | { readonly _tag: 'WeekdayFloor'; readonly weekday: number; readonly span: Span }
  | { readonly _tag: 'MonthFloor'; readonly month: number; readonly span: Span }
  | Modulo

/** "@cw 4": back to the start of the latest week, month or year whose number divides by the modulus. */
export interface Modulo {
  readonly _tag: 'Modulo'
  readonly unit: 'week' | 'month' | 'year'
  readonly modulus: number
  readonly span: Span
}
