import { codeAt, isInsideWord, isLetter } from './characters.js'
import { node, NON_ASCII, type Node } from './outline.js'
import { FAILED, miss, parserOf, type Parser } from './rule.js'

export interface WordsOptions {
  /** What to call these words in an error: "a unit such as days". */
  readonly expected: string
  readonly caseSensitive?: boolean
  /** Match even where more letters follow, as "sat" does in "saturn". */
  readonly prefix?: boolean
}

/** Words and what each stands for. */
export type WordTable<Value> = Readonly<Record<string, Value>>

interface Trie {
  /** By character code. Both cases of a letter lead to the same branch. */
  readonly next: (Trie | undefined)[]
  isWord: boolean
  value: unknown
}

const newTrie = (): Trie => ({ next: [], isWord: false, value: undefined })

function trieOf(table: WordTable<unknown>, caseSensitive: boolean): Trie {
  const root = newTrie()
  for (const [word, value] of Object.entries(table)) {
    let trie = root
    for (const char of word.split('')) {
      const { next } = trie
      trie = next[char.charCodeAt(0)] ??= newTrie()
      if (caseSensitive) continue
      for (const twin of [char.toLowerCase(), char.toUpperCase()]) {
        if (twin.length === 1) next[twin.charCodeAt(0)] = trie
      }
    }
    trie.isWord = true
    trie.value = value
  }
  return root
}

function outlineOf(trie: Trie, next: Node): Node {
  const branches = [...new Set(Object.values(trie.next))].flatMap((branch) => {
    const accepts = (code: number): boolean =>
      code === NON_ASCII ? trie.next.includes(branch, code) : trie.next[code] === branch
    return branch ? node([outlineOf(branch, next)], accepts) : []
  })
  return node(trie.isWord ? [next, ...branches] : branches)
}

/** The longest word of the table that stands here, as its value. Near misses become suggestions. */
export function words<const Value>(
  table: WordTable<Value>,
  { expected, caseSensitive = false, prefix = false }: WordsOptions,
): Parser<Value> {
  const root = trieOf(table, caseSensitive)
  const vocabulary = Object.keys(table)
  return parserOf(
    (cursor, at) => {
      const { text } = cursor
      let end = FAILED
      let trie: Trie | undefined = root
      for (let index = at; trie; index++) {
        const code = codeAt(text, index)
        if (trie.isWord && (prefix || !isLetter(code) || !isInsideWord(text, index))) {
          end = index
          cursor.value = trie.value
        }
        trie = code < trie.next.length ? trie.next[code] : undefined
      }
      if (cursor.diagnosis && (end === FAILED || isInsideWord(text, end)))
        miss(cursor, at, expected, vocabulary)
      return end
    },
    (next) => outlineOf(root, next),
  )
}

/** A table from groups of spellings: `spellings({ day: 'd day days' })` maps all three to 'day'. */
export const spellings = <Meaning extends string>(
  groups: Readonly<Record<Meaning, string>>,
): WordTable<Meaning> =>
  Object.fromEntries(
    Object.entries<string>(groups).flatMap(([meaning, group]) =>
      group.split(' ').map((word) => [word, meaning as Meaning]),
    ),
  )

/** A table that numbers words by their place in a list, from 1. */
export const numbered = (list: readonly string[]): WordTable<number> =>
  Object.fromEntries(list.map((word, index) => [word, index + 1]))
