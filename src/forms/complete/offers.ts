/** The words that a grammar looks for at the end of a text, and which spelling of each is shown. */
import { isLetter } from '../../combinators/engine/characters.js'
import { Cursor, newDiagnosis, type Entry, type Scan } from '../../combinators/engine/cursor.js'
import { remember, unicodePattern } from '../../combinators/engine/once.js'
import { afterTyped, loosely, squeezed } from './typed.js'

/** The spellings of one meaning, in the order of their table. */
type Synonyms = readonly [string, ...string[]]

export interface Offer {
  /** The text before the word. */
  readonly lead: string
  /** Those that start with what was typed of the word. */
  readonly spellings: Synonyms
}

/** The offers of each table of words, in the order of the grammar. */
export interface Offers {
  /** For a word that was begun. */
  readonly finishing: Offer[][]
  readonly following: Offer[][]
}

/** No word of a table is longer, so those that start further back need no look. */
const MAX_WORD_LENGTH = 40

/** No more than these of one table could be shown. */
const MAX_OF_TABLE = 12

function byMeaning(entries: readonly Entry[]): Synonyms[] {
  const groups = new Map<unknown, string[]>()
  for (const [word, meaning] of entries) (groups.get(meaning) ?? remember(groups, meaning, [])).push(word)
  return [...groups.values()]
    .filter((words): words is [string, ...string[]] => words.length > 0)
    .slice(0, MAX_OF_TABLE)
}

const wholeTables = new WeakMap<readonly Entry[], Synonyms[]>()
const looseWords = new WeakMap<readonly Entry[], readonly string[]>()

function spellingsStartingWith(typed: string, entries: readonly Entry[]): Synonyms[] {
  if (typed === '') return wholeTables.get(entries) ?? remember(wholeTables, entries, byMeaning(entries))
  const loose =
    looseWords.get(entries) ??
    remember(
      looseWords,
      entries,
      entries.map(([word]) => loosely(word)),
    )
  const matching = entries.filter((_, place) => loose[place]?.startsWith(typed))
  return matching.length > 0 ? byMeaning(matching) : []
}

export function offersFor(scan: Scan, text: string, from: number): Offers {
  const tablesAt = new Map<number, Set<readonly Entry[]>>()
  const diagnosis = newDiagnosis(text.length, (at, entries) => {
    const isNear = at >= from && text.length - at <= MAX_WORD_LENGTH
    if (isNear) (tablesAt.get(at) ?? remember(tablesAt, at, new Set())).add(entries)
  })
  const cursor = new Cursor(text, diagnosis)
  scan(cursor, cursor.skipSpaces(0))

  const offers: Offers = { finishing: [], following: [] }
  for (const [at, tables] of tablesAt) {
    const [lead, typed] = [text.slice(0, at), loosely(text.slice(at))]
    const followsLetter = at > 0 && isLetter(cursor.codeAt(at - 1))
    for (const entries of tables) {
      const table = spellingsStartingWith(typed, entries)
        .filter(([word]) => !followsLetter || !isLetter(word.charCodeAt(0)))
        .map((spellings) => ({ lead, spellings }))
      if (table.length > 0) offers[at < text.length ? 'finishing' : 'following'].push(table)
    }
  }
  return offers
}

const BETWEEN_WORDS = /* @__PURE__ */ unicodePattern('[^\\p{L}\\p{M}]+', 'gu')

/** The table's first spelling, written out in full: "Friday" for "Fri", but not "Fridays" or "Fri.". */
export const fullWordOf = ({ spellings }: Offer): string =>
  spellings.reduce((best, word) => (word.startsWith(best) && word.length > best.length + 1 ? word : best))

/** The spelling that the dialect itself prints, if any. It also tells "1 day" from "1 days". */
export function usualWordOf({ spellings }: Offer, printed: string): string | undefined {
  const words = ` ${printed.toLowerCase().replace(BETWEEN_WORDS(), ' ')} `
  return spellings.find((word) => words.includes(` ${word.toLowerCase()} `))
}

/** The best first. Some may mean something else, where case or spacing counts. */
export function spellingsOf(typed: string, offer: Offer, printed: string): string[] {
  const written = offer.lead + (usualWordOf(offer, printed) ?? fullWordOf(offer))
  const isOnlyRespaced = printed.length !== written.length && squeezed(printed) === squeezed(written)
  return [...(isOnlyRespaced ? afterTyped(typed, printed) : []), ...afterTyped(typed, written), written]
}
