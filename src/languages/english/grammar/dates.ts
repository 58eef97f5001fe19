/**
 * date = month [ [ "the" ] day ] [ year ] | day [ "of" ] month [ year ] | year mark month [ mark day ] | ordinal
 *
 * A year of two digits needs the same marks as the day, or a day before the month, or to be over 59.
 */
import {
  before,
  chars,
  choice,
  filter,
  longest,
  notBefore,
  once,
  optional,
  pick,
  sequence,
  skip,
  type Parser,
  type PartialDate,
  type Span,
} from '../../../combinators/index.js'
import type { Piece } from '../pieces.js'
import { partialDate } from '../terms.js'
import { tokens } from './tokens.js'
import { maybe, word } from './words.js'
import { dateIn, yearTokens, type Year } from './years.js'

const dayFirst = (day: number, month: number, year: Year | null, span: Span): PartialDate =>
  dateIn(year, month, day, span)

const monthFirst = (month: number, day: number, year: Year | null, span: Span): PartialDate =>
  dateIn(year, month, day, span)

export const dates: () => Parser<Piece> = /* @__PURE__ */ once(() => {
  const { gap, small, month, ordinal, spelledIn, the, oneOrTwoDigits, fourDigits } = tokens()
  const { notTime, year, short } = yearTokens()
  const mark = chars('-/.', { expected: '"-"' })
  const markOrGap = skip(choice([mark, gap]))
  const laterYear = pick(skip(choice([mark, skip(gap, maybe(','), gap, maybe(word('of|in'), gap))])), year)
  // In "5 May 10-11" and "5-May-7-Jun" the number starts something else.
  const lastShort = pick(
    short,
    notBefore(
      choice([
        skip(markOrGap, month),
        skip(gap, word('-|to'), gap, small, notBefore(skip(markOrGap, month))),
      ]),
    ),
  )
  const leadingDay = choice([ordinal, oneOrTwoDigits, spelledIn(1, 31)])
  const laterDay = choice([ordinal, pick(choice([small, spelledIn(1, 31)]), notTime)])
  const lateYear = filter(short, ({ year }) => year % 100 > 59)
  return longest([
    sequence([month, optional(choice([laterYear, pick(markOrGap, lateYear)]))], (month, year, span) =>
      dateIn(year, month, null, span),
    ),
    sequence([month, markOrGap, the, laterDay, optional(laterYear)], monthFirst),
    sequence([month, mark, oneOrTwoDigits, mark, choice([year, lastShort])], monthFirst),
    // "5 to 6 of April 22" has its day after the month.
    sequence(
      [leadingDay, gap, word('of'), gap, month, notBefore(skip(gap, lastShort)), optional(laterYear)],
      dayFirst,
    ),
    sequence(
      [leadingDay, maybe(mark), gap, month, optional(choice([laterYear, pick(gap, lastShort)]))],
      dayFirst,
    ),
    sequence([oneOrTwoDigits, mark, month, mark, lastShort], dayFirst),
    sequence([ordinal, gap, word('of'), gap, month, gap, lastShort], dayFirst),
    sequence([fourDigits, mark, month, optional(pick(mark, small)), notBefore(laterYear)], partialDate),
    sequence([before(oneOrTwoDigits), ordinal], (day, span) => partialDate(null, null, day, span)),
    sequence([ordinal], (value, span) => ({ _tag: 'Ordinal', value, span })),
  ])
})
