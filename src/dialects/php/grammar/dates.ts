/**
 * The manual's date formats. Lower-case dd, mm and y take fewer digits than DD, MM and YY do, and m and M are
 * months in letters.
 *
 * numeric  = mm '/' dd ('/' y)? | YY '/' mm '/' dd | YY '/' MM '/' DD '/' | YY '-' mm | y '-' mm '-' dd
 *          | dd [.\t-] mm [.-] YY | dd [.\t] mm '.' yy | YY
 * lettered = dd gap m (gap y)? | m gap YY | YY gap m | m gap dd afterDay y? | M '-' DD '-' y
 *          | y '-' M '-' DD | m
 * gap      = [ \t.-]*
 * iso      = YY MM DD | [+-] YY digits? '-' MM '-' DD | YY [.-]? DDD | YY '-'? 'W' WW ('-'? [0-7])?
 */
import { once } from '../../../combinators/engine/once.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import type { Span } from '../../../combinators/errors.js'
import { filter } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { digits, numeral, type Numeral } from '../../../combinators/kit/digits.js'
import { before, many, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars, endOfText, literal, textOf } from '../../../combinators/kit/text.js'
import type { OrdinalDate, PartialDate, WeekDate } from '../../../combinators/vocabulary/items.js'
import { sign, withSign } from '../../../combinators/vocabulary/numbers.js'
import type { MonthDay, Year } from '../expression.js'
import { dateSymbols, punctuation } from './symbols.js'

const centuryOf = ({ value, width }: Numeral): number =>
  width >= 4 || value >= 100 ? 0 : value < 70 ? 2000 : 1900

export function yearMonthDay(
  year: Numeral | null,
  month: number,
  day: number | null,
  span: Span,
  assumedOrder = false,
): PartialDate {
  const century = year ? centuryOf(year) : 0
  return {
    _tag: 'PartialDate',
    year: year && year.value + century,
    month,
    day,
    assumedCentury: century > 0,
    assumedOrder,
    span,
  }
}

export const dayMonthYear = (day: number, month: number, year: Numeral | null, span: Span): PartialDate =>
  yearMonthDay(year, month, day, span)

const monthDayYear = (month: number, day: number, year: Numeral, span: Span): PartialDate =>
  yearMonthDay(year, month, day, span)

/** People who write dots put the day first, so with a dot the order is no guess. */
const dayFirst = (day: number, mark: string, month: number, year: Numeral, span: Span): PartialDate =>
  yearMonthDay(year, month, day, span, mark !== '.')

export function numericDates(): readonly Parser<PartialDate | Year>[] {
  const { year, fourDigitYear, month, paddedMonth, day, paddedDay } = dateSymbols()
  return [
    sequence([month, '/', day, optional(pick('/', year))], (m, d, y, span) =>
      yearMonthDay(y, m, d, span, true),
    ),
    sequence([fourDigitYear, '/', month, '/', day], yearMonthDay),
    sequence([fourDigitYear, '/', paddedMonth, '/', paddedDay, '/'], yearMonthDay),
    sequence([fourDigitYear, '-', month], (y, m, span) => yearMonthDay(y, m, null, span)),
    sequence([year, '-', month, '-', day], yearMonthDay),
    sequence([day, textOf(punctuation('.\t-')), month, punctuation('.-'), fourDigitYear], dayFirst),
    sequence([day, textOf(punctuation('.\t')), month, '.', numeral(2, 2)], dayFirst),
    sequence([fourDigitYear], ({ value }, span): Year => ({ _tag: 'Year', year: value, span })),
  ]
}

/** "May 5", up to the last digit of the day. */
export const monthAndDay = /* @__PURE__ */ once(() => {
  const { monthInLetters, gap, bareDay } = dateSymbols()
  return sequence([monthInLetters, gap, bareDay], (month, day, span): MonthDay => ({
    _tag: 'MonthDay',
    month,
    day,
    span,
  }))
})

export function letteredDates(): readonly Parser<PartialDate | MonthDay>[] {
  const { year, fourDigitYear, anyMonthName, shortMonthName, monthInLetters } = dateSymbols()
  const { bareDay, day, paddedDay, gap, afterDay } = dateSymbols()
  // `afterDay` up to its last letter. The separators after that are no part of the date.
  const daySuffix = skip(
    before(choice([afterDay, endOfText])),
    many(skip(anyChars(',. \t'), chars('stndrh', { expected: 'a space' }))),
  )
  return [
    sequence([day, gap, monthInLetters, optional(pick(gap, year))], dayMonthYear),
    sequence([monthInLetters, gap, fourDigitYear], (m, y, span) => yearMonthDay(y, m, null, span)),
    sequence([fourDigitYear, gap, monthInLetters], (y, m, span) => yearMonthDay(y, m, null, span)),
    sequence([monthInLetters, gap, bareDay, afterDay, year], monthDayYear),
    pick(monthAndDay(), daySuffix),
    sequence([shortMonthName, '-', paddedDay, '-', year], monthDayYear),
    sequence([year, '-', shortMonthName, '-', paddedDay], yearMonthDay),
    sequence([anyMonthName], (m, span) => yearMonthDay(null, m, null, span)),
  ]
}

const countedFromOne = (width: number, upTo: number, expected: string): Parser<number> =>
  filter(digits(width, width, { upTo, expected }), (value) => value > 0)

export function isoDates(): readonly Parser<PartialDate | OrdinalDate | WeekDate>[] {
  const { fourDigitYear, paddedMonth, paddedDay } = dateSymbols()
  const optionalDash = chars('-', { min: 0 })
  const signedYear = sequence([sign, numeral(4, 19)], (direction, { value, width }) => ({
    value: withSign(direction, value),
    width,
  }))
  return [
    sequence([fourDigitYear, paddedMonth, paddedDay], yearMonthDay),
    sequence([signedYear, '-', paddedMonth, '-', paddedDay], yearMonthDay),
    sequence(
      [fourDigitYear, chars('.-', { min: 0 }), countedFromOne(3, 366, 'a day')],
      ({ value }, dayOfYear, span): OrdinalDate => ({ _tag: 'OrdinalDate', year: value, dayOfYear, span }),
    ),
    sequence(
      [
        fourDigitYear,
        optionalDash,
        literal('W', { caseSensitive: true }),
        countedFromOne(2, 53, 'a week'),
        optional(pick(optionalDash, digits(1, 1, { upTo: 7, expected: 'a day' }))),
      ],
      ({ value }, week, weekday, span): WeekDate => ({ _tag: 'WeekDate', year: value, week, weekday, span }),
    ),
  ]
}
