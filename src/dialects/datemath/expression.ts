import type { DateTime, Span } from '../../combinators/index.js'
import type { TimeUnit } from '../../core/index.js'

export interface DatemathExpression {
  readonly _tag: 'Datemath'
  readonly anchor: { readonly _tag: 'Now'; readonly span: Span } | DateTime
  readonly operations: readonly DatemathOperation[]
  readonly span: Span
}

export type DatemathUnit = TimeUnit | 'millisecond' | 'quarter' | 'fiscal quarter' | 'fiscal year'

export type DatemathOperation =
  | { readonly _tag: 'Shift'; readonly amount: number; readonly unit: DatemathUnit; readonly span: Span }
  | { readonly _tag: 'Round'; readonly unit: DatemathUnit; readonly span: Span }

type DayName = 'monday' | 'tuesday' | 'wednesday' | 'thursday' | 'friday' | 'saturday' | 'sunday'

export interface DatemathOptions {
  /** Make every "/" go to the unit's last millisecond. */
  readonly roundUp?: boolean | undefined
  /** A day's name, or its number: Monday is 1, and Sunday is 7 or 0. Monday when absent. */
  readonly weekStart?: DayName | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | undefined
  /** The first month of the fiscal year, from 1 for January. */
  readonly fiscalYearStart?: number | undefined
}
