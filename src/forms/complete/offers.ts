/** What a grammar looks for at the end of a text. */
import { isLetter } from '../../combinators/engine/characters.js'
import { Cursor, newDiagnosis, type Entry, type Scan } from '../../combinators/engine/cursor.js'
import { fold } from '../../combinators/engine/folding.js'

export interface Offer {
  /** The text before the word. */
  readonly lead: string
  /** The spellings of one meaning that start with what was typed of the word, in the order of their table. */
  readonly spellings: readonly [string, ...string[]]
}

/** No word of a table is longer, so those that start further back need no look. */
const MAX_WORD_LENGTH = 40

const loosely = (text: string): string => fold(text, { ignoreAccents: true })

const looseWords = new WeakMap<readonly Entry[], readonly string[]>()

function spellingsStartingWith(typed: string, entries: readonly Entry[]): Offer['spellings'][] {
  let loose = looseWords.get(entries)
  if (!loose) looseWords.set(entries, (loose = entries.map(([word]) => loosely(word))))
  const byMeaning = new Map<unknown, [string, ...string[]]>()
  for (const [word, meaning] of entries.filter((_, place) => loose[place]?.startsWith(typed))) {
    if (!byMeaning.get(meaning)?.push(word)) byMeaning.set(meaning, [word])
  }
  return [...byMeaning.values()]
}

/** In the order of the grammar. They are made as they are asked for, since a few are usually enough. */
export function offersFor(scan: Scan, text: string): (kind: 'finishing' | 'following') => Generator<Offer> {
  const tablesAt = new Map<number, Set<readonly Entry[]>>()
  const diagnosis = newDiagnosis(text.length, (at, entries) => {
    if (text.length - at <= MAX_WORD_LENGTH) tablesAt.set(at, (tablesAt.get(at) ?? new Set()).add(entries))
  })
  const cursor = new Cursor(text, diagnosis)
  scan(cursor, cursor.skipSpaces(0))

  return function* (kind) {
    for (const [at, tables] of tablesAt) {
      if (at < text.length !== (kind === 'finishing')) continue
      const [lead, typed] = [text.slice(0, at), loosely(text.slice(at))]
      const followsLetter = at > 0 && isLetter(cursor.codeAt(at - 1))
      for (const entries of tables) {
        for (const spellings of spellingsStartingWith(typed, entries)) {
          if (!followsLetter || !isLetter(spellings[0].charCodeAt(0))) yield { lead, spellings }
        }
      }
    }
  }
}
