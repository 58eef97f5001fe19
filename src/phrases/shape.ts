/** What a term says about its place in a phrase: how long it is, and whether it needs a wider term. */
import type { Amount, Clock, Nth, Period, Phrase, Shift, Term, Unit } from './expression.js'
import { DAY, seriesOf, sizeOf, type Series } from './periods.js'

/** The smallest period in which some amounts are written. */
export const finestOf = (amounts: readonly Amount[]): Period =>
  amounts.reduce<Period>(
    (finest, { period }) => (sizeOf(period) < sizeOf(finest) ? period : finest),
    'century',
  )

export const lastOf = ({ terms }: Phrase): Term => terms[terms.length - 1] ?? terms[0]

/**
 * "Q3", "H1" and "week 5" need no wider term, as "third Monday" does.
 *
 * @category Writing a language
 */
export const isNumbered = ({ index, count, period }: Nth): boolean =>
  index > 0 && count === 1 && ['quarter', 'half', 'week'].includes(period)

/** The period that a term picks out. */
export function grainOf(term: Term): Period {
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
      if (term.vague) return grainOf(lastOf(term.anchor))
      return sizeOf(grainOf(lastOf(term.anchor))) > DAY ? 'day' : 'hour'
    case 'Shift':
      return grainOfShift(term)
    default:
      return term.period
  }
}

function grainOfShift({ amounts, anchor }: Shift): Period {
  const written = finestOf(amounts)
  const finest = written === 'millisecond' ? 'second' : written === 'fortnight' ? 'week' : written
  if (!anchor) return finest === 'workday' ? 'day' : finest
  const grain = grainOf(lastOf(anchor))
  if (sizeOf(grain) <= sizeOf(finest)) return seriesOf(grain).size === DAY ? 'day' : grain
  // Weeks from a month's edge do not start on the week's first day.
  return finest === 'week' || finest === 'workday' ? 'day' : finest
}

/** The unit in which a term comes round again, unless a wider term says which is meant. Null if it stands alone. */
export function cycleOf(term: Term): Unit | null {
  switch (term._tag) {
    case 'Clock':
      return 'day'
    case 'PartialDate':
      return term.year !== null ? null : term.month !== null ? 'year' : 'month'
    case 'Recurring':
      return term.name ? 'year' : (seriesOf(term.period).cycle ?? (term.period as Unit))
    case 'Nth':
      return 'year'
    default:
      return null
  }
}

/** Whether a term names a period of this kind, as "friday" and "next friday" both name a day. */
export const isKind = (
  term: { readonly _tag: string; readonly period?: Period; readonly name?: string },
  kind: Series['kind'],
): boolean =>
  term._tag !== 'Nth' && term.period !== undefined && !term.name && seriesOf(term.period).kind === kind

export const clockOf = (phrase: Phrase): Clock | undefined => {
  const last = lastOf(phrase)
  return last._tag === 'Clock' ? last : undefined
}

/**
 * A second word for the same day, which must agree with the first: "Friday, 7 June" or "tomorrow, 6 June".
 *
 * @category Writing a language
 */
export const confirms = (outer: Term, inner: Term): boolean =>
  sizeOf(grainOf(outer)) === DAY &&
  (inner._tag === 'Recurring'
    ? isKind(inner, 'dayName') && !isKind(outer, 'dayName')
    : inner._tag === 'PartialDate' && inner.day !== null && outer._tag === 'Relative')

export const anchorOf = (term: Term): Phrase | null =>
  term._tag === 'Shift' || term._tag === 'Relative' || term._tag === 'Edge' ? term.anchor : null

/** The innermost anchor, or the phrase itself if it has none. */
export function rootOf(phrase: Phrase): Phrase {
  const anchor = anchorOf(phrase.terms[0])
  return anchor ? rootOf(anchor) : phrase
}

/** The widest term, looking through anchors. */
export const widestOf = (phrase: Phrase): Term => rootOf(phrase).terms[0]

/** How many anchors lie within each other. */
export function depthOf(term: Term): number {
  const anchor = anchorOf(term)
  return anchor ? 1 + depthOf(anchor.terms[0]) : 0
}

/** The name that a term stands for, where nothing says which of its dates is meant. */
export const bareNameOf = (term: Term): string | undefined =>
  term._tag === 'Recurring' ? term.name : undefined

export const cycleSizeOf = (term: Term): number => {
  const cycle = cycleOf(term)
  return cycle ? sizeOf(cycle) : Infinity
}
