/** Folds pieces, in any order, into one phrase. */
import * as E from 'fp-ts/lib/Either.js'
import { conflict, type TextError } from '../../../combinators/index.js'
import type { EnglishClock, EnglishPeriod, EnglishPhrase, EnglishTerm } from '../expression.js'
import { DAY, seriesOf, sizeOf } from '../periods.js'
import type { BareNumber, Length, Link, Operator, Piece } from '../pieces.js'
import { cycleOf, grainOf, names, phraseOf, relative, spanning } from '../terms.js'
import { faultOfPair, faultOfTerm, unexpected } from './faults.js'

/** Undefined where the pieces are only the start of something, so that the grammar says what it expected. */
export type Assembled<Value> = E.Either<TextError, Value> | undefined

const isTime = (piece: Piece): boolean =>
  piece._tag === 'Clock' ||
  piece._tag === 'Abbreviation' ||
  piece._tag === 'NamedZone' ||
  (piece._tag === 'Recurring' && names(piece, 'dayPart'))

const isUnsettled = (piece: Piece): piece is BareNumber | Link | Length | Operator =>
  piece._tag === 'Number' || piece._tag === 'Link' || piece._tag === 'Length' || piece._tag === 'Operator'

/** Gives an operator its anchor, and folds the term that results with the pieces that remain. */
function withOperator(pieces: readonly Piece[], operator: Operator, text: string): Assembled<EnglishPhrase> {
  const { term } = operator
  const place = pieces.indexOf(operator)
  const [earlier, later] = [pieces.slice(0, place), pieces.slice(place + 1)]
  const movesClock = term._tag === 'Shift' && sizeOf(grainOf(term)) < DAY
  const isAround = operator.takes === 'around'
  if (!isAround && later.length === 0) return undefined
  const taken = isAround || movesClock ? [...earlier, ...later] : later
  // In "the day after tomorrow at 5" the time belongs to the result.
  const leavesTime =
    term._tag === 'Relative' ||
    (term._tag === 'Edge' && !isAround && taken.some((piece) => piece._tag === 'Clock'))
  const inside = leavesTime ? taken.filter((piece) => !isTime(piece)) : taken
  const outside = pieces.filter((piece) => piece !== operator && !inside.includes(piece))
  if (term._tag === 'Shift' && inside.length === 0) return phraseOfPieces([term], text)
  const anchor =
    inside.length === 0 && isAround
      ? E.right(phraseOf(relative(0, 'day', { ...term.span })))
      : phraseOfPieces(inside, text)
  if (anchor?._tag !== 'Right') return anchor
  if (isAround && term._tag === 'Edge' && anchor.right.terms.every((each) => sizeOf(grainOf(each)) !== DAY)) {
    return E.left(unexpected('a day', anchor.right.span, text))
  }
  return phraseOfPieces(
    [...outside, { ...term, anchor: anchor.right, span: spanning(term.span, anchor.right.span) }],
    text,
  )
}

/** The hour that a part of the day makes of a clock's, or undefined where the two disagree. */
function hourIn(part: EnglishPeriod, { hour, assumedHalf }: EnglishClock): number | undefined {
  const early = hour % 12
  if (part === 'morning') return assumedHalf ? early : hour <= 12 ? hour : undefined
  if (part !== 'afternoon' && early === 0 && (assumedHalf || hour !== 12)) return 24
  if (part === 'night') {
    return assumedHalf ? early + (early < 5 ? 0 : 12) : hour < 7 || hour > 15 ? hour : undefined
  }
  return assumedHalf ? early + 12 : hour >= 12 ? hour : undefined
}

/** Lets a part of the day, or a date with its year, say which half of the day the clock is in. */
function withHalf(wider: EnglishTerm[], clock: EnglishClock): E.Either<TextError, EnglishTerm[]> {
  const part = wider.at(-1)
  if (!part || !('period' in part) || !names(part, 'dayPart')) {
    const isStamp =
      clock.minute !== null &&
      clock.hour > 9 &&
      clock.hour < 12 &&
      wider.some((term) => term._tag === 'PartialDate' && term.year !== null)
    return E.right([...wider, isStamp ? { ...clock, assumedHalf: false } : clock])
  }
  const hour = hourIn(part.period, clock)
  if (hour === undefined) {
    return E.left(conflict('time', part.span, clock.span, `That time is not in the ${part.period}.`))
  }
  const settled = { ...clock, hour: hour === 24 && clock.minute ? 0 : hour, assumedHalf: false }
  // A night stays, since its small hours are on the next day.
  if (part._tag !== 'Recurring' || (part.period !== 'morning' && wider.length > 1 && hour % 24 < 7)) {
    return E.right([...wider, settled])
  }
  return E.right([...wider.slice(0, -1), settled])
}

/** The widest first. Of two words for one day, the one that fixes the day comes first. */
const rankOf = (term: EnglishTerm): number =>
  sizeOf(grainOf(term)) + (term._tag === 'Recurring' ? 0 : term._tag === 'PartialDate' ? 0.25 : 0.5)

/** "of the month" and "third Monday" each need the other kind. */
function isIncomplete([first, second]: readonly [EnglishTerm, ...EnglishTerm[]]): boolean {
  if (first._tag === 'Nth') return !['quarter', 'half', 'week'].includes(first.period)
  return (
    first._tag === 'Recurring' &&
    cycleOf(first) === first.period &&
    seriesOf(first.period).kind === 'unit' &&
    !second
  )
}

export function phraseOfPieces(pieces: readonly Piece[], text: string): Assembled<EnglishPhrase> {
  let terms: EnglishTerm[] = []
  let zone: EnglishClock['zone'] = null
  let span = pieces[0]?.span
  for (const piece of pieces) if (piece._tag === 'Operator') return withOperator(pieces, piece, text)
  for (const piece of pieces) {
    if (isUnsettled(piece)) return undefined
    span = spanning(span ?? piece.span, piece.span)
    if (piece._tag === 'Abbreviation' || piece._tag === 'NamedZone') {
      // An e-mail's "-0700 (PDT)" names its zone twice.
      if (zone && text[piece.span.start - 1] !== '(') return E.left(conflict('zone', zone.span, piece.span))
      zone ??= piece
      continue
    }
    const fault = faultOfTerm(piece, text)
    if (fault) return E.left(fault)
    terms.push(piece)
  }
  if (terms.length > 1) terms.sort((first, second) => rankOf(second) - rankOf(first))
  for (let place = 1; place < terms.length; place++) {
    const fault = faultOfPair(terms[place - 1] as EnglishTerm, terms[place] as EnglishTerm, text)
    if (fault) return E.left(fault)
  }
  const last = terms.at(-1)
  if (last?._tag === 'Clock') {
    const timed = withHalf(terms.slice(0, -1), zone && !last.zone ? { ...last, zone } : last)
    if (E.isLeft(timed)) return timed
    terms = timed.right
  } else if (zone) {
    return E.left(unexpected(last ? 'a time to go with the zone' : 'a date or time', zone.span, text))
  }
  const [first, ...rest] = terms
  return !first || !span || isIncomplete([first, ...rest])
    ? undefined
    : E.right({ _tag: 'Phrase', terms: [first, ...rest], span })
}
