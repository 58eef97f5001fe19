/**
 * The list of languages, which the command, the playground and the tests all follow. Importing it loads none of them.
 */
import { dutch } from './listings/dutch.js'
import { english } from './listings/english.js'
import { french } from './listings/french.js'
import { german } from './listings/german.js'
import { italian } from './listings/italian.js'
import { japanese } from './listings/japanese.js'
import { KINDS, type DialectKind, type LanguageListing } from './listings/listing.js'
import { portuguese } from './listings/portuguese.js'
import { spanish } from './listings/spanish.js'

export type { DialectKind, LanguageListing }

export const LANGUAGES: readonly LanguageListing[] = [
  english,
  german,
  french,
  spanish,
  japanese,
  dutch,
  portuguese,
  italian,
]

export interface LanguageDialect {
  /** The name that the package exports it by, such as "germanInterval". */
  readonly name: string
  readonly language: LanguageListing
  readonly kind: DialectKind
  readonly samples: readonly [string, ...string[]]
}

/** A language has each kind of dialect that its listing has samples of. */
export const LANGUAGE_DIALECTS: readonly LanguageDialect[] = LANGUAGES.flatMap((language) =>
  KINDS.flatMap((kind) => {
    const samples = language.samples[kind]
    return samples ? { name: language.name + (kind === 'Date' ? '' : kind), language, kind, samples } : []
  }),
)
