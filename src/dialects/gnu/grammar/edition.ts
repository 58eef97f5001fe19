import { pipe } from 'fp-ts/lib/function.js'
import { WHITESPACE } from '../../../combinators/engine/characters.js'
import { oncePer } from '../../../combinators/engine/once.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { choice } from '../../../combinators/kit/choice.js'
import type { Numeral } from '../../../combinators/kit/digits.js'
import { map } from '../../../combinators/kit/pipeable.js'
import { skip } from '../../../combinators/kit/sequence.js'
import { anyChars } from '../../../combinators/kit/text.js'
import { numbered, type WordTable } from '../../../combinators/kit/words.js'
import { ORDINAL_WORDS, ordinalWord } from '../../../combinators/vocabulary/numbers.js'
import type { GnuOptions } from '../expression.js'
import { tokens, WHOLE_WORD, type NumberTokens } from './tokens.js'

/** What differs between today's `date` and the getdate manual. */
export interface Edition extends NumberTokens {
  readonly isClassic: boolean
  readonly ordinal: Parser<number>
  /** A month or day in a calendar date. */
  readonly dateNumber: Parser<Numeral>
  /** The years to add to one written without its century. */
  readonly century: (year: Numeral) => number
}

/** "second" is always the unit. */
const ordinalsWith = (others: WordTable<number>): Parser<number> =>
  ordinalWord(
    Object.fromEntries(
      Object.entries({ ...numbered(ORDINAL_WORDS), ...others }).filter(([word]) => word !== 'second'),
    ),
    WHOLE_WORD,
  )

function current(): Edition {
  const itsTokens = tokens(anyChars(WHITESPACE))
  return {
    ...itsTokens,
    isClassic: false,
    ordinal: ordinalsWith({ last: -1, this: 0, next: 1 }),
    dateNumber: itsTokens.unsigned,
    century: ({ value, width }) => (width !== 2 ? 0 : value < 69 ? 2000 : 1900),
  }
}

function classic(): Edition {
  const itsTokens = tokens(skip())
  const numberInWords = pipe(
    ordinalsWith({ next: 2 }),
    map((value) => ({ value, width: 1 })),
  )
  return {
    ...itsTokens,
    isClassic: true,
    ordinal: ordinalsWith({ last: -1, this: 0, next: 2 }),
    dateNumber: choice([itsTokens.unsigned, numberInWords]),
    century: ({ value }) => (value < 100 ? 1900 : 0),
  }
}

export const editionNamed = /* @__PURE__ */ oncePer((name: GnuOptions['edition']) =>
  name === 'classic' ? classic() : current(),
)
