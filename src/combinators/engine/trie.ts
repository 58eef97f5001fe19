import { bothCases, codesOf, isAscii } from './characters.js'
import { FAILED, type Cursor, type Entry, type Scan } from './cursor.js'
import { foldCode, type Folding } from './folding.js'
import { NOT_ASCII, OTHER, type Outline } from './outline.js'

/** Finds the longest of some words that stands in a text. */
export interface Trie {
  readonly scan: Scan
  readonly outline: Outline
}

const casesOf = (char: string, { caseSensitive }: Folding): string => (caseSensitive ? char : bothCases(char))

/** One flat array, with a row for each node and a column for each letter in use. Column 0 leads nowhere. */
function asciiTrie(entries: readonly Entry[], folding: Folding, isPrefix: boolean): Trie {
  const columns = new Uint8Array(OTHER)
  let width = 1
  const spelled = entries.map(([word]) => word.split('').map((char) => casesOf(char, folding)))
  for (const cases of new Set(spelled.flat())) {
    for (const code of codesOf(cases)) columns[code] = width
    width++
  }
  const branches = new Int32Array((spelled.flat().length + 1) * width)
  const ends: (Entry | undefined)[] = [undefined]
  spelled.forEach((word, place) => {
    let node = 0
    for (const cases of word) {
      node = branches[node * width + (columns[cases.charCodeAt(0)] ?? 0)] ||= ends.push(undefined) - 1
    }
    ends[node] = entries[place]
  })

  const scan: Scan = (cursor, at) => {
    for (let node = 0, end = FAILED; ;) {
      const code = cursor.codeAt(at++)
      node = code < OTHER ? (branches[node * width + (columns[code] ?? 0)] ?? 0) : 0
      if (node === 0) return end
      const entry = ends[node]
      if (!entry || (!isPrefix && cursor.isInsideWord(at))) continue
      end = at
      cursor.value = entry[1]
    }
  }
  return { scan, outline: { any: spelled.map((all) => ({ all })) } }
}

interface Branch {
  readonly next: Map<number, Branch>
  /** Several, where words differ only in what folding drops. */
  readonly entries: Entry[]
}

/** What folding one code at a time misses: Greek capitals without accents, "İ" in two parts, and letters of two codes. */
const spellingsOf = (word: string, { caseSensitive }: Folding): string[] =>
  caseSensitive || !/[İ\u0370-\u03ff\ud800-\udfff]/.test(word)
    ? [word]
    : [word, word.normalize('NFD'), word.toLowerCase(), word.toUpperCase(), word.toLocaleUpperCase('el')]

function closest(entries: readonly Entry[], { text }: Cursor, start: number, end: number): Entry | undefined {
  if (entries.length === 1) return entries[0]
  const typed = text.slice(start, end).normalize().toLowerCase()
  return entries.findLast(([word]) => word.normalize().toLowerCase() === typed) ?? entries[0]
}

/** For any script. A character of the text may fold to several of a word's, or to none. */
function foldingTrie(entries: readonly Entry[], folding: Folding, isPrefix: boolean): Trie {
  const root: Branch = { next: new Map(), entries: [] }
  const used = new Set<number>()
  for (const entry of entries) {
    for (const spelling of spellingsOf(entry[0], folding)) {
      let branch = root
      for (const code of codesOf(spelling).flatMap((each) => foldCode(each, folding))) {
        const next = branch.next.get(code) ?? { next: new Map(), entries: [] }
        branch.next.set(code, next)
        branch = next
        used.add(code)
      }
      if (branch !== root && !branch.entries.includes(entry)) branch.entries.push(entry)
    }
  }

  const scan: Scan = (cursor, at) => {
    let end = FAILED
    for (let branch: Branch | undefined = root, index = at; branch && index < cursor.length;) {
      for (const code of foldCode(cursor.codeAt(index++), folding)) branch = branch?.next.get(code)
      if (!branch?.entries.length || (!isPrefix && cursor.isInsideWord(index))) continue
      end = index
      cursor.value = closest(branch.entries, cursor, at, end)?.[1]
    }
    return end
  }
  const setOf = (codes: Iterable<number>): string =>
    NOT_ASCII +
    [...codes].map((code) => (code < OTHER ? casesOf(String.fromCharCode(code), folding) : '')).join('')
  return { scan, outline: { all: [setOf(root.next.keys()), { repeat: setOf(used) }] } }
}

/** With `isPrefix`, a word matches even where more letters follow. */
export function trieOf(entries: readonly Entry[], folding: Folding, isPrefix: boolean): Trie {
  const isPlain = !folding.ignoreAccents && entries.every(([word]) => isAscii(word))
  return (isPlain ? asciiTrie : foldingTrie)(entries, folding, isPrefix)
}
