/** The little words before a piece: which may stand there, and what they make of a bare number. */
import type { Span } from '../../../combinators/index.js'
import { DAY, MONTH } from '../periods.js'
import { bareNumber, clockOfNumber, sizeOfPiece, type Piece } from '../pieces.js'
import { names } from '../shape.js'
import { partialDate } from '../terms.js'

export const LEADS = {
  at: 'at|@|at about|at around',
  on: 'on',
  in: 'in',
  of: 'of',
  about: 'around|about|approximately|approx|roughly|circa|exactly',
  other: 'for|due|due on|due at|during|over|sometime|sometime on|sometime in|all day|all of|the whole of',
}

type Lead = keyof typeof LEADS

/** What a lead and an article make of a number. */
function settled(lead: Lead | null, hasArticle: boolean, piece: Piece): Piece {
  const isTime = !hasArticle && (lead === 'at' || lead === 'about')
  if (
    piece._tag === 'PartialDate' &&
    isTime &&
    lead === 'at' &&
    piece.month === null &&
    piece.year !== null
  ) {
    return clockOfNumber(bareNumber(piece.year, false, piece.span))
  }
  if (piece._tag !== 'Number' && piece._tag !== 'Ordinal') return piece
  if (piece._tag === 'Number' && isTime) return clockOfNumber(piece)
  if (piece.value > 999 && (lead === 'in' || lead === 'of')) {
    return partialDate(piece.value, null, null, piece.span)
  }
  return hasArticle || (lead === 'on' && piece._tag === 'Number')
    ? partialDate(null, null, piece.value, piece.span)
    : piece
}

/** Nobody says "at monday", "on 5pm" or "in 3 January". */
function mayLead(lead: Lead | null, piece: Piece): boolean {
  if (piece._tag === 'Link' || piece._tag === 'Number' || piece._tag === 'Ordinal') return false
  const size = sizeOfPiece(piece)
  const isTime = piece._tag === 'Clock' || piece._tag === 'Now'
  switch (lead) {
    case 'at':
      return piece._tag === 'PartialDate'
        ? piece.year !== null
        : piece._tag !== 'Relative' && !names(piece, 'dayName')
    case 'on':
      return !isTime && (size < MONTH || size === Infinity)
    case 'in':
      return !isTime && (size !== DAY || piece._tag === 'Nth') && piece._tag !== 'Shift'
    case 'of':
      return !isTime && (size >= DAY || piece._tag === 'Relative')
    default:
      return true
  }
}

/** A piece after its little words. Its span takes in those that are part of it, as in "at 5" and "the 5th". */
export function led(lead: Lead | null, article: Span | null, written: Piece, span: Span): Piece | undefined {
  const piece = settled(lead, article !== null, written)
  if (!mayLead(lead, piece)) return undefined
  if (piece._tag === 'Clock' && lead === 'at') return { ...piece, span }
  // In "the May figures" and "the Monday meeting" the article belongs to the noun.
  const isName =
    piece._tag === 'PartialDate'
      ? piece.month !== null || piece.day === null
      : piece._tag === 'Recurring' && names(piece, 'dayName')
  if (!article || isName) return piece
  const whole = { start: article.start, end: span.end }
  return piece._tag === 'Operator'
    ? { ...piece, term: { ...piece.term, span: whole }, span: whole }
    : { ...piece, span: whole }
}
