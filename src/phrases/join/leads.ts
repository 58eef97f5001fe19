/** The little words before a piece: which may stand there, and what they make of a bare number. */
import type { Span } from '../../combinators/index.js'
import { DAY, MONTH } from '../periods.js'
import { bareNumber, clockOfNumber, isBare, sizeOfPiece, type LeadRole, type Piece } from '../pieces.js'
import { isKind } from '../shape.js'
import { partialDate, spanning } from '../terms.js'

/** Decides what a number is from the little word and the article before it. */
function settled(role: LeadRole | undefined, hasArticle: boolean, piece: Piece): Piece {
  // "at 2030" is a time.
  if (
    piece._tag === 'PartialDate' &&
    role === 'at' &&
    !hasArticle &&
    piece.month === null &&
    piece.year !== null
  ) {
    return clockOfNumber(bareNumber(piece.year, false, piece.span))
  }
  if (!isBare(piece)) return piece
  if (piece._tag === 'Number' && !hasArticle && (role === 'at' || role === 'about')) {
    return clockOfNumber(piece)
  }
  if (piece.value > 999 && (role === 'in' || role === 'of')) {
    return partialDate(piece.value, null, null, piece.span)
  }
  return hasArticle || (role === 'on' && piece._tag === 'Number')
    ? partialDate(null, null, piece.value, piece.span)
    : piece
}

/** Nobody says "at monday", "on 5pm" or "in 3 January". */
function mayLead(role: LeadRole | undefined, piece: Piece): boolean {
  if (piece._tag === 'Link' || isBare(piece)) return false
  const size = sizeOfPiece(piece)
  const isMoment = piece._tag === 'Clock' || piece._tag === 'Now'
  switch (role) {
    case 'at':
      return piece._tag === 'PartialDate'
        ? piece.year !== null
        : (piece._tag !== 'Relative' || piece.name !== undefined) && !isKind(piece, 'dayName')
    case 'on':
      return !isMoment && (size < MONTH || size === Infinity)
    case 'in':
      return !isMoment && (size !== DAY || piece._tag === 'Nth' || 'name' in piece) && piece._tag !== 'Shift'
    case 'of':
      return !isMoment && (size >= DAY || piece._tag === 'Relative')
    default:
      return true
  }
}

/** In "the May figures" and "the Monday meeting" the article belongs to the noun. */
const isProperName = (piece: Piece): boolean =>
  piece._tag === 'PartialDate'
    ? piece.month !== null || piece.day === null
    : piece._tag === 'Recurring' && (isKind(piece, 'dayName') || piece.name !== undefined)

/**
 * Applies the little words before a piece, if they can go with it. The span then includes the "at" of "at 5" and the
 * "the" of "the 5th".
 */
export function afterLead(
  lead: { readonly role: LeadRole; readonly span: Span } | undefined,
  article: Span | undefined,
  written: Piece,
): Piece | undefined {
  const piece = settled(lead?.role, article !== undefined, written)
  if (!mayLead(lead?.role, piece)) return undefined
  if (piece._tag === 'Clock' && lead?.role === 'at') {
    return { ...piece, span: spanning(lead.span, piece.span) }
  }
  if (!article || isProperName(piece)) return piece
  const span = spanning(article, piece.span)
  return piece._tag === 'Operator' ? { ...piece, term: { ...piece.term, span }, span } : { ...piece, span }
}
