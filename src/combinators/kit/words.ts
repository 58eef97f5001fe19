import { has, setOf } from '../engine/characters.js'
import { FAILED, type Entry, type Scan } from '../engine/cursor.js'
import type { Folding } from '../engine/folding.js'
import { parserOf, ruleOf, silence, type Parser, type Silent } from '../engine/rule.js'
import { trieOf } from '../engine/trie.js'

/**
 * How a word is compared with the text, and what may follow it.
 *
 * @category Writing a dialect
 */
export interface Matching extends Folding {
  /** Match even where more letters follow, as "sat" does in "saturn". */
  readonly prefix?: boolean
  /** Other characters that may not follow. */
  readonly notBefore?: string
}

/**
 * The options of `words`.
 *
 * @category Writing a dialect
 */
export interface WordsOptions<Value = never> extends Matching {
  /** What to call these words in an error: "a unit such as days". */
  readonly expected: string
  /** Further spellings, which are read but never suggested, nor offered by `complete`. */
  readonly tolerates?: WordTable<Value>
}

/**
 * Words and what each stands for.
 *
 * @category Writing a dialect
 */
export type WordTable<Value> = Readonly<Record<string, Value>>

/**
 * The longest word of the table that stands here, as its value. Near misses become suggestions.
 *
 * @category Writing a dialect
 */
export function words<const Value>(
  given: WordTable<Value>,
  {
    expected,
    tolerates,
    prefix = false,
    notBefore = '',
    caseSensitive = false,
    ignoreAccents = false,
    ignoreTypography = false,
  }: WordsOptions<Value>,
): Parser<Value> {
  const table = { ...given }
  const forbidden = notBefore && setOf(notBefore)
  const vocabulary = Object.keys(table)
  const all = {
    words: () => (tolerates ? vocabulary.concat(Object.keys(tolerates)) : vocabulary),
    entries: () => Object.entries({ ...tolerates, ...table }),
  }
  const trie = trieOf(all, { caseSensitive, ignoreAccents, ignoreTypography }, prefix)
  let offered: Entry[] | undefined
  let scan: Scan | undefined
  return parserOf((cursor, at) => {
    // A diagnosis runs most tables of a grammar. The trie is built only for those that could match here.
    if (!scan && (!cursor.diagnosis || trie.mayStart(cursor.codeAt(at), cursor.codeAt(at + 1)))) {
      scan = trie.build()
    }
    let end = scan ? scan(cursor, at) : FAILED
    if (forbidden && end !== FAILED && has(forbidden, cursor.codeAt(end))) end = FAILED
    if (!cursor.diagnosis) return end
    if (cursor.diagnosis.onOffer) cursor.offer(at, (offered ??= Object.entries(table)))
    if (end === FAILED || cursor.isInsideWord(end)) cursor.miss(at, expected, vocabulary)
    return end
  }, trie.outline)
}

/**
 * A table from groups of spellings: `spellings({ day: 'd day days' })` maps all three to 'day'.
 *
 * @category Writing a dialect
 */
export const spellings = <Meaning extends string>(
  groups: Readonly<Record<Meaning, string>>,
): WordTable<Meaning> =>
  Object.fromEntries(
    Object.entries<string>(groups).flatMap(([meaning, group]) =>
      group.split(' ').map((word) => [word, meaning as Meaning]),
    ),
  )

/**
 * A table that numbers words by their place in a list, from 1.
 *
 * @category Writing a dialect
 */
export const numbered = (list: readonly string[]): WordTable<number> =>
  Object.fromEntries(list.map((word, index) => [word, index + 1]))

/**
 * Reads as `parser` does, but `complete` offers no word from inside it. For forms that nobody should be taught.
 *
 * @category Writing a dialect
 */
export function tolerated(parser: Silent): Silent
export function tolerated<Value>(parser: Parser<Value>): Parser<Value>
export function tolerated(parser: Parser<unknown>): Parser<unknown> {
  const { scan, outline, unlabelled } = ruleOf(parser)
  const quiet = parserOf<null>(
    (cursor, at) => {
      const { diagnosis } = cursor
      const onOffer = diagnosis?.onOffer
      if (!onOffer) return scan(cursor, at)
      diagnosis.onOffer = undefined
      const end = scan(cursor, at)
      diagnosis.onOffer = onOffer
      return end
    },
    outline,
    { unlabelled },
  )
  return 'silent' in parser ? silence(quiet) : quiet
}
