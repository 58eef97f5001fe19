/**
 * text  = piece { [ "," ] piece }
 * piece = [ "on" | "at" | "in" | "of" | … ] [ "the" ] ( shift | date | period | clock | zone | link ) | "(" piece ")"
 *
 * Pieces may stand in any order. `assemble` sorts them, and says which runs of them make sense.
 */
import type { Either } from 'fp-ts/lib/Either.js'
import {
  anyChars,
  choice,
  gather,
  label,
  longest,
  optional,
  pick,
  refine,
  sequence,
  WHITESPACE,
  type Parser,
  type Span,
  type TextError,
} from '../../../combinators/index.js'
import { right } from '../../../core/index.js'
import type { EnglishOptions } from '../expression.js'
import type { Link, Piece, Wanted } from '../pieces.js'
import { clocks, minutesTo } from './clocks.js'
import { dates } from './dates.js'
import { led, LEADS } from './leads.js'
import { lengths, rollingUnit } from './lengths.js'
import { numericDates, stamps, type Order } from './numeric-dates.js'
import { edges, nths } from './parts.js'
import { recurrings, relatives } from './relatives.js'
import { shifts } from './shifts.js'
import { tokens } from './tokens.js'
import { A_DATE, named, word } from './words.js'
import { years } from './years.js'
import { zones } from './zones.js'

/** More than any date needs. It keeps the time that `find` spends on each word constant. */
const MAX_PIECES = 16

const LINKS = {
  to: 'to|until|till|til|through|thru|untill|up to|up until|~|..|->',
  from: 'from|starting|starting from|beginning|beginning from|commencing|as of|effective|on or after|no earlier than|not before|>=',
  between: 'between|in between',
  since: 'since',
  after: 'after|later than|>',
  before: 'before|prior to|earlier than|but before|and before|<',
  by: 'by|due by|no later than|not later than|on or before|<=',
  and: 'and',
  dash: '-|--',
  ending: 'ending',
  onwards: 'onwards|onward|or later|and later|or after|and after',
  backwards: 'or earlier|and earlier|or before',
  toDate: 'to date|so far',
}

function pieces(wanted: Wanted, order: Order): Parser<Piece> {
  const { gap } = tokens()
  const link = sequence([named(A_DATE, LINKS)], (role, span): Link => ({ _tag: 'Link', role, span }))
  const core: Parser<Piece> = longest([
    nths(),
    wanted === 'instant' ? minutesTo() : rollingUnit(),
    relatives(),
    shifts(),
    lengths(),
    edges(),
    numericDates(order),
    dates(),
    years(),
    recurrings(),
    clocks(),
    zones(),
    link,
    stamps(),
  ])
  const article = sequence([word('the'), gap], (span) => span)
  const rest = label(core, A_DATE, { alone: true })
  const afterLead = choice([
    sequence([named(A_DATE, LEADS), gap, optional(article), rest], led),
    sequence([article, rest], (article, piece, span) => led(null, article, piece, span)),
  ])
  return label(
    choice([core, refine(afterLead, (piece) => piece && right(piece)), pick('(', rest, ')')]),
    A_DATE,
  )
}

/** `parse` and `find` differ only in how they assemble, so they share these. */
const built = new Map<string, Parser<Piece>>()

export type Assemble<Expression> = (
  pieces: readonly Piece[],
  span: Span,
  text: string,
) => Either<TextError, Expression> | undefined

export function grammar<Expression>(
  wanted: Wanted,
  { dateOrder }: EnglishOptions,
  assemble: Assemble<Expression>,
): Parser<Expression> {
  const key = `${wanted} ${String(dateOrder)}`
  const piece = built.get(key) ?? pieces(wanted, dateOrder)
  built.set(key, piece)
  return gather(piece, anyChars(`${WHITESPACE},`), assemble, MAX_PIECES)
}
