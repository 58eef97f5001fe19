/** Dates with a month's name, days by themselves, and years. */
import {
  before,
  chars,
  choice,
  digits,
  filter,
  LETTERS,
  notBefore,
  optional,
  skip,
} from '../../combinators/index.js'
import type { PartialDate, Span } from '../../combinators/index.js'
import { maybe, part, rule, unless, type Rules } from '../grammar/pattern.js'
import { numberIn, type WordTokens } from '../grammar/tokens.js'
import { word } from '../grammar/words.js'
import { dateIn, looksLikeYear, partialDate, type Year } from '../terms.js'

const dayFirst = (day: number, month: number, year: Year | null, span: Span): PartialDate =>
  dateIn(year, month, day, span)

const monthFirst = (month: number, day: number, year: Year | null, span: Span): PartialDate =>
  dateIn(year, month, day, span)

/** After a month, two digits from here on are no day, hour or minute, and so a year. */
const FIRST_PLAIN_SHORT_YEAR = 60

export function dateRules(tokens: WordTokens): Rules {
  const { vocabulary, small, month, ordinal, spelled, the, of, oneOrTwoDigits, fourDigits, numberEnd } =
    tokens
  const { notTime, year, shortYear, dayPart, twoDigits } = tokens
  const mark = chars('-/.', { expected: '"-"' })
  const markOrGap = skip(choice([mark, part` `]))
  const little = maybe(skip(choice([of, word(vocabulary.leads?.in)])))
  const laterYear = part`${skip(choice([mark, part` [,] ${little} `]))}${year}`
  const rangeWord = skip(choice([word('-'), word(vocabulary.links?.to), word(vocabulary.links?.and)]))
  // In "5-May-7-Jun" the number starts the next date.
  const tiedShort = part`${shortYear}${notBefore(skip(markOrGap, month))}`
  // In "5 May 10-11" and "5 May 10 in the morning" it is an hour.
  const lastShort = part`${tiedShort} ${unless(
    part`${rangeWord} ${skip(oneOrTwoDigits)}${notBefore(digits(1))}${notBefore(skip(markOrGap, month))}`,
    part`${little} ${maybe(word(vocabulary.leads?.at))} ${the} ${dayPart}`,
  )}`
  const leadingDay = choice([ordinal, oneOrTwoDigits, numberIn(spelled, 1, 31)])
  const laterDay = choice([ordinal, part`${choice([small, numberIn(spelled, 1, 31)])}${notTime}`])
  const lateYear = filter(shortYear, ({ year }) => year % 100 >= FIRST_PLAIN_SHORT_YEAR)
  const noDayYear = filter(shortYear, ({ year }) => year % 100 > 31)
  // In "May 5 12 noon" or "May 5 10 UTC", the last number starts a time and is no year, unless one of these words
  // follows it.
  const tiesOn = choice([rangeWord, word(vocabulary.leads?.at), word(vocabulary.leads?.on), tokens.dayName])
  const startsTime = choice([
    part`${twoDigits} ${notBefore(tiesOn)}${chars(LETTERS)}`,
    part`${numberIn(twoDigits, 1, 12)} ${tokens.sixtieths} ${tokens.meridian}`,
  ])
  const yearAfterDay = choice([lateYear, part`${notBefore(startsTime)}${lastShort}`])
  const inDigits = before(oneOrTwoDigits)
  // The dash of "2019-Q1" joins; it makes no range.
  const beforeQuarter = skip(chars('-/', { min: 0 }), before(skip(chars('QqHh'), small)))
  return {
    'a month':
      rule`${month}${optional(choice([laterYear, part`${markOrGap}${lateYear}`, part` ${of} ${noDayYear}`]))}`(
        (month, year, span) => dateIn(year, month, null, span),
        'March | March 2025 | March 99 | April of 87',
      ),
    'month and day': rule`${month}${markOrGap}${the} ${laterDay}${optional(laterYear)}`(
      monthFirst,
      'Sept 5th | May the 3rd, 2025',
    ),
    'month, day and year with marks':
      rule`${month}${mark}${oneOrTwoDigits}${mark}${choice([year, tiedShort])}`(monthFirst, 'Mar-21-99'),
    'month, day and short year': rule`${month} ${laterDay} [,] ${yearAfterDay}`(
      monthFirst,
      'Aug 9, 96 | Sept 5 25',
    ),
    // "5 to 6 of April 22" has its day after the month.
    'day of month': rule`${leadingDay} ${of} ${month} ${unless(lastShort)}${optional(laterYear)}`(
      dayFirst,
      'the fifth of May',
    ),
    'day and month':
      rule`${leadingDay}${skip(optional(mark))} ${month}${optional(choice([laterYear, part` ${lastShort}`]))}`(
        dayFirst,
        '5 May | 5th May 2025 | 5 May 25',
      ),
    'day, month and short year with marks': rule`${oneOrTwoDigits}${mark}${month}${mark}${tiedShort}`(
      dayFirst,
      '21-Mar-99',
    ),
    'day of month and short year': rule`${ordinal} ${of} ${month} ${lastShort}`(dayFirst, '5th of May 25'),
    'year and month':
      rule`${fourDigits}${mark}${month}${optional(part`${mark}${small}`)}${notBefore(laterYear)}`(
        partialDate,
        '1999-Mar-21',
      ),
    'a day by itself': rule`${inDigits}${ordinal}`((day, span) => partialDate(null, null, day, span), '15th'),
    'an ordinal': rule`${ordinal}`((value, span) => ({ _tag: 'Ordinal', value, span }), 'the fifth'),
    'a year':
      rule`${filter(fourDigits, looksLikeYear)}${skip(choice([beforeQuarter, skip(numberEnd, notTime)]))}`(
        (year, span) => partialDate(year, null, null, span),
        '2023 | 2019-Q1',
      ),
    'a year in words or with an apostrophe': rule`${notBefore(oneOrTwoDigits)}${year}`(
      (year, span) => dateIn(year, null, null, span),
      "'99 | nineteen eighty-four",
    ),
  }
}
