import { WHITESPACE } from '../../../combinators/engine/characters.js'
import { choice } from '../../../combinators/kit/choice.js'
import type { Numeral } from '../../../combinators/kit/numerals.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars } from '../../../combinators/kit/text.js'
import { numbered } from '../../../combinators/kit/words.js'
import { ORDINAL_WORDS, ordinalWord } from '../../../combinators/vocabulary/numbers.js'
import { signTokens, unsigned, WHOLE_WORD, type SignTokens } from './tokens.js'

/** Where today's `date` and the getdate manual part ways. */
export interface Edition extends SignTokens {
  readonly isClassic: boolean
  readonly ordinal: Parser<number>
  /** A month or day in a calendar date. */
  readonly dateNumber: Parser<Numeral>
  /** The years to add to one written without its century. */
  readonly century: (year: Numeral) => number
}

/** "second" is always the unit. */
const COUNTING = Object.fromEntries(
  Object.entries(numbered(ORDINAL_WORDS)).filter(([word]) => word !== 'second'),
)

export const CURRENT: Edition = {
  ...signTokens(anyChars(WHITESPACE)),
  isClassic: false,
  ordinal: ordinalWord({ ...COUNTING, last: -1, this: 0, next: 1 }, WHOLE_WORD),
  dateNumber: unsigned,
  century: ({ value, width }) => (width !== 2 ? 0 : value < 69 ? 2000 : 1900),
}

export const CLASSIC: Edition = {
  ...signTokens(skip()),
  isClassic: true,
  ordinal: ordinalWord({ ...COUNTING, last: -1, this: 0, next: 2 }, WHOLE_WORD),
  dateNumber: choice([
    unsigned,
    sequence([ordinalWord({ ...COUNTING, next: 2 }, WHOLE_WORD)], (value) => ({ value, width: 1 })),
  ]),
  century: ({ value }) => (value < 100 ? 1900 : 0),
}
