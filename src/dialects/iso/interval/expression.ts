import type { DateTime, Span } from '../../../combinators/index.js'

/** "P1Y2M10DT2H30M". A fraction is spread over the smaller fields: "PT1.5H" has 1 hour and 1,800 seconds. */
export interface IsoDuration {
  readonly _tag: 'Duration'
  readonly years: number
  readonly months: number
  readonly weeks: number
  readonly days: number
  readonly hours: number
  readonly minutes: number
  readonly seconds: number
  readonly nanoseconds: number
  readonly span: Span
}

/** An interval with both ends known. A shortened end has been completed from the start. */
export type Bounded =
  | { readonly _tag: 'IsoDates'; readonly start: DateTime; readonly end: DateTime; readonly span: Span }
  | {
      readonly _tag: 'IsoFrom'
      readonly start: DateTime
      readonly duration: IsoDuration
      readonly span: Span
    }
  | { readonly _tag: 'IsoUntil'; readonly duration: IsoDuration; readonly end: DateTime; readonly span: Span }

export type IsoIntervalExpression =
  | Bounded
  | { readonly _tag: 'IsoDate'; readonly date: DateTime; readonly span: Span }
  | { readonly _tag: 'IsoOpenEnd'; readonly start: DateTime; readonly span: Span }
  | { readonly _tag: 'IsoOpenStart'; readonly end: DateTime; readonly span: Span }
  | {
      readonly _tag: 'IsoRepeating'
      readonly count: number | null
      readonly interval: Bounded
      readonly span: Span
    }
