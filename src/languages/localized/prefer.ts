import type { LocalizedExpression, LocalizedOptions, LocalizedReading } from './expression.js'

const amountOf = ({ day }: LocalizedReading): number => (day && 'amount' in day ? day.amount : 0)

/** Where a word points both ways, as Hindi's "कल" does, puts the preferred way first. */
export const preferring =
  (prefer: LocalizedOptions['prefer']) =>
  (expression: LocalizedExpression): LocalizedExpression => {
    if (expression.alternatives.length === 0) return expression
    const { day, time, offset, alternatives } = expression
    const amount = amountOf(expression)
    if (prefer === 'past' ? amount <= 0 : amount >= 0) return expression
    const opposite = alternatives.find((each) => amountOf(each) === -amount)
    const others = alternatives.map((each) => (each === opposite ? { day, time, offset } : each))
    return { ...expression, ...opposite, alternatives: others }
  }
