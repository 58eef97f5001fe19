/** Which days: of the week, of a month or of a year. */
import {
  choice,
  digits,
  filter,
  longest,
  skip,
  upTo,
  type Parser,
  type Span,
} from '../../../../combinators/index.js'
import { ahead, form, maybe, named, numberIn, part, unless, word } from '../../../../phrases/index.js'
import type { Dates } from '../expression.js'
import { alone, listOf } from '../lists.js'
import {
  type ClauseRules,
  type Parts,
  REPEATS,
  several,
  rule,
  every,
  weekdaysOn,
  daysAt,
  EVERY,
} from './rule.js'

const withinOf = ({ the }: Parts) =>
  part`(of; in) ${the} [; a] ${named({ month: 'month', week: 'week', quarter: 'quarter', year: 'year' })}`

export function datesOf({ month, numbers, of, the, year }: Parts): Parser<Dates> {
  const datesIn = (month: number, days: readonly number[], span: Span): Dates => ({
    _tag: 'Dates',
    month,
    days,
    span,
  })
  const days = filter(numbers, (days) => days.every((day) => day > 0))
  return part`${longest([
    form`${month} ${the} ${days}`(datesIn),
    form`${the} ${days} ${maybe(of)} ${month}`((days, month, span) => datesIn(month, days, span)),
  ])} ${unless(part`[,] ${year}`)}`
}

export function dayRules(parts: Parts): ClauseRules {
  const { weekdays, weekday, places, numbers, months, the, of, and, ordinal, name, small, dayName } = parts
  const each = word(EVERY)
  const day = word('day; days')
  const edge = named({ start: 'start; beginning|begin', middle: 'middle; mid', end: 'end' })
  const ofPeriod = named({ month: 'month', quarter: 'quarter', year: 'year' })
  const numericDate = filter(
    parts.date,
    ({ terms: [term, more] }) =>
      !more && term._tag === 'PartialDate' && term.year === null && term.month !== null && !term.assumedOrder,
  )
  return {
    'days of the week': rule(
      form`[on; on a] ${the} ${weekdays} [; only]`(({ days, isPlural }, span) => [
        ...(isPlural ? [REPEATS] : several(days)),
        weekdaysOn(days, [], span),
      ]),
      'fridays | mon-fri | Tue & Thu | weekdays | every weekend | MWF',
    ),
    'a place that may be an interval': rule(
      form`${each} ${ordinal} ${choice([weekdays, form`${day}`(() => null)])}`((place, named, span) => [
        REPEATS,
        { ...(named ? weekdaysOn(named.days, [place], span) : daysAt([place], span)), mayBeInterval: true },
      ]),
      'every 2nd friday | every 4th day',
    ),
    'days of the week by their place': rule(
      form`[on] ${the} ${places} ${weekdays}`((places, { days, isPlural }, span) => [
        ...(isPlural ? [REPEATS] : several(places)),
        weekdaysOn(days, places, span),
      ]),
      'the first and third friday of every month | last working day of every quarter',
    ),
    'places among several days of the week': rule(
      form`[on; for] ${the} ${places} (; instance|instances|occurrence|occurrences) (of) ${weekdays}`(
        (places, { days }, span) => [{ ...weekdaysOn(days, places, span), isPooled: true }],
      ),
      'the first instance of tuesday or thursday in every month',
    ),
    'a day of the week and its number': rule(
      form`[on] ${weekday} (the) ${ordinal}`((day, place, span) => [
        { ...weekdaysOn([day], [], span), isCondition: true },
        daysAt([place], { ...span }),
      ]),
      'every friday the 13th',
    ),
    'a condition on the day of the week': rule(
      form`(if it is; if it's|if it falls on|when it is|when it falls on|only on|but only on) [a] ${weekdays}`(
        ({ days }, span) => [{ ...weekdaysOn(days, [], span), isCondition: true }],
      ),
      'every 13th if it is a friday',
    ),
    'days by their place': rule(
      form`[on|from] ${the} ${places} [; calendar] ${maybe(day)}`((places, span) => [
        ...several(places),
        daysAt(places, span),
      ]),
      'the 1st and 15th | every month on the last day | every 1st-5th',
    ),
    'days by their number': rule(
      form`(on; on day|on days|day|days) ${the} ${numbers}`((places, span) => [daysAt(places, span)]),
      'monthly on 15 | day 5 of every month',
    ),
    'every and a number': rule(
      form`${each} ${ahead(small)} ${numbers} ${unless(parts.month, of, weekday, day, parts.stepped, word('-|to|or'))}`(
        (places, span) => (places.length > 1 ? [REPEATS, daysAt(places, span)] : undefined),
      ),
      'every 1, 15',
    ),
    'the edges of a period': rule(
      form`[at|on] ${the} ${listOf(alone(edge), part`${skip(and)}${the} `)}`((edges, span) => [
        { _tag: 'Edges', edges, span },
      ]),
      'end of every month | each month at the beginning',
    ),
    'the end of a named period': rule(
      form`${each} ${ofPeriod} [-] (end)`((period, span) => [
        REPEATS,
        every(1, period, span),
        { _tag: 'Edges', edges: ['end'], span: { ...span } },
      ]),
      'every month-end',
    ),
    'the period that holds the days': rule(
      form`${withinOf(parts)}`((period, span) => [{ _tag: 'Within', period, span }]),
      'every first friday of the month',
    ),
    'dates of the year': rule(
      form`[on] ${datesOf(parts)}`((dates) => [dates]),
      'every aug 30 | every year on december 21st and 31st | every 4th of July',
    ),
    'a date of the year in digits': rule(
      form`[on] ${ahead(skip(digits(1, 2), '/'))} ${upTo(numericDate, ' ')}`(({ terms: [term] }, span) =>
        term._tag === 'PartialDate' && term.month && term.day
          ? [{ _tag: 'Dates', month: term.month, days: [term.day], span }]
          : undefined,
      ),
      'every year on 12/25',
    ),
    months: rule(
      form`[in|of; during|only in] ${months}`((numbers, span) => [{ _tag: 'Months', numbers, span }]),
      'every june | mondays in june and july | the 4th thursday of every november',
    ),
    'weeks of the year': rule(
      form`[in|of] (week; weeks) ${listOf(alone(numberIn(small, 1, 53)), part`${skip(and)}[week] `)}`(
        (numbers, span) => [{ _tag: 'Weeks', numbers, span }],
      ),
      'every fri in week 12 and 14',
    ),
    'a name': rule(
      form`[on] ${name}`(({ name }, span) => [{ _tag: 'Named', name, span }]),
      'every payday',
    ),
    'the start of the week': rule(
      form`(; with weeks starting) [on] ${dayName}`((day, span) => [{ _tag: 'WeekStart', day, span }]),
      'every other week on sunday and monday, with weeks starting on sunday',
    ),
  }
}
