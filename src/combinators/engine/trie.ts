import { bothCases, codesOf, isAscii } from './characters.js'
import { FAILED, type Entry, type Scan } from './cursor.js'
import { foldCode, type Folding } from './folding.js'
import { EMPTY, NOT_ASCII, OTHER, type Outline } from './outline.js'

/** Finds the longest of some words that stands in a text. */
export interface Trie {
  readonly scan: Scan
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

/**
 * One flat array, with a row for each node and a column for each folded code in use. Column 0 leads to node 0,
 * which leads nowhere. With `isPrefix`, a word matches even where more letters follow.
 */
export function trieOf(entries: readonly Entry[], folding: Folding, isPrefix: boolean): Trie {
  // Words in plain ASCII match no other characters, as in the engines.
  const isPlain = !folding.ignoreAccents && entries.every(([word]) => isAscii(word))
  const paths = entries.flatMap((entry) =>
    (folding.caseSensitive ? [entry[0]] : spellingsOf(entry[0])).map((word) => ({
      entry,
      codes: codesOf(word).flatMap((code) => foldCode(code, folding)),
    })),
  )
  const allCodes = paths.flatMap(({ codes }) => codes)
  const columns = new Map([...new Set(allCodes)].map((code, place) => [code, place + 1]))
  const width = columns.size + 1
  const casesOf = (code: number): string => {
    const char = code < OTHER ? String.fromCharCode(code) : ''
    return folding.caseSensitive ? char : bothCases(char)
  }
  const asciiColumns = new Int32Array(OTHER)
  for (const [code, column] of columns) for (const each of codesOf(casesOf(code))) asciiColumns[each] = column

  const ROOT = 1
  const grown = new Int32Array((allCodes.length + 2) * width)
  const ends: (Entry[] | undefined)[] = [undefined, undefined]
  for (const { entry, codes } of paths) {
    let node = ROOT
    for (const code of codes) {
      node = grown[node * width + (columns.get(code) ?? 0)] ||= ends.push(undefined) - 1
    }
    ends[node] = isPlain ? [entry] : [...(ends[node] ?? []), entry]
  }
  const branches = grown.slice(0, ends.length * width)

  /** A character may fold to several codes, or to none. */
  const afterOther = (node: number, code: number): number =>
    foldCode(code, folding).reduce(
      (from, each) => branches[from * width + (columns.get(each) ?? 0)] ?? 0,
      node,
    )

  const scan: Scan = (cursor, start) => {
    for (let node = ROOT, at = start, end = FAILED; ;) {
      const code = cursor.codeAt(at++)
      if (code < OTHER) node = branches[node * width + (asciiColumns[code] ?? 0)] ?? 0
      else node = isPlain || at > cursor.length ? 0 : afterOther(node, code)
      if (node === 0) return end
      const found = ends[node]
      if (!found || (!isPrefix && cursor.isInsideWord(at))) continue
      end = at
      cursor.value = (found.length > 1 ? closest(found, cursor.text.slice(start, at)) : found[0])?.[1]
    }
  }

  const anyOf = (codes: Iterable<number>): string => [...codes].map(casesOf).join('')
  const letters = { repeat: anyOf(columns.keys()) }
  const initial = anyOf(paths.flatMap(({ codes }) => codes.slice(0, 1)))
  const beyondAscii = [
    { any: [EMPTY, { all: [initial, letters] }] },
    NOT_ASCII,
    { repeat: letters.repeat + NOT_ASCII },
  ]
  const spelled = paths.map(({ codes }) => codes.map(casesOf)).filter((all) => all.every(Boolean))
  return { scan, outline: { any: [...spelled, ...(isPlain ? [] : [beyondAscii])].map((all) => ({ all })) } }
}
