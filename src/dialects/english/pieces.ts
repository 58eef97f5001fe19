/** What the grammar reads, in the order of the text, before it is assembled into an expression. */
import type { Abbreviation, NamedZone, Span } from '../../combinators/index.js'
import type { EnglishEdge, EnglishLasting, EnglishRelative, EnglishShift, EnglishTerm } from './expression.js'

/** A number whose neighbours decide what it is: an hour in "9 tomorrow", a day in "9 to 12 June". */
export interface BareNumber {
  readonly _tag: 'Number'
  readonly value: number
  /** "09" is on the 24-hour clock. */
  readonly isPadded: boolean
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

/** "for 2 hours" goes with an anchor; "last 7 days" is whole as it stands. */
export interface Length extends Omit<EnglishLasting, '_tag' | 'anchor'> {
  readonly _tag: 'Length'
  readonly isWhole: boolean
}

export type Piece = EnglishTerm | BareNumber | Abbreviation | NamedZone | Operator | Link | Length

/** Whether the text should name one date or may be a range. */
export type Wanted = 'instant' | 'interval'

export const operator = (term: Operator['term'], takes: Operator['takes'] = 'following'): Operator => ({
  _tag: 'Operator',
  term,
  takes,
  span: term.span,
})
