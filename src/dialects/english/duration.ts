/** duration = [ "+" | "-" ] amounts [ "ago" ] */
import { filter, optional, pick, sequence, sign, words, type Parser } from '../../combinators/index.js'
import { defineDialect, left, right, type Dialect, type Duration } from '../../core/index.js'
import type { EnglishDurationExpression } from './expression.js'
import { amounts } from './grammar/amounts.js'
import { maybe, tokens } from './grammar/tokens.js'
import { printAmounts } from './print.js'
import { lengthOf } from './reduce/amounts.js'

function grammar(): Parser<EnglishDurationExpression> {
  const { gap, counted } = tokens()
  // Working days have no length until it is known when they start.
  const units = filter(counted, (period) => period !== 'workday')
  const ago = optional(pick(gap, words({ ago: -1 }, { expected: '"ago"' })), 1)
  const signed = optional(pick(sign, maybe(' ')), 1)
  return sequence([signed, amounts(units), ago], (sign, amounts, ago, span) => ({
    _tag: 'Amounts',
    amounts,
    direction: sign < 0 || ago < 0 ? -1 : 1,
    span,
  }))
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
