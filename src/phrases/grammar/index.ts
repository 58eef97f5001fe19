/**
 * text  = piece { [ "," ] piece }
 * piece = the rule that reads the most | "(" text ")"
 *
 * Pieces may stand in any order. `join/` says which runs of them make sense.
 */
import {
  anyChars,
  choice,
  gather,
  label,
  lazy,
  longest,
  optional,
  pick,
  sequence,
  WHITESPACE,
} from '../../combinators/index.js'
import type { Parser } from '../../combinators/index.js'
import { right } from '../../core/index.js'
import type { IntervalExpression } from '../expression.js'
import type { Join } from '../join/index.js'
import type { Group, Reading, Wanted } from '../pieces.js'
import { form, gap, type Rules } from './pattern.js'
import { A_DATE } from './words.js'

/** More than any date needs, with its little words. It keeps the time that `find` spends on each word constant. */
const MAX_PIECES = 32

/** Builds the parser of a whole text, given the function that joins its pieces. */
export type Grammar = (join: Join) => Parser<IntervalExpression>

export function grammarOf(rules: Rules, wanted: Wanted, separators = ''): Grammar {
  const parsersOf = (follows?: true) =>
    Object.values(rules).flatMap((rule) =>
      rule && (rule.only ?? wanted) === wanted && rule.follows === follows ? rule.parser : [],
    )
  const separator = anyChars(`${WHITESPACE},${separators}`)
  const inside = lazy(() => gather(piece, separator, (readings) => right(readings), MAX_PIECES))
  const group = sequence(['(', gap, inside, gap, ')'], (readings, span): Group => ({
    _tag: 'Group',
    readings,
    span,
  }))
  const single = label(longest([...parsersOf(), group]), A_DATE, { alone: true })
  const followers = parsersOf(true)
  const piece: Parser<Reading> =
    followers.length === 0
      ? single
      : form`${single}${optional(pick(gap, choice(followers)))}`((first, second) =>
          second ? [first, second] : first,
        )
  return (join) => gather(piece, separator, join, MAX_PIECES)
}
