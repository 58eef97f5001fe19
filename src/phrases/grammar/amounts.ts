/** amounts = amount { [ "," ] [ "and" ] amount }, where an amount is a number and a unit, or a form of the language's. */
import {
  choice,
  conflict,
  digits,
  fractionDigits,
  gather,
  label,
  optional,
  sequence,
} from '../../combinators/index.js'
import type { Parser, Span } from '../../combinators/index.js'
import { left, right } from '../../core/index.js'
import type { Amount, Period } from '../expression.js'
import { form, maybe, part } from './pattern.js'
import type { WordTokens } from './tokens.js'
import { A_NUMBER, word } from './words.js'

/** One for each unit from the millisecond to the year. */
const MAX_AMOUNTS = 10

/** What "a few" and "several" count. */
export const FEW = 3

/** More digits than these are not exact as a number. */
const MAX_DIGITS = 15

type Written = readonly [Amount, Span]

function distinct(list: readonly Written[]) {
  for (const [{ period }, span] of list) {
    const first = list.find(([other]) => other.period === period)?.[1] ?? span
    if (first !== span) return left(conflict(period, first, span, `The text counts the ${period} twice.`))
  }
  return right(list.map(([amount]) => amount))
}

/**
 * Amounts of `periods`, each at most once.
 *
 * @category Writing a language
 */
export function amountsOf(tokens: WordTokens, periods: Parser<Period>): Parser<Amount[]> {
  const { amounts, few, links, decimalMark = ',' } = tokens.vocabulary
  const billionths = optional(
    sequence([decimalMark, fractionDigits()], (value) => value),
    0,
  )
  const decimal = sequence([digits(1, MAX_DIGITS), billionths], (whole, rest) => whole + rest / 1e9)
  const amount = choice([
    ...(amounts?.(tokens, periods) ?? []),
    form`${label(choice([decimal, tokens.spelled]), A_NUMBER)} ${periods}`((count, period): Amount => ({
      count,
      period,
    })),
    tokens.nights,
    form`${word(few)} ${periods}`((period): Amount => ({ count: FEW, period, vague: true })),
  ])
  const separator = part`[,] ${maybe(word(links?.and))} `
  return gather(
    sequence([amount], (...written): Written => written),
    separator,
    distinct,
    MAX_AMOUNTS,
  )
}
