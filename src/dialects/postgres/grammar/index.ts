/** text = separator* (token separator*)* */
import type { Either } from 'fp-ts/lib/Either.js'
import { left, outOfRange, type Span, type TextError } from '../../../combinators/errors.js'
import { label, refine } from '../../../combinators/kit/checks.js'
import type { Parser, Silent } from '../../../combinators/engine/rule.js'
import { many, pick } from '../../../combinators/kit/sequence.js'
import type { DateOrder, PostgresExpression, PostgresOptions } from '../expression.js'
import { decodeToken } from './decode.js'
import { DATE, has, newDecoder, refuse, WHOLE_DATE } from './decoder.js'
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
): Either<TextError, PostgresExpression> | undefined {
  if (isTooLong(tokens, span)) {
    return left(
      outOfRange(
        span,
        `PostgreSQL reads at most ${MAX_TOKENS} fields, of ${MAX_CHARACTERS} characters in all.`,
      ),
    )
  }
  const decoder = newDecoder(text, order)
  let index = 0
  for (const each of tokens) {
    const fault = decodeToken(decoder, each, ++index < tokens.length ? tokens[index] : undefined)
    if (fault) return left(fault)
  }
  if (decoder.special !== null || has(decoder, DATE)) return finish(decoder, span)
  // Where more text follows, the word that ended the tokens is the better thing to point at.
  return span.end === text.length ? left(refuse(decoder, WHOLE_DATE, span)) : undefined
}

const tokensOf = (abbreviations: PostgresOptions['abbreviations']): Parser<Token[]> =>
  many(label(token(allWords(abbreviations)), 'a date, time or zone'), separators)

const defaultTokens = tokensOf(undefined)

export const grammar = ({ dateOrder = 'MDY', abbreviations }: PostgresOptions): Parser<PostgresExpression> =>
  refine(pick(separators, abbreviations ? tokensOf(abbreviations) : defaultTokens), (tokens, span, text) =>
    decode(tokens, dateOrder, span, text),
  )

export const trailing = (): Silent => separators
