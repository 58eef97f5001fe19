/** duration = ( "+" | "-" ) amounts | amounts [ "ago" ] */
import {
  choice,
  filter,
  label,
  optional,
  pick,
  sequence,
  sign,
  words,
  type Parser,
  type Span,
} from '../../combinators/index.js'
import { defineDialect, left, right, type Dialect, type Duration } from '../../core/index.js'
import type { EnglishAmount, EnglishDurationExpression } from './expression.js'
import { amounts } from './grammar/amounts.js'
import { tokens } from './grammar/tokens.js'
import { A_NUMBER } from './grammar/words.js'
import { printAmounts } from './print.js'
import { lengthOf } from './reduce/amounts.js'

function grammar(): Parser<EnglishDurationExpression> {
  const { gap, counted } = tokens()
  // Working days have no length until it is known when they start.
  const units = filter(counted, (period) => period !== 'workday')
  const some = amounts(units)
  const ago = optional(pick(gap, words({ ago: -1 }, { expected: '"ago"' })), 1)
  const expressionOf = (
    direction: 1 | -1,
    amounts: readonly EnglishAmount[],
    span: Span,
  ): EnglishDurationExpression => ({ _tag: 'Amounts', amounts, direction, span })
  return choice([
    sequence([label(sign, A_NUMBER), gap, some], expressionOf),
    sequence([some, ago], (amounts, direction, span) => expressionOf(direction, amounts, span)),
  ])
}

/** Lengths of time as people write them: "1h30m", "2 weeks and 3 days". */
export const englishDuration: Dialect<EnglishDurationExpression, Duration> = /* @__PURE__ */ defineDialect({
  tags: ['Amounts'],
  grammar,
  reduce({ amounts, direction, span }) {
    const length = lengthOf(amounts, direction)
    return [length.months, length.days, length.seconds].every(Number.isSafeInteger)
      ? right(length)
      : left({ _tag: 'OutOfRange', message: 'The number is too large.', span })
  },
  print: ({ amounts, direction }) => (direction < 0 ? '-' : '') + printAmounts(amounts),
})
