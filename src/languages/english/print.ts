import { printDateTime } from '../../core/index.js'
import type { PartialDate } from '../../combinators/index.js'
import type {
  EnglishAmount,
  EnglishClock,
  EnglishIntervalExpression,
  EnglishPeriod,
  EnglishPhrase,
  EnglishRelative,
  EnglishShift,
  EnglishTerm,
} from './expression.js'

import { MONTHS, seriesOf } from './periods.js'
import { isTime } from './pieces.js'
import { confirms, grainOf, isNumbered, names, widestOf } from './shape.js'

export const pad = (value: number): string => String(value).padStart(2, '0')

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

export function printPeriod(period: EnglishPeriod, count = 1): string {
  const { kind } = seriesOf(period)
  const name =
    kind === 'dayName' || kind === 'monthName'
      ? capitalized(period)
      : kind === 'workday'
        ? 'working day'
        : period
  return count === 1 ? name : period === 'century' ? 'centuries' : `${name}s`
}

const printCount = (count: number): string => (count > 0 && count < 1e-6 ? count.toFixed(30) : String(count))

export const printAmounts = (amounts: readonly EnglishAmount[]): string =>
  amounts.map(({ count, period }) => `${printCount(count)} ${printPeriod(period, count)}`).join(' ')

/** "add 3 days", for a step of an explanation. */
export const describeMove = ({ amounts, direction }: Pick<EnglishShift, 'amounts' | 'direction'>): string =>
  `${direction < 0 ? 'subtract' : 'add'} ${printAmounts(amounts)}`

const printOrdinal = (number: number): string =>
  `${number}${(Math.floor(number / 10) % 10 !== 1 && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th'}`

export function printDate({ year, month, day }: Pick<PartialDate, 'year' | 'month' | 'day'>): string {
  if (month === null) {
    return day === null
      ? `${year !== null && year >= 1900 && year < 2200 ? '' : 'year '}${String(year)}`
      : `the ${printOrdinal(day)}`
  }
  return [day, capitalized(MONTHS[month - 1] ?? ''), year === null ? null : String(year).padStart(4, '0')]
    .filter((field) => field !== null)
    .join(' ')
}

export function printClock({
  hour,
  minute,
  second,
  nanosecond,
  assumedHalf,
}: Omit<EnglishClock, '_tag' | 'span' | 'zone'>): string {
  const fields = [minute, second].map((field) => (field === null ? '' : `:${pad(field)}`)).join('')
  const fraction = nanosecond === 0 ? '' : `.${String(nanosecond).padStart(9, '0')}`.replace(/0+$/, '')
  if (hour === 12 && !fields && !assumedHalf) return 'noon'
  if (hour === 24) return fields ? `24${fields}` : 'midnight'
  // Bare, "6:45" would be read as in the evening, though "a quarter to seven" is in the morning.
  if (assumedHalf && hour === 6 && minute) return `${60 - minute} minutes to 7`
  const half = assumedHalf ? '' : hour < 12 ? 'am' : 'pm'
  return `${hour % 12 || 12}${fields}${fraction}${half}`
}

const printZone = ({ zone }: EnglishClock): string =>
  zone ? ` ${/^[+-]/.test(zone.name) ? 'UTC' : ''}${zone.name}` : ''

function printRelative({ period, offset, anchor }: EnglishRelative): string {
  const name = printPeriod(period)
  if (anchor) return `the ${name} ${['before', 'of', 'after'][offset + 1] ?? ''} ${printPhrase(anchor)}`
  if (Math.abs(offset) > 1) return `the ${name} ${offset > 0 ? 'after next' : 'before last'}`
  if (period === 'night' && offset === 0) return 'tonight'
  return (
    (period === 'day'
      ? ['yesterday', 'today', 'tomorrow']
      : [`last ${name}`, `this ${name}`, `next ${name}`])[offset + 1] ?? ''
  )
}

