import type { Span } from '../../../combinators/index.js'
import type { Period } from '../../../core/index.js'

/**
 * "P1Y2M10DT2H30M". A fraction goes into the seconds: "PT1.5H" has 1 hour and 1,800 seconds. A minus sign
 * in front is on every field. Within an interval, no field is negative.
 *
 * @category Expressions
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

/** Prints the fields as they were written. If none is positive, a single minus sign stands in front. */
export function printDuration(duration: IsoDurationExpression): string {
  const { years, months, weeks, days, hours, minutes, seconds, nanoseconds } = duration
  const fields = [years, months, weeks, days, hours, minutes, seconds, nanoseconds]
  if (fields.every((field) => field === 0)) return 'P0D'
  const hasOneMinus = fields.every((field) => field <= 0)
  const part = (whole: number, letter: string, billionths = 0): string => {
    if (whole === 0 && billionths === 0) return ''
    const sign = !hasOneMinus && whole + billionths < 0 ? '-' : ''
    const decimals = `.${String(Math.abs(billionths)).padStart(9, '0')}`.replace(/\.?0+$/, '')
    return `${sign}${Math.abs(whole)}${decimals}${letter}`
  }
  const date = part(years, 'Y') + part(months, 'M') + part(weeks, 'W') + part(days, 'D')
  const time = part(hours, 'H') + part(minutes, 'M') + part(seconds, 'S', nanoseconds)
  return `${hasOneMinus ? '-' : ''}P${date}${time && `T${time}`}`
}
