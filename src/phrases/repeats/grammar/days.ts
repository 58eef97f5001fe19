/** Which days, and at which times. */
import {
  choice,
  digits,
  filter,
  longest,
  map,
  optional,
  skip,
  upTo,
  zoneName,
} from '../../../combinators/index.js'
import type { Parser, Silent, Span } from '../../../combinators/index.js'
import type { Clock, Phrase } from '../../expression.js'
import { ahead, form, maybe, part, space, unless, type Rules } from '../../grammar/pattern.js'
import { numberIn } from '../../grammar/tokens.js'
import { named, valued, word } from '../../grammar/words.js'
import { DAYS } from '../../periods.js'
import { daysAt, weekdaysOn } from '../expression.js'
import type { Beside, Dates, Days, Hours, Times, Weekdays, Within } from '../expression.js'
import { NOTATION } from '../print.js'
import { alone, anyOf, defined, joined, repeatRule, REPEATS } from './tokens.js'
import type { RepeatPiece, RepeatTokens, Sign } from './tokens.js'

const SEVERAL: Sign = { _tag: 'Several' }

const signOf = (isPlural: boolean, items: readonly unknown[]): Sign[] =>
  isPlural ? [REPEATS] : items.length > 1 ? [SEVERAL] : []

export const dayWordOf = ({ vocabulary }: RepeatTokens): Silent =>
  anyOf(vocabulary.units.day, vocabulary.plurals?.day)

/** "of the month" */
export function withinOf({ words, the, unit }: RepeatTokens): Parser<Within['period']> {
  const periods = ['week', 'month', 'quarter', 'year'] as const
  const period = defined(map((found) => periods.find((each) => each === found))(unit))
  return part`${anyOf(words.of, words.in)} ${the} ${period}`
}

/** "December 21st and 31st", "the 4th of July", with no year. */
export function datesOf({ month, numbers, of, the, year }: RepeatTokens): Parser<Dates> {
  const datesIn = (month: number, days: number[], span: Span): Dates => ({ _tag: 'Dates', month, days, span })
  const days = filter(numbers, (days) => days.every((day) => day > 0))
  return part`${longest([
    form`${month} ${the} ${days}`(datesIn),
    form`${the} ${days} ${maybe(of)} ${month}`((days, month, span) => datesIn(month, days, span)),
  ])} ${unless(part`[,] ${year}`)}`
}

/** "after the 15th", "2 days before the last friday". With a month or a year it is a date, and so a start or an end. */
export function besideOf(tokens: RepeatTokens): Parser<Days | Weekdays> {
  const { words, the, place, small, notTime, weekday, count, month, year, pointer, each } = tokens
  const { before = '', after = '', onOrBefore = '', onOrAfter = '' } = words
  const side = named<Beside['side']>({ before, after, onOrBefore, onOrAfter })
  const day = dayWordOf(tokens)
  const of = maybe(anyOf(words.of, words.in))
  const edge = valued([words.edges?.start, 1], [words.edges?.end, -1])
  const article = word(tokens.vocabulary.leads?.article)
  const dayNumber = choice([part`${the} ${place}`, part`${article} ${small}${notTime}`])
  const anchor = choice([
    form`${the} ${place} ${weekday} ${unless(part`${of} ${month} ${year}`)}`((place, day, span) =>
      weekdaysOn([day], [place], span),
    ),
    form`${dayNumber} ${maybe(day)} ${unless(part`${of} ${month}`, tokens.period, digits(1))}`(
      (place, span) => daysAt([place], span),
    ),
    form`${the} ${edge} ${ahead(part`${of} ${each}`)}`((place, span) => daysAt([place], span)),
  ])
  const distance = choice([part`${count} ${day}`, form`${the} ${maybe(word(words.one))} ${day}`(() => 1)])
  return longest([
    form`${optional(part`${distance} `)}${side} ${anchor} ${unless(part`${of} ${the} ${pointer}`)}`(
      (days, side, anchor, span) => ({ ...anchor, beside: { side, ...(days && { days }) }, span }),
    ),
    form`${distance} ${side} ${the} ${edge}`((days, side, place, span) => ({
      ...daysAt([place], span),
      beside: { side, days },
    })),
  ])
}

/** "12/25" names a date of each year. "5/6" does not, since a rule has no way to ask which number is the month. */
function yearlyDateIn({ terms: [term, more] }: Phrase, span: Span): Dates | undefined {
  if (more || term._tag !== 'PartialDate' || term.year !== null || term.assumedOrder) return undefined
  return term.month && term.day ? { _tag: 'Dates', month: term.month, days: [term.day], span } : undefined
}

