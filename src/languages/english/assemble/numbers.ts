/** Gives each bare number the meaning that its neighbours call for. */
import type { EnglishTerm } from '../expression.js'
import { DAY, MONTH } from '../periods.js'
import { clockOfNumber, sizeOfPiece, type BareNumber, type BareOrdinal, type Piece } from '../pieces.js'
import { names } from '../shape.js'
import { partialDate } from '../terms.js'

type Bare = BareNumber | BareOrdinal

const isBare = (piece: Piece): piece is Bare => piece._tag === 'Number' || piece._tag === 'Ordinal'

const isClock = (piece: Piece): boolean => piece._tag === 'Clock'

const isDated = (piece: Piece): boolean => piece._tag === 'PartialDate' && piece.day !== null

const isDayName = (piece: Piece): boolean => piece._tag === 'Recurring' && names(piece, 'dayName')

const dayOf = ({ value, span }: Bare): EnglishTerm => partialDate(null, null, value, span)

/** A number at the link of a range is of one kind with what stands across it. */
function inRange(
  number: BareNumber,
  sizes: readonly number[],
  other: readonly Piece[],
): EnglishTerm | undefined {
  if (other.some(isClock)) return clockOfNumber(number)
  const opposite = other.find((piece) => piece._tag === 'Number')
  if (!opposite) {
    const week = other.find((piece) => piece._tag === 'Nth')
    return other.some(isDated) ? dayOf(number) : week && { ...week, index: number.value, span: number.span }
  }
  if (sizes.some((size) => size <= DAY) || number.is24 !== opposite.is24 || (number.is24 && number.isLong)) {
    return sizes.includes(MONTH) && !sizes.includes(DAY) ? dayOf(number) : clockOfNumber(number)
  }
  if (sizes.includes(MONTH)) return dayOf(number)
  if (number.isLong) {
    return number.value > 999 ? partialDate(number.value, null, null, number.span) : undefined
  }
  return number.is24 || Math.max(number.value, opposite.value) <= 12 ? clockOfNumber(number) : undefined
}

function inPhrase(number: BareNumber, own: readonly Piece[]): EnglishTerm | undefined {
  const { value, span } = number
  const sizes = own.map(sizeOfPiece)
  const hasDay = sizes.includes(DAY)
  if (own.some(isClock)) {
    if (value > 999) return partialDate(value, null, null, span)
    const isDay = own.some(isDayName) || sizes.includes(MONTH) || (value > 12 && own[0] === number && !hasDay)
    return isDay ? dayOf(number) : undefined
  }
  if (sizes.some((size) => size < DAY)) return clockOfNumber(number)
  if (hasDay) {
    if (number.is24 || number.isLong) return clockOfNumber(number)
    // "friday 13" is a date, where "friday 5" is a time. After "3 May" a number is too likely a slip.
    if (value > 11 && own.length === 2 && own.some(isDayName)) return dayOf(number)
    return value < 1 || value > 12 || (own.some(isDated) && own[0] !== number)
      ? undefined
      : clockOfNumber(number)
  }
  if (sizes.includes(MONTH)) {
    return own.some((piece) => piece._tag === 'PartialDate' && piece.year !== null) && own[0] !== number
      ? undefined
      : dayOf(number)
  }
  const isYear = value > 12 && value < 50 && own[0]?._tag === 'Nth' && own[0].period !== 'week'
  return isYear ? { ...partialDate(2000 + value, null, null, span), assumedCentury: true } : undefined
}

function meaningOf(
  bare: Bare,
  own: readonly Piece[],
  other: readonly Piece[],
  isAtLink: boolean,
): EnglishTerm | undefined {
  const sizes = [...own, ...other].map(sizeOfPiece)
  if (bare._tag === 'Ordinal') {
    return sizes.includes(MONTH) || other.some(isDated) || own.some(isDayName) ? dayOf(bare) : undefined
  }
  return (isAtLink && !own.some(isClock) ? inRange(bare, sizes, other) : undefined) ?? inPhrase(bare, own)
}

/** A phrase has room for a bare day and a bare hour at most. */
function isSettleable(own: readonly Piece[]): boolean {
  let count = 0
  for (const piece of own) if (isBare(piece)) count++
  return count > 0 && count < 3
}

/** `own` with its number settled, if that can be done. In a range, `other` lies across the link at `place`. */
export const settleNumbers = (
  own: readonly Piece[],
  other: readonly Piece[] = [],
  place = -1,
): readonly Piece[] =>
  isSettleable(own)
    ? own.map((piece, index) =>
        isBare(piece) ? (meaningOf(piece, own, other, index === place) ?? piece) : piece,
      )
    : own

/** After a word such as "by" or "until", a number by itself is an hour. */
export const asHour = (pieces: readonly Piece[]): readonly Piece[] =>
  pieces.length === 1 && pieces[0]?._tag === 'Number' && pieces[0].value <= 12
    ? [clockOfNumber(pieces[0])]
    : settleNumbers(pieces)
