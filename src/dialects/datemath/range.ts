import type { Either } from 'fp-ts/lib/Either.js'
import {
  inRange,
  instantAt,
  intervalOf,
  zoneOfInstant,
  type Context,
  type DateError,
  type Interval,
} from '../../core/index.js'
import { datemath } from './dialect.js'
import type { DatemathOptions } from './expression.js'

/**
 * The half-open interval that a dashboard's two boxes mean: `from` rounds down and `to` rounds up,
 * so "now/d" to "now/d" is all of today. An error's span is in `from` if that is at fault, else in `to`.
 */
export function range(
  context: Context,
  options: Omit<DatemathOptions, 'roundUp'> = {},
): (from: string, to: string) => Either<DateError, Interval> {
  const dialect = datemath.with(options)
  const evaluateStart = dialect.with({ roundUp: false }).evaluate(context)
  const resolveLast = dialect.with({ roundUp: true }).resolve(context)
  return (from, to) => {
    const start = evaluateStart(from)
    if (start._tag === 'Left') return start
    const expression = dialect.parse(to)
    if (expression._tag === 'Left') return expression
    const last = resolveLast(expression.right)
    if (last._tag === 'Left') return last
    // Rounding up stops on the last millisecond inside, and the end is the first one outside.
    const { operations, span } = expression.right
    const beyond = operations.some(({ _tag }) => _tag === 'Round') ? 1_000_000 : 0
    const end = inRange(
      instantAt(zoneOfInstant(last.right), last.right.epochSeconds, last.right.nanosecond + beyond),
      span,
    )
    return end._tag === 'Left' ? end : intervalOf(start.right, end.right, span)
  }
}
