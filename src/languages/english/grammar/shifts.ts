/**
 * shift = "in" amounts [ "time" ] | ( "+" | "-" ) amounts | amounts ( "ago" | "later" | "from now" )
 *       | amounts ( "before" | "after" | "from" ) … | "a week on" … | day name "week"
 *       | "this time" ( "tomorrow" | "yesterday" | ( "next" | "last" ) unit )
 */
import {
  before,
  choice,
  label,
  longest,
  notBefore,
  once,
  pick,
  refine,
  sequence,
  sign,
  skip,
  type Parser,
  type Span,
} from '../../../combinators/index.js'
import { right } from '../../../core/index.js'
import type { EnglishAmount, EnglishPeriod, EnglishShift } from '../expression.js'
import { length, operator, type Piece } from '../pieces.js'
import { one, phraseOf, recurring, shift } from '../terms.js'
import { amounts } from './amounts.js'
import { tokens } from './tokens.js'
import { A_DATE, maybe, named, valued, word } from './words.js'

export const someAmounts: () => Parser<EnglishAmount[]> = /* @__PURE__ */ once(() =>
  amounts(tokens().stepped),
)

export const STARTING = 'starting|beginning|commencing|ending'

const A_DIRECTION = 'a word such as "ago" or "later"'

const ENDINGS = {
  ago: 'ago|ago today|back|earlier|in the past|before now',
  hence: 'from now|later|hence|ahead|out|in the future|from right now|after now',
  before: 'before|prior to|earlier than|ahead of',
  after: 'after|from|later than|following',
}

function ended(amounts: readonly EnglishAmount[], ending: keyof typeof ENDINGS | null, span: Span): Piece {
  if (!ending) return length(amounts, span)
  const term = shift(amounts, ending === 'ago' || ending === 'before' ? -1 : 1, span)
  return ending === 'ago' || ending === 'hence' ? term : operator(term)
}

/** The minutes make its last field a minute, and not the whole day or year. */
const atThisTime = (direction: 1 | -1, period: EnglishPeriod, span: Span): EnglishShift =>
  shift(
    [...one(period), ...(period === 'minute' ? [] : [{ count: 0, period: 'minute' } as const])],
    direction,
    span,
  )

/** After a number, as in "9h - 11h", a dash makes a range. */
const unlessRange = (term: EnglishShift, { start }: Span, text: string) =>
  term.direction < 0 && /\d/.test(text.slice(Math.max(0, start - 10), start))
    ? undefined
    : right(operator(term, 'around'))

export const shifts: () => Parser<Piece> = /* @__PURE__ */ once(() => {
  const { gap, dayName, apostrophe, unit, count } = tokens()
  const some = someAmounts()
  const ending = label(
    pick(gap, choice([named(A_DIRECTION, ENDINGS), before(word(STARTING))])),
    A_DIRECTION,
    { alone: true },
  )
  const time = skip(maybe(apostrophe, maybe('s')), gap, word('time|from now'))
  const noEnding = notBefore(skip(gap, word('ago|from|later')))
  const thisTime = skip(word('this time|same time'), gap)
  const weekOn = named(A_DATE, { week: 'a week', fortnight: 'a fortnight' })
  return longest([
    sequence([some, ending], ended),
    sequence(
      [word('in|after|today in'), gap, maybe(word('about|around'), gap), some, maybe(time), noEnding],
      (amounts, span) => shift(amounts, 1, span),
    ),
    refine(
      sequence([sign, gap, some, noEnding], (direction, amounts, span) => shift(amounts, direction, span)),
      unlessRange,
    ),
    sequence(
      [weekOn, gap, maybe(word('on'), gap), before(choice([dayName, word('today|tomorrow')]))],
      (period, span) => operator(shift(one(period), 1, span)),
    ),
    sequence(
      [
        sequence([dayName], recurring),
        gap,
        word('week'),
        notBefore(skip(gap, choice([count, word(`of|after|before|${STARTING}`)]))),
      ],
      (day, span) => ({ ...shift(one('week'), 1, span), anchor: phraseOf(day) }),
    ),
    sequence([thisTime, valued(A_DATE, ['tomorrow', 1], ['yesterday', -1])], (direction, span) =>
      atThisTime(direction, 'day', span),
    ),
    sequence([thisTime, valued(A_DATE, ['next', 1], ['last', -1]), gap, unit], atThisTime),
  ])
})
