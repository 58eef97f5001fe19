/** Folds pieces, in any order, into one phrase. */
import { conflict, type Span } from '../../combinators/index.js'
import { findZone, left, right } from '../../core/index.js'
import type { Phrase, Term, WrittenZone } from '../expression.js'
import { lacking } from '../messages.js'
import { DAY, kindOf, sizeOf } from '../periods.js'
import { isClock, isTime, isZone, type Operator, type Piece } from '../pieces.js'
import { grainOf, isKind, isNumbered, lastOf } from '../shape.js'
import { fiscal, phraseOf, recurring, relative, spanning } from '../terms.js'
import { abbreviations } from '../zones.js'
import { faultOfPair, faultOfTerm, mapJoined, type Joined } from './faults.js'
import { withClock } from './halves.js'
import { settleNumbers } from './numbers.js'

/** The pieces that an operator takes as its anchor. */
function anchorPieces(pieces: readonly Piece[], operator: Operator): Piece[] {
  const { term, takes } = operator
  const place = pieces.indexOf(operator)
  const beside = takes === 'preceding' ? pieces.slice(0, place) : pieces.slice(place + 1)
  // In "tomorrow 10 minutes after 3pm" and "tomorrow early morning" the day belongs to the anchor.
  const isWithinDay =
    term._tag === 'Shift' ? sizeOf(grainOf(term)) < DAY : term._tag === 'Edge' && beside.every(isTime)
  if (takes === 'around' || (isWithinDay && beside.length > 0)) {
    return pieces.filter((piece) => piece !== operator)
  }
  // In "the day after tomorrow at 5" the time belongs to the result.
  const leavesTime = term._tag === 'Relative' || (term._tag === 'Edge' && beside.some(isClock))
  return leavesTime ? beside.filter((piece) => !isTime(piece)) : beside
}

/** Gives an operator its anchor, and folds the term that results with the pieces that remain. */
function withOperator(pieces: readonly Piece[], operator: Operator): Joined<Phrase> {
  const { term, takes } = operator
  const inside = anchorPieces(pieces, operator)
  const isAlone = takes === 'around' && inside.length === 0
  if (isAlone && term._tag === 'Shift') return phraseOfPieces([term])
  const joined = isAlone ? right(phraseOf(relative(0, 'day', term.span))) : phraseOfPieces(inside)
  if (joined?._tag !== 'Right') return joined
  const anchor = joined.right
  if (takes === 'around' && term._tag === 'Edge' && sizeOf(grainOf(lastOf(anchor))) !== DAY) {
    return left(lacking('day', anchor.span))
  }
  const anchored = { ...term, anchor, span: spanning(term.span, anchor.span) }
  return phraseOfPieces(
    pieces.filter((piece) => !inside.includes(piece)).map((piece) => (piece === operator ? anchored : piece)),
  )
}

/** Orders terms by size. Among terms for one day, "tomorrow" ranks above "7 June", and that above "Friday". */
const rankOf = (term: Term): number =>
  sizeOf(grainOf(term)) +
  (term._tag === 'Recurring' && !term.name ? 0 : term._tag === 'PartialDate' ? 0.25 : 0.5)

/** Adds a term to a list that runs from the widest to the narrowest. */
function insert(terms: Term[], term: Term): void {
  let place = terms.length
  for (let before = terms[place - 1]; before && rankOf(before) < rankOf(term); before = terms[place - 1]) {
    terms[place--] = before
  }
  terms[place] = term
}

/** With what a text leaves unsaid: "second Sunday" is of the month, and the year of "fiscal Q1 2025" is fiscal. */
function completed(terms: Term[]): Term[] {
  const [first, second] = terms
  if (first?._tag === 'Nth' && kindOf(first.period) === 'dayName') {
    return [recurring('month', first.span), ...terms]
  }
  const isYear = first?._tag === 'PartialDate' || first?._tag === 'Relative'
  return isYear && second?._tag === 'Nth' && second.fiscal ? [fiscal(first), ...terms.slice(1)] : terms
}

