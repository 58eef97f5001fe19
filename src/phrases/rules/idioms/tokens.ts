/** What several of the idioms' rules read. */
import { choice, digits, map, skip, type Parser, type Silent } from '../../../combinators/index.js'
import { maybe, part, unless } from '../../grammar/pattern.js'
import type { Tokens } from '../../grammar/tokens.js'
import { named, valued, word } from '../../grammar/words.js'
import type { Idioms } from './words.js'

export interface IdiomTokens extends Tokens {
  readonly idioms: Idioms
  /** Its distance from today. */
  readonly nearDay: Parser<number>
  /** The word for "of", if there is one. A contraction is left to its own rule, since its article makes a day of "5". */
  readonly tie: Silent
  readonly side: Parser<1 | -1>
  readonly pointerAfter: Parser<keyof Idioms['pointersBefore']>
  /** "9 heures", which may be a time or an amount. */
  readonly numberOclock: Silent
}

export function idiomTokensOf(tokens: Tokens, idioms: Idioms): IdiomTokens {
  const { vocabulary, of, spelled, oclock } = tokens
  return {
    ...tokens,
    idioms,
    nearDay: map(Number)(named(vocabulary.nearDays)),
    tie: maybe(part`${unless(word(idioms.contractions.of))}${of}`),
    side: valued([idioms.sides.after, 1], [idioms.sides.before, -1]),
    pointerAfter: named(idioms.pointersAfter ?? {}),
    numberOclock: part`${skip(choice([digits(1, 2), spelled]))} ${oclock}`,
  }
}
