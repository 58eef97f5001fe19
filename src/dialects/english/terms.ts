/** Making terms, and what each says about its place in a phrase. */
import type { PartialDate, Span } from '../../combinators/index.js'
import type {
  EnglishAmount,
  EnglishClock,
  EnglishEdge,
  EnglishNth,
  EnglishPeriod,
  EnglishPhrase,
  EnglishRecurring,
  EnglishRelative,
  EnglishShift,
  EnglishTerm,
  EnglishUnit,
} from './expression.js'
import { DAY, seriesOf, sizeOf, type Series } from './periods.js'

export const spanning = (first: Span, last: Span): Span => ({
  start: Math.min(first.start, last.start),
  end: Math.max(first.end, last.end),
})

export const phraseOf = (term: EnglishTerm): EnglishPhrase => ({
  _tag: 'Phrase',
  terms: [term],
  span: { ...term.span },
})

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

export const recurring = (period: EnglishPeriod, span: Span): EnglishRecurring => ({
  _tag: 'Recurring',
  period,
  span,
})

export const relative = (offset: number, period: EnglishPeriod, span: Span): EnglishRelative => ({
  _tag: 'Relative',
  period,
  offset,
  anchor: null,
  span,
})

export const nth = (index: number, count: number, period: EnglishPeriod, span: Span): EnglishNth => ({
  _tag: 'Nth',
  period,
  index,
  count,
  span,
})

export const one = (period: EnglishPeriod): EnglishAmount[] => [{ count: 1, period }]

export const shift = (amounts: readonly EnglishAmount[], direction: 1 | -1, span: Span): EnglishShift => ({
  _tag: 'Shift',
  amounts,
  direction,
  anchor: null,
  span,
})

export const edge = (edge: EnglishEdge['edge'], anchor: EnglishPhrase, span: Span): EnglishEdge => ({
  _tag: 'Edge',
  edge,
  anchor,
  span,
})

/** With no am or pm, 1 to 6 are in the afternoon and 7 to 11 in the morning. */
export const clock = (
  hour: number,
  minute: number | null,
  assumedHalf: boolean,
  span: Span,
): EnglishClock => ({
  _tag: 'Clock',
  hour: assumedHalf && hour < 7 ? hour + 12 : hour,
  minute,
  second: null,
  nanosecond: 0,
  assumedHalf,
  zone: null,
  span,
})

/** The smallest period in which some amounts are written. */
export const finestOf = (amounts: readonly EnglishAmount[]): EnglishPeriod =>
  amounts.reduce<EnglishPeriod>(
    (finest, { period }) => (sizeOf(period) < sizeOf(finest) ? period : finest),
    'century',
  )

export const lastOf = ({ terms }: EnglishPhrase): EnglishTerm => terms[terms.length - 1] ?? terms[0]

/** The period that a term picks out. */
export function grainOf(term: EnglishTerm): EnglishPeriod {
  switch (term._tag) {
    case 'Now':
      return 'second'
    case 'Clock':
      return term.second !== null ? 'second' : term.minute !== null ? 'minute' : 'hour'
    case 'PartialDate':
      return term.day !== null ? 'day' : term.month !== null ? 'month' : 'year'
    case 'DateTime':
      return term.time
        ? 'second'
        : term.date._tag === 'WeekDate' && term.date.weekday === null
          ? 'week'
          : 'day'
    case 'Edge':
      return sizeOf(grainOf(lastOf(term.anchor))) > DAY ? 'day' : 'hour'
    case 'Shift':
      return grainOfShift(term)
    default:
      return term.period
  }
}

function grainOfShift({ amounts, anchor }: EnglishShift): EnglishPeriod {
  const written = finestOf(amounts)
  const finest = written === 'millisecond' ? 'second' : written === 'fortnight' ? 'week' : written
  if (!anchor) return finest === 'workday' ? 'day' : finest
  const grain = grainOf(lastOf(anchor))
  if (sizeOf(grain) <= sizeOf(finest)) return seriesOf(grain).size === DAY ? 'day' : grain
  // Weeks from a month's edge do not start on the week's first day.
  return finest === 'week' || finest === 'workday' ? 'day' : finest
}

/** The unit in which a term comes round again, unless a wider term says which is meant. Null if it stands alone. */
export function cycleOf(term: EnglishTerm): EnglishUnit | null {
  switch (term._tag) {
    case 'Clock':
      return 'day'
    case 'PartialDate':
      return term.year !== null ? null : term.month !== null ? 'year' : 'month'
    case 'Recurring':
      return seriesOf(term.period).cycle ?? (term.period as EnglishUnit)
    case 'Nth':
      return 'year'
    default:
      return null
  }
}

/** Whether a term names a period of this kind, as "friday" and "next friday" both name a day. */
export const names = (
  term: { readonly _tag: string; readonly period?: EnglishPeriod },
  kind: Series['kind'],
): boolean => term._tag !== 'Nth' && term.period !== undefined && seriesOf(term.period).kind === kind

export const clockOf = (phrase: EnglishPhrase): EnglishClock | undefined => {
  const last = lastOf(phrase)
  return last._tag === 'Clock' ? last : undefined
}

/** A second word for the same day, which must agree with the first: "Friday, 7 June" or "tomorrow, 6 June". */
export const confirms = (outer: EnglishTerm, inner: EnglishTerm): boolean =>
  sizeOf(grainOf(outer)) === DAY &&
  (inner._tag === 'Recurring'
    ? names(inner, 'dayName') && !names(outer, 'dayName')
    : inner._tag === 'PartialDate' && inner.day !== null && outer._tag === 'Relative')
