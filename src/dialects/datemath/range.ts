import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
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
import type { DatemathExpression, DatemathOptions } from './expression.js'
import { MILLISECOND } from './operations.js'
import { roundsDateUp } from './reduce.js'

/**
 * The half-open interval that a dashboard's two boxes mean: `from` rounds down and `to` rounds up,
 * so "now/d" to "now/d" is all of today. An error's span is in `from` if that is at fault, else in `to`.
 *
 * @category Notations
 * @example
 * ```ts
 * import { range, toISOString } from 'datelect'
 *
 * const result = range({ now: new Date('2024-06-05T10:20Z') })('now-1M/M', 'now-1M/M')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-05-01T00:00:00+00:00/2024-06-01T00:00:00+00:00'
 * ```
 */
export function range(
  context: Context,
  options: Omit<DatemathOptions, 'roundUp'> = {},
): (from: string, to: string) => E.Either<DateError, Interval> {
  const dialect = datemath.with(options)
  const evaluateStart = dialect.with({ roundUp: false }).evaluate(context)
  const resolveLast = dialect.with({ roundUp: true }).resolve(context)

  /** Rounding up stops on the last millisecond inside, and the end is the first one outside. */
  const resolveEnd = (expression: DatemathExpression) =>
    E.flatMap(resolveLast(expression), (last) => {
      const isRoundedUp =
        expression.operations.some(({ _tag }) => _tag === 'Round') ||
        roundsDateUp(expression, { ...options, roundUp: true })
      const nanosecond = last.nanosecond + (isRoundedUp ? MILLISECOND : 0)
      return inRange(instantAt(zoneOfInstant(last), last.epochSeconds, nanosecond), expression.span)
    })

  return (from, to) =>
    pipe(
      evaluateStart(from),
      E.bindTo('start'),
      E.bindW('expression', () => dialect.parse(to)),
      E.flatMap(({ start, expression }) =>
        E.flatMap(resolveEnd(expression), (end) => intervalOf(start, end, expression.span)),
      ),
    )
}