/** "third week day" needs a wider term, and "of the month" a narrower one. */
function isWhole(terms: Term[]): terms is [Term, ...Term[]] {
  const first = terms[0]
  if (first?._tag === 'Nth') return isNumbered(first)
  return first?._tag === 'Recurring' && isKind(first, 'unit') ? terms.length > 1 : first !== undefined
}

/** Programs write a zone's name after its offset, as in "-0500 EST". It must be able to stand for that offset. */
function onlyZone(first: WrittenZone, second: WrittenZone): Joined<WrittenZone> {
  const [usual = second.name, other] =
    (second._tag === 'Abbreviation' && abbreviations().get(second.name)) || []
  const isOffset = first._tag === 'NamedZone' && !first.name.includes('/')
  const agrees = isOffset && (other ?? findZone(usual)?.offsetAt(0) === findZone(first.name)?.offsetAt(0))
  return agrees ? right(first) : left(conflict('zone', first.span, second.span))
}

function phraseOfTerms(terms: Term[], written: WrittenZone | undefined, span: Span): Joined<Phrase> {
  const leads = written && 'leads' in written
  const zone = leads ? { _tag: written._tag, name: written.name, span: written.span } : written
  let last: Term | undefined
  for (const term of terms) {
    const fault = faultOfTerm(term) ?? (last && faultOfPair(last, term))
    if (fault) return left(fault)
    last = term
  }
  const takesZone =
    last && zone && (leads || zone.span.start > last.span.start) && (isClock(last) || isKind(last, 'dayPart'))
  if (zone && !takesZone) return left(lacking(last ? 'time' : 'date', zone.span))
  if (last?._tag !== 'Clock') {
    if (!isWhole(terms)) return undefined
    return right(zone ? { _tag: 'Phrase', terms, zone, span } : { _tag: 'Phrase', terms, span })
  }

  const clock = last
  const zoned = zone
    ? mapJoined(clock.zone ? onlyZone(clock.zone, zone) : right(zone), (zone) => ({ ...clock, zone }))
    : right(clock)
  const timed = zoned?._tag === 'Right' ? withClock(terms.slice(0, -1), zoned.right) : zoned
  if (timed?._tag !== 'Right') return timed
  return isWhole(timed.right) ? right({ _tag: 'Phrase', terms: timed.right, span }) : undefined
}

/** The outermost operator is the first of those that take what follows, or the last of those that take what precedes. */
const outermost = (pieces: readonly Piece[], first: Operator): Operator =>
  first.takes === 'preceding' ? (pieces.findLast((piece) => piece._tag === 'Operator') ?? first) : first

export function phraseOfPieces(pieces: readonly Piece[]): Joined<Phrase> {
  const terms: Term[] = []
  let zone: Joined<WrittenZone>
  const span = { start: pieces[0]?.span.start ?? 0, end: 0 }
  for (const piece of pieces) {
    span.start = Math.min(span.start, piece.span.start)
    span.end = Math.max(span.end, piece.span.end)
    switch (piece._tag) {
      case 'Operator':
        return withOperator(pieces, outermost(pieces, piece))
      case 'Number':
      case 'Ordinal':
      case 'Link':
      case 'Length':
      case 'Range':
      case 'Lasting':
        return undefined
      default:
        if (!isZone(piece)) insert(terms, piece)
        else if (zone?._tag !== 'Left') zone = zone ? onlyZone(zone.right, piece) : right(piece)
    }
  }
  return zone?._tag === 'Left' ? zone : phraseOfTerms(completed(terms), zone?.right, span)
}

/** The phrase of pieces whose numbers are still bare. */
export const phrase = (pieces: readonly Piece[]): Joined<Phrase> => phraseOfPieces(settleNumbers(pieces))
