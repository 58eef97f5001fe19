/** What several of the idioms' rules read. */
import { choice, digits, notBefore, skip, type Parser, type Silent } from '../../../combinators/index.js'
import { maybe, part, unless } from '../../grammar/pattern.js'
import { byNumber, numberIn, type Tokens } from '../../grammar/tokens.js'
import { named, valued, word } from '../../grammar/words.js'
import { FIRST_WAKING_HOUR } from '../../terms.js'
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
  /** Fails before "d'ici 18 h", but not before "d'ici 2 h" or "d'ici 24 h". */
  readonly notBeforeTime: Silent
}

export function idiomTokensOf(tokens: Tokens, idioms: Idioms): IdiomTokens {
  const { vocabulary, of, spelled, oclock } = tokens
  const { runs, fiscal, beforeAmounts, afterAmounts } = idioms
  return {
    ...tokens,
    vocabulary: { runs, fiscal, directions: { ...beforeAmounts, ...afterAmounts }, ...vocabulary },
    idioms,
    nearDay: byNumber(vocabulary.nearDays),
    tie: maybe(part`${unless(word(idioms.contractions.of))}${of}`),
    // The "après" of "après-midi" is no word of its own.
    side: part`${valued([idioms.sides.after, 1], [idioms.sides.before, -1])}${notBefore(skip('-'))}`,
    pointerAfter: named(idioms.pointersAfter ?? {}),
    numberOclock: part`${skip(choice([digits(1, 2), spelled]))} ${oclock}`,
    notBeforeTime: unless(
      part`${word(idioms.beforeTimes)} ${numberIn(tokens.count, FIRST_WAKING_HOUR, 23)} ${choice([oclock, word('h')])}`,
    ),
  }
}
