/**
 * text  = piece { [ "," ] piece }
 * piece = [ "on" | "at" | "in" | "of" | … ] [ "the" ] ( shift | date | period | clock | zone ) | link | "(" piece ")"
 *
 * Pieces may stand in any order. `assemble` sorts them, and says which runs of them make sense.
 */
import {
  anyChars,
  choice,
  filter,
  gather,
  label,
  map,
  pick,
  sequence,
  skip,
  WHITESPACE,
  words,
  type Parser,
  type Span,
  type TextError,
} from '../../../combinators/index.js'
import type { Either } from 'fp-ts/lib/Either.js'
import type { EnglishOptions } from '../expression.js'
import type { BareNumber, Link, Piece, Wanted } from '../pieces.js'
import { partialDate } from '../terms.js'
import { clockOfNumber, clocks } from './clocks.js'
import { dates } from './dates.js'
import { edges, nths, recurrings, relatives } from './periods.js'
import { shifts } from './shifts.js'
import { maybe, meaning, tokens, word } from './tokens.js'
import { zones } from './zones.js'

/** More than any date needs. It keeps the time that `find` spends on each word constant. */
const MAX_PIECES = 16

const A_DATE = 'a date or time'

const LINKS = {
  to: 'to|until|till|til|through|thru|untill|up to|up until|~|..|->',
  from: 'from|starting|starting from|beginning from|commencing|as of|effective|on or after|no earlier than|not before|>=',
  between: 'between|in between',
  since: 'since',
  after: 'after|later than|>',
  before: 'before|prior to|earlier than|but before|and before|<',
  by: 'by|no later than|not later than|on or before|<=',
  and: 'and',
  dash: '-|--',
  ending: 'ending',
  onwards: 'onwards|onward|or later|and later|or after|and after',
  backwards: 'or earlier|and earlier|or before',
  toDate: 'to date|so far',
}

const dayOrYear = ({ value, span }: BareNumber): Piece =>
  value > 99 ? partialDate(value, null, null, span) : partialDate(null, null, value, span)

function piece(wanted: Wanted, { dateOrder }: EnglishOptions): Parser<Piece> {
  const { gap } = tokens()
  const link = sequence([words(meaning(LINKS), { expected: A_DATE })], (role, span): Link => ({
    _tag: 'Link',
    role,
    span,
  }))
  const [time, timeAfterAt] = [clocks(wanted, false), clocks(wanted, true)]
  const [shift, date] = [shifts(wanted), dates(dateOrder)]
  const spoken = filter(time, (found) => found._tag === 'Clock')
  const core = choice([nths(), relatives(), shift, edges(), date, recurrings(), time, zones()])
  const at = skip(word('at|@', A_DATE), gap, maybe(word('about|around', A_DATE), gap))
  const about = word('around|about|approximately|approx|roughly|circa|exactly', A_DATE)
  const joiner = words(meaning({ day: 'on|in|of', other: 'due|due on|during|over|sometime' }), {
    expected: A_DATE,
  })
  const asClock = map((found: Piece) => (found._tag === 'Number' ? clockOfNumber(found) : found))
  const asDate = map((found: Piece) =>
    found._tag === 'Number' && !found.isPadded ? dayOrYear(found) : found,
  )
  const article = pick(word('the', A_DATE), gap, asDate(core))
  const afterJoiner = choice([article, asDate(core)])
  const plain = choice([
    core,
    link,
    article,
    pick(joiner, gap, afterJoiner),
    sequence([at, choice([asClock(timeAfterAt), afterJoiner])], (found, span) => ({ ...found, span })),
    pick(choice([about, word('for', A_DATE)]), gap, choice([spoken, article, asClock(core)])),
  ])
  return label(
    choice([pick(plain, maybe(gap, word('sharp|ish|approximately|exactly', A_DATE))), pick('(', plain, ')')]),
    A_DATE,
  )
}

export type Assemble<Expression> = (
  pieces: readonly Piece[],
  span: Span,
  text: string,
) => Either<TextError, Expression> | undefined

export const grammar = <Expression>(
  wanted: Wanted,
  options: EnglishOptions,
  assemble: Assemble<Expression>,
): Parser<Expression> => gather(piece(wanted, options), anyChars(`${WHITESPACE},`), assemble, MAX_PIECES)
