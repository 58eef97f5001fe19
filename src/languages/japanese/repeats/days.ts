/** On which days: "月水金", "第2火曜", "1日と15日". */
import {
  before,
  chars,
  choice,
  DIGITS,
  endOfText,
  filter,
  longest,
  skip,
} from '../../../combinators/index.js'
import { WHITESPACE } from '../../../combinators/index.js'
import type { Parser, Span } from '../../../combinators/index.js'
import { ahead, DAYS, form, numberIn, part, unless, valued, word } from '../../../phrases/index.js'
import type { DayName, RepeatTokens } from '../../../phrases/index.js'
import { numberOf } from '../numbers.js'
import { dayLetter } from '../rules/dates.js'
import { alone, countedBy, defined, listOf, MAX_ITEMS, notStep, PARTICLES, runOf } from './lists.js'
import { TILDE, TO } from './lists.js'
import type { Tagged, Weekday } from './lists.js'

/** "月曜と木曜", "月〜金", "月水金", "平日" */
function weekdaysOf({ dayName, weekend }: RepeatTokens) {
  const letter = dayLetter()
  const numberOfDay = (day: DayName) => DAYS.indexOf(day) + 1
  const day = choice([dayName, letter])
  const range = form`${day} ${word(TO)} ${day}[; まで]`((first, last) =>
    runOf(numberOfDay(first), numberOfDay(last), DAYS.length).flatMap((number) => DAYS[number - 1] ?? []),
  )
  // "土木" and "生年月日" are words, so letters that touch must be in the order of the week.
  const touching = filter(
    part`${unless(word('; 月日'))}${listOf(alone(letter), skip(before(letter)))}`,
    (days) =>
      days.every((each, place) => numberOfDay(each) > numberOfDay(days[place - 1] ?? each) || place === 0),
  )
  const letters = part`${filter(listOf(touching), (days) => days.length > 1)}[; 曜日|曜]`
  const kinds = choice([weekend, valued(['平日; 営業日|ウィークデー', 'workday'])])
  const weekdays = listOf<Weekday>(longest([alone(kinds), listOf(alone(dayName), part` `), range, letters]))
  // The 水 of "毎週水やり" is no Wednesday.
  const wordEnd = choice([
    endOfText,
    chars(`${WHITESPACE}${DIGITS}、,(`),
    word(`${PARTICLES}|午前|午後|朝|夕方|夜`),
  ])
  return { weekdays, orLetter: longest([weekdays, alone<Weekday>(part`${letter}${before(wordEnd)}`)]) }
}

/** Parsers for the clauses that say on which days. */
export interface DayTokens {
  readonly places: Parser<number[]>
  readonly weekdays: Parser<Tagged<'Weekdays'>>
  /** After "毎週", one letter is a day too. */
  readonly afterWeek: Parser<Tagged<'Weekdays'>>
  readonly placed: Parser<Tagged<'Weekdays'>>
  readonly days: Parser<Tagged<'Days'>>
  readonly months: Parser<Tagged<'Months'>>
  readonly dates: Parser<Tagged<'Dates'>>
}

export function daysOf(tokens: RepeatTokens): DayTokens {
  const { weekdays, orLetter } = weekdaysOf(tokens)
  const number = numberOf(tokens, 3)
  const day = part`(日; にち)${unless(word('; 間|曜'))}${notStep()}`
  const place = choice([
    part`第 ${numberIn(number, 1, MAX_ITEMS)}`,
    valued(['; 最初の', 1], ['最終; 最後の|最終の', -1]),
    form`(; 最後から) ${numberIn(number, 1, MAX_ITEMS)} (; 番目の)`((place) => -place),
  ])
  const laterPlace = choice([place, numberIn(number, 1, MAX_ITEMS)])
  const placeRange = form`${laterPlace}${word(TILDE)}${laterPlace}`((first, last) =>
    first > 0 && last > first ? runOf(first, last, MAX_ITEMS) : undefined,
  )
  const places = part`${ahead(place)}${listOf(choice([defined(placeRange), alone(laterPlace)]))}`
  const onWeekdays = (days: Weekday[], span: Span) => ({ _tag: 'Weekdays', days, places: [], span }) as const
  const dayNumbers = countedBy(numberIn(number, 1, 31), day, 31)
  const monthNumber = numberIn(number, 1, 12)
  const month = part`月${unless(word('; 曜'))}`
  return {
    places,
    weekdays: form`${weekdays}`(onWeekdays),
    afterWeek: form`${orLetter}`(onWeekdays),
    placed: form`${places} [の] ${orLetter}`((places, days, span) => ({ ...onWeekdays(days, span), places })),
    days: form`${listOf(longest([dayNumbers, part`${places} ${day}`, valued(['末日; 月末|月末日', [-1]], ['; ついたち|初日', [1]])]))}`(
      (places, span) => ({ _tag: 'Days', places, span }) as const,
    ),
    months: form`${countedBy(monthNumber, month, 12)}`(
      (numbers, span) => ({ _tag: 'Months', numbers, span }) as const,
    ),
    dates:
      form`${monthNumber}${choice([part` ${month} [の] ${dayNumbers}`, part`/${alone(numberIn(tokens.small, 1, 31))}`])}`(
        (month, days, span) => ({ _tag: 'Dates', month, days, span }) as const,
      ),
  }
}
