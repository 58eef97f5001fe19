/** Joins the days and the times that a text can mean into its readings, and puts them in order. */
import type { Either } from 'fp-ts/lib/Either.js'
import { conflict, type TextError, type Time } from '../../combinators/index.js'
import { left, right, type Span } from '../../core/index.js'
import type { LocalizedDay, LocalizedExpression, LocalizedOptions, LocalizedReading } from './expression.js'
import { TIME_WITHOUT_DAY } from './messages.js'
import { takesTime } from './settles.js'

/** One way to read a time of day. */
export interface TimeReading {
  readonly time: Time
  /** Beside a day, it would lie in the night that ends that day. */
  readonly isOvernight: boolean
}

const copyOf = <Node extends { readonly span: Span }>(node: Node): Node => ({
  ...node,
  span: node.span,
})

function readingOf(
  day: LocalizedDay | null,
  clock: TimeReading | null,
  offset: number | null,
): LocalizedReading {
  const reading = { day: day && copyOf(day), time: clock && copyOf(clock.time), offset }
  return clock?.isOvernight ? { ...reading, overnight: true } : reading
}

/** Each day with each time. No two readings share a node. */
export function expressionOf(
  days: readonly LocalizedDay[],
  times: readonly TimeReading[],
  offset: number | null,
  span: Span,
): Either<TextError, LocalizedExpression> {
  const day = days[0] ?? null
  const time = times[0]?.time ?? null
  // Most texts have one reading.
  if (days.length < 2 && times.length < 2 && !times[0]?.isOvernight && !(day && time && !takesTime(day))) {
    return right({ _tag: 'Phrase', day, time, offset, alternatives: [], span })
  }
  const [first, ...alternatives] = (day ? days : [null])
    .filter((each) => !each || !time || takesTime(each))
    .flatMap((each) => (time ? times : [null]).map((clock) => readingOf(each, clock, offset)))
  if (first) return right({ _tag: 'Phrase', ...first, alternatives, span })
  return left(conflict('time', day?.span ?? span, time?.span ?? span, TIME_WITHOUT_DAY))
}

/** The likeliest first. */
export function readingsIn({
  day,
  time,
  offset,
  overnight,
  alternatives,
}: LocalizedExpression): LocalizedReading[] {
  return [{ day, time, offset, ...(overnight && { overnight }) }, ...alternatives]
}

const amountOf = ({ day }: LocalizedReading): number => (day && 'amount' in day ? day.amount : 0)

/** Where a word points both ways, as Hindi's "कल" does, puts the preferred way first. */
export const preferring =
  (prefer: LocalizedOptions['prefer']) =>
  (expression: LocalizedExpression): LocalizedExpression => {
    if (expression.alternatives.length === 0) return expression
    const amount = amountOf(expression)
    if (prefer === 'past' ? amount <= 0 : amount >= 0) return expression
    const readings = readingsIn(expression)
    const opposite = readings.find((each) => amountOf(each) === -amount)
    if (!opposite) return expression
    const alternatives = readings.filter((each) => each !== opposite)
    return { _tag: 'Phrase', ...opposite, alternatives, span: expression.span }
  }
