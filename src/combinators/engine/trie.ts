import { bothCases, codesOf, isAscii } from './characters.js'
import { FAILED, type Entry, type Scan } from './cursor.js'
import { fold, foldCode, type Folding } from './folding.js'
import { once, remember } from './once.js'
import { EMPTY, NOT_ASCII, OTHER, type Outline } from './outline.js'

/** Finds the longest of some words that stands in a text. */
export interface Trie {
  /** The trie is built when it is first asked for. */
  readonly build: () => Scan
  readonly outline: Outline
}

/** What folding one code at a time misses: Greek capitals without accents, "İ" in two parts, and letters of two codes. */
const spellingsOf = (word: string): string[] =>
  /[İ\u0370-\u03ff\ud800-\udfff]/.test(word)
    ? [word, word.normalize('NFD'), word.toLowerCase(), word.toUpperCase(), word.toLocaleUpperCase('el')]
    : [word]

/** Of words that differ only in what folding drops, the one that was typed. */
const closest = (entries: readonly Entry[], typed: string): Entry | undefined =>
  entries.findLast(([word]) => word.normalize().toLowerCase() === typed.normalize().toLowerCase()) ??
  entries[0]

/** The ASCII characters that fold to a code. */
function casesOf(code: number, { caseSensitive }: Folding): string {
  const char = code < OTHER ? String.fromCharCode(code) : ''
  return caseSensitive ? char : bothCases(char)
}

const setOf = (codes: readonly number[], folding: Folding, isPlain: boolean): string =>
  codes.map((code) => casesOf(code, folding)).join('') + (isPlain ? '' : NOT_ASCII)

const ROOT = 1

/**
 * One flat array, with a row for each node and a column for each folded code in use. Column 0 leads to node 0,
 * which leads nowhere.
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
  const asciiColumns = new Int32Array(OTHER)
  for (const [code, column] of columns) {
    for (const each of codesOf(casesOf(code, folding))) asciiColumns[each] = column
  }

  const grown = new Int32Array(paths.reduce((nodes, { path }) => nodes + path.length, 2) * width)
  const ends: (Entry[] | undefined)[] = [undefined, undefined]
  for (const { entry, path } of paths) {
    const node = path.reduce(
      (from, column) => (grown[from * width + column] ||= ends.push(undefined) - 1),
      ROOT,
    )
    if (isPlain || !ends[node]?.includes(entry)) {
      ends[node] = isPlain ? [entry] : [...(ends[node] ?? []), entry]
    }
  }
  const branches = grown.slice(0, ends.length * width)

  const afterAscii = (node: number, code: number): number =>
    branches[node * width + (asciiColumns[code] ?? 0)] ?? 0

  /** A character may fold to several codes, or to none. */
  function afterOther(node: number, code: number): number {
    const column = columns.get(code)
    // Most characters are typed as they fold.
    if (column) return branches[node * width + column] ?? 0
    for (const each of foldCode(code, folding)) node = branches[node * width + (columns.get(each) ?? 0)] ?? 0
    return node
  }

  const scan: Scan = (cursor, start) => {
    for (let node = ROOT, at = start, end = FAILED; ;) {
      const code = cursor.codeAt(at++)
      if (code < OTHER) node = afterAscii(node, code)
      else node = isPlain || at > cursor.length ? 0 : afterOther(node, code)
      if (node === 0) return end
      const found = ends[node]
      if (!found || (!isPrefix && cursor.isInsideWord(at))) continue
      end = at
      cursor.value = (found.length > 1 ? closest(found, cursor.text.slice(start, at)) : found[0])?.[1]
    }
  }

  const outlines: Outline[] = []
  const rest = { repeat: setOf([...columns.keys()], folding, isPlain) }
  function outlineAfter(from: number, code: number): Outline {
    if (code === OTHER) return rest
    const node = afterAscii(from, code)
    const first = () =>
      setOf(
        [...columns.keys()].filter((each) => afterAscii(node, each)),
        folding,
        isPlain,
      )
    const more = { first: once(first), after: (next: number) => outlineAfter(node, next) }
    return (outlines[node] ??= ends[node] ? { any: [more, EMPTY] } : more)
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
      first: once(() => setOf([...initials()], folding, isPlain)),
      after: (code) => grown().outlineAfter(ROOT, code),
    },
  }
}
