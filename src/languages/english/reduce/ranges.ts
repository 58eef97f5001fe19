import * as E from 'fp-ts/lib/Either.js'
import { intervalOf, type Instant, type Interval, type OpenInterval } from '../../../core/index.js'
import type { EnglishBound, EnglishIntervalExpression, EnglishLasting, EnglishRange } from '../expression.js'
import { describeMove } from '../print.js'
import { moved } from './amounts.js'
import { boundAt, endsOf } from './ends.js'
import { locate } from './phrase.js'
import { andThen, type Resolved, type Scope } from './scope.js'
import { instantIn } from './stretch.js'

function rangeOf({ start, end, span }: EnglishRange, scope: Scope): Resolved<Interval | OpenInterval> {
  if (start && end) return andThen(endsOf(start, end, scope), ([from, to]) => intervalOf(from, to, span))
  if (start) {
    return E.map((from: Instant): OpenInterval => ({ _tag: 'OpenInterval', start: from, end: null }))(
      boundAt(start, 'start', scope),
    )
  }
  return E.map((to: Instant): OpenInterval => ({ _tag: 'OpenInterval', start: null, end: to }))(
    boundAt(end as EnglishBound, 'end', scope),
  )
}

function lastingOf({ amounts, direction, anchor, span }: EnglishLasting, scope: Scope): Resolved<Interval> {
  const fixed = anchor
    ? boundAt({ phrase: anchor, included: true }, direction > 0 ? 'start' : 'end', scope)
    : E.right(scope.now)
  return andThen(fixed, (fixed) =>
    andThen(moved(fixed, amounts, direction, span), (other) => {
      scope.listener?.trace.step(describeMove({ amounts, direction }), span, other)
      return direction > 0 ? intervalOf(fixed, other, span) : intervalOf(other, fixed, span)
    }),
  )
}

export function intervalIn(
  expression: EnglishIntervalExpression,
  scope: Scope,
): Resolved<Interval | OpenInterval> {
  if (expression._tag === 'Range') return rangeOf(expression, scope)
  if (expression._tag === 'Lasting') return lastingOf(expression, scope)
  const { span } = expression
  return andThen(locate(expression, scope), (stretch) =>
    andThen(instantIn(stretch, stretch.start, scope, span), (start) =>
      andThen(instantIn(stretch, stretch.end, scope, span), (end) => intervalOf(start, end, span)),
    ),
  )
}
