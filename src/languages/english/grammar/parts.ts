/**
 * nth  = ( ordinal [ "last" ] | "last" ) [ count ] period, before a wider period
 *      | ordinal ( "quarter" | "half" ) | ( "Q" | "H" | "week" ) number
 * edge = ( "start of" | "middle of" | "mid" | "end of" ) ( unit | … ) | unit "end" | "EOD" | "EOM" | …
 */
import {
  before,
  chars,
  choice,
  digits,
  filter,
  longest,
  notBefore,
  once,
  optional,
  pick,
  sequence,
  skip,
  type Parser,
  type Span,
} from '../../../combinators/index.js'
import type { EnglishAmount, EnglishEdge, EnglishNth, EnglishPeriod } from '../expression.js'
import { operator, type Piece } from '../pieces.js'
import { edge, nth, phraseOf, relative } from '../terms.js'
import { pointers } from './relatives.js'
import { tokens } from './tokens.js'
import { A_DATE, A_UNIT, maybe, named, valued, word } from './words.js'

/** The first two weeks of a month are its first fourteen days. */
const run = (index: number, { count, period }: EnglishAmount, span: Span): EnglishNth =>
  count > 1 && period === 'week' && Math.abs(index) === 1
    ? nth(index, count * 7, 'day', span)
    : nth(index, count, period, span)

export const nths: () => Parser<Piece> = /* @__PURE__ */ once(() => {
  const {
    gap,
    hyphen,
    period,
    dayPart,
    ordinal,
    count,
    month,
    unit,
    weekend,
    stepped,
    the,
    small,
    spelled,
    meridian,
    fourDigits,
    apostrophe,
  } = tokens()
  const last = word('last|final')
  const part = choice([period, named(A_UNIT, { half: 'half' })])
  const wider = skip(
    the,
    choice([
      month,
      unit,
      weekend,
      ordinal,
      skip(small, gap, month),
      pointers(),
      fourDigits,
      apostrophe,
      skip(chars('QqHh'), small),
      word('coming|past|year'),
    ]),
  )
  const index = choice([
    sequence(
      [ordinal, optional(skip(hyphen, maybe(word('to|from'), hyphen), last), 1)],
      (index, fromStart) => (fromStart ? index : -index),
    ),
    valued(A_DATE, ['penultimate|next to last', -2]),
  ])
  const some = choice([
    sequence([count, gap, stepped], (count, period) => ({ count, period })),
    sequence([part], (period) => ({ count: 1, period })),
  ])
  const numbered = named(A_DATE, { quarter: 'Q|quarter|qtr', half: 'H', week: 'week|wk|W|CW|week number' })
  // The dash of "Q1-2019" joins; it makes no range.
  const number = choice([
    pick(digits(1), chars('-/'), before(fourDigits)),
    pick(choice([small, spelled]), notBefore(skip(gap, meridian))),
  ])
  return longest([
    sequence(
      [
        index,
        gap,
        some,
        before(skip(gap, maybe(dayPart), maybe(','), gap, maybe(word('of|in'), gap), wider)),
      ],
      run,
    ),
    sequence(
      [index, gap, filter(part, (period) => period === 'quarter' || period === 'half')],
      (index, period, span) => nth(index, 1, period, span),
    ),
    sequence([last, gap, some, before(skip(gap, word('of|in'), gap, wider))], (some, span) =>
      run(-1, some, span),
    ),
    sequence([numbered, maybe(' '), number], (period, index, span) => nth(index, 1, period, span)),
    sequence([digits(1), word('Q')], (index, span) => nth(index, 1, 'quarter', span)),
  ])
})

/** "end of day" goes with any day that stands beside it. */
const edgeOfThis = (name: EnglishEdge['edge'], period: EnglishPeriod, span: Span): Piece =>
  period === 'day'
    ? operator({ _tag: 'Edge', edge: name, span }, 'around')
    : edge(name, phraseOf(relative(0, period, { ...span })), span)

export const edges: () => Parser<Piece> = /* @__PURE__ */ once(() => {
  const { gap, hyphen, unit, the, small, numberEnd, fourDigits } = tokens()
  const name = choice([
    pick(named(A_DATE, { end: 'end|close', start: 'start|beginning', middle: 'middle' }), hyphen, word('of')),
    named(A_DATE, { middle: 'mid' }),
  ])
  const short = named(A_DATE, { day: 'EOD', week: 'EOW', month: 'EOM', quarter: 'EOQ', year: 'EOY' })
  const goesOn = skip(gap, choice([word('of|after|before'), small, skip(fourDigits, numberEnd)]))
  return longest([
    sequence([name, hyphen, the, unit, notBefore(goesOn)], edgeOfThis),
    sequence(
      [
        choice([
          short,
          pick(
            filter(unit, (period) => period !== 'week'),
            hyphen,
            word('end'),
          ),
        ]),
      ],
      (period, span) => edgeOfThis('end', period, span),
    ),
    sequence([name, maybe('-')], (name, span) => operator({ _tag: 'Edge', edge: name, span })),
  ])
})
