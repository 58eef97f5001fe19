/** Constructors of terms. */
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
} from './expression.js'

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
