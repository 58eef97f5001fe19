/**
 * named = day? monthName year? in one of the locale's orders, or in one that no one could misread
 */
import type { Span } from '../../../core/index.js'
import type { LocalizedDate } from '../expression.js'
import type { Lexicon } from '../learn/index.js'
import { distinct } from '../learn/layouts.js'
import type { DateField } from '../learn/samples.js'
import type { Token } from './token.js'
import { addDates, fieldOf } from './calendar.js'
import { fillersFit } from './fillers.js'

/** The month first is safe only where no month shares a name with a weekday: "mar 5" may be a Spanish Tuesday. */
function ordersOf({ named, names }: Lexicon, isProse: boolean): (readonly DateField[])[] {
  const stem = (name: string): string => name.toLowerCase().replace('.', '')
  const weekdays = new Set(names.weekday.map(([name]) => stem(name)))
  const orders = [...named, ['day', 'month', 'year'] as const]
  if (!names.month.some(([name]) => weekdays.has(stem(name)))) orders.push(['month', 'day', 'year'])
  const withoutYear = orders.map((order) => order.filter((field) => field !== 'year'))
  return distinct([...orders, ...withoutYear]).filter(({ length }) => length > 1 || !isProse)
}

/** `fields` are those of the tokens that give a day, a year or the `month`. */
export type NamedReader = (
  tokens: readonly Token[],
  fields: readonly Token[],
  month: Token,
  span: Span,
) => LocalizedDate[]

export function namedReader(lexicon: Lexicon, isProse: boolean): NamedReader {
  const orders = ordersOf(lexicon, isProse)

  /** "March 5-10" is a range of days. */
  const takesShortYear = (order: readonly DateField[], [, second, third]: readonly Token[]): boolean =>
    !isProse &&
    third !== undefined &&
    (third.joint !== '-' || second?.mark === '-') &&
    orders.indexOf(order) < lexicon.named.length

  return (tokens, fields, monthToken, span) => {
    const dates: LocalizedDate[] = []
    const { sense, value } = monthToken
    for (const order of orders) {
      if (order.length !== fields.length || fieldOf(fields, order, 'month') !== monthToken) continue
      const year = fieldOf(fields, order, 'year')
      const day = fieldOf(fields, order, 'day')
      if (year && year.width !== 4 && !(year.width === 2 && takesShortYear(order, fields))) continue
      monthToken.place = 'month'
      if (year) year.place = 'year'
      if (day) day.place = 'day'
      if (!fillersFit(tokens)) continue
      for (const month of sense.kind === 'month' ? sense.values : [value]) {
        addDates(dates, { year, month, day, isIso: false }, span, lexicon)
      }
      if (dates.length > 0) break
    }
    return dates
  }
}
