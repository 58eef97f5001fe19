/**
 * PostgreSQL takes the punctuation after a token for a part of it: "10:00." is ten minutes, and "UTC." is
 * no zone. In a larger text that punctuation belongs to the sentence.
 */
import { DIGITS, LETTERS, WHITESPACE } from '../../../combinators/engine/characters.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { right } from '../../../combinators/errors.js'
import { refine } from '../../../combinators/kit/checks.js'
import { choice } from '../../../combinators/kit/choice.js'
import { upTo } from '../../../combinators/kit/edges.js'
import { before, notBefore, pick, skip } from '../../../combinators/kit/sequence.js'
import { chars } from '../../../combinators/kit/text.js'

/** `grammar` as far as a full stop, or other marks that no `token` follows. Errors are those of `grammar`. */
export function beforePunctuation<Value>(grammar: Parser<Value>, token: Parser<unknown>): Parser<Value> {
  const endOfWord = notBefore(chars(LETTERS + DIGITS))
  const space = chars(WHITESPACE)
  const moreOfTheDate = skip(chars(WHITESPACE, { min: 0, max: 9 }), choice([chars(DIGITS), token]))
  const stop = choice([
    skip('.', endOfWord),
    skip(chars('+-/_:', { max: 3 }), endOfWord, notBefore(moreOfTheDate)),
    // The grammar ends at an unknown word anyway. Saying so keeps the search for a stop short.
    skip(space, notBefore(token), chars(LETTERS, { max: Infinity }), space),
  ])
  const cutShort = upTo(grammar, stop)
  return choice([pick(before(cutShort), cutShort), grammar])
}

/** In running text, "2024" is no time and "12" no duration: it takes a letter or a colon. */
export const withoutBareNumbers = <Value>(grammar: Parser<Value>): Parser<Value> =>
  refine(grammar, (value, { start, end }, text) =>
    /[a-z:]/i.test(text.slice(start, end)) ? right(value) : undefined,
  )
