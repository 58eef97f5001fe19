/** interval = isoDuration | separator* (token separator*)* */
import * as E from 'fp-ts/lib/Either.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { label, refine } from '../../../combinators/kit/checks.js'
import { choice } from '../../../combinators/kit/choice.js'
import { many, pick } from '../../../combinators/kit/sequence.js'
import { beforePunctuation } from '../grammar/embedding.js'
import { checkRoom, separators } from '../grammar/lexemes.js'
import type { PostgresDurationExpression, PostgresDurationOptions } from './expression.js'
import { isoQuantities } from './iso.js'
import { quantitiesOf } from './quantities.js'
import { token } from './tokens.js'

/** How many characters the server has room for. */
const ROOM = 256

function quantities(options: PostgresDurationOptions): Parser<PostgresDurationExpression> {
  const anyToken = label(token(options.version ?? 15), 'a number or a unit such as days')
  return refine(pick(separators(), many(anyToken, separators())), (tokens, span, text) => {
    const fault = checkRoom(tokens, ROOM, span)
    return fault ? E.left(fault) : quantitiesOf(tokens, span, text, options)
  })
}

/** Nothing may stand around the ISO form, not even punctuation. */
export const grammar = (options: PostgresDurationOptions): Parser<PostgresDurationExpression> =>
  choice([isoQuantities(), pick(quantities(options), separators())])

export const embeddedGrammar = (options: PostgresDurationOptions): Parser<PostgresDurationExpression> =>
  beforePunctuation(choice([isoQuantities(), quantities(options)]), token(options.version ?? 15))
