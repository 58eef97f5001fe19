import { printDateTime } from '../../core/index.js'
import type { PartialDate } from '../../combinators/index.js'
import type {
  EnglishAmount,
  EnglishClock,
  EnglishIntervalExpression,
  EnglishPeriod,
  EnglishPhrase,
  EnglishRelative,
  EnglishTerm,
} from './expression.js'
import { pad } from './grammar/zones.js'
import { MONTHS, seriesOf } from './periods.js'
import { names } from './terms.js'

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
  if (hour === 24) return fields ? `24${fields}` : 'midnight'
  // Bare, "6:45" would be read as in the evening, though "a quarter to seven" is in the morning.
  const half = assumedHalf && hour >= 7 && hour <= 18 ? '' : hour < 12 ? 'am' : 'pm'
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
      return printDate(term)
    case 'DateTime':
      return printDateTime(term)
    case 'Recurring':
      return `${names(term, 'dayName') ? '' : 'the '}${printPeriod(term.period)}`
    case 'Relative':
      return printRelative(term)
    case 'Edge':
      return `the ${term.edge} of ${printPhrase(term.anchor)}`
    case 'Nth': {
      const { index, count, period } = term
      const place = index > 0 ? printOrdinal(index) : index === -1 ? 'last' : `${printOrdinal(-index)} last`
      return `the ${place} ${count === 1 ? '' : `${count} `}${printPeriod(period, count)}`
    }
    case 'Shift': {
      const amounts = printAmounts(term.amounts)
      if (term.anchor) {
        return `${amounts} ${term.direction < 0 ? 'before' : 'after'} ${printPhrase(term.anchor)}`
      }
      return `${amounts} ${term.direction < 0 ? 'ago' : 'from now'}`
    }
  }
}

/** The narrowest term first, since a term with an anchor takes all that follows it. */
function printPhrase({ terms }: EnglishPhrase): string {
  const printed = terms.map((term, place) => {
    const wider = terms[place - 1]
    if (term._tag === 'Clock') return `at ${printTerm(term)}`
    if (term._tag === 'Nth' && !wider && term.period === 'week') return `week ${term.index}`
    return term._tag === 'Nth' && wider
      ? `${printTerm(term)} of`
      : wider
        ? `${printTerm(term)},`
        : printTerm(term)
  })
  const [first] = terms
  const time =
    terms.at(-1)?._tag === 'Clock' && !('anchor' in first && first.anchor) ? printed.splice(-1) : []
  return [...printed.reverse(), ...time].join(' ').replace(/, the (month|quarter|year|week)$/, ' of the $1')
}

export function print(expression: EnglishIntervalExpression): string {
  if (expression._tag === 'Phrase') return printPhrase(expression)
  if (expression._tag === 'Lasting') {
    const { amounts, anchor, direction } = expression
    if (!anchor) return `the ${direction < 0 ? 'last' : 'next'} ${printAmounts(amounts)}`
    return `${printAmounts(amounts)} ${direction < 0 ? 'ending' : 'starting'} ${printPhrase(anchor)}`
  }
  const { start, end } = expression
  return [
    start && `${start.included ? 'from' : 'later than'} ${printPhrase(start.phrase)}`,
    end && `${end.included ? 'until' : start ? 'but before' : 'before'} ${printPhrase(end.phrase)}`,
  ]
    .filter(Boolean)
    .join(' ')
}
