import * as E from 'fp-ts/lib/Either.js'
import {
  intervalOf,
  secondOfDayOf,
  wallOf,
  type Span,
  type Instant,
  type Interval,
  type OpenInterval,
} from '../../core/index.js'
import type { Bound, IntervalExpression, Lasting, Range } from '../expression.js'
import { DAY, sizeOf } from '../periods.js'
import { grainOf, lastOf } from '../shape.js'
import { moved } from './amounts.js'
import { boundAt, endsOf } from './ends.js'
import { locate } from './phrase.js'
import { andThen } from '../../core/results.js'
import type { Resolved, Scope } from './scope.js'
import { instantIn, showing } from './stretch.js'
import { showInstant } from './warnings.js'

/** A message gives the end as it was written. With `endsWholeDay`, that is the day before `to`. */
function between(
  from: Instant,
  to: Instant,
  span: Span,
  { customs: { say } }: Scope,
  endsWholeDay = false,
): Resolved<Interval> {
  const interval = intervalOf(from, to, span)
  if (E.isRight(interval)) return interval
  const written = endsWholeDay && secondOfDayOf(wallOf(to)) === 0 ? showing(to, wallOf(to) - DAY) : to
  return E.left({
    ...interval.left,
    message: say.endsBeforeStart(showInstant(from, say), showInstant(written, say)),
  })
}

const isWholeDays = ({ included, phrase }: Bound): boolean =>
  included && sizeOf(grainOf(lastOf(phrase))) >= DAY

function rangeOf({ start, end, span }: Range, scope: Scope): Resolved<Interval | OpenInterval> {
  if (start && end) {
    return andThen(endsOf(start, end, scope), ([from, to]) =>
      between(from, to, span, scope, isWholeDays(end)),
    )
  }
  if (start) {
    return E.map((from: Instant): OpenInterval => ({ _tag: 'OpenInterval', start: from, end: null }))(
      boundAt(start, 'start', scope),
    )
  }
  return E.map((to: Instant): OpenInterval => ({ _tag: 'OpenInterval', start: null, end: to }))(
    boundAt(end as Bound, 'end', scope),
  )
}

function lastingOf(lasting: Lasting, scope: Scope): Resolved<Interval> {
  const { direction, anchor, span } = lasting
  const fixed = anchor
    ? boundAt({ phrase: anchor, included: true }, direction > 0 ? 'start' : 'end', scope)
    : E.right(scope.now)
  return andThen(fixed, (fixed) =>
    andThen(moved(fixed, lasting, scope), (other) => {
      scope.listener?.trace.step(scope.customs.describe(lasting), span, other)
      return direction > 0 ? between(fixed, other, span, scope) : between(other, fixed, span, scope)
    }),
  )
}

export function intervalIn(expression: IntervalExpression, scope: Scope): Resolved<Interval | OpenInterval> {
  if (expression._tag === 'Range') return rangeOf(expression, scope)
  if (expression._tag === 'Lasting') return lastingOf(expression, scope)
  const { span } = expression
  return andThen(locate(expression, scope), (stretch) =>
    andThen(instantIn(stretch, stretch.start, scope, span), (start) =>
      andThen(instantIn(stretch, stretch.end, scope, span), (end) => between(start, end, span, scope)),
    ),
  )
}
