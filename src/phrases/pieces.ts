/** What rules read, in the order of the text, before it is joined into an expression. */
import type { Span } from '../combinators/index.js'
import type {
  Amount,
  Clock,
  Edge,
  Lasting,
  Period,
  Range,
  Relative,
  Shift,
  Term,
  WrittenZone,
} from './expression.js'
import { DAY, kindOf, sizeOf } from './periods.js'
import { grainOf, isKind } from './shape.js'
import { clock, edge, one, phraseOf, relative, shift, type Year } from './terms.js'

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

/** A time on the 24-hour clock that a part of the day may still move to the other half. */
export interface MovableClock extends Clock {
  readonly isMovable: true
}

/** With `leads`, a zone may stand before its time, as in "日本時間10時". */
export type Zone = WrittenZone & { readonly leads?: true }

/** A term that waits for its anchor: "two days before …". */
export interface Operator {
  readonly _tag: 'Operator'
  readonly term: Shift | Relative | Omit<Edge, 'anchor'>
  /**
   * Which pieces are the anchor: those after it, those before it, or (`around`) all the others. With no others, it is
   * today.
   */
  readonly takes: 'following' | 'preceding' | 'around'
  readonly span: Span
}

/**
 * What a word does in a range. The last six follow their date: "May onwards", "May or earlier", "5月から".
 *
 * @category Writing a language
 */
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
  | 'afterwards'
  | 'backwards'
  | 'beforehand'
  | 'due'
  | 'toDate'

/**
 * Those, a "to" that leaves out its end, and the words that say whether a range takes in the present or its end.
 *
 * @category Writing a language
 */
export type AnyLinkRole = LinkRole | 'upTo' | 'excluding' | 'including' | 'inclusive'

/** A word that opens, joins or closes the sides of a range. */
export interface Link {
  readonly _tag: 'Link'
  readonly role: AnyLinkRole
  /** It is a link only after a time. */
  readonly followsTime?: true
  readonly span: Span
}

/** "for 2 hours", which goes with an anchor. */
export interface Length {
  readonly _tag: 'Length'
  readonly amounts: readonly Amount[]
  /** With no date beside it, it does not start now: "3 nights". */
  readonly needsAnchor?: true
  readonly span: Span
}

/** What is joined. A range such as "last 7 days" or "YTD" is whole as it stands. */
export type Piece =
  Term | MovableClock | BareNumber | BareOrdinal | Zone | Operator | Link | Length | Range | Lasting

/**
 * What a little word allows after it. `other` allows anything but a bare number. A `particle` follows a piece, and
 * changes nothing.
 *
 * @category Writing a language
 */
export type LeadRole = 'at' | 'on' | 'in' | 'of' | 'about' | 'other' | 'article' | 'particle'

/** A little word such as "at" or "the". */
export interface Lead {
  readonly _tag: 'Lead'
  readonly role: LeadRole
  readonly span: Span
}

/** "03/04" or "03/04/05", before the option `dateOrder` has said which is the day. */
export interface NumericDate {
  readonly _tag: 'NumericDate'
  readonly first: number
  readonly second: number
  readonly year: Year | null
  readonly span: Span
}

/** Words with several meanings. The first that fits the rest of the text is taken. */
export interface Meanings {
  readonly _tag: 'Meanings'
  readonly meanings: readonly Reading[]
}

/** A form that running text mostly uses for something else. */
export interface TypedOnly {
  readonly _tag: 'TypedOnly'
  readonly reading: Reading
}

/** What stands in brackets. */
export interface Group {
  readonly _tag: 'Group'
  readonly readings: readonly Reading[]
  readonly span: Span
}

/**
 * What a rule gives: a piece, several in a row, or something that becomes pieces once the whole text is known.
 *
 * @category Writing a language
 */
export type Reading = Piece | Lead | NumericDate | Meanings | TypedOnly | Group | readonly Reading[]

/** Whether the text should name one date or may be a range. */
export type Wanted = 'instant' | 'interval'

export const isList = (reading: Reading): reading is readonly Reading[] => Array.isArray(reading)

/**
 * A term that takes other pieces as its anchor.
 *
 * @category Writing a language
 */
export const operator = (term: Operator['term'], takes: Operator['takes'] = 'following'): Operator => ({
  _tag: 'Operator',
  term,
  takes,
  span: term.span,
})

/**
 * The start, middle or end of the present period. That of "the day" goes with any day that stands beside it.
 *
 * @category Writing a language
 */
export const edgeOfThis = (which: Edge['edge'], period: Period, span: Span): Edge | Operator =>
  period === 'day'
    ? operator({ _tag: 'Edge', edge: which, span }, 'around')
    : edge(which, phraseOf(relative(0, period, span)), span)

/**
 * The next or previous period. For a day's name, that is the nearest such day in that direction.
 *
 * @category Writing a language
 */
export const beside = (direction: 1 | -1, period: Period, span: Span): Shift | Relative =>
  kindOf(period) === 'dayName' ? shift(one(period), direction, span) : relative(direction, period, span)

/**
 * A length that goes with an anchor, or else starts now.
 *
 * @category Writing a language
 */
export const length = (amounts: readonly Amount[], span: Span): Length => ({ _tag: 'Length', amounts, span })

/**
 * A word of a range.
 *
 * @category Writing a language
 */
export const link = (role: AnyLinkRole, span: Span): Link => ({ _tag: 'Link', role, span })

/**
 * The first of these that fits the rest of the text.
 *
 * @category Writing a language
 */
export const meanings = (...readings: readonly Reading[]): Meanings => ({
  _tag: 'Meanings',
  meanings: readings,
})

/**
 * Read in a whole text, but never by `find`: "tom" for tomorrow.
 *
 * @category Writing a language
 */
export const typedOnly = (reading: Reading): TypedOnly => ({ _tag: 'TypedOnly', reading })

/**
 * A time that means what it says, unless a part of the day stands beside it: "3h de l'après-midi".
 *
 * @category Writing a language
 */
export const movable = (time: Clock): Clock | MovableClock =>
  time.hour >= 1 && time.hour <= 12 ? { ...time, isMovable: true } : time

/**
 * A number whose neighbours decide what it is.
 *
 * @category Writing a language
 */
export const bareNumber = (value: number, is24: boolean, span: Span, isLong = value > 99): BareNumber => ({
  _tag: 'Number',
  value,
  is24,
  isLong,
  span,
})

/** A bare number as a time: "5", "09", "730". */
export function clockOfNumber({ value, is24, isLong, span }: BareNumber): Clock {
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

export const isZone = (piece: Piece): piece is WrittenZone =>
  piece._tag === 'Abbreviation' || piece._tag === 'NamedZone'

export const isClock = (piece: Piece): piece is Clock => piece._tag === 'Clock'

/** Whether a piece tells of the time of day, and not of the day. */
export const isTime = (piece: Piece): boolean =>
  isClock(piece) || isZone(piece) || (piece._tag === 'Recurring' && isKind(piece, 'dayPart'))

export const isBare = (piece: Piece): piece is BareNumber | BareOrdinal =>
  piece._tag === 'Number' || piece._tag === 'Ordinal'

/** Whether a piece can be part of one date. */
export const isPlain = (piece: Piece): boolean =>
  piece._tag !== 'Link' && piece._tag !== 'Length' && piece._tag !== 'Range' && piece._tag !== 'Lasting'
