/**
 * text   = timestamp | counted (separator tokens)? | tokens
 * tokens = token (separator token)*
 *
 * The order of the tokens is the locale's, so it is `assembler` that says which runs of them are dates.
 */
import { choice, filter, endOfText, gather, many } from '../../../combinators/index.js'
import { optional, pick, refine, sequence, type Parser } from '../../../combinators/index.js'
import { right } from '../../../core/index.js'
import { assembler, MAX_TOKENS } from '../assemble/index.js'
import type { LocalizedExpression } from '../expression.js'
import type { Lexicon } from '../learn/index.js'
import { expressionOf, readingsIn } from '../readings.js'
import { countedRule } from './counted.js'
import { timestampRule } from './iso.js'
import { separator, tokenRule, trailing } from './tokens.js'

export interface Grammars {
  /** For a text that is a date and nothing else. */
  readonly whole: Parser<LocalizedExpression>
  /** For a date that other text may follow: it gives back the tokens that are no part of the date. */
  readonly leading: Parser<LocalizedExpression>
}

/** The end of a longer number, as in "1.5 hours ago" or "10.1.2.24", is no date. */
const notInsideNumber = (parser: Parser<LocalizedExpression>): Parser<LocalizedExpression> =>
  refine(parser, (expression, { start }, text) =>
    /^\d[.,:/]\d$/.test(text.substring(start - 2, start + 1)) ? undefined : right(expression),
  )

export function grammarsOf(lexicon: Lexicon, isProse: boolean): Grammars {
  const expected = `a date such as "${lexicon.example('medium')}"`
  const token = tokenRule(lexicon, expected, isProse)
  const assemble = assembler(lexicon, expected, isProse)
  const leadingTokens = gather(token, separator(), assemble, MAX_TOKENS)
  const time = optional(
    pick(
      separator(),
      filter(leadingTokens, ({ day }) => day === null),
    ),
  )
  const counted = refine(
    sequence([countedRule(lexicon, expected), time], (...parts) => parts),
    ([days, clock], span) => {
      const times = (clock ? readingsIn(clock) : []).flatMap(({ time, overnight }) =>
        time ? { time, isOvernight: overnight === true } : [],
      )
      return expressionOf(days, times, clock?.offset ?? null, span)
    },
  )
  const others = [timestampRule(expected), counted]
  const leading = choice([...others, leadingTokens])
  return {
    whole: choice([
      pick(refine(many(token, separator()), assemble), trailing(), endOfText),
      pick(choice(others), trailing()),
    ]),
    leading: isProse ? notInsideNumber(leading) : leading,
  }
}
