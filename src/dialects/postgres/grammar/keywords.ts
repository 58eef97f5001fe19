import { spellings, type WordTable } from '../../../combinators/kit/words.js'
import type { Meridian } from '../../../combinators/vocabulary/clock.js'
import { DAY_NAMES, fullAndShortNames, MONTH_NAMES } from '../../../combinators/vocabulary/names.js'
import { abbreviationKinds, type AbbreviationKind } from '../abbreviations.js'
import type { NamedDay, PostgresOptions, Special } from '../expression.js'

/** A word that says what the next number is. 'unusable' ones are known words that no number may follow. */
export type Label = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'julian' | 'time' | 'unusable'

export type Keyword =
  | { readonly kind: 'month' | 'weekday'; readonly value: number }
  | { readonly kind: 'namedDay'; readonly value: NamedDay['word'] }
  | { readonly kind: 'special'; readonly value: Special['word'] }
  | { readonly kind: 'meridian'; readonly value: Meridian }
  | { readonly kind: 'era'; readonly value: 'AD' | 'BC' }
  | { readonly kind: 'label'; readonly value: Label }
  | { readonly kind: 'other'; readonly value: 'noise' | 'allballs' | 'dst' }
  | { readonly kind: AbbreviationKind; readonly value: string }

const ofKind = <Kind, Value>(kind: Kind, table: WordTable<Value>) =>
  Object.fromEntries(Object.entries(table).map(([word, value]) => [word.toLowerCase(), { kind, value }]))

export const KEYWORDS: WordTable<Keyword> = {
  ...ofKind('month' as const, { ...fullAndShortNames(MONTH_NAMES), sept: 9 }),
  ...ofKind('weekday' as const, { ...fullAndShortNames(DAY_NAMES), tues: 2, weds: 3, thur: 4, thurs: 4 }),
  ...ofKind(
    'namedDay' as const,
    spellings({ now: 'now', today: 'today', tomorrow: 'tomorrow', yesterday: 'yesterday' }),
  ),
  ...ofKind('special' as const, spellings({ epoch: 'epoch', infinity: 'infinity' })),
  ...ofKind('meridian' as const, spellings({ am: 'am', pm: 'pm' })),
  ...ofKind('era' as const, spellings({ AD: 'ad', BC: 'bc' })),
  ...ofKind('other' as const, spellings({ noise: 'at on', allballs: 'allballs', dst: 'dst' })),
  ...ofKind(
    'label' as const,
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
}

/** Abbreviations are looked up first, so one of the caller's may hide a keyword. */
export const allWords = (custom: PostgresOptions['abbreviations']): WordTable<Keyword> => ({
  ...KEYWORDS,
  ...Object.fromEntries(
    abbreviationKinds(custom).map(([name, kind]) => [name.toLowerCase(), { kind, value: name }]),
  ),
})
