/** text = separator* (token separator*)* */
import type { Either } from 'fp-ts/lib/Either.js'
import { left, outOfRange, type Span, type TextError } from '../../../combinators/errors.js'
import { filter, label, refine } from '../../../combinators/kit/checks.js'
import type { Parser } from '../../../combinators/kit/rule.js'
import { many, pick } from '../../../combinators/kit/sequence.js'
import type { DateOrder, PostgresExpression, PostgresOptions } from '../expression.js'
import { decodeToken } from './decode.js'
import { newDecoder, refuse } from './decoder.js'
import { finish } from './finish.js'
import { allWords } from './keywords.js'
import { separators, token, type Token } from './tokens.js'

/** What PostgreSQL has room for. Each token takes one character more than its length. */
const MAX_TOKENS = 25
const MAX_CHARACTERS = 153

const isTooLong = (tokens: readonly Token[], span: Span): boolean =>
  tokens.length > MAX_TOKENS ||
  (span.end - span.start + tokens.length > MAX_CHARACTERS &&
    tokens.reduce((sum, each) => sum + each.span.end - each.span.start + 1, 0) > MAX_CHARACTERS)

function decode(
  tokens: readonly Token[],
  order: DateOrder,
  span: Span,
  text: string,
): Either<TextError, PostgresExpression | null> {
  if (isTooLong(tokens, span))
    return left(
      outOfRange(
        span,
        `PostgreSQL reads at most ${MAX_TOKENS} fields, of ${MAX_CHARACTERS} characters in all.`,
      ),
    )
  const decoder = newDecoder(text, order)
  let index = 0
  for (const each of tokens) {
    const fault = decodeToken(decoder, each, tokens[++index])
    if (fault) return left(fault)
  }
  const result = finish(decoder, span)
  // Where more text follows, the word that ended the tokens is the better thing to point at.
  const isAllThere = result._tag === 'Right' && result.right === null && span.end === text.length
  return isAllThere ? left(refuse(decoder, 'a date with a year, a month and a day', span)) : result
}

const tokensOf = (abbreviations: PostgresOptions['abbreviations']): Parser<Token[]> =>
  many(label(token(allWords(abbreviations)), 'a date, time or zone'), separators)

const defaultTokens = tokensOf(undefined)

export const grammar = ({ dateOrder = 'MDY', abbreviations }: PostgresOptions): Parser<PostgresExpression> =>
  filter(
    refine(pick(separators, abbreviations ? tokensOf(abbreviations) : defaultTokens), (tokens, span, text) =>
      decode(tokens, dateOrder, span, text),
    ),
    (expression) => expression !== null,
  )

/** Also takes punctuation at the end. */
export const fallback = (options: PostgresOptions): Parser<PostgresExpression> =>
  pick(grammar(options), separators)
