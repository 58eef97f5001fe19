/** PHP's date formats. Lower-case dd, mm and y take fewer digits than DD, MM and YY do. */
import type { Span } from '../../../combinators/errors.js'
import { filter } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { digits } from '../../../combinators/kit/digits.js'
import type { Numeral } from '../../../combinators/kit/numerals.js'
import { pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars, endOfText, literal } from '../../../combinators/kit/text.js'
import type { OrdinalDate, PartialDate, WeekDate } from '../../../combinators/vocabulary/items.js'
import { sign, withSign } from '../../../combinators/vocabulary/numbers.js'
import type { MonthDay, Year } from '../expression.js'
import {
  anyMonthName,
  bareDay,
  day,
  fourDigitYear,
  month,
  monthInLetters,
  paddedDay,
  paddedMonth,
  punctuation,
  shortMonthName,
  twoDigitYear,
  year,
} from './symbols.js'

type WrittenYear = Numeral | number | null

function dateOf(
  written: WrittenYear,
  month: number,
  day: number | null,
  assumedOrder: boolean,
  span: Span,
): PartialDate {
  const year = written !== null && typeof written === 'object' ? written.value : written
  const assumedCentury =
    written !== null && typeof written === 'object' && written.width < 4 && written.value < 100
  const century = assumedCentury ? (written.value < 70 ? 2000 : 1900) : 0
  return {
    _tag: 'PartialDate',
    year: year === null ? null : year + century,
    month,
    day,
    assumedCentury,
    assumedOrder,
    span,
  }
}

export const yearMonthDay = (y: WrittenYear, m: number, d: number | null, span: Span): PartialDate =>
  dateOf(y, m, d, false, span)
export const dayMonthYear = (d: number, m: number, y: WrittenYear, span: Span): PartialDate =>
  dateOf(y, m, d, false, span)
const monthDayYear = (m: number, d: number, y: WrittenYear, span: Span): PartialDate =>
  dateOf(y, m, d, false, span)
const european = (d: number, m: number, y: WrittenYear, span: Span): PartialDate =>
  dateOf(y, m, d, true, span)

const gap = anyChars(' \t.-')
const optionalDash = chars('-', { min: 0 })
/** The letters are those of "st", "nd", "rd" and "th", in any order. */
const afterDay = chars(',.stndrh\t ', { max: Infinity, expected: 'a space' })

/** mm '/' dd ('/' y)? */
const american = sequence([month, '/', day, optional(pick('/', year))], (m, d, y, span) =>
  dateOf(y, m, d, true, span),
)

/** [+-] YY '-' MM '-' DD, with four digits or more. */
const signedYear = sequence(
  [sequence([sign, digits(4, 19)], withSign), '-', paddedMonth, '-', paddedDay],
  yearMonthDay,
)

/** m dd, then a separator or the end. */
export const monthDay = pick(
  sequence([monthInLetters, gap, bareDay], (m, d, span) => monthDayYear(m, d, null, span)),
  skip(choice([afterDay, endOfText])),
)

export const dateFormats = [
  american,
  signedYear,
  sequence([fourDigitYear, '/', paddedMonth, '/', paddedDay, '/'], yearMonthDay),
  sequence([fourDigitYear, '/', month, '/', day], yearMonthDay),
  sequence([fourDigitYear, '-', month], (y, m, span) => yearMonthDay(y, m, null, span)),
  sequence([year, '-', month, '-', day], yearMonthDay),
  sequence([day, gap, monthInLetters, anyChars(' .-'), year], dayMonthYear),
  sequence([day, punctuation('.\t-'), month, punctuation('.-'), fourDigitYear], european),
  sequence([day, punctuation('.\t'), month, '.', twoDigitYear], european),
  sequence([monthInLetters, gap, fourDigitYear], (m, y, span) => yearMonthDay(y, m, null, span)),
  sequence([fourDigitYear, gap, monthInLetters], (y, m, span) => yearMonthDay(y, m, null, span)),
  sequence([monthInLetters, gap, bareDay, afterDay, year], monthDayYear),
  sequence([monthDay], (date): MonthDay => ({
    _tag: 'MonthDay',
    month: date.month ?? 1,
    day: date.day ?? 1,
    span: date.span,
  })),
  sequence([day, gap, monthInLetters], (d, m, span) => dayMonthYear(d, m, null, span)),
  sequence([fourDigitYear, paddedMonth, paddedDay], yearMonthDay),
] as const

const counted = (width: number, upTo: number, expected: string) =>
  filter(digits(width, width, { upTo, expected }), (value) => value > 0)

/** YY [.-]? DDD */
const ordinalDate = sequence(
  [fourDigitYear, chars('.-', { min: 0 }), counted(3, 366, 'a day')],
  (y, dayOfYear, span): OrdinalDate => ({ _tag: 'OrdinalDate', year: y, dayOfYear, span }),
)

/** YY '-'? 'W' WW ('-'? [0-7])? */
const weekDate = sequence(
  [
    fourDigitYear,
    optionalDash,
    literal('W', { caseSensitive: true }),
    counted(2, 53, 'a week'),
    optional(pick(optionalDash, digits(1, 1, { upTo: 7, expected: 'a day' }))),
  ],
  (y, week, weekday, span): WeekDate => ({ _tag: 'WeekDate', year: y, week, weekday, span }),
)

/** These lose a tie with the compound formats. */
export const lesserDateFormats = [
  ordinalDate,
  weekDate,
  sequence([shortMonthName, '-', paddedDay, '-', year], monthDayYear),
  sequence([year, '-', shortMonthName, '-', paddedDay], yearMonthDay),
  sequence([fourDigitYear], (y, span): Year => ({ _tag: 'Year', year: y, span })),
  sequence([anyMonthName], (m, span) => yearMonthDay(null, m, null, span)),
] as const
