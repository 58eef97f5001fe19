/**
 * The grammar of each type but `interval`: a list of tokens, folded into a draft of the fields.
 *
 * text = separator* (token separator*)*
 */
import type { Either } from 'fp-ts/lib/Either.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { left, right, type Span, type TextError } from '../../../combinators/errors.js'
import { label, refine } from '../../../combinators/kit/checks.js'
import { many, pick } from '../../../combinators/kit/sequence.js'
import { namedZone } from '../../../time/zone.js'
import { checkRoom, looksLikeEpoch, separators, withEpochHint } from './lexemes.js'
import type { PostgresOptions } from '../expression.js'
import { emptyDraft, expectedAt, textAt, type Draft, type Fault } from './draft.js'
import { beforePunctuation } from './embedding.js'
import { token, type Token } from './tokens.js'

/** How one SQL type folds tokens into an expression. */
export interface Decoder<Expression> {
  /** What a text must have, for an error. */
  readonly needs: string
  /** How many characters the server has room for. */
  readonly room: number
  readonly add: (draft: Draft, token: Token) => Fault
  /** Undefined where the draft has nothing of what the type needs. */
  readonly finish: (draft: Draft, span: Span) => Either<TextError, Expression> | undefined
}

function fold<Expression>(
  { needs, room, add, finish }: Decoder<Expression>,
  draft: Draft,
  span: Span,
): Either<TextError, Expression> | undefined {
  const { tokens, text } = draft.source
  let fault = checkRoom(tokens, room, span)
  for (const each of tokens) fault ??= add(draft, each)
  const result = fault ? left(fault) : finish(draft, span)
  // Where more text follows, the word that ended the tokens is the better thing to point at.
  return result ?? (span.end === text.length ? left(expectedAt(draft, needs, span)) : undefined)
}

const decoding = <Expression>(
  decoder: Decoder<Expression>,
  anyToken: Parser<Token>,
  { dateOrder = 'MDY', version = 15 }: PostgresOptions,
): Parser<Expression> =>
  refine(
    pick(separators(), many(label(anyToken, 'a date, time or zone'), separators())),
    (tokens, span, text) => {
      const draft = emptyDraft({ text, tokens, dateOrder, version })
      const result = fold(decoder, draft, span)
      const isEpoch = result?._tag === 'Left' && tokens.length === 1 && looksLikeEpoch(textAt(draft, span))
      return isEpoch ? left(withEpochHint(result.left)) : result
    },
  )

export const grammarOf =
  <Expression>(decoder: Decoder<Expression>) =>
  (options: PostgresOptions): Parser<Expression> =>
    decoding(decoder, token(options), options)

/** In a larger text, a word such as "e-mail" ends the date, where it would be refused as a zone. */
export const embeddedGrammarOf =
  <Expression>(decoder: Decoder<Expression>) =>
  (options: PostgresOptions): Parser<Expression> => {
    const anyToken = token(options)
    const likelyToken = refine(anyToken, (found, { start, end }, text) =>
      found._tag === 'Compound' && isOrdinaryWord(text.slice(start, end)) ? undefined : right(found),
    )
    return beforePunctuation(decoding(decoder, likelyToken, options), likelyToken)
  }

const isOrdinaryWord = (text: string): boolean => !/[\d/]/.test(text) && !namedZone(text)
