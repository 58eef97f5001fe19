/** Clauses as English text, which reads back as the same clauses. */
import {
  MONTHS,
  type Clock,
  type IntervalExpression,
  type LanguageOptions,
  type WrittenZone,
} from '../../../phrases/index.js'
import { dialects } from '../language.js'
import { printAmounts, printClock, printOrdinal, printPeriod } from '../words.js'
import type { Clause, During, EnglishRecurrenceExpression, Every, Exception, Weekdays } from './expression.js'

/** "a, b and c" */
export const listed = (items: readonly (string | number)[]): string =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${String(items.at(-1))}` : items.join('')

export const printPlace = (place: number): string =>
  place >= 0 ? printOrdinal(place) : place === -1 ? 'last' : `${printOrdinal(-place)} last`

export const printMonth = (month: number): string => printPeriod(MONTHS[month - 1] ?? 'january')

/** An offset needs "UTC" before it, and a name with no area, such as "Japan", a word to say what it is. */
export function printZone(name: string): string {
  if (/^[+-]/.test(name)) return `UTC${name}`
  return /^(?:UTC$|(?:Africa|America|Asia|Atlantic|Australia|Europe|Pacific)\/)/.test(name)
    ? name
    : `zone ${name}`
}

const printWrittenZone = ({ _tag, name }: WrittenZone): string =>
  _tag === 'NamedZone' ? printZone(name) : name

export function printEvery({ count, period, times, adverb, vague }: Omit<Every, '_tag' | 'span'>): string {
  if (adverb) return times ? `${times} times ${adverb}` : adverb
  const often = times === undefined ? '' : times === 2 ? 'twice ' : `${times} times `
  const number = vague ? 'few ' : count === 1 ? '' : `${count} `
  return `${often}every ${number}${printPeriod(period, count)}`
}

function printWeekdays({ days, places, isPooled }: Weekdays): string {
  const names = listed(days.map((day) => printPeriod(day)))
  return places.length > 0
    ? `the ${listed(places.map(printPlace))} ${isPooled ? 'instance of ' : ''}${names}`
    : names
}

const printTime = (clock: Clock): string =>
  `${printClock(clock)}${clock.zone ? ` ${printWrittenZone(clock.zone)}` : ''}`

type PrintDates = (period: IntervalExpression) => string

function printDuring({ period, fromFirst }: During, printDates: PrintDates): string {
  if (period._tag === 'Lasting' && fromFirst) return `for ${printAmounts(period.amounts)}`
  if (period._tag !== 'Range') return `during ${printDates(period)}`
  const { start, end } = period
  return [
    start && `${start.included ? 'starting' : 'after'} ${printDates(start.phrase)}`,
    end && `${end.included ? 'until' : 'before'} ${printDates(end.phrase)}`,
  ]
    .filter(Boolean)
    .join('; ')
}

function printException(exception: Exception, printDates: PrintDates): string {
  // Here "until" would start the next clause.
  if (exception._tag === 'Range') return printDates(exception).replace(' until ', ' to ')
  return exception._tag === 'Phrase' || exception._tag === 'Lasting'
    ? printDates(exception)
    : printClause(exception, printDates)
}

function printClause(clause: Clause, printDates: PrintDates): string {
  switch (clause._tag) {
    case 'Every':
      return printEvery(clause)
    case 'Within':
      return `of the ${clause.period}`
    case 'Weekdays':
      if (clause.mayBeInterval) return printWeekdays(clause).replace('the', 'every')
      return `${clause.isCondition ? 'if it is a' : 'on'} ${printWeekdays(clause)}`
    case 'Days':
      return `${clause.mayBeInterval ? 'every' : 'on the'} ${listed(clause.places.map(printPlace))} day`
    case 'Edges':
      return `at the ${listed(clause.edges)}`
    case 'Dates':
      return `on ${printMonth(clause.month)} ${listed(clause.days.map(printOrdinal))}`
    case 'Months':
      return `in ${listed(clause.numbers.map(printMonth))}`
    case 'Weeks':
      return `in week ${listed(clause.numbers)}`
    case 'Minutes':
      return `at ${listed(clause.numbers.map((minute) => `:${String(minute).padStart(2, '0')}`))}`
    case 'Named':
      return `on ${clause.name}`
    case 'Times':
      return `at ${listed(clause.clocks.map(printTime))}`
    case 'DayParts':
      return `in the ${listed(clause.parts)}`
    case 'Hours':
      return `from ${printTime(clause.from)} to ${printTime(clause.to)}`
    case 'Abbreviation':
    case 'NamedZone':
      return printWrittenZone(clause)
    case 'During':
      return printDuring(clause, printDates)
    case 'Also':
      return `also on ${clause.dates.map(printDates).join(' and ')}`
    case 'Count':
      return `for ${clause.count} ${clause.count === 1 ? 'occurrence' : 'occurrences'}`
    case 'Except':
      return `except ${clause.exceptions.map((each) => printException(each, printDates)).join(' and ')}`
    case 'WeekStart':
      return `with weeks starting on ${printPeriod(clause.day)}`
  }
}

export const clausePrinter =
  (options: LanguageOptions) =>
  (clause: Clause): string =>
    printClause(clause, (period) => dialects.parts.interval.print(period, options))

/** A clause that ends in a list or a date would read on into the next, so a semicolon parts them. */
function separatorOf(earlier: Clause, later: Clause): string {
  const isPlain =
    earlier._tag === 'Every'
      ? ['Weekdays', 'Days', 'Dates', 'Months', 'Times']
      : earlier._tag === 'Weekdays'
        ? ['Times']
        : []
  return isPlain.includes(later._tag) ? ' ' : '; '
}

export function print({ clauses }: EnglishRecurrenceExpression, options: LanguageOptions): string {
  const text = clauses
    .map((clause, index) => {
      const earlier = clauses[index - 1]
      return (earlier ? separatorOf(earlier, clause) : '') + clausePrinter(options)(clause)
    })
    .join('')
  if (clauses.some((clause) => clause._tag === 'Every' || 'mayBeInterval' in clause)) return text
  // With a comma after it, "every" cannot take a place for an interval.
  return /^on [A-Z]/.test(text) ? text.replace('on', 'every') : `every, ${text}`
}
