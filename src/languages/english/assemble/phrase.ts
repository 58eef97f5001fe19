/** Folds pieces, in any order, into one phrase. */
import * as E from 'fp-ts/lib/Either.js'
import { conflict, type Span, type TextError } from '../../../combinators/index.js'
import type { EnglishClock, EnglishPhrase, EnglishTerm } from '../expression.js'
import { DAY, sizeOf } from '../periods.js'
import { isTime, isZone, type Operator, type Piece } from '../pieces.js'
import { grainOf, isNumbered, names } from '../shape.js'
import { phraseOf, relative, spanning } from '../terms.js'
import { faultOfPair, faultOfTerm, unexpected } from './faults.js'
import { withClock } from './halves.js'
import { settleNumbers } from './numbers.js'

/** Undefined where the pieces are only the start of something, so that the grammar says what it expected. */
export type Assembled<Value> = E.Either<TextError, Value> | undefined

/** The pieces that an operator takes as its anchor. */
function anchorPieces(pieces: readonly Piece[], operator: Operator): Piece[] {
  const { term, takes } = operator
  const later = pieces.slice(pieces.indexOf(operator) + 1)
  // In "tomorrow 10 minutes after 3pm" the day belongs to the anchor.
  const movesClock = term._tag === 'Shift' && sizeOf(grainOf(term)) < DAY && later.length > 0
  if (takes === 'around' || movesClock) return pieces.filter((piece) => piece !== operator)
  // In "the day after tomorrow at 5" the time belongs to the result.
  const leavesTime =
    term._tag === 'Relative' || (term._tag === 'Edge' && later.some((piece) => piece._tag === 'Clock'))
  return leavesTime ? later.filter((piece) => !isTime(piece)) : later
}

/** Gives an operator its anchor, and folds the term that results with the pieces that remain. */
function withOperator(pieces: readonly Piece[], operator: Operator, text: string): Assembled<EnglishPhrase> {
  const { term, takes } = operator
  const inside = anchorPieces(pieces, operator)
  const isAlone = takes === 'around' && inside.length === 0
  if (isAlone && term._tag === 'Shift') return phraseOfPieces([term], text)
  const anchor = isAlone
    ? E.right(phraseOf(relative(0, 'day', { ...term.span })))
    : phraseOfPieces(inside, text)
  if (anchor?._tag !== 'Right') return anchor
  const { terms, span } = anchor.right
  if (takes === 'around' && term._tag === 'Edge' && sizeOf(grainOf(terms.at(-1) ?? terms[0])) !== DAY) {
    return E.left(unexpected('a day', span, text))
  }
  const outside = pieces.filter((piece) => piece !== operator && !inside.includes(piece))
  return phraseOfPieces(
    [...outside, { ...term, anchor: anchor.right, span: spanning(term.span, span) }],
    text,
  )
}

/** Of two words for one day, the one that fixes the day ranks higher. */
const rankOf = (term: EnglishTerm): number =>
  sizeOf(grainOf(term)) + (term._tag === 'Recurring' ? 0 : term._tag === 'PartialDate' ? 0.25 : 0.5)

/** Adds a term to a list that runs from the widest to the narrowest. */
function insert(terms: EnglishTerm[], term: EnglishTerm): void {
  let place = terms.length
  for (let before = terms[place - 1]; before && rankOf(before) < rankOf(term); before = terms[place - 1]) {
    terms[place--] = before
  }
  terms[place] = term
}

/** "third Monday" needs a wider term, and "of the month" a narrower one. */
function isWhole(terms: EnglishTerm[]): terms is [EnglishTerm, ...EnglishTerm[]] {
  const first = terms[0]
  if (first?._tag === 'Nth') return isNumbered(first)
  return first?._tag === 'Recurring' && names(first, 'unit') ? terms.length > 1 : first !== undefined
}

function phraseOfTerms(
  terms: EnglishTerm[],
  zone: EnglishClock['zone'],
  span: Span,
  text: string,
): Assembled<EnglishPhrase> {
  let outer: EnglishTerm | undefined
  for (const term of terms) {
    const fault = faultOfTerm(term, text) ?? (outer && faultOfPair(outer, term, text))
    if (fault) return E.left(fault)
    outer = term
  }
  if (outer?._tag === 'Clock' && (!zone || zone.span.start > outer.span.start)) {
    if (zone && outer.zone && text[zone.span.start - 1] !== '(') {
      return E.left(conflict('zone', outer.zone.span, zone.span))
    }
    const timed = withClock(terms.slice(0, -1), zone && !outer.zone ? { ...outer, zone } : outer)
    if (E.isLeft(timed)) return timed
    terms = timed.right
  } else if (zone) {
    return E.left(unexpected(outer ? 'a time before the zone' : 'a date or time', zone.span, text))
  }
  return isWhole(terms) ? E.right({ _tag: 'Phrase', terms, span }) : undefined
}

export function phraseOfPieces(pieces: readonly Piece[], text: string): Assembled<EnglishPhrase> {
  const terms: EnglishTerm[] = []
  let zone: EnglishClock['zone'] = null
  const span = { start: Infinity, end: 0 }
  for (const piece of pieces) {
    span.start = Math.min(span.start, piece.span.start)
    span.end = Math.max(span.end, piece.span.end)
    switch (piece._tag) {
      case 'Operator':
        return withOperator(pieces, piece, text)
      case 'Number':
      case 'Ordinal':
      case 'Link':
      case 'Length':
      case 'Range':
      case 'Lasting':
        return undefined
      default:
        if (!isZone(piece)) insert(terms, piece)
        else if (!zone) zone = piece
        // An e-mail's "+0200 (CEST)" names its zone twice.
        else if (text[piece.span.start - 1] !== '(') return E.left(conflict('zone', zone.span, piece.span))
    }
  }
  return phraseOfTerms(terms, zone, span, text)
}

/** The phrase of pieces whose numbers are still bare. */
export const phrase = (pieces: readonly Piece[], text: string): Assembled<EnglishPhrase> =>
  phraseOfPieces(settleNumbers(pieces), text)

export const mapped = <From, To>(assembled: Assembled<From>, convert: (value: From) => To): Assembled<To> =>
  assembled && E.map(convert)(assembled)
