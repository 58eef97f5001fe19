/** What the grammar reads, in the order of the text, before it is assembled into an expression. */
import type { Abbreviation, NamedZone, Span } from '../../combinators/index.js'
import type {
  EnglishAmount,
  EnglishClock,
  EnglishRange,
  EnglishEdge,
  EnglishLasting,
  EnglishRelative,
  EnglishShift,
  EnglishTerm,
} from './expression.js'
import { DAY, sizeOf } from './periods.js'
import { grainOf, names } from './shape.js'
import { clock } from './terms.js'

/** A number whose neighbours decide what it is: an hour in "9 tomorrow", a day in "9 to 12 June". */
export interface BareNumber {
  readonly _tag: 'Number'
  readonly value: number
  /** As a time it is on the 24-hour clock, as "09" and "9h" are. */
  readonly is24: boolean
  /** As a time it has its minutes, as "930" and "0005" do. */
  readonly isLong: boolean
  readonly span: Span
}

/** "third", which is a day only after "the" or beside a month. */
export interface BareOrdinal {
  readonly _tag: 'Ordinal'
  readonly value: number
  readonly span: Span
}

/** A term that waits for its anchor: "two days before …". */
export interface Operator {
  readonly _tag: 'Operator'
  readonly term: EnglishShift | EnglishRelative | Omit<EnglishEdge, 'anchor'>
  /** Where the anchor stands. With `around` it is all the other pieces, or else today. */
  readonly takes: 'following' | 'around'
  readonly span: Span
}

export type LinkRole =
  | 'from'
  | 'between'
  | 'since'
  | 'after'
  | 'to'
  | 'dash'
  | 'and'
  | 'by'
  | 'before'
  | 'ending'
  | 'onwards'
  | 'backwards'
  | 'toDate'

/** A word that opens, joins or closes the sides of a range. */
export interface Link {
  readonly _tag: 'Link'
  readonly role: LinkRole
  readonly span: Span
}

/** "for 2 hours", which goes with an anchor. */
export interface Length {
  readonly _tag: 'Length'
  readonly amounts: readonly EnglishAmount[]
  readonly span: Span
}

/** A range such as "last 7 days" or "YTD" is whole as it stands. */
export type Piece =
  | EnglishTerm
  | BareNumber
  | BareOrdinal
  | Abbreviation
  | NamedZone
  | Operator
  | Link
  | Length
  | EnglishRange
  | EnglishLasting

/** Whether the text should name one date or may be a range. */
export type Wanted = 'instant' | 'interval'

export const operator = (term: Operator['term'], takes: Operator['takes'] = 'following'): Operator => ({
  _tag: 'Operator',
  term,
  takes,
  span: term.span,
})

export const length = (amounts: readonly EnglishAmount[], span: Span): Length => ({
  _tag: 'Length',
  amounts,
  span,
})

export const bareNumber = (value: number, is24: boolean, span: Span, isLong = value > 99): BareNumber => ({
  _tag: 'Number',
  value,
  is24,
  isLong,
  span,
})

/** A bare number as a time: "5", "09", "730". */
export function clockOfNumber({ value, is24, isLong, span }: BareNumber): EnglishClock {
  const hour = isLong ? Math.floor(value / 100) : value
  return clock(hour, isLong ? value % 100 : null, !is24 && hour >= 1 && hour <= 12, span)
}

/** About how long the period is that a piece names: 0 for what goes with a time, and Infinity where it names none. */
export function sizeOfPiece(piece: Piece): number {
  switch (piece._tag) {
    case 'Abbreviation':
    case 'NamedZone':
      return 0
    case 'Operator':
      return piece.term._tag === 'Shift' && sizeOf(grainOf(piece.term)) < DAY ? 0 : Infinity
    case 'Length':
      return piece.amounts.every(({ period }) => sizeOf(period) < DAY) ? 0 : Infinity
    case 'Number':
    case 'Ordinal':
    case 'Link':
    case 'Range':
    case 'Lasting':
    case 'Clock':
    case 'Now':
      return Infinity
    default:
      return sizeOf(grainOf(piece))
  }
}

export const isZone = (piece: Piece): piece is Abbreviation | NamedZone =>
  piece._tag === 'Abbreviation' || piece._tag === 'NamedZone'

/** Whether a piece tells of the time of day, and not of the day. */
export const isTime = (piece: Piece): boolean =>
  piece._tag === 'Clock' || isZone(piece) || (piece._tag === 'Recurring' && names(piece, 'dayPart'))

export const isLink = (piece: Piece): piece is Link => piece._tag === 'Link'

/** Whether a piece can be part of one date. */
export const isPlain = (piece: Piece): boolean =>
  piece._tag !== 'Link' && piece._tag !== 'Length' && piece._tag !== 'Range' && piece._tag !== 'Lasting'
