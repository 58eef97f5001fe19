/** Constructors of terms. */
import type { PartialDate, Span } from '../combinators/index.js'
import type {
  Amount,
  Clock,
  Edge,
  Lasting,
  Now,
  Nth,
  Range,
  Period,
  Phrase,
  Recurring,
  Relative,
  Shift,
  Term,
} from './expression.js'

export const spanning = (first: Span, last: Span): Span => ({
  start: Math.min(first.start, last.start),
  end: Math.max(first.end, last.end),
})

/**
 * A phrase of one term, to serve as an anchor or as the side of a range.
 *
 * @category Writing a language
 */
export const phraseOf = (term: Term): Phrase => ({
  _tag: 'Phrase',
  terms: [term],
  span: term.span,
})

/**
 * A date with the fields that were written.
 *
 * @category Writing a language
 */
export const partialDate = (
  year: number | null,
  month: number | null,
  day: number | null,
  span: Span,
): PartialDate => ({
  _tag: 'PartialDate',
  year,
  month,
  day,
  assumedCentury: false,
  assumedOrder: false,
  span,
})

/**
 * A period with nothing to say which: "friday".
 *
 * @category Writing a language
 */
export const recurring = (period: Period, span: Span): Recurring => ({
  _tag: 'Recurring',
  period,
  span,
})

/**
 * So many periods from the present one: "next week".
 *
 * @category Writing a language
 */
export const relative = (offset: number, period: Period, span: Span): Relative => ({
  _tag: 'Relative',
  period,
  offset,
  anchor: null,
  span,
})

/**
 * `count` periods from place `index` of a wider one. From the end, `index` is negative.
 *
 * @category Writing a language
 */
export const nth = (index: number, count: number, period: Period, span: Span): Nth => ({
  _tag: 'Nth',
  period,
  index,
  count,
  span,
})

/**
 * One of a period, as amounts.
 *
 * @category Writing a language
 */
export const one = (period: Period): Amount[] => [{ count: 1, period }]

/**
 * Now, moved on or back: "3 days ago".
 *
 * @category Writing a language
 */
export const shift = (amounts: readonly Amount[], direction: 1 | -1, span: Span): Shift => ({
  _tag: 'Shift',
  amounts,
  direction,
  anchor: null,
  span,
})

/**
 * The start, middle or end of a phrase.
 *
 * @category Writing a language
 */
export const edge = (edge: Edge['edge'], anchor: Phrase, span: Span): Edge => ({
  _tag: 'Edge',
  edge,
  anchor,
  span,
})

/** People make few plans before this hour, so an earlier one with no am or pm is in the afternoon. */
export const FIRST_WAKING_HOUR = 7

/**
 * A time of day. With `assumedHalf`, 1 to 6 are in the afternoon and 7 to 11 in the morning.
 *
 * @category Writing a language
 */
export const clock = (hour: number, minute: number | null, assumedHalf: boolean, span: Span): Clock => ({
  _tag: 'Clock',
  hour: assumedHalf && hour < FIRST_WAKING_HOUR ? hour + 12 : hour,
  minute,
  second: null,
  nanosecond: 0,
  assumedHalf,
  zone: null,
  span,
})

/**
 * The present.
 *
 * @category Writing a language
 */
export const now = (span: Span): Now => ({ _tag: 'Now', span })

/**
 * A time so many minutes after a whole hour, or before it: "ten to five".
 *
 * @category Writing a language
 */
export const fromHour = (minutes: number, hour: Clock, span: Span): Clock => ({
  ...hour,
  hour: (hour.hour + (minutes < 0 ? 23 : 0)) % 24,
  minute: (minutes + 60) % 60,
  span,
})

/**
 * The period that holds a term: "the week of June 3".
 *
 * @category Writing a language
 */
export const periodOf = (period: Period, term: Term, span: Span): Relative => ({
  ...relative(0, period, span),
  anchor: phraseOf(term),
})

/** "the 20s" are the present ones, and "the 30s" those of the last century. */
const FIRST_DECADE_OF_LAST_CENTURY = 30

/**
 * The decade that starts with a year of two or four digits.
 *
 * @category Writing a language
 */
export function decadeOf(year: number, span: Span): Relative {
  const century = year >= 100 ? 0 : year < FIRST_DECADE_OF_LAST_CENTURY ? 2000 : 1900
  return periodOf('decade', partialDate(century + year, null, null, span), span)
}

/**
 * So long from now on, or up to now: "last 7 days".
 *
 * @category Writing a language
 */
export const rolling = (direction: 1 | -1, amounts: readonly Amount[], span: Span): Lasting => ({
  _tag: 'Lasting',
  amounts,
  direction,
  anchor: null,
  span,
})

/**
 * The range from the start of one term up to the start of another.
 *
 * @category Writing a language
 */
export const rangeUpTo = (start: Term | null, end: Term, span: Span): Range => ({
  _tag: 'Range',
  start: start && { phrase: phraseOf(start), included: true },
  end: { phrase: phraseOf(end), included: false },
  span,
})

/** A period to date. Of an earlier period, it is the same part: "last year to date" ends a year before now. */
export function toDate(period: Relative, span: Span): Range {
  if (period.offset === 0) return rangeUpTo(period, now(span), span)
  // Adding 0 minutes makes the result a moment, not the whole day.
  const amounts: Amount[] = [
    { count: -period.offset, period: period.period },
    { count: 0, period: 'minute' },
  ]
  return { ...rangeUpTo(period, shift(amounts, -1, span), span), mayReachNow: true }
}

/**
 * The same period in the fiscal year.
 *
 * @category Writing a language
 */
export const fiscal = <Counted extends Relative | Nth | PartialDate>(term: Counted): Counted => ({
  ...term,
  fiscal: true,
})

/**
 * A year as it was written.
 *
 * @category Writing a language
 */
export interface Year {
  readonly year: number
  readonly isShort: boolean
}

/**
 * A year with its century.
 *
 * @category Writing a language
 */
export const fullYear = (year: number): Year => ({ year, isShort: false })

/** As in e-mail (RFC 5322), a year of two digits below this is in the present century. */
const FIRST_YEAR_OF_LAST_CENTURY = 50

/**
 * A year of two digits, from 1950 to 2049.
 *
 * @category Writing a language
 */
export const shortYear = (year: number): Year => ({
  year: year + (year < FIRST_YEAR_OF_LAST_CENTURY ? 2000 : 1900),
  isShort: true,
})

/**
 * A date whose year may be short.
 *
 * @category Writing a language
 */
export const dateIn = (
  year: Year | null,
  month: number | null,
  day: number | null,
  span: Span,
): PartialDate => ({
  _tag: 'PartialDate',
  year: year && year.year,
  month,
  day,
  assumedCentury: year?.isShort ?? false,
  assumedOrder: false,
  span,
})

/** Whether four digits by themselves are a year. Outside these three centuries they are likelier a time or a count. */
export const looksLikeYear = (number: number): boolean => number >= 1900 && number < 2200
