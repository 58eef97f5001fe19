/** Says what a run of readings is: a phrase, a range, or a length with its anchor. */
import type { Span } from '../../combinators/index.js'
import { left } from '../../core/index.js'
import type { IntervalExpression } from '../expression.js'
import { lacking } from '../messages.js'
import { isPlain, type Reading, type Wanted } from '../pieces.js'
import type { Joined } from './faults.js'
import { phrase } from './phrase.js'
import { combinationOf, piecesOf, type Item, type Order } from './prepare.js'
import { shaped } from './shapes.js'

/** `text` only fills in what an error quotes. */
export type Join = (readings: readonly Reading[], span: Span, text: string) => Joined<IntervalExpression>

const isOpen = (expression: IntervalExpression): boolean =>
  expression._tag === 'Range' && !(expression.start && expression.end)

export function joiner(wanted: Wanted, order: Order): Join {
  function joinItems(items: readonly Item[], span: Span): Joined<IntervalExpression> {
    const pieces = piecesOf(items, order)
    if (pieces?._tag !== 'Right') return pieces
    const [only, second] = pieces.right
    if (
      wanted === 'interval' &&
      !second &&
      only?._tag === 'Operator' &&
      only.takes === 'around' &&
      only.term._tag === 'Shift'
    ) {
      return phrase([{ ...only.term, mayReachNow: true }])
    }
    return pieces.right.every(isPlain) ? phrase(pieces.right) : shaped(pieces.right, wanted, span)
  }

  /**
   * Tries each combination of the words' meanings, and takes the first that joins. An open range is taken only if
   * nothing else joins.
   */
  function joinBest(readings: readonly Reading[], span: Span): Joined<IntervalExpression> {
    let best: Joined<IntervalExpression>
    for (let number = 0, items; (items = combinationOf(readings, number)); number++) {
      const joined = joinItems(items, span)
      if (joined?._tag === 'Right' && !isOpen(joined.right)) return joined
      if (!best || (best._tag === 'Left' && joined?._tag === 'Right')) best = joined
    }
    return best
  }

  return (readings, span, text) => {
    const best = joinBest(readings, span)
    const isRange = wanted === 'instant' && best?._tag === 'Right' && best.right._tag !== 'Phrase'
    const joined = isRange ? left(lacking('oneDate', span)) : best
    if (joined?._tag !== 'Left' || joined.left._tag !== 'UnexpectedInput') return joined
    return left({ ...joined.left, found: text.slice(joined.left.span.start, joined.left.span.end) })
  }
}
