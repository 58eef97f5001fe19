/** All that `find` knows of a dialect's words: those of its grammar's tables, and its language's lists. */
import { isAscii, isLetter } from '../../combinators/engine/characters.js'
import { Cursor } from '../../combinators/engine/cursor.js'
import { fold } from '../../combinators/engine/folding.js'
import { remember, unicodePattern } from '../../combinators/engine/once.js'
import { splitsWord } from '../../combinators/kit/edges.js'
import type { Neighbours } from '../../core/neighbours.js'
import { NEIGHBOURS as ENGLISH } from '../../languages/english/neighbours.js'

/** A `known` word is any of the grammar's. It is `vocabulary` too if it seldom has another use. */
export type Role = keyof Neighbours | 'known' | 'vocabulary'

export interface Lexicon {
  /** The lists that the dialect's languages give. A machine's notation has none. */
  readonly lists: ReadonlySet<string>
  /** By each phrase as `keyOf` gives it. */
  readonly roles: ReadonlyMap<string, readonly Role[]>
  /** How the phrases of several words start and end, so that a look-up stops at the first word that leads nowhere. */
  readonly parts: ReadonlySet<string>
  readonly maxLength: number
}

export const keyOf = (phrase: string): string =>
  isAscii(phrase) ? phrase.toLowerCase() : fold(phrase, { ignoreAccents: true }).replaceAll('’', "'")

/** Shorter words, such as "a", "in" and "sec", are mostly something else. */
const MIN_LETTERS = 4

/** The same for scripts without spaces, where a character says more than a letter does. */
const MIN_CHARACTERS = 2

/** A longer table is one of places or zones, and "London tomorrow" is no piece of a date. */
const MAX_TABLE_SIZE = 150

/** No word beside a date is longer, and each further character costs a look-up. */
const MAX_PHRASE_LENGTH = 30

const ONLY_WORDS = /* @__PURE__ */ unicodePattern("^[\\p{L}\\p{M}' -]+$")

const isTelling = (word: string): boolean =>
  word.length >= (isLetter(word.charCodeAt(0)) ? MIN_LETTERS : MIN_CHARACTERS) && ONLY_WORDS().test(word)

function partsOf(phrases: Iterable<string>): Set<string> {
  const parts = new Set<string>()
  for (const phrase of phrases) {
    const cursor = new Cursor(phrase)
    for (let at = 1; at < phrase.length; at++) {
      if (!splitsWord(cursor, at)) parts.add(phrase.slice(0, at)).add(phrase.slice(at))
    }
  }
  return parts
}

export function lexiconOf(tables: readonly (readonly string[])[], own: readonly Neighbours[]): Lexicon {
  const roles = new Map<string, Role[]>()
  const add = (key: string, role: Role) => (roles.get(key) ?? remember(roles, key, [])).push(role)
  const keys = tables.map((table) => table.map(keyOf))
  const known = new Set(keys.flat())

  // The engines read English words, and have no lists of their own.
  const lists = known.has('tomorrow') && !own.includes(ENGLISH) ? [...own, ENGLISH] : own
  const entries = lists.flatMap((each) => Object.entries({ numberCues: each.cues, ...each }))
  for (const [role, list = ''] of entries as [Role, string?][]) {
    for (const phrase of list.split(',')) add(keyOf(phrase.trim().replace(/\s+/g, ' ')), role)
  }

  // With no list to say better, "letzten" counts because "letzten Monat" is read.
  const phrases = keys.filter(({ length }) => length <= MAX_TABLE_SIZE).flat()
  const candidates = lists.length > 0 ? phrases : phrases.flatMap((phrase) => [phrase, ...phrase.split(' ')])
  for (const word of candidates) if (!roles.has(word) && isTelling(word)) add(word, 'vocabulary')
  for (const word of known) add(word, 'known')

  roles.delete('')
  const maxLength = [...roles.keys()].reduce((most, { length }) => Math.max(most, length), 0)
  return {
    lists: new Set(lists.flatMap(Object.keys)),
    roles,
    parts: partsOf(roles.keys()),
    maxLength: Math.min(maxLength, MAX_PHRASE_LENGTH),
  }
}
