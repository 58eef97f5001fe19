/** All that `find` knows of a dialect's words: those of its grammar's tables, and its language's lists. */
import { isAscii, isLetter } from '../../combinators/engine/characters.js'
import { fold } from '../../combinators/engine/folding.js'
import { remember, unicodePattern } from '../../combinators/engine/once.js'
import type { Neighbours } from '../../core/neighbours.js'
import { ENGLISH_NEIGHBOURS } from '../../core/neighbours-english.js'

/** A `known` word is any of the grammar's. It is `vocabulary` too if it seldom has another use. */
export type Role = Exclude<keyof Neighbours, 'english'> | 'known' | 'vocabulary'

/** The words that tie dates together, and are no date by themselves. */
export const LITTLE: readonly Role[] = ['joiners', 'cues', 'ranges', 'conjunctions']

/** A tree of phrases by their characters. The other fields tell of the phrase that ends here, if one does. */
export interface PhraseTree {
  /** By the letters a to z, since an array is quicker than a map, and by the codes of all other characters. */
  letters?: (PhraseTree | undefined)[] | undefined
  others?: Map<number, PhraseTree> | undefined
  phrase?: string | undefined
  roles?: readonly Role[] | undefined
  weight?: number | undefined
}

/** With all its fields from the start, every node has one shape, which V8 reads faster. */
const newTree = (): PhraseTree => ({
  letters: undefined,
  others: undefined,
  phrase: undefined,
  roles: undefined,
  weight: undefined,
})

export interface Lexicon {
  /** The lists that the dialect's languages give. A machine's notation has none. */
  readonly lists: ReadonlySet<string>
  /** By each phrase as `keyOf` gives it. */
  readonly roles: ReadonlyMap<string, readonly Role[]>
  /** The same phrases, from their first character and from their last. */
  readonly forward: PhraseTree
  readonly backward: PhraseTree
}

export const keyOf = (phrase: string): string =>
  isAscii(phrase) ? phrase.toLowerCase() : fold(phrase, { ignoreAccents: true }).replaceAll('’', "'")

const [FIRST_LETTER, LAST_LETTER] = [0x61, 0x7a]

const childOf = ({ letters, others }: PhraseTree, code: number): PhraseTree | undefined =>
  code >= FIRST_LETTER && code <= LAST_LETTER ? letters?.[code - FIRST_LETTER] : others?.get(code)

function addChild(tree: PhraseTree, code: number): PhraseTree {
  const isPlain = code >= FIRST_LETTER && code <= LAST_LETTER
  return isPlain
    ? ((tree.letters ??= [])[code - FIRST_LETTER] = newTree())
    : remember((tree.others ??= new Map<number, PhraseTree>()), code, newTree())
}

/** Where one more character leads. Case and accents do not count. */
export function branchOf(tree: PhraseTree, code: number, direction: -1 | 1): PhraseTree | undefined {
  if (code < 0x80) return childOf(tree, code >= 0x41 && code <= 0x5a ? code + 0x20 : code)
  const key = keyOf(String.fromCharCode(code))
  let node: PhraseTree | undefined = tree
  for (let index = 0; index < key.length; index++) {
    node &&= childOf(node, key.charCodeAt(direction > 0 ? index : key.length - 1 - index))
  }
  return node
}

/** Shorter words, such as "a", "in" and "sec", are mostly something else. */
const MIN_LETTERS = 4

/** The same for scripts without spaces, where a character says more than a letter does. */
const MIN_CHARACTERS = 2

/**
 * A longer table lists places or zones. Its words are left out, so that "London" does not spoil the date in "London
 * tomorrow".
 */
const MAX_TABLE_SIZE = 150

const ONLY_WORDS = /* @__PURE__ */ unicodePattern("^[\\p{L}\\p{M}' -]+$")

const isTelling = (word: string): boolean =>
  word.length >= (isLetter(word.charCodeAt(0)) ? MIN_LETTERS : MIN_CHARACTERS) && ONLY_WORDS().test(word)

function treeOf(phrases: Lexicon['roles'], isBackward: boolean): PhraseTree {
  const root = newTree()
  for (const [phrase, roles] of phrases) {
    let node = root
    for (let index = 0; index < phrase.length; index++) {
      const code = phrase.charCodeAt(isBackward ? phrase.length - 1 - index : index)
      node = childOf(node, code) ?? addChild(node, code)
    }
    node.phrase = phrase
    node.roles = roles
  }
  return root
}

export function lexiconOf(tables: readonly (readonly string[])[], own: readonly Neighbours[]): Lexicon {
  const roles = new Map<string, Role[]>()
  const add = (key: string, role: Role) => (roles.get(key) ?? remember(roles, key, [])).push(role)
  const keys = tables.map((table) => table.map(keyOf))
  const known = new Set(keys.flat())

  const declared = own.flatMap(({ english }) => english ?? [])
  const isEnglish = declared.length > 0 ? declared.includes(true) : known.has('tomorrow')
  const entries = (isEnglish ? [...own, ENGLISH_NEIGHBOURS] : own)
    .flatMap((each) => Object.entries({ numberCues: each.cues, ...each }))
    .filter((entry): entry is [Role, string] => typeof entry[1] === 'string')
  for (const [role, list] of entries) {
    for (const phrase of list.split(',')) add(keyOf(phrase.trim().replace(/\s+/g, ' ')), role)
  }

  // If the dialect has no word lists, each word of a phrase counts by itself: "letzten", because "letzten Monat" is
  // read.
  const phrases = keys.filter(({ length }) => length <= MAX_TABLE_SIZE).flat()
  const candidates =
    entries.length > 0 ? phrases : phrases.flatMap((phrase) => [phrase, ...phrase.split(' ')])
  const hasOtherUse = (word: string) => roles.get(word)?.some((role) => role !== 'counted')
  for (const word of candidates) if (!hasOtherUse(word) && isTelling(word)) add(word, 'vocabulary')
  for (const word of known) add(word, 'known')

  roles.delete('')
  return {
    lists: new Set(entries.map(([role]) => role)),
    roles,
    forward: treeOf(roles, false),
    backward: treeOf(roles, true),
  }
}
