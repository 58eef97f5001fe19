/**
 * date = year mark month mark day | first mark second mark year | 8 digits
 *      | year mark month | month mark year | first "/" second
 * mark = "/" | "-" | ".", or a space in a whole date with a year of 4 digits
 */
import {
  anyChars,
  before,
  chars,
  choice,
  digits,
  DIGITS,
  filter,
  longest,
  map,
  notBefore,
  pick,
  rfc9557DateTime,
  sequence,
  skip,
  type DateTime,
  type Parser,
  type PartialDate,
  type Span,
} from '../../../combinators/index.js'
import type { EnglishOptions } from '../expression.js'
import { partialDate } from '../terms.js'
import { tokens } from './tokens.js'
import { maybe } from './words.js'
import { dateIn, fullYear, shortYear, type Year } from './years.js'

export type Order = EnglishOptions['dateOrder']

/** A day and a month in the given order, or else month first where that is possible. */
function inOrder(order: Order, first: number, second: number, year: Year | null, span: Span): PartialDate {
  if (order === 'YMD' && year?.isShort) return dateIn(shortYear(first), second, year.year % 100, span)
  // A year at the end shows that the text is not in YMD order.
  const isGuess = !order || (order === 'YMD' && year !== null)
  const [month, day] = (isGuess ? first > 12 : order === 'DMY') ? [second, first] : [first, second]
  return dateIn(year, month, day, span, isGuess && day <= 12 && day !== month)
}

function dayAndMonth(order: Order, mark: string): Parser<PartialDate> {
  const { gap, oneOrTwoDigits, small } = tokens()
  return sequence([oneOrTwoDigits, gap, mark, gap, small], (first, second, span) =>
    inOrder(order, first, second, null, span),
  )
}

/** "2-15" is more often something else, so it is a date only as a whole text. */
export const dashedDate = (order: Order): Parser<PartialDate> => dayAndMonth(order, '-')

/** The forms of ISO 8601 that are not also ordinary English. */
export function stamps(): Parser<DateTime> {
  const { twoDigits, fourDigits } = tokens()
  const afterYear = choice([
    skip(anyChars(`${DIGITS}-`), chars('Tt'), twoDigits),
    skip(maybe('-'), 'W', twoDigits),
  ])
  return pick(
    before(
      choice([skip(fourDigits, afterYear), skip(chars('+-'), digits(6), '-', twoDigits, '-', twoDigits)]),
    ),
    rfc9557DateTime(),
  )
}

export function numericDates(order: Order): Parser<PartialDate> {
  const { gap, numberEnd, small, meridian, month, oneOrTwoDigits, twoDigits, fourDigits } = tokens()
  const year = pick(choice([map(fullYear)(fourDigits), map(shortYear)(twoDigits)]), numberEnd)
  const loosely = skip(choice([skip(gap, chars('-/'), gap), skip('.')]))
  const monthNumber = choice([
    pick(chars('-/'), small),
    pick(
      loosely,
      filter(small, (month) => month <= 12),
    ),
  ])
  const monthEnd = notBefore(choice([skip(gap, choice([meridian, month])), skip('-', oneOrTwoDigits)]))
  return longest([
    ...['/', '-', '.'].flatMap((mark) => [
      sequence([fourDigits, mark, oneOrTwoDigits, mark, small], partialDate),
      sequence([oneOrTwoDigits, mark, oneOrTwoDigits, mark, year], (first, second, year, span) =>
        inOrder(order, first, second, year, span),
      ),
    ]),
    sequence(
      [
        oneOrTwoDigits,
        ' ',
        oneOrTwoDigits,
        ' ',
        map(fullYear)(filter(fourDigits, (year) => year >= 1900 && year < 2200)),
        numberEnd,
      ],
      (first, second, year, span) => inOrder(order, first, second, year, span),
    ),
    ...['', ' '].map((mark) =>
      sequence([fourDigits, mark, twoDigits, mark, twoDigits, numberEnd], partialDate),
    ),
    sequence([filter(fourDigits, (year) => year > 999), monthNumber, monthEnd], (year, month, span) =>
      partialDate(year, month, null, span),
    ),
    sequence(
      [oneOrTwoDigits, loosely, filter(fourDigits, (year) => year > 999), numberEnd],
      (month, year, span) => partialDate(year, month, null, span),
    ),
    dayAndMonth(order, '/'),
  ])
}
