/** From the numbers that were written to the dates that they can be. */
import { checkRange } from '../../../combinators/index.js'
import { dayOfWeek, daysInMonth, wallTime, type FieldOutOfRange, type Span } from '../../../core/index.js'
import type { LocalizedDate } from '../expression.js'
import type { Lexicon } from '../learn/index.js'
import type { DateField } from '../learn/samples.js'
import type { Token } from './token.js'

interface Written {
  readonly year: Token | undefined
  readonly month: number
  readonly day: Token | undefined
  readonly isIso: boolean
}

export function fieldOf(
  fields: readonly Token[],
  order: readonly DateField[],
  name: DateField,
): Token | undefined {
  for (let at = 0; at < order.length; at++) if (order[at] === name) return fields[at]
  return undefined
}

/** Two digits stand for a year in the hundred that start here, as in e-mail (RFC 5322). */
const FIRST_SHORT_YEAR = 1950

/**
 * The years that people mostly write about. The range is under 543 years long, so no number is likely as both a
 * Buddhist and a Gregorian year.
 */
const LIKELY_YEARS = { first: 1850, last: 2199 }

export const isLikelyYear = (year: number): boolean => year >= LIKELY_YEARS.first && year <= LIKELY_YEARS.last

/**
 * The Gregorian years that a number may mean, likeliest first. In a Buddhist locale, a year near 2000 is likelier
 * Gregorian. In an ISO date, a year near 2500 is likelier Buddhist.
 */
function yearsOf({ value, width }: Token, isIso: boolean, yearOffset: number): number[] {
  const own = value - yearOffset
  if (width <= 2) return [FIRST_SHORT_YEAR + ((own + 10_000 - FIRST_SHORT_YEAR) % 100)]
  if (width !== 4) return []
  if (yearOffset === 0) return [value]
  if (isIso) return isLikelyYear(own) ? [own, value] : [value]
  if (isLikelyYear(value)) return [value, own]
  return own < 0 ? [] : [own]
}

/** Adds the dates that the written fields may mean, unless `dates` already has that month and day. */
export function addDates(dates: LocalizedDate[], written: Written, span: Span, lexicon: Lexicon): void {
  if ((written.day?.width ?? 0) > 2) return
  const { month } = written
  const day = written.day?.value ?? null
  const width = written.year?.width ?? 4
  const assumedCentury = width < (lexicon.writesShortYears ? 2 : 4)
  if (dates.some((date) => date.month === month && date.day === day)) return
  for (const year of written.year ? yearsOf(written.year, written.isIso, lexicon.yearOffset) : [null]) {
    const date = { _tag: 'Date', year, month, day, weekday: null, assumedCentury, span } as const
    dates.push(width <= 2 ? { ...date, shortYear: true } : date)
  }
}

const LEAP_YEAR = 2000

export const faultOfDate = ({ year, month, day, span }: LocalizedDate): FieldOutOfRange | undefined =>
  checkRange('month', month, 1, 12, span) ??
  checkRange('day', day ?? 1, 1, daysInMonth(year ?? LEAP_YEAR, month), span)

const dateOn = (weekday: number | null, date: LocalizedDate): LocalizedDate => ({ ...date, weekday })

/** Of several readings, those that fall on the weekday. If none does, all stay, and get a warning. */
export function onWeekday(dates: readonly LocalizedDate[], weekdays: readonly number[]): LocalizedDate[] {
  const fitting: LocalizedDate[] = []
  for (const date of dates) {
    const weekday = date.year === null ? 0 : dayOfWeek(wallTime(date.year, date.month, date.day ?? 1))
    if (weekdays.includes(weekday)) fitting.push(dateOn(weekday, date))
  }
  return fitting.length > 0 ? fitting : dates.map((date) => dateOn(weekdays[0] ?? null, date))
}
