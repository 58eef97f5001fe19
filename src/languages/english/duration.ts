/** duration = ( "+" | "-" ) length | length [ "ago" ], where a length is amounts or "22:00:00" */
import {
  choice,
  digits,
  filter,
  label,
  optional,
  sign,
  type Parser,
  type Span,
} from '../../combinators/index.js'
import { defineDialect, left, right, type Dialect, type Duration } from '../../core/index.js'
import { amountsOf, form, lengthOf, part, valued, wordTokensOf, type Amount } from '../../phrases/index.js'
import type { EnglishDurationExpression } from './expression.js'
import { VOCABULARY } from './vocabulary.js'
import { printAmounts } from './words.js'

const expressionOf = (
  direction: 1 | -1,
  amounts: readonly Amount[],
  span: Span,
): EnglishDurationExpression => ({
  _tag: 'Amounts',
  amounts,
  direction,
  span,
})

function grammar(): Parser<EnglishDurationExpression> {
  const tokens = wordTokensOf(VOCABULARY)
  // Working days have no length until it is known when they start.
  const units = filter(tokens.counted, (period) => period !== 'workday')
  // "1:30" could be hours or minutes, so a stopwatch needs all three fields.
  const stopwatch = form`${digits(1, 6)}:${tokens.sixtieths}:${tokens.sixtieths}`((...counts) =>
    (['hour', 'minute', 'second'] as const).map((period, place): Amount => ({
      count: Number(counts[place]),
      period,
    })),
  )
  const length = choice([stopwatch, amountsOf(tokens, units)])
  return choice([
    form`${label(sign, 'a number')} ${length}`(expressionOf),
    form`${length}${optional(part` ${valued(['ago', -1])}`, 1)}`((amounts, direction, span) =>
      expressionOf(direction, amounts, span),
    ),
  ])
}

/**
 * Lengths of time as people write them: "1h30m", "2 weeks and 3 days".
 *
 * @example
 * ```ts
 * import { englishDuration, toISOString } from 'datelect'
 *
 * const result = englishDuration.evaluate({ now: new Date() })('an hour and a half')
 *
 * result._tag === 'Right' && toISOString(result.right) // => 'PT1H30M'
 * ```
 */
export const englishDuration: Dialect<EnglishDurationExpression, Duration> = /* @__PURE__ */ defineDialect({
  tags: ['Amounts'],
  grammar,
  reduce({ amounts, direction, span }, _, trace) {
    if (amounts.some(({ vague }) => vague)) trace?.warn('Vague', 'This is not exact, and is read as 3.', span)
    const length = lengthOf(amounts, direction)
    return [length.months, length.days, length.seconds].every(Number.isSafeInteger)
      ? right(length)
      : left({ _tag: 'OutOfRange', message: 'The number is too large.', span })
  },
  print: ({ amounts, direction }) => (direction < 0 ? '-' : '') + printAmounts(amounts),
})
