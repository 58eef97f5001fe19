import * as E from 'fp-ts/lib/Either.js'
import { dateOf, intervalOf, secondOfDayOf, wallOf } from '../../core/index.js'
import type { Instant, Interval, OpenInterval, Span } from '../../core/index.js'
import { andThen } from '../../core/results.js'
import type { Bound, IntervalExpression, Lasting, Phrase, Range } from '../expression.js'
import { DAY, sizeOf } from '../periods.js'
import { anchorOf, grainOf, isKind, lastOf } from '../shape.js'
import { now, one, phraseOf, rolling, shift } from '../terms.js'
import { moved } from './amounts.js'
import { boundAt, endsOf } from './ends.js'
import { locate } from './phrase.js'
import { doubts, type Resolved, type Scope } from './scope.js'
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

/** The moment of `start`'s year that matches `end`, if that year is over. */
function inYearOf(start: Instant, end: Instant, span: Span, scope: Scope): Resolved<Instant> {
  const count = Math.max(dateOf(wallOf(end)).year - dateOf(wallOf(start)).year, 0)
  return moved(end, shift([{ count, period: 'year' }], -1, span), scope)
}

function rangeOf(range: Range, scope: Scope): Resolved<Interval | OpenInterval> {
  const { start, span } = range
  const end =
    range.mayReachNow && doubts(scope, 'reach', span)
      ? { phrase: phraseOf(now(span)), included: false }
      : range.end
  if (start && end) {
    return andThen(endsOf(start, end, scope), ([from, to]) =>
      andThen(range.samePart ? inYearOf(from, to, span, scope) : E.right(to), (to) =>
        between(from, to, span, scope, isWholeDays(end)),
      ),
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

/** The range beside now that a phrase may also mean. "last hour" and "-1h" may both be the last 60 minutes. */
function rollingOf({ terms: [term, second] }: Phrase): Lasting | undefined {
  if (second || anchorOf(term)) return undefined
  if (term._tag === 'Shift') return term.mayReachNow && rolling(term.direction, term.amounts, term.span)
  const isShort =
    term._tag === 'Relative' && isKind(term, 'unit') && (term.period === 'hour' || term.period === 'minute')
  return isShort && (term.offset === 1 || term.offset === -1)
    ? rolling(term.offset, one(term.period), term.span)
    : undefined
}

export function intervalIn(expression: IntervalExpression, scope: Scope): Resolved<Interval | OpenInterval> {
  if (expression._tag === 'Range') return rangeOf(expression, scope)
  if (expression._tag === 'Lasting') return lastingOf(expression, scope)
  const { span } = expression
  const other = rollingOf(expression)
  if (other && doubts(scope, 'reach', span)) return lastingOf(other, scope)
  return andThen(locate(expression, scope), (stretch) =>
    andThen(instantIn(stretch, stretch.start, scope, span), (start) =>
      andThen(instantIn(stretch, stretch.end, scope, span), (end) => between(start, end, span, scope)),
    ),
  )
}
