import type { Span } from '../../../combinators/index.js'
import type { Period } from '../../../core/index.js'

/**
 * "P1Y2M10DT2H30M". A fraction goes into the seconds: "PT1.5H" has 1 hour and 1,800 seconds. A minus sign
 * in front is on every field. Within an interval, no field is negative.
 */
export interface IsoDurationExpression {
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

export const periodOf = (duration: IsoDurationExpression): Period => ({
  months: duration.years * 12 + duration.months,
  days: duration.weeks * 7 + duration.days,
  seconds: duration.hours * 3600 + duration.minutes * 60 + duration.seconds,
  nanoseconds: duration.nanoseconds,
})
