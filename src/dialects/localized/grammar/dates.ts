/**
 * date  = prefix (weekday gap)? (named | numeric) suffix (loose weekday suffix)?
 * named = field (gap (weekday gap)? field)*
 * field = day | monthName | year
 *
 * The fields come in one of the locale's orders, with or without the year.
 */
import {
  before,
  choice,
  filter,
  many,
  notBefore,
  optional,
  pick,
  refine,
  sequence,
  skip,
  textOf,
} from '../../../combinators/index.js'
import type { Parser, Silent } from '../../../combinators/index.js'
import { dayOfWeek, wallTime } from '../../../core/index.js'
import type { LocalizedDate } from '../expression.js'
import type { Lexicon } from '../learn/index.js'
import { distinct } from '../learn/layouts.js'
import { DATE_FIELDS, type DateField } from '../learn/samples.js'
import { dateNode, fullYear, NO_YEAR, possible, shortYear, type Year } from './calendar.js'
import { numericDates } from './numeric.js'
import { suchAs, type Tokens } from './tokens.js'

/** What each field of a text can mean. */
interface Fields {
  readonly years?: readonly Year[]
  readonly months?: readonly number[]
  readonly day?: number
  readonly weekdays?: readonly number[] | null
}

type Dates = Parser<LocalizedDate[]>

/** A date with a year may be the start of one without, as in "5 March 14:30", so the two are kept apart. */
export interface DateRules {
  readonly withYear: Dates
  readonly withoutYear: Dates
}

/** Of several readings, those that fall on the weekday. If none does, all stay, and get a warning. */
function onWeekday(dates: LocalizedDate[], weekdays: readonly number[] | null | undefined): LocalizedDate[] {
  if (!weekdays) return dates
  const fitting = dates.flatMap((date) => {
    const weekday = date.year === null ? 0 : dayOfWeek(wallTime(date.year, date.month, date.day ?? 1))
    return weekdays.includes(weekday) ? { ...date, weekday } : []
  })
  return fitting.length > 0 ? fitting : dates.map((date) => ({ ...date, weekday: weekdays[0] ?? null }))
}

/** The locale's own, then those that no one could misread. "mar 5" could be a Tuesday in Spanish. */
function ordersOf({ named, names }: Lexicon): (readonly DateField[])[] {
  const stem = (name: string): string => name.toLowerCase().replace('.', '')
  const weekdays = new Set(names.weekday.map(([name]) => stem(name)))
  const orders = [...named, ['day', 'month', 'year'] as const]
  if (!names.month.some(([name]) => weekdays.has(stem(name)))) orders.push(['month', 'day', 'year'])
  const withoutYear = orders.map((order) => order.filter((field) => field !== 'year'))
  return distinct([...orders, ...withoutYear])
    .filter(({ length }) => length > 1)
    .sort((one, other) => other.length - one.length)
}

export function dateRules(lexicon: Lexicon, tokens: Tokens, isProse: boolean): DateRules {
  const { names, wordsBetween, write } = lexicon
  const { blank, digit, filler, gap, loose, numeral, prefix, wordOf } = tokens
  const month = wordOf(names.month, suchAs('a month', write({ month: 'long' })))
  const weekday = wordOf(names.weekday)
  const aYear = suchAs('a year', String(2024 + lexicon.yearOffset))
  const longYear = sequence([numeral(4, 4, aYear)], (year) => ({ years: fullYear(year, lexicon) }))
  const twoDigits = sequence([numeral(2, 2, aYear)], (year) => ({ years: shortYear(year, lexicon) }))
  const fields: Record<DateField, Parser<Fields>> = {
    year: longYear,
    month: sequence([month], (months) => ({ months })),
    day: sequence([numeral(1, 2, 'a day of the month')], (day) => ({ day })),
  }

  const endWord = filler(wordsBetween(DATE_FIELDS, ['end']))
  const endingUnless = (other: Parser<unknown>): Silent =>
    skip(blank, before(endWord), notBefore(other), endWord)
  // In "18日日曜日" and "18日(日)" only the first "日" ends the date.
  const end = skip(
    optional(endingUnless(filter(textOf(weekday), ({ length }) => length > 1))),
    many(endingUnless(weekday)),
  )

  function named(order: readonly DateField[]): Dates {
    const hasDay = order.includes('day')
    const body = order
      .map((field, place): Parser<Fields> => {
        const last = order[place - 1]
        if (!last) return fields[field]
        const between = gap(wordsBetween([last], [field]), month)
        if (field !== 'year' || !hasDay) return pick(between, fields[field])
        const year = isProse || place < 2 ? longYear : choice([longYear, twoDigits])
        const weekdays = optional(pick(weekday, between))
        return sequence([between, weekdays, year], (weekdays, { years }) => ({ years, weekdays }))
      })
      .reduce((first, next) => sequence([first, next], (one, other) => ({ ...one, ...other })))
    // A part of an impossible date is no date.
    const last = order.at(-1) ?? 'day'
    const rest = skip(gap(wordsBetween([last], DATE_FIELDS)), hasDay ? longYear : digit)
    const whole = pick(body, order.length < 3 ? notBefore(rest) : skip(), end)
    return refine(whole, ({ years = NO_YEAR, months = [], day = null, weekdays }, span) => {
      const dates = years.flatMap((year) => months.map((month) => dateNode(year, month, day, span)))
      return possible(onWeekday(dates, weekdays))
    })
  }

  const leading = wordsBetween(['start'], DATE_FIELDS)
  const [start, afterWeekday] = [prefix(leading, choice([weekday, month])), gap(leading, month)]
  const lastWeekday = optional(pick(loose, weekday, end))
  const withWeekday = (date: Dates): Dates =>
    pick(
      start,
      choice([
        sequence([weekday, afterWeekday, date], (weekdays, dates) => onWeekday(dates, weekdays)),
        sequence([date, lastWeekday], onWeekday),
      ]),
    )

  const numeric = numericDates(lexicon, tokens, isProse)
  const orders = ordersOf(lexicon)
  const namedWith = (hasYear: boolean): Dates[] =>
    orders.filter((order) => order.includes('year') === hasYear).map(named)
  return {
    withYear: withWeekday(choice([pick(numeric.ofThree, end), ...namedWith(true)])),
    // In running text "3.5" and "1/2" are seldom dates.
    withoutYear: withWeekday(choice([...namedWith(false), ...(isProse ? [] : [pick(numeric.ofTwo, end)])])),
  }
}
