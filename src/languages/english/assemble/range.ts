/**
 * range  = [ phrase ] [ opener ] phrase joiner phrase | [ phrase ] opener phrase | joiner phrase
 *        | phrase ( "onwards" | "or earlier" | "to date" )
 * opener = "from" | "between" | "since" | "after"
 * joiner = "to" | "-" | "and" | "by" | "before"
 */
import type { Span } from '../../../combinators/index.js'
import type { EnglishPhrase, EnglishRange } from '../expression.js'
import { isTime, type LinkRole, type Piece } from '../pieces.js'
import { clock } from '../terms.js'
import { asHour } from './numbers.js'
import { mapped, phrase, type Assembled } from './phrase.js'
import { sidesOf } from './sides.js'

/** The pieces of a range, cut at its links. */
interface Cut {
  opener: LinkRole | null
  joiner: LinkRole | null
  /** How many of `first` stand before the opener, as "tomorrow" does in "tomorrow from 9 to 5". */
  leading: number
  readonly first: Piece[]
  readonly second: Piece[]
}

function cutOf(pieces: readonly Piece[]): Cut | undefined {
  const cut: Cut = { opener: null, joiner: null, leading: 0, first: [], second: [] }
  for (const piece of pieces) {
    if (piece._tag !== 'Link') (cut.joiner ? cut.second : cut.first).push(piece)
    else if (cut.joiner) return undefined
    else if (cut.opener || !['from', 'between', 'since', 'after'].includes(piece.role)) {
      cut.joiner = piece.role
    } else {
      cut.opener = piece.role
      cut.leading = cut.first.length
    }
  }
  const isOpenerAlone = cut.opener !== null && cut.leading === cut.first.length
  return isOpenerAlone || (cut.opener === 'between' ? !cut.joiner : cut.joiner === 'and') ? undefined : cut
}

const rangeOf = (
  { opener, joiner }: Cut,
  start: EnglishPhrase | null,
  end: EnglishPhrase | null,
  span: Span,
): EnglishRange => ({
  _tag: 'Range',
  start: start && { phrase: start, included: opener !== 'after' },
  end: end && { phrase: end, included: joiner !== 'before' },
  span,
})

const closed = (cut: Cut, end: readonly Piece[], span: Span, text: string): Assembled<EnglishRange> =>
  mapped(sidesOf(cut.first, end, text), (sides) => rangeOf(cut, sides.start, sides.end, span))

const upTo = (cut: Cut, end: readonly Piece[], span: Span, text: string): Assembled<EnglishRange> =>
  mapped(phrase(asHour(end), text), (end) => rangeOf(cut, null, end, span))

function joined(cut: Cut, span: Span, text: string): Assembled<EnglishRange> {
  const { opener, joiner, first, second } = cut
  const isLimit = joiner === 'before' || joiner === 'by'
  if (first.length === 0) return isLimit || joiner === 'to' ? upTo(cut, second, span, text) : undefined
  if (!isLimit) {
    return joiner === 'to' || joiner === 'dash' || joiner === 'and'
      ? closed(cut, second, span, text)
      : undefined
  }
  // "tomorrow before 5pm" is part of a day, but "tomorrow before June" is no range.
  const end = asHour(second)
  return opener || end.every(isTime) ? closed(cut, end, span, text) : undefined
}

function oneSided(cut: Cut, span: Span, text: string): Assembled<EnglishRange> {
  const { opener, joiner, leading, first } = cut
  if (joiner === 'backwards') return opener ? undefined : upTo(cut, first, span, text)
  if (joiner && joiner !== 'onwards' && joiner !== 'toDate') return undefined
  if (opener === 'since' || joiner === 'toDate') {
    return closed({ ...cut, first: [...asHour(first)] }, [{ _tag: 'Now', span: { ...span } }], span, text)
  }
  if (leading === 0) return mapped(phrase(asHour(first), text), (start) => rangeOf(cut, start, null, span))
  // "tomorrow after 5pm" lasts until that day is over.
  return asHour(first.slice(leading)).every(isTime)
    ? closed(cut, [clock(24, null, false, { ...span })], span, text)
    : undefined
}

export function range(pieces: readonly Piece[], span: Span, text: string): Assembled<EnglishRange> {
  const cut = cutOf(pieces)
  return cut && (cut.second.length > 0 ? joined(cut, span, text) : oneSided(cut, span, text))
}
