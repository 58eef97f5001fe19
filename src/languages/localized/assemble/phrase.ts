import type { Either } from 'fp-ts/lib/Either.js'
import { conflict, type TextError, type Time } from '../../../combinators/index.js'
import { left, right, type Span } from '../../../core/index.js'
import type { LocalizedDay, LocalizedExpression } from '../expression.js'
import { takesTime } from '../settles.js'

const copyOf = <Node extends { readonly span: Span }>(node: Node | null): Node | null =>
  node && { ...node, span: { ...node.span } }

/** Each day with each time. No two readings share a node. */
export function phraseOf(
  days: readonly LocalizedDay[],
  times: readonly Time[],
  offset: number | null,
  span: Span,
): Either<TextError, LocalizedExpression> {
  const day = days[0] ?? null
  const time = times[0] ?? null
  // Most texts have one reading.
  if (days.length < 2 && times.length < 2 && !(day && time && !takesTime(day))) {
    return right({ _tag: 'Phrase', day, time, offset, alternatives: [], span })
  }
  const [first, ...alternatives] = (day ? days : [null])
    .filter((each) => !each || !time || takesTime(each))
    .flatMap((each) =>
      (time ? times : [null]).map((other) => ({ day: copyOf(each), time: copyOf(other), offset })),
    )
  if (first) return right({ _tag: 'Phrase', ...first, alternatives, span })
  return left(conflict('time', day?.span ?? span, time?.span ?? span, 'A time of day needs a single day.'))
}
