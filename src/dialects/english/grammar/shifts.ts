/**
 * shift  = "in" amounts [ "time" | "from now" ] | ( "+" | "-" ) amounts
 *        | amounts ( "ago" | "later" | "from now" ) | amounts ( "before" | "after" | "from" ) …
 * length = ( "for" | "last" | "next" | "within" ) amounts | amounts, before "starting" or "ending"
 */
import {
  before,
  choice,
  filter,
  notBefore,
  pick,
  refine,
  sequence,
  sign,
  skip,
  words,
  type Parser,
  type Span,
} from '../../../combinators/index.js'
import { right } from '../../../core/index.js'
import type { EnglishAmount } from '../expression.js'
import { operator, type Length, type Piece, type Wanted } from '../pieces.js'
import { shift } from '../terms.js'
import { amounts } from './amounts.js'
import { maybe, table, tokens, word } from './tokens.js'

const length = (
  isWhole: boolean,
  direction: 1 | -1,
  amounts: readonly EnglishAmount[],
  span: Span,
): Length => ({ _tag: 'Length', amounts, direction, isWhole, span })

export function shifts(wanted: Wanted): Parser<Piece> {
  const { gap, counted, dayName, apostrophe, the, unit, count } = tokens()
  const some = amounts(choice([counted, dayName]))
  const expected = '"ago" or "from now"'
  const fromNow = words(
    table(['ago|back|earlier|in the past', -1], ['from now|later|hence|ahead|out|in the future', 1]),
    { expected },
  )
  const fromAnchor = words(
    table(['before|prior to|earlier than|ahead of', -1], ['after|from|later than|following', 1]),
    { expected },
  )
  const time = skip(maybe(apostrophe, maybe('s')), gap, word('time|from now'))
  const starting = before(word('starting|beginning|commencing|ending', expected))
  const ending = choice([
    sequence([fromAnchor, notBefore(skip(gap, word('now')))], (direction) => ({
      role: 'anchored',
      direction,
    })),
    sequence([choice([fromNow, pick(fromAnchor, gap, word('now'))])], (direction) => ({
      role: 'whole',
      direction,
    })),
    sequence([starting], () => ({ role: 'length', direction: 1 })),
  ])
  const rolling = words(
    table(['last|past|previous|prior|trailing', -1], ['next|coming|upcoming|following', 1]),
    { expected: '"last"' },
  )
  // "the past week" rolls with the clock, where "last week" is the calendar's.
  const rollingOne = words(
    table(
      ['past|in the last|over the last|within the last|during the last', -1],
      ['in the next|over the next|within the next', 1],
    ),
    { expected: '"past"' },
  )
  return choice([
    sequence([some, gap, ending], (amounts, { role, direction }, span) => {
      if (role === 'length') return length(false, 1, amounts, span)
      const term = shift(amounts, direction, span)
      return role === 'whole' ? term : operator(term)
    }),
    sequence(
      [
        word(wanted === 'instant' ? 'in|after' : 'in'),
        gap,
        maybe(word('about|around'), gap),
        some,
        maybe(time),
        notBefore(skip(gap, word('from|ago'))),
      ],
      (amounts, span) => shift(amounts, 1, span),
    ),
    refine(
      sequence([sign, gap, some, notBefore(skip(gap, fromNow))], (direction, amounts, span) =>
        shift(amounts, direction, span),
      ),
      // After a number, as in "9h - 11h", a dash makes a range.
      (term, { start }, text) =>
        term.direction < 0 && /\d/.test(text.slice(Math.max(0, start - 10), start))
          ? undefined
          : right(operator(term, 'around')),
    ),
    sequence([word('for'), gap, some, notBefore(skip(gap, word('past')))], (amounts, span) =>
      length(false, 1, amounts, span),
    ),
    sequence([word('within'), gap, some], (amounts, span) => length(true, 1, amounts, span)),
    sequence([maybe(word('for|over|within'), gap), the, rolling, gap, some], (direction, amounts, span) =>
      length(true, direction, amounts, span),
    ),
    sequence([count, gap, rolling, gap, unit], (count, direction, period, span) =>
      length(true, direction, [{ count, period }], span),
    ),
    sequence([unit, gap, starting], (period, span) => length(false, 1, [{ count: 1, period }], span)),
    filter(
      sequence([rollingOne, gap, counted, notBefore(skip(gap, word('of')))], (direction, period, span) =>
        length(true, direction, [{ count: 1, period }], span),
      ),
      () => wanted === 'interval',
    ),
  ])
}
