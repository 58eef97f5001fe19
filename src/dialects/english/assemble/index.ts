/**
 * phrase  = pieces with no link
 * range   = [ phrase ] [ opener ] phrase joiner phrase | [ phrase ] opener phrase | [ phrase ] joiner phrase
 *         | phrase ( "onwards" | "or earlier" | "to date" )
 * lasting = "last 7 days" | a length with [ "from" | "ending" ] phrase, in either order
 * opener  = "from" | "between" | "since" | "after"
 * joiner  = "to" | "-" | "and" | "by" | "before"
 */
import * as E from 'fp-ts/lib/Either.js'
import type { Span } from '../../../combinators/index.js'
import type { EnglishIntervalExpression, EnglishLasting, EnglishPhrase, EnglishRange } from '../expression.js'
import { clockOfNumber } from '../grammar/clocks.js'
import type { Length, Link, LinkRole, Piece } from '../pieces.js'
import { clock } from '../terms.js'
import { faultOfAmounts, unexpected } from './faults.js'
import { settleNumbers } from './numbers.js'
import { phraseOfPieces, type Assembled } from './phrase.js'
import { isTimeOnly, sidesOf, type Sides } from './sides.js'

const OPENERS: readonly LinkRole[] = ['from', 'between', 'since', 'after']
const JOINERS: readonly LinkRole[] = ['to', 'dash', 'and', 'by', 'before']

const isLink = (piece: Piece): piece is Link => piece._tag === 'Link'

const isPlain = (piece: Piece): boolean => piece._tag !== 'Link' && piece._tag !== 'Length'

const phrase = (pieces: readonly Piece[], text: string): Assembled<EnglishPhrase> =>
  phraseOfPieces(settleNumbers(pieces, []), text)

const mapped = <From, To>(assembled: Assembled<From>, convert: (value: From) => To): Assembled<To> =>
  assembled && E.map(convert)(assembled)

/** After a word such as "by" or "until", a number by itself is an hour. */
const asHour = (pieces: readonly Piece[]): readonly Piece[] =>
  pieces.length === 1 && pieces[0]?._tag === 'Number' && pieces[0].value <= 12
    ? [clockOfNumber(pieces[0])]
    : pieces

function lasting(
  pieces: readonly Piece[],
  length: Length,
  span: Span,
  text: string,
): Assembled<EnglishLasting> {
  const { amounts, isWhole } = length
  const [link, extra] = pieces.filter(isLink)
  const rest = settleNumbers(pieces, []).filter(isPlain)
  const direction = link?.role === 'ending' ? -1 : length.direction
  const fault = faultOfAmounts(amounts, length.span, text)
  const lastingFrom = (anchor: EnglishPhrase | null): EnglishLasting => ({
    _tag: 'Lasting',
    amounts,
    direction,
    anchor,
    span,
  })
  if (fault) return E.left(fault)
  if (pieces.length === 1) return E.right(lastingFrom(null))
  if (isWhole || extra || link === pieces.at(-1) || rest.length + (link ? 2 : 1) < pieces.length) {
    return undefined
  }
  return link && link.role !== 'from' && link.role !== 'ending'
    ? undefined
    : mapped(phraseOfPieces(rest, text), lastingFrom)
}

function range(pieces: readonly Piece[], span: Span, text: string): Assembled<EnglishRange> {
  const links = pieces.filter(isLink)
  const opener = links[0] && OPENERS.includes(links[0].role) ? links.shift() : undefined
  const [joiner, extra] = links
  if (extra || (opener?.role === 'between' ? !joiner : joiner?.role === 'and')) return undefined
  const place = joiner ? pieces.indexOf(joiner) : pieces.length
  const first = pieces.slice(0, place).filter(isPlain)
  const second = pieces.slice(place + 1)
  if (opener && pieces.indexOf(opener) === place - 1) return undefined
  const starting = (phrase: EnglishPhrase) => ({ phrase, included: opener?.role !== 'after' })
  const ending = (phrase: EnglishPhrase) => ({ phrase, included: joiner?.role !== 'before' })
  const between = (last: readonly Piece[]) =>
    mapped(sidesOf(first, last, text), ([start, end]: Sides): EnglishRange => ({
      _tag: 'Range',
      start: starting(start),
      end: ending(end),
      span,
    }))
  const openEnded = () =>
    mapped(phrase(asHour(first), text), (start): EnglishRange => ({
      _tag: 'Range',
      start: starting(start),
      end: null,
      span,
    }))
  const upTo = (last: readonly Piece[]) =>
    mapped(phrase(asHour(last), text), (end): EnglishRange => ({
      _tag: 'Range',
      start: null,
      end: ending(end),
      span,
    }))
  const untilNow = () => between([{ _tag: 'Now', span: { ...span } }])

  if (joiner && JOINERS.includes(joiner.role)) {
    if (second.length === 0) return undefined
    if (first.length === 0) return joiner.role === 'dash' ? undefined : upTo(second)
    // "monday before 5pm" is part of a day, but "monday before friday" is no range.
    const isLimit = !opener && (joiner.role === 'before' || joiner.role === 'by')
    return !isLimit ? between(second) : isTimeOnly(asHour(second)) ? between(asHour(second)) : undefined
  }
  if (second.length > 0 || joiner?.role === 'ending') return undefined
  if (opener?.role === 'since' || joiner?.role === 'toDate') return untilNow()
  if (joiner?.role === 'backwards') return opener ? undefined : upTo(first)
  if (!opener || opener === pieces[0]) return openEnded()
  // "tomorrow after 5pm" lasts until that day is over.
  const time = asHour(pieces.slice(pieces.indexOf(opener) + 1, place))
  return isTimeOnly(time) ? between([clock(24, null, false, { ...span })]) : undefined
}

/** A dash between a day and its time joins them: "June 5 - 3pm". */
function joinedByDash(pieces: readonly Piece[], text: string): Assembled<EnglishPhrase> {
  const place = pieces.findIndex(isLink)
  const link = pieces[place]
  if (link?._tag !== 'Link' || link.role !== 'dash' || place === 0 || pieces[place + 1]?._tag !== 'Clock') {
    return undefined
  }
  const joined = phraseOfPieces(
    pieces.filter((piece) => piece !== link),
    text,
  )
  return joined?._tag === 'Right' && isTimeOnly(pieces.slice(place + 1)) ? joined : undefined
}

export function assembleInterval(
  pieces: readonly Piece[],
  span: Span,
  text: string,
): Assembled<EnglishIntervalExpression> {
  if (pieces.every(isPlain)) return phrase(pieces, text)
  const length = pieces.find((piece) => piece._tag === 'Length')
  return length
    ? lasting(pieces, length, span, text)
    : (joinedByDash(pieces, text) ?? range(pieces, span, text))
}

/** Where one date is wanted, "by friday" and "from monday" name it. A range is an error. */
export function assembleInstant(
  pieces: readonly Piece[],
  span: Span,
  text: string,
): Assembled<EnglishPhrase> {
  if (pieces.every(isPlain)) return phrase(pieces, text)
  const [link, extra] = pieces.filter((piece) => !isPlain(piece))
  if (
    !extra &&
    link?._tag === 'Link' &&
    link !== pieces.at(-1) &&
    (link.role === 'by' || (link.role === 'from' && link === pieces[0]))
  ) {
    return phrase(asHour(pieces.filter(isPlain)), text)
  }
  const assembled = assembleInterval(pieces, span, text)
  if (assembled?._tag !== 'Right') return assembled
  return assembled.right._tag === 'Phrase'
    ? E.right(assembled.right)
    : E.left(unexpected('one date rather than a range', span, text))
}
