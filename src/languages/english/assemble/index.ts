/** Says what a run of pieces is: a phrase, a range, or a length with its anchor. */
import * as E from 'fp-ts/lib/Either.js'
import type { Span } from '../../../combinators/index.js'
import type { EnglishIntervalExpression, EnglishLasting, EnglishPhrase, EnglishRange } from '../expression.js'

import { isLink, isPlain, isTime, type Length, type Piece } from '../pieces.js'

import { faultOfAmounts, unexpected } from './faults.js'
import { asHour, settleNumbers } from './numbers.js'
import { mapped, phrase, phraseOfPieces, type Assembled } from './phrase.js'
import { range } from './range.js'

function lasting(
  pieces: readonly Piece[],
  length: Length,
  span: Span,
  text: string,
): Assembled<EnglishLasting> {
  const { amounts } = length
  const [link, extra] = pieces.filter(isLink)
  const rest = settleNumbers(pieces).filter(isPlain)
  const direction = link?.role === 'ending' ? -1 : 1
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
  if (extra || link === pieces.at(-1) || rest.length + (link ? 2 : 1) < pieces.length) {
    return undefined
  }
  return link && link.role !== 'from' && link.role !== 'ending'
    ? undefined
    : mapped(phraseOfPieces(rest, text), lastingFrom)
}

function checked(whole: EnglishRange | EnglishLasting, text: string): Assembled<EnglishIntervalExpression> {
  const counts = whole._tag === 'Lasting' ? whole : whole.end?.phrase.terms[0]
  const fault = counts && 'amounts' in counts && faultOfAmounts(counts.amounts, whole.span, text)
  return fault ? E.left(fault) : E.right(whole)
}

/** A dash between a day and its time joins them: "June 5 - 3pm". */
function joinedByDash(pieces: readonly Piece[], text: string): Assembled<EnglishPhrase> {
  const place = pieces.findIndex(isLink)
  const link = pieces[place]
  if (link?._tag !== 'Link' || link.role !== 'dash' || place === 0 || pieces[place + 1]?._tag !== 'Clock') {
    return undefined
  }
  if (pieces.slice(0, place).some((piece) => piece._tag === 'Clock' || piece._tag === 'Number')) {
    return undefined
  }
  const joined = phraseOfPieces(
    pieces.filter((piece) => piece !== link),
    text,
  )
  return joined?._tag === 'Right' && pieces.slice(place + 1).every(isTime) ? joined : undefined
}

export function assembleInterval(
  pieces: readonly Piece[],
  span: Span,
  text: string,
): Assembled<EnglishIntervalExpression> {
  if (pieces.every(isPlain)) return phrase(pieces, text)
  const whole = pieces.find((piece) => piece._tag === 'Range' || piece._tag === 'Lasting')
  if (whole) return pieces.length === 1 ? checked(whole, text) : undefined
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
