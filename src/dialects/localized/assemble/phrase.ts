import type { Either } from 'fp-ts/lib/Either.js'
import { conflict, type TextError, type Time } from '../../../combinators/index.js'
import { left, right, type Span } from '../../../core/index.js'
import type { LocalizedDay, LocalizedExpression, LocalizedReading } from '../expression.js'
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
  let first: LocalizedReading | undefined
  const alternatives: LocalizedReading[] = []
  for (let each = 0; each === 0 || each < days.length; each++) {
    for (let other = 0; other === 0 || other < times.length; other++) {
      const day = days[each] ?? null
      const time = times[other] ?? null
      if (time && day && !takesTime(day)) continue
      if (first) alternatives.push({ day: copyOf(day), time: copyOf(time), offset })
      else first = { day, time, offset }
    }
  }
  if (first) return right({ _tag: 'Phrase', day: first.day, time: first.time, offset, alternatives, span })
  return left(
    conflict('time', days[0]?.span ?? span, times[0]?.span ?? span, 'A time of day needs a single day.'),
  )
}
