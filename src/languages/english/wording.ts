/** How English writes an expression. */
import {
  confirms,
  isNumbered,
  kindOf,
  type CalendarDate,
  type Nth,
  type Printed,
  type Relative,
  type Shift,
  type Term,
  type Wording,
} from '../../phrases/index.js'
import { printAmounts, printClock, printDate, printOrdinal, printPeriod } from './words.js'

function date({ year, month, day, assumedCentury, fiscal }: CalendarDate): string {
  const digits = year === null ? null : String(year).padStart(4, '0')
  // The century of a short year may depend on the present, so it stays unwritten.
  const written = digits && assumedCentury ? `'${digits.slice(-2)}` : digits
  if (month !== null) return printDate(day, month, written)
  if (day !== null) return `the ${printOrdinal(day)}`
  if (fiscal) return `FY${String(written).replace("'", '')}`
  return /^(?:'|19|2[01])/.test(String(written)) ? String(written) : `year ${String(year)}`
}

function relative({ period, offset, name, fiscal }: Relative, anchor: string | null): string {
  const noun = name ?? `${fiscal ? 'fiscal ' : ''}${printPeriod(period)}`
  if (anchor) return `the ${noun} ${['before', 'of', 'after'][offset + 1] ?? ''} ${anchor}`
  if (Math.abs(offset) > 1) return `the ${noun} ${offset > 0 ? 'after next' : 'before last'}`
  if (period === 'night' && offset === 0) return 'tonight'
  const nearby =
    period === 'day' && !name
      ? ['yesterday', 'today', 'tomorrow']
      : [`last ${noun}`, `this ${noun}`, `next ${noun}`]
  return nearby[offset + 1] ?? ''
}

function nth(term: Nth, wider: Term | undefined): string {
  const { index, count, period, fiscal } = term
  if (isNumbered(term) && period !== 'week' && (fiscal || period === 'quarter')) {
    return `${fiscal ? 'fiscal ' : ''}${period === 'half' ? 'H' : 'Q'}${index}`
  }
  // "the 1st week of late December" would be read as "the week of" a day.
  const takesPlace = wider && wider._tag !== 'Shift' && wider._tag !== 'Edge'
  if (isNumbered(term) && period === 'week' && !takesPlace) return `week ${index}`
  const place = index > 0 ? printOrdinal(index) : index === -1 ? 'last' : `${printOrdinal(-index)} last`
  return `the ${place} ${count === 1 ? '' : `${count} `}${period === 'half' && count === 1 ? period : printPeriod(period, count)}`
}

function shift({ amounts, direction }: Shift, anchor: string | null): string {
  const isBack = direction < 0
  const [first] = amounts
  const written = printAmounts(amounts)
  if (!anchor && first?.count === 1 && amounts.length === 1 && kindOf(first.period) === 'dayName') {
    return `${isBack ? 'past' : 'coming'} ${printPeriod(first.period)}`
  }
  if (!anchor) return isBack ? `${written} ago` : `in ${written}`
  // "1 day before now" is read as "1 day ago", which as an interval is the whole day.
  return anchor === 'now'
    ? `now ${isBack ? '-' : '+'} ${written}`
    : `${written} ${isBack ? 'before' : 'after'} ${anchor}`
}

/** A term with the word that ties it to the wider one, which follows it. */
function within({ term, text }: Printed, wider: Printed | undefined): string {
  if (!wider) return text
  const isApposition = confirms(wider.term, term) || (term._tag === 'Recurring' && term.period === 'weekend')
  return `${text}${isApposition ? ',' : ' of'}`
}

/** The narrowest day first, since a term with an anchor takes all that follows it. */
function phrase(days: readonly Printed[], times: readonly Printed[]): string {
  const day = days.map((each, place) => within(each, days[place - 1])).reverse()
  const time = times.map(({ term, text }) => {
    // After "next" or "last", a part of the day needs "in the": "the Friday after next evening" would mean after the
    // next evening.
    if (term._tag !== 'Clock') {
      return /(?:next|last)$/.test(day.at(-1) ?? '')
        ? `in ${text}`
        : days.length > 0
          ? text.replace('the ', '')
          : text
    }
    return days.length > 0 || /^\d+(?: [A-Z]|$)/.test(text) ? `at ${text}` : text
  })
  return [...day, ...time].join(' ')
}

/**
 * How English prints, which a new language can borrow until it has its own wording.
 *
 * @category Languages
 */
export const WORDING: Wording = {
  now: 'now',
  clock: printClock,
  date,
  recurring: ({ period, name }) =>
    name ?? `${kindOf(period) === 'dayName' ? '' : 'the '}${printPeriod(period)}`,
  relative,
  nth,
  amounts: printAmounts,
  shift,
  edge: ({ edge, vague }, anchor) =>
    vague
      ? `${{ start: 'early', middle: 'the middle third of', end: 'late' }[edge]} ${anchor.replace(/^the (?=morning|afternoon|evening|night)/, '')}`
      : `${edge} of ${anchor.replace(/^this (?=(?:week|month|quarter|year)$)/, '')}`,
  phrase,
  range: (start, end) =>
    [
      start && `${start.included ? 'from' : 'later than'} ${start.text}`,
      end && `${end.included ? 'until' : start ? 'but before' : 'before'} ${end.text}`,
    ]
      .filter(Boolean)
      .join(' '),
  lasting: ({ amounts, direction }, anchor) =>
    anchor
      ? `${printAmounts(amounts)} ${direction < 0 ? 'ending' : 'starting'} ${anchor}`
      : `the ${direction < 0 ? 'last' : 'next'} ${printAmounts(amounts).replace('a few', 'few')}`,
}