export function dayRules(tokens: RepeatTokens): Rules<RepeatPiece> {
  const { words, vocabulary, each, weekdays, weekday, places, numbers, months, onThe, the, and, small } =
    tokens
  const [day, beside] = [dayWordOf(tokens), besideOf(tokens)]
  const article = word(vocabulary.leads?.article)
  const pluralArticle = maybe(valued([words.pluralArticle, true]))
  const week = anyOf(vocabulary.numbered?.week, vocabulary.units.week, vocabulary.plurals?.week)
  const notDays = unless(tokens.month, tokens.of, weekday, tokens.stepped, tokens.to)
  // One number is a day in "cada 15 del mes". In "cada 15" it lacks its unit, so it takes two numbers to name days.
  const fewestNumbers = choice([form`${ahead(withinOf(tokens))}`(() => 1), form`${notDays}`(() => 2)])
  const beforeNumber = choice([
    part`${onThe} ${maybe(anyOf('', words.pluralArticle))} ${day}`,
    part`${anyOf(words.on, words.pluralArticle)} ${the}`,
    article,
  ])
  const edges = joined(alone(named(words.edges ?? {})), part`${and}${the} `)
  const weeks = joined(alone(numberIn(small, 1, 53)), part`${and}${maybe(week)} `)
  const twoNumbers = skip(digits(1, 2), choice([skip('/'), skip('.')]), digits(1, 2))
  return {
    // "the monday after the 15th" is the first one.
    'the day of the week beside another day':
      repeatRule`${maybe(word(words.on))} ${article} ${tokens.dayName} ${ahead(beside)}`(
        (day, span) => weekdaysOn([day], [1], span),
        'the tuesday after the first monday of every month',
      ),
    'days of the week': repeatRule`${maybe(anyOf(words.on, words.from))} ${pluralArticle} ${the} ${weekdays}`(
      (hasArticle, { days, isPlural }, span) => [
        ...signOf(hasArticle ?? isPlural, days),
        weekdaysOn(days, [], span),
      ],
      'fridays | mon-fri | Tue & Thu | weekdays | MWF',
    ),
    'days of the week by their place':
      repeatRule`${maybe(word(words.on))} ${pluralArticle} ${the} ${places} ${weekdays}`(
        (hasArticle, places, { days, isPlural }, span) => [
          ...signOf(hasArticle ?? isPlural, places),
          weekdaysOn(days, places, span),
        ],
        'the first and third friday of every month | last working day of every quarter',
      ),
    'a day of the week and its number':
      repeatRule`${maybe(word(words.on))} ${weekday} ${maybe(skip(','))} ${article} ${tokens.ordinal} ${unless(weekday, tokens.unit)}`(
        (day, place, span) => [{ ...weekdaysOn([day], [], span), isCondition: true }, daysAt([place], span)],
        'every friday the 13th',
      ),
    'a condition on the day of the week': repeatRule`${word(words.condition)} ${weekdays}`(
      ({ days }, span) => [SEVERAL, { ...weekdaysOn(days, [], span), isCondition: true }],
      'every 13th if it is a friday',
    ),
    'days beside another': repeatRule`${choice([beside, part`${word(words.on)} ${beside}`])}`(
      (days) => days,
      'first monday after the 15th of every month | 2 days before the last day of every month',
    ),
    'days by their place': repeatRule`${maybe(anyOf(words.on, words.from))} ${the} ${places} ${maybe(day)}`(
      (places, span) => [...signOf(false, places), daysAt(places, span)],
      'the 1st and 15th | every month on the last day | every 1st-5th',
    ),
    'days by their number': repeatRule`${skip(beforeNumber)} ${numbers}`(
      daysAt,
      'monthly on 15 | day 5 of every month',
    ),
    'every and a number': repeatRule`${each} ${ahead(small)} ${numbers} ${fewestNumbers}`(
      (places, fewest, span) => (places.length >= fewest ? [REPEATS, daysAt(places, span)] : undefined),
      'every 1, 15',
    ),
    'the edges of a period': repeatRule`${maybe(anyOf(words.at, words.on, words.in))} ${the} ${edges}`(
      (edges, span) => ({ _tag: 'Edges', edges, span }),
      'end of every month | each month at the beginning',
    ),
    'the period that holds the days': repeatRule`${withinOf(tokens)}`(
      (period, span) => ({ _tag: 'Within', period, span }),
      'every first friday of the month',
    ),
    'dates of the year': repeatRule`${maybe(word(words.on))} ${datesOf(tokens)}`(
      (dates) => dates,
      'every aug 30 | every year on december 21st and 31st | every 4th of July',
    ),
    'a date of the year in digits':
      repeatRule`${onThe} ${ahead(twoNumbers)} ${upTo(tokens.date, choice([space, skip(',')]))}`(
        yearlyDateIn,
        'every year on 12/25',
      ),
    months: repeatRule`${maybe(anyOf(words.in, words.of, words.during))} ${months}`(
      (numbers, span) => ({ _tag: 'Months', numbers, span }),
      'every june | mondays in june and july | the 4th thursday of every november',
    ),
    'weeks of the year': repeatRule`${maybe(anyOf(words.in, words.of))} ${the} ${week} ${weeks}`(
      (numbers, span) => ({ _tag: 'Weeks', numbers, span }),
      'every fri in week 12 and 14',
    ),
    'a name': repeatRule`${maybe(anyOf(words.on, words.at))} ${tokens.name}`(
      ({ name }, span) => ({ _tag: 'Named', name, span }),
      'every payday',
    ),
  }
}

