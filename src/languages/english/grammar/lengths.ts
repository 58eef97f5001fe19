/**
 * length  = "for" amounts | unit, before "starting" or "ending"
 * rolling = ( "last" | "next" | "within" ) amounts | count ( "last" | "next" ) unit | "past" unit
 * whole   = "last" count "full" unit | "older than" amounts | "rest of the" unit | unit "to date" | "YTD" | …
 */
import {
  before,
  choice,
  filter,
  longest,
  notBefore,
  once,
  pick,
  sequence,
  skip,
  type Parser,
  type Span,
} from '../../../combinators/index.js'
import type { EnglishAmount, EnglishLasting, EnglishRange, EnglishTerm } from '../expression.js'
import { seriesOf } from '../periods.js'
import { length, type Piece } from '../pieces.js'
import { one, phraseOf, relative, shift } from '../terms.js'
import { someAmounts, STARTING } from './shifts.js'
import { tokens } from './tokens.js'
import { A_DATE, maybe, named, valued, word } from './words.js'

const fromNow = (direction: 1 | -1, amounts: readonly EnglishAmount[], span: Span): EnglishLasting => ({
  _tag: 'Lasting',
  amounts,
  direction,
  anchor: null,
  span,
})

/** From the start of one term up to the start of another. */
const upTo = (start: EnglishTerm | null, end: EnglishTerm, span: Span): EnglishRange => ({
  _tag: 'Range',
  start: start && { phrase: phraseOf(start), included: true },
  end: { phrase: phraseOf(end), included: false },
  span: { ...span },
})

/** "the past week" rolls with the clock, where "last week" is the calendar's. */
export function rollingUnit(): Parser<Piece> {
  const { gap, unit } = tokens()
  return sequence(
    [
      word('past'),
      gap,
      choice([unit, named(A_DATE, { fortnight: 'fortnight' })]),
      notBefore(skip(gap, word('of'))),
    ],
    (period, span) => fromNow(-1, one(period), span),
  )
}

export const lengths: () => Parser<Piece> = /* @__PURE__ */ once(() => {
  const { gap, hyphen, unit, units, count } = tokens()
  // "the last 2 Fridays" are two days, and no range.
  const some = filter(someAmounts(), (amounts) =>
    amounts.every(({ period }) => seriesOf(period).kind !== 'dayName'),
  )
  const rolling = valued(
    A_DATE,
    ['last|past|previous|prior|trailing', -1],
    ['next|coming|upcoming|following', 1],
  )
  const toDate = named(A_DATE, { year: 'YTD', quarter: 'QTD', month: 'MTD', week: 'WTD' })
  const ago = maybe(gap, word('ago|old'))
  return longest([
    sequence([word('for'), gap, some, notBefore(skip(gap, word('past')))], length),
    sequence([unit, before(skip(gap, word(STARTING)))], (period, span) => length(one(period), span)),
    sequence([rolling, gap, some], fromNow),
    sequence([word('within'), gap, some], (amounts, span) => fromNow(1, amounts, span)),
    sequence([count, gap, rolling, gap, notBefore(unit), units], (count, direction, period, span) =>
      fromNow(direction, [{ count, period }], span),
    ),
    sequence(
      [
        word('in|over|within|during'),
        gap,
        word('the'),
        gap,
        rolling,
        gap,
        unit,
        notBefore(skip(gap, word('of|in'))),
      ],
      (direction, period, span) => fromNow(direction, one(period), span),
    ),
    sequence(
      [word('last|past|previous'), gap, count, gap, word('full|complete|whole'), gap, units],
      (count, period, span) => {
        const first = {
          ...relative(0, period, span),
          anchor: phraseOf(shift([{ count, period }], -1, { ...span })),
        }
        return upTo(first, relative(0, period, { ...span }), span)
      },
    ),
    sequence(
      [
        choice([
          pick(word('older than'), gap, some, ago),
          pick(word('more than|over'), gap, some, gap, word('ago|old')),
        ]),
      ],
      (amounts, span) => upTo(null, shift(amounts, -1, span), span),
    ),
    sequence(
      [
        choice([
          pick(word('newer than'), gap, some, ago),
          pick(word('less than|under'), gap, some, gap, word('ago|old')),
        ]),
      ],
      (amounts, span) => fromNow(-1, amounts, span),
    ),
    sequence([word('rest of|remainder of'), gap, maybe(word('the|this'), gap), unit], (period, span) =>
      upTo({ _tag: 'Now', span }, relative(1, period, { ...span }), span),
    ),
    sequence([choice([toDate, pick(unit, hyphen, word('to date|to-date'))])], (period, span) =>
      upTo(relative(0, period, span), { _tag: 'Now', span: { ...span } }, span),
    ),
  ])
})
