import { once } from '../../../combinators/engine/once.js'
import { spellings, type WordTable } from '../../../combinators/kit/words.js'
import type { Meridian } from '../../../combinators/vocabulary/clock.js'
import { DAY_NAMES, fullAndShortNames, MONTH_NAMES } from '../../../combinators/vocabulary/names.js'
import { abbreviationKinds, type AbbreviationKind } from '../abbreviations.js'
import type { NamedDay, PostgresOptions, Special } from '../expression.js'

/** A word that says what the next number is. 'unusable' ones are known words that no number may follow. */
export type Label = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'julian' | 'time' | 'unusable'

export type WordMeaning =
  | { readonly kind: 'month' | 'weekday'; readonly value: number }
  | { readonly kind: 'namedDay'; readonly value: NamedDay['word'] }
  | { readonly kind: 'special'; readonly value: Special['word'] }
  | { readonly kind: 'meridian'; readonly value: Meridian }
  | { readonly kind: 'era'; readonly value: 'AD' | 'BC' }
  | { readonly kind: 'label'; readonly value: Label }
  | { readonly kind: 'noise' | 'allballs' | 'dst' }
  | { readonly kind: 'abbreviation'; readonly value: string; readonly offsetKind: AbbreviationKind }

const ofKind = <const Kind, Value>(kind: Kind, table: WordTable<Value>) =>
  Object.fromEntries(Object.entries(table).map(([word, value]) => [word.toLowerCase(), { kind, value }]))

export const months = (): WordTable<number> => ({ ...fullAndShortNames(MONTH_NAMES), Sept: 9 })

export const keywords = /* @__PURE__ */ once((): WordTable<WordMeaning> => ({
  ...ofKind('month', months()),
  ...ofKind('weekday', { ...fullAndShortNames(DAY_NAMES), tues: 2, weds: 3, thur: 4, thurs: 4 }),
  ...ofKind(
    'namedDay',
    spellings({ now: 'now', today: 'today', tomorrow: 'tomorrow', yesterday: 'yesterday' }),
  ),
  ...ofKind('special', spellings({ epoch: 'epoch', infinity: 'infinity' })),
  ...ofKind('meridian', spellings({ am: 'am', pm: 'pm' })),
  ...ofKind('era', spellings({ AD: 'ad', BC: 'bc' })),
  at: { kind: 'noise' },
  on: { kind: 'noise' },
  allballs: { kind: 'allballs' },
  dst: { kind: 'dst' },
  ...ofKind(
    'label',
    spellings({
      year: 'y',
      month: 'm',
      day: 'd',
      hour: 'h',
      minute: 'mm',
      second: 's',
      julian: 'j jd julian',
      time: 't',
      unusable: 'dow doy isodow isoyear',
    }),
  ),
}))

/** Step 2 of the manual: abbreviations are looked up first, so one of the caller's may hide a keyword. */
export const withAbbreviations = (options: PostgresOptions): WordTable<WordMeaning> => ({
  ...keywords(),
  ...Object.fromEntries(
    abbreviationKinds(options).map(([value, offsetKind]) => [
      value.toLowerCase(),
      { kind: 'abbreviation', value, offsetKind },
    ]),
  ),
})
