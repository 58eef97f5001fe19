/** Gives each bare number the meaning that its neighbours call for. */
import type { EnglishTerm } from '../expression.js'
import { clockOfNumber } from '../grammar/clocks.js'
import { DAY, MONTH, sizeOf } from '../periods.js'
import type { BareNumber, Piece } from '../pieces.js'
import { grainOf, names, partialDate } from '../terms.js'

const isClock = (piece: Piece): boolean => piece._tag === 'Clock'

const isNumber = (piece: Piece): piece is BareNumber => piece._tag === 'Number'

/** The size of the period that a piece names. A zone goes with a time, as a part of the day does. */
function sizeOfPiece(piece: Piece): number {
  switch (piece._tag) {
    case 'Abbreviation':
    case 'NamedZone':
      return 0
    case 'Operator':
      return piece.term._tag === 'Shift' && sizeOf(grainOf(piece.term)) < DAY ? 0 : Infinity
    case 'Length':
      return piece.amounts.every(({ period }) => sizeOf(period) < DAY) ? 0 : Infinity
    case 'Number':
    case 'Link':
    case 'Clock':
    case 'Now':
      return Infinity
    default:
      return sizeOf(grainOf(piece))
  }
}

function meaningOf(
  number: BareNumber,
  own: readonly Piece[],
  other: readonly Piece[],
): EnglishTerm | undefined {
  const { value, span } = number
  const day = partialDate(null, null, value, span)
  const sizes = [...own, ...other].map(sizeOfPiece)
  const hasDay = sizes.some((size) => size <= DAY)
  const opposite = other.find(isNumber)
  if (own.some(isClock)) return value > 999 ? partialDate(value, null, null, span) : hasDay ? undefined : day
  if (other.some(isClock)) return clockOfNumber(number)
  if (value > 99) {
    return hasDay || (opposite && number.isPadded) || opposite?.isPadded ? clockOfNumber(number) : undefined
  }
  if (!opposite && other.some((piece) => piece._tag === 'PartialDate' && piece.day !== null)) return day
  // "friday 13" is a date, where "friday 5" is a time.
  if (
    !opposite &&
    value > 11 &&
    own.length === 2 &&
    own.some((piece) => piece._tag === 'Recurring' && names(piece, 'dayName')) &&
    !number.isPadded
  ) {
    return day
  }
  if (hasDay) return clockOfNumber(number)
  if (sizes.includes(MONTH)) return day
  const quarter = own.find((piece) => piece._tag === 'Nth')
  if (quarter && value > 12) return { ...partialDate(2000 + value, null, null, span), assumedCentury: true }
  const week = other.find((piece) => piece._tag === 'Nth')
  if (week) return { ...week, index: value, span }
  return opposite && (number.isPadded || Math.max(value, opposite.value) <= 12)
    ? clockOfNumber(number)
    : undefined
}

/** `own` with its number settled, if that can be done. `other` is the other side of a range. */
export const settleNumbers = (own: readonly Piece[], other: readonly Piece[]): readonly Piece[] =>
  own.some(isNumber)
    ? own.map((piece) => (isNumber(piece) ? (meaningOf(piece, own, other) ?? piece) : piece))
    : own
