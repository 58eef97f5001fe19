import { bothCases, codesOf, isAscii } from './characters.js'
import { FAILED, type Entry, type Scan } from './cursor.js'
import { fold, foldCode, type Folding } from './folding.js'
import { once, remember } from './once.js'
import { EMPTY, NOT_ASCII, OTHER, type Outline } from './outline.js'

/** Finds the longest of some words that stands in a text. */
export interface Trie {
  /** The trie is built when it is first asked for. */
  readonly build: () => Scan
  /** With its words, so that a grammar's vocabulary can be gathered from its outline. */
  readonly outline: Outline & { readonly entries: readonly Entry[] }
}

/** What folding one code at a time misses: Greek capitals without accents, "İ" in two parts, and letters of two codes. */
const spellingsOf = (word: string): string[] =>
  /[İ\u0370-\u03ff\ud800-\udfff]/.test(word)
    ? [word, word.normalize('NFD'), word.toLowerCase(), word.toUpperCase(), word.toLocaleUpperCase('el')]
    : [word]

/** Of words that differ only in what folding drops, the one that was typed. */
const closest = (entries: readonly Entry[], typed: string): Entry | undefined =>
  (entries.length > 1
    ? entries.filter(([word]) => word.normalize().toLowerCase() === typed.normalize().toLowerCase()).pop()
    : undefined) ?? entries[0]

/** The ASCII characters that fold to a code. */
function casesOf(code: number, { caseSensitive }: Folding): string {
  const char = code < OTHER ? String.fromCharCode(code) : ''
  return caseSensitive ? char : bothCases(char)
}

const setOf = (codes: readonly number[], folding: Folding, isPlain: boolean): string =>
  codes.map((code) => casesOf(code, folding)).join('') + (isPlain ? '' : NOT_ASCII)

/**
 * A large grammar waits mostly for memory, so a trie is one array. It starts with the column of each ASCII code. A row
 * follows for each node: the number of the word that ends there, then the node that each column leads to.
 */
function grow(entries: readonly Entry[], folding: Folding, isPrefix: boolean, isPlain: boolean) {
  const columns = new Map<number, number>()
  const columnOf = (code: number): number => columns.get(code) ?? remember(columns, code, columns.size + 1)
  const paths = entries.flatMap((entry) =>
    (folding.caseSensitive ? [entry[0]] : spellingsOf(entry[0])).map((word) => ({
      entry,
      path: codesOf(fold(word, folding)).map(columnOf),
    })),
  )
  const width = columns.size + 1
  const grown = new Int32Array(OTHER + paths.reduce((nodes, { path }) => nodes + path.length, 1) * width)
  for (const [code, column] of columns) {
    for (const each of codesOf(casesOf(code, folding))) grown[each] = column
  }

  // A node is the place of its row, so the root is OTHER, and 0 is none.
  let size = OTHER + width
  const words: Entry[][] = [[]]
  for (const { entry, path } of paths) {
    const node = path.reduce((from, column) => (grown[from + column] ||= (size += width) - width), OTHER)
    const word = (grown[node] ||= words.length)
    words[word] = [...(isPlain ? [] : (words[word] ?? [])).filter((each) => each !== entry), entry]
  }
  const cells = grown.slice(0, size)
  const values = words.map(([entry]) => entry?.[1])
  const hasRivals = words.some(({ length }) => length > 1)

  const after = (node: number, column = 0): number => node && column && (cells[node + column] ?? 0)

  /** Most characters are typed as they fold. Another may fold to several codes, or to none. */
  const afterOther = (node: number, code: number): number =>
    after(node, columns.get(code)) ||
    foldCode(code, folding).reduce((from, each) => after(from, columns.get(each)), node)

  const scan: Scan = (cursor, start) => {
    let end = FAILED
    let word = 0
    for (let node = OTHER, at = start; ;) {
      const code = cursor.codeAt(at++)
      if (code < OTHER) node = after(node, cells[code])
      else node = isPlain || at > cursor.length ? 0 : afterOther(node, code)
      if (node === 0) break
      if (!cells[node] || (!isPrefix && cursor.isInsideWord(at))) continue
      end = at
      word = cells[node] ?? 0
    }
    if (word === 0) return FAILED
    cursor.value = hasRivals ? closest(words[word] ?? [], cursor.text.slice(start, end))?.[1] : values[word]
    return end
  }

  const outlines = new Map<number, Outline>()
  const rest = { repeat: setOf([...columns.keys()], folding, isPlain) }
  function outlineAfter(from: number, code: number): Outline {
    if (code === OTHER) return rest
    const node = after(from, cells[code])
    const leadsOn = (each: number): boolean => after(node, columns.get(each)) > 0
    const first = once(() => setOf([...columns.keys()].filter(leadsOn), folding, isPlain))
    const more = { first, after: (next: number) => outlineAfter(node, next) }
    return outlines.get(node) ?? remember(outlines, node, cells[node] ? { any: [more, EMPTY] } : more)
  }
  return { scan, outlineAfter }
}

/** With `isPrefix`, a word matches even where more letters follow. */
export function trieOf(entries: readonly Entry[], folding: Folding, isPrefix: boolean): Trie {
  // Words in plain ASCII match no other characters, as in the engines.
  const isPlain = !folding.ignoreAccents && entries.every(([word]) => isAscii(word))
  const grown = once(() => grow(entries, folding, isPrefix, isPlain))
  const initials = () => new Set(entries.map(([word]) => fold(word, folding).charCodeAt(0)))
  return {
    build: () => grown().scan,
    outline: {
      entries,
      first: once(() => setOf([...initials()], folding, isPlain)),
      after: (code) => grown().outlineAfter(OTHER, code),
    },
  }
}
