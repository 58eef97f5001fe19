import type { Span } from '../../combinators/errors.js'
import type { DateTime, NamedZone } from '../../combinators/vocabulary/items.js'
import type { TimeUnit } from '../../time/wall.js'

/**
 * A text as `cronspell` parses it: an anchor, then a chain of operations or a set of chains.
 *
 * @category Expressions
 */
export interface CronspellExpression {
  readonly _tag: 'Cronspell'
  /** Null means now. */
  readonly anchor: CronspellNow | DateTime | null
  readonly body: CronspellChain | CronspellSet
  readonly span: Span
}

/**
 * "now", or "now[Asia/Tokyo]".
 *
 * @category Expressions
 */
export interface CronspellNow {
  readonly _tag: 'Now'
  readonly zone: NamedZone | null
  readonly span: Span
}

/**
 * Operations that apply from left to right: "/month + 3 days".
 *
 * @category Expressions
 */
export interface CronspellChain {
  readonly _tag: 'Chain'
  readonly operations: readonly CronspellOperation[]
  readonly span: Span
}

/**
 * "{a, b}": the latest candidate that is not after the anchor, or else the earliest.
 *
 * @category Expressions
 */
export interface CronspellSet {
  readonly _tag: 'Set'
  readonly candidates: readonly CronspellChain[]
  readonly span: Span
}

/**
 * A step ("+ 3 days"), a floor ("/month", "/sat", "/June") or a modulus ("@cw 4").
 *
 * @category Expressions
 */
export type CronspellOperation =
  | { readonly _tag: 'Shift'; readonly amount: number; readonly unit: TimeUnit; readonly span: Span }
  | { readonly _tag: 'Floor'; readonly unit: TimeUnit; readonly span: Span }
  | { readonly _tag: 'WeekdayFloor'; readonly weekday: number; readonly span: Span }
  | { readonly _tag: 'MonthFloor'; readonly month: number; readonly span: Span }
  | CronspellModulo

/**
 * "@cw 4": back to the start of the latest week, month or year whose number divides by the modulus.
 *
 * @category Expressions
 */
export interface CronspellModulo {
  readonly _tag: 'Modulo'
  readonly unit: 'week' | 'month' | 'year'
  readonly modulus: number
  readonly span: Span
}

/** cronspell stops at 52 weeks, since most years have no week 53. */
export const MAX_MODULUS = { week: 52, month: 12, year: 9999 }
