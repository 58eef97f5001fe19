/**
 * relative  = "now" | "today" | "tomorrow" | … | ( "this" | "next" | "last" | "coming" | "past" ) period
 *           | period ( "after next" | "before last" ) | period ( "of" | "after" | "before" ) …
 *           | ordinal day name ( "after" | "before" ) …
 * recurring = day name | part of the day | "weekend" | "of the" unit
 */
import {
  choice,
  digits,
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
import type { EnglishPeriod } from '../expression.js'
import { DAY, HOUR, seriesOf, sizeOf } from '../periods.js'
import { operator, type Piece } from '../pieces.js'
import { one, recurring, relative, shift } from '../terms.js'
import { hours } from './clocks.js'
import { someAmounts } from './shifts.js'
import { tokens } from './tokens.js'
import { A_DATE, maybe, named, valued, word } from './words.js'

const NOW =
  'now|right now|just now|immediately|asap|at the moment|at present|at the present time|at this time'

export const pointers: () => Parser<1 | 0 | -1> = /* @__PURE__ */ once(() =>
  valued(
    A_DATE,
    ['next|following', 1],
    ['last|previous|prior|prev|preceding', -1],
    ['this|current|present', 0],
  ),
)

/** The nearest day of that name in one direction, or else the period beside this one. */
const beside = (direction: 1 | -1, period: EnglishPeriod, span: Span) =>
  seriesOf(period).kind === 'dayName'
    ? shift(one(period), direction, span)
    : relative(direction, period, span)

export const relatives: () => Parser<Piece> = /* @__PURE__ */ once(() => {
  const { gap, hyphen, period, periodOrMonth, dayName, dayPart, the, count, ordinal } = tokens()
  const days = valued(
    A_DATE,
    ['today|tdy', 0],
    ['tomorrow|tmrw|tmr|tmw|tomo|tomoro|2moro', 1],
    ['yesterday|yday|yest', -1],
  )
  const nearest = valued(
    A_DATE,
    ['coming|upcoming|this coming|this upcoming|this next', 1],
    ['past|this past|this last', -1],
  )
  const twice = valued(A_DATE, ['after next|after the next', 2], ['before last|before the last', -2])
  const side = valued(A_DATE, ['after|following', 1], ['before|prior to', -1])
  const isLong = (period: EnglishPeriod) => sizeOf(period) > HOUR
  // "friday before 5pm" is a range within the day.
  const noTime = notBefore(skip(gap, the, notBefore(someAmounts()), choice([dayPart, hours()])))
  return longest([
    sequence([days], (offset, span) => relative(offset, 'day', span)),
    sequence([word('tonight|tonite')], (span) => relative(0, 'night', span)),
    sequence([word(NOW)], (span) => ({ _tag: 'Now', span })),
    sequence([pointers(), hyphen, maybe(word('calendar'), gap), periodOrMonth], relative),
    sequence([nearest, gap, periodOrMonth], (direction, period, span) =>
      period === 'weekend' && direction > 0 ? recurring(period, span) : beside(direction, period, span),
    ),
    sequence(
      [
        filter(periodOrMonth, isLong),
        gap,
        twice,
        notBefore(skip(gap, choice([periodOrMonth, pick(count, gap, period)]))),
      ],
      (period, offset, span) => relative(offset, period, span),
    ),
    sequence([filter(period, isLong), gap, side, noTime], (period, direction, span) =>
      operator(beside(direction, period, span)),
    ),
    sequence([ordinal, gap, dayName, gap, side, noTime], (count, period, direction, span) =>
      operator(shift([{ count, period }], direction, span)),
    ),
    // In "friday of next week" the week is no anchor, but the wider term.
    sequence([filter(period, (period) => sizeOf(period) > DAY), gap, word('of')], (period, span) =>
      operator(relative(0, period, span)),
    ),
  ])
})

export const recurrings: () => Parser<Piece> = /* @__PURE__ */ once(() => {
  const { gap, dayName, dayPart, weekend, unit, the } = tokens()
  const loosePart = named(A_DATE, { morning: 'am|a.m.|first thing', afternoon: 'pm|p.m.' })
  const wide = filter(unit, (period) => sizeOf(period) > DAY)
  const framing = pick(
    word('of|in'),
    gap,
    the,
    wide,
    notBefore(skip(gap, choice([word('of|after|before'), digits(1)]))),
  )
  return longest(
    [dayName, weekend, dayPart, loosePart, framing].map((period: Parser<EnglishPeriod>) =>
      sequence([period], recurring),
    ),
  )
})
