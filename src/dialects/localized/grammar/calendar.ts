/** From the numbers that were written to the dates that they can be. */
import type { Either } from 'fp-ts/lib/Either.js'
import { checkRange } from '../../../combinators/index.js'
import { daysInMonth, left, right, type FieldOutOfRange, type Span } from '../../../core/index.js'
import type { LocalizedDate } from '../expression.js'
import type { Lexicon } from '../learn/index.js'

export interface Year {
  readonly year: number | null
  readonly assumedCentury: boolean
}

export const NO_YEAR: readonly Year[] = [{ year: null, assumedCentury: false }]

/** Two digits stand for a year in the hundred that start here. */
const FIRST_SHORT_YEAR = 1950

export function shortYear(written: number, { yearOffset, writesShortYears }: Lexicon): Year[] {
  const year = FIRST_SHORT_YEAR + ((written + 10_000 - yearOffset - FIRST_SHORT_YEAR) % 100)
  return [{ year, assumedCentury: !writesShortYears }]
}

/**
 * Those who count by the Buddhist era also use the Gregorian one, and mean it by a year near 2000. ISO's years
 * are Gregorian, but one near 2500 is hardly meant so.
 */
export function fullYear(written: number, { yearOffset }: Lexicon, isIso = false): Year[] {
  const own = written - yearOffset
  const isRecent = (year: number): boolean => yearOffset > 0 && year >= 1850 && year < 2200
  const years = isIso
    ? [...(isRecent(own) ? [own] : []), written]
    : [...(isRecent(written) ? [written] : []), own]
  return years.map((year) => ({ year, assumedCentury: false }))
}

export const dateNode = (
  { year, assumedCentury }: Year,
  month: number,
  day: number | null,
  { start, end }: Span,
): LocalizedDate => ({ _tag: 'Date', year, month, day, weekday: null, assumedCentury, span: { start, end } })

const LEAP_YEAR = 2000

export const faultOfDate = ({ year, month, day, span }: LocalizedDate): FieldOutOfRange | undefined =>
  checkRange('month', month, 1, 12, span) ??
  checkRange('day', day ?? 1, 1, daysInMonth(year ?? LEAP_YEAR, month), span)

/** The dates that exist, or else the fault of the likeliest. Undefined where there are none to choose from. */
export function possible(
  dates: LocalizedDate[],
  hint = '',
): Either<FieldOutOfRange, LocalizedDate[]> | undefined {
  const existing = dates.filter((date) => !faultOfDate(date))
  if (existing.length > 0) return right(existing)
  const fault = dates[0] && faultOfDate(dates[0])
  return fault && left(fault.field === 'month' ? { ...fault, message: fault.message + hint } : fault)
}