/** "at 9", or times that show that they are times: "9 and 11am", "8 in the evening". */
export function clockTimesOf(tokens: RepeatTokens): Parser<Times> {
  const { words, clocks, plainClock, anyClock, and, the, dayPart } = tokens
  const isTime = choice([
    plainClock,
    skip(anyClock, and, plainClock),
    part`${anyClock} ${anyOf(words.in, words.at, words.of)} ${the} ${dayPart}`,
  ])
  const list = part`${skip(choice([anyOf(words.at, '@'), ahead(isTime)]))} ${clocks}`
  return form`${choice([list, alone(tokens.ledClock)])}`((clocks, span) => ({ _tag: 'Times', clocks, span }))
}

export function timeRules(tokens: RepeatTokens): Rules<RepeatPiece> {
  const { words, vocabulary, anyClock, to, dayParts, the, zone, sixtieths, small, numberEnd, listOf } = tokens
  const pluralPart = ahead(named(words.pluralParts ?? {}))
  const inThe = part`${maybe(anyOf(words.in, words.at, words.on, words.of))} ${the}`
  const hours = (from: Clock, to: Clock, span: Span): Hours => ({ _tag: 'Hours', from, to, span })
  const signed = form`${optional(valued(['; -', -1]))}${digits(1, 3)}`((sign, number) => (sign ?? 1) * number)
  const minutes = choice([
    part`${word(words.atMinute)} ${listOf(numberIn(small, 0, 59))}`,
    part`${maybe(word(words.at))} ${listOf(part`:${sixtieths}${numberEnd}`)}`,
  ])
  const lists = ['hours', 'minutes', 'seconds', 'positions', 'weeks'] as const
  const listName = valued(...lists.map((list) => [`; ${NOTATION[list]}`, list] as const))
  const dayCode = valued(...DAYS.map((day) => [`; ${day.slice(0, 2)}`, day] as const))
  return {
    times: repeatRule`${clockTimesOf(tokens)}`(
      (times) => times,
      'daily at 9 | every day 9am and 5:30pm | weekdays at half past 8',
    ),
    'parts of the day in the plural':
      repeatRule`${inThe} ${skip(choice([word(words.pluralArticle), pluralPart]))} ${dayParts}`(
        (parts, span) => [REPEATS, { _tag: 'DayParts', parts, span }],
        'monday mornings',
      ),
    'parts of the day': repeatRule`${inThe} ${dayParts}`(
      (parts, span) => ({ _tag: 'DayParts', parts, span }),
      'every morning | every friday evening at 7 | daily at 8 in the evening',
    ),
    'a range of times':
      repeatRule`${maybe(anyOf(words.from, words.at))} ${the} ${tokens.singleClock} ${to} ${the} ${tokens.singleClock}`(
        hours,
        'every 2 hours from 9am to 5pm | mondays 2-3pm',
      ),
    'between two times':
      repeatRule`${word(vocabulary.links?.between)} ${the} ${anyClock} ${skip(choice([tokens.and, to]))} ${the} ${anyClock}`(
        hours,
        'hourly between 9 and 5',
      ),
    'minutes of the hour': repeatRule`${minutes}`(
      (numbers, span) => ({ _tag: 'Minutes', numbers, span }),
      'every hour at :15 | every 12 hours at minute 50',
    ),
    'a zone': repeatRule`${maybe(word(words.in))} ${zone} ${maybe(word(vocabulary.zoneNoun))}`(
      (zone) => zone,
      'daily at 9am Europe/Paris | mondays at 3pm ET',
    ),
    'a zone with no area': repeatRule`${word('; zone|TZID=')} ${zoneName()}`(
      (zone) => zone,
      'daily at 9am, zone Japan',
    ),
    'a list as iCalendar writes it': repeatRule`${listName}=${joined(alone(signed), skip(','))}`(
      (list, numbers, span) =>
        list === 'weeks'
          ? { _tag: 'Weeks', numbers, span }
          : { _tag: 'Minutes', numbers, ...(list !== 'minutes' && { list }), span },
      'every minute BYSECOND=0,30',
    ),
    'the start of the week as iCalendar writes it': repeatRule`(; WKST)=${dayCode}`(
      (day, span) => ({ _tag: 'WeekStart', day, span }),
      'every other sunday and monday, WKST=SU',
    ),
  }
}
