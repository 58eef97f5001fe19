import { bothCases, has, setOf } from '../engine/characters.js'
import { FAILED } from '../engine/cursor.js'
import { parserOf, type Parser } from '../engine/rule.js'

export interface Matching {
  readonly caseSensitive?: boolean
  /** Match even where more letters follow, as "sat" does in "saturn". */
  readonly prefix?: boolean
  /** Other characters that may not follow. */
  readonly notBefore?: string
}

export interface WordsOptions extends Matching {
  /** What to call these words in an error: "a unit such as days". */
  readonly expected: string
}

/** Words and what each stands for. */
export type WordTable<Value> = Readonly<Record<string, Value>>

/** The longest word of the table that stands here, as its value. Near misses become suggestions. */
export function words<const Value>(
  table: WordTable<Value>,
  { expected, caseSensitive = false, prefix = false, notBefore = '' }: WordsOptions,
): Parser<Value> {
  const forbidden = setOf(notBefore)
  const vocabulary = Object.keys(table)
  const setsOf = (word: string): string[] =>
    word.split('').map((char) => (caseSensitive ? char : bothCases(char)))

  // A trie in one flat array, with a column for each letter that the words use. Column 0 leads nowhere.
  const alphabet = [...new Set(vocabulary.flatMap(setsOf))]
  const width = alphabet.length + 1
  const columns = new Uint16Array(setOf(alphabet.join('')).length)
  alphabet.forEach((set, index) => {
    for (const char of set) columns[char.charCodeAt(0)] = index + 1
  })
  const branches = new Int32Array((vocabulary.join('').length + 1) * width)
  const entries: ({ readonly value: Value } | undefined)[] = [undefined]
  for (const [word, value] of Object.entries(table)) {
    let node = 0
    for (const set of setsOf(word)) {
      node = branches[node * width + alphabet.indexOf(set) + 1] ||= entries.push(undefined) - 1
    }
    entries[node] = { value }
  }

  return parserOf(
    (cursor, at) => {
      let end = FAILED
      for (let node = 0, index = at; ;) {
        const code = cursor.codeAt(index++)
        node = code < columns.length ? (branches[node * width + (columns[code] ?? 0)] ?? 0) : 0
        if (node === 0) break
        const entry = entries[node]
        if (!entry || (!prefix && cursor.isInsideWord(index))) continue
        end = index
        cursor.value = entry.value
      }
      if (notBefore && end !== FAILED && has(forbidden, cursor.codeAt(end))) end = FAILED
      if (cursor.diagnosis && (end === FAILED || cursor.isInsideWord(end))) {
        cursor.miss(at, expected, vocabulary)
      }
      return end
    },
    { any: vocabulary.map((word) => ({ all: setsOf(word) })) },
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