export function printTerm(term: EnglishTerm): string {
  switch (term._tag) {
    case 'Now':
      return 'now'
    case 'Clock':
      return printClock(term) + printZone(term)
    case 'PartialDate':
      // The century of a short year may depend on the present, so it stays unwritten.
      return term.assumedCentury ? printDate(term).replace(/(?:year )?\d\d(\d\d)$/, "'$1") : printDate(term)
    case 'DateTime':
      return printDateTime(term)
    case 'Recurring':
      return `${names(term, 'dayName') ? '' : 'the '}${printPeriod(term.period)}`
    case 'Relative':
      return printRelative(term)
    case 'Edge':
      return `${term.edge} of ${printPhrase(term.anchor).replace(/^this (?=(?:week|month|quarter|year)$)/, '')}`
    case 'Nth': {
      const { index, count, period } = term
      const place = index > 0 ? printOrdinal(index) : index === -1 ? 'last' : `${printOrdinal(-index)} last`
      return `the ${place} ${count === 1 ? '' : `${count} `}${printPeriod(period, count)}`
    }
    case 'Shift': {
      const amounts = printAmounts(term.amounts)
      const isBack = term.direction < 0
      if (!term.anchor) return isBack ? `${amounts} ago` : `in ${amounts}`
      const anchor = printPhrase(term.anchor)
      // "1 day before now" is read as "1 day ago", which as an interval is the whole day.
      if (anchor === 'now') return `now ${isBack ? '-' : '+'} ${amounts}`
      // "2 minutes after 7 Sundays ago" would start with a time of day.
      const [back, on] = /^\d+ \w+days?\b/.test(anchor) ? ['earlier than', 'later than'] : ['before', 'after']
      return `${amounts} ${isBack ? back : on} ${anchor}`
    }
  }
}

/** A term with the word that ties it to the wider one, which follows it. */
function printWithin(term: EnglishTerm, wider: EnglishTerm | undefined): string {
  if (term._tag === 'Nth' && isNumbered(term)) {
    const of = wider ? ' of' : ''
    if (term.period === 'week' && (!wider || wider._tag === 'Shift')) return `week ${term.index}${of}`
    if (term.period === 'quarter') return `Q${term.index}${of}`
  }
  if (!wider) return printTerm(term)
  return `${printTerm(term)}${confirms(wider, term) || names(term, 'weekend') ? ',' : ' of'}`
}

/** The narrowest term first, since a term with an anchor takes all that follows it. Else the time comes last. */
function printPhrase({ terms }: EnglishPhrase, isTimeLast = false): string {
  const [first] = terms
  const days = terms.filter((term, place) => place === 0 || !isTime(term))
  const day = days
    .map((term, place) => printWithin(term, days[place - 1]))
    .reverse()
    .join(' ')
  const times = terms
    .slice(days.length)
    .map((term) => (term._tag === 'Clock' ? `at ${printTerm(term)}` : grainOf(term)))
  if (first._tag === 'Clock') return /^\d+(?: [A-Z]|$)/.test(day) ? `at ${day}` : day
  const isAnchored =
    ('anchor' in first && first.anchor !== null) || (first._tag === 'Relative' && Math.abs(first.offset) > 1)
  return isAnchored && !isTimeLast && times.length > 0
    ? `${times.join(' ')}, ${day}`
    : [day, ...times].join(' ')
}

export function print(expression: EnglishIntervalExpression): string {
  if (expression._tag === 'Phrase') return printPhrase(expression)
  if (expression._tag === 'Lasting') {
    const { amounts, anchor, direction } = expression
    if (!anchor) return `the ${direction < 0 ? 'last' : 'next'} ${printAmounts(amounts)}`
    return `${printAmounts(amounts)} ${direction < 0 ? 'ending' : 'starting'} ${printPhrase(anchor)}`
  }
  const { start, end } = expression
  // In "from 5pm until 9am, the day after Sunday" the day would be that of the start.
  const hasNoDay = start !== null && isTime(widestOf(start.phrase))
  return [
    start && `${start.included ? 'from' : 'later than'} ${printPhrase(start.phrase)}`,
    end && `${end.included ? 'until' : start ? 'but before' : 'before'} ${printPhrase(end.phrase, hasNoDay)}`,
  ]
    .filter(Boolean)
    .join(' ')
}
