/** What a rule of a recurrence is, and what several of them share. */
import { filter, type Parser, type Span } from '../../../../combinators/index.js'
import type { IntervalExpression, Phrase, Tokens } from '../../../../phrases/index.js'
import type { Clause, Days, Every, Weekday, Weekdays } from '../expression.js'
import type { Lists } from '../lists.js'

/**
 * A clause, or a sign that the text repeats. "Mondays" and "every" are `Repeats`. "Tue & Thu" is `Several`, which is
 * enough in a whole text but not in a sentence. A `Lead` says nothing and needs a clause after it, and a `Filler` only says nothing.
 */
export type Piece = Clause | { readonly _tag: 'Repeats' | 'Several' | 'Lead' | 'Filler' }

export interface ClauseRule {
  readonly parser: Parser<readonly Piece[]>
  /** Whole texts that need this rule, with " | " between them. */
  readonly examples: string
}

export type ClauseRules = Readonly<Record<string, ClauseRule>>

/** What the rules are made of: English's tokens, lists of them, and its two grammars. */
export interface Parts extends Tokens, Lists {
  readonly date: Parser<Phrase>
  readonly dates: Parser<IntervalExpression>
}

export const REPEATS: Piece = { _tag: 'Repeats' }

export const several = (items: readonly unknown[]): Piece[] => (items.length > 1 ? [{ _tag: 'Several' }] : [])

/** A pattern's result is its pieces, or undefined for no match. */
export const rule = (parser: Parser<readonly Piece[] | undefined>, examples: string): ClauseRule => ({
  parser: filter(parser, (pieces) => pieces !== undefined),
  examples,
})

export const weekdaysOn = (days: readonly Weekday[], places: readonly number[], span: Span): Weekdays => ({
  _tag: 'Weekdays',
  days,
  places,
  span,
})

export const daysAt = (places: readonly number[], span: Span): Days => ({ _tag: 'Days', places, span })

export const EVERY = 'every|each; every single|each and every|ev'

export const every = (count: number, period: Every['period'], span: Span): Every => ({
  _tag: 'Every',
  count,
  period,
  span,
})
