import { bothCases, codesOf, isAscii, isPrintableAscii, isSpace, SPACE, WHITESPACE } from './characters.js'
import { FAILED, type Entry, type Scan } from './cursor.js'
import { fold, foldCode, withPlainTypography, type Folding } from './folding.js'
import { remember } from './once.js'
import { allows, EMPTY, letterUnder, NOT_ASCII, OTHER, type Outline } from './outline.js'

/** Finds the longest of some words that stands in a text. */
export interface Trie {
  /** Builds the trie, unless that has been done, and gives the function that searches it. */
  readonly build: () => Scan
  /** Whether a word could start with these two characters. It needs no trie. */
  readonly mayStart: (first: number, second: number) => boolean
  /** With its words, so that a grammar's vocabulary can be gathered from its outline. */
  readonly outline: Outline & { readonly entries: readonly Entry[] }
}

/**
 * More spellings of a word, for the cases that folding each code by itself misses: Greek capitals drop their accents,
 * "İ" may be typed as two codes, and some letters take two codes.
 */
const spellingsOf = (word: string): string[] =>
  /[İ\u0370-\u03ff\ud800-\udfff]/.test(word)
    ? [word, word.normalize('NFD'), word.toLowerCase(), word.toUpperCase(), word.toLocaleUpperCase('el')]
    : [word]

const pathsOf = (word: string, folding: Folding): string[] =>
  (folding.caseSensitive ? [word] : spellingsOf(word)).map((each) =>
    fold(folding.ignoreTypography ? withPlainTypography(each) : each, folding),
  )

const withAccents = (word: string): string => withPlainTypography(word).normalize().toLowerCase()

/** Where two words fold alike, as "a" and "à" do, picks the one that was typed, or else the first. */
const closest = (entries: readonly Entry[], typed: string): Entry | undefined =>
  (entries.length > 1
    ? entries.filter(([word]) => withAccents(word) === withAccents(typed)).pop()
    : undefined) ?? entries[0]

/** The ASCII characters that fold to a code. */
function casesOf(code: number, { caseSensitive, ignoreTypography }: Folding): string {
  if (code === SPACE && ignoreTypography) return WHITESPACE
  const char = code < OTHER ? String.fromCharCode(code) : ''
  return caseSensitive ? char : bothCases(char)
}

const setOf = (codes: readonly number[], folding: Folding, isPlain: boolean): string =>
  [...new Set(codes)].map((code) => casesOf(code, folding)).join('') + (isPlain ? '' : NOT_ASCII)

/** The words that a node of a trie leads to, each with its folded spelling. */
type Branch = readonly (readonly [path: string, entry: Entry])[]

/**
 * Lays a trie out in one array, since a large grammar spends most of its time waiting for memory. A node is the number of
 * the word that ends there (0 for none), the count of its children, and then the code and the offset of each child.
 */
function layOut(whole: Branch): { readonly cells: Int32Array; readonly words: readonly Entry[][] } {
  const cells: number[] = []
  const words: Entry[][] = [[]]
  const waiting = [{ branch: whole, depth: 0, link: 0 }]
  for (let node; (node = waiting.pop());) {
    const { branch, depth, link } = node
    const ending = new Set<Entry>()
    const children = new Map<number, Branch[number][]>()
    for (const each of branch) {
      const code = each[0].charCodeAt(depth)
      if (depth === each[0].length) ending.add(each[1])
      else (children.get(code) ?? remember(children, code, [])).push(each)
    }
    if (link) cells[link] = cells.length
    cells.push(ending.size && words.push([...ending]) - 1, children.size)
    for (const [code, below] of children) {
      waiting.push({ branch: below, depth: depth + 1, link: cells.push(code, 0) - 1 })
    }
  }
  return { cells: Int32Array.from(cells), words }
}

function childOf(cells: Int32Array, node: number, code: number): number {
  if (node === FAILED) return FAILED
  const end = node + 2 + 2 * (cells[node + 1] ?? 0)
  for (let link = node + 2; link < end; link += 2) if (cells[link] === code) return cells[link + 1] ?? FAILED
  return FAILED
}

const UPPER_A = 0x41
const UPPER_Z = 0x5a
const TO_LOWER = 0x20

function scanOf(entries: readonly Entry[], folding: Folding, isPrefix: boolean, isPlain: boolean): Scan {
  const { caseSensitive, ignoreTypography } = folding
  const { cells, words } = layOut(
    entries.flatMap((entry) => pathsOf(entry[0], folding).map((path) => [path, entry] as const)),
  )
  const values = words.map((rivals) => rivals.at(isPlain ? -1 : 0)?.[1])
  const hasRivals =
    !isPlain && words.some((rivals, word) => rivals.some(([, value]) => value !== values[word]))

  /** Most characters are typed as they fold. Another may fold to several codes, or to none. */
  function afterOther(node: number, code: number): number {
    const child = childOf(cells, node, code)
    return child === FAILED
      ? foldCode(code, folding).reduce((from, each) => childOf(cells, from, each), node)
      : child
  }

  return (cursor, start) => {
    let end = FAILED
    let word = 0
    for (let node = 0, at = start; at < cursor.length;) {
      let code = cursor.codeAt(at++)
      if (code >= UPPER_A && code <= UPPER_Z && !caseSensitive) code += TO_LOWER
      else if (isSpace(code) && ignoreTypography) {
        code = SPACE
        at = cursor.skipSpaces(at)
      }
      node = code < OTHER || isPlain ? childOf(cells, node, code) : afterOther(node, code)
      if (node === FAILED) break
      if (!cells[node] || (!isPrefix && cursor.isInsideWord(at))) continue
      end = at
      word = cells[node] ?? 0
    }
    if (word === 0) return FAILED
    cursor.value = hasRivals ? closest(words[word] ?? [], cursor.text.slice(start, end))?.[1] : values[word]
    return end
  }
}

type RestOfWords = Exclude<Outline, string | null>

/**
 * The outline of some folded words without their first `depth` characters. It is made from the words and not from the
 * trie, since an automaton needs the outline of every table, while most tables' tries are never built.
 */
function outlineOf(words: readonly string[], depth: number, folding: Folding, isPlain: boolean) {
  let first: string | undefined
  let outlines: Map<number, RestOfWords> | undefined
  function build(code: number): RestOfWords {
    if (code === OTHER) return { repeat: setOf(codesOf(words.join('')), folding, isPlain) }
    const left = words.filter((word) => word.charCodeAt(depth) === code)
    const more = outlineOf(left, depth + 1, folding, isPlain)
    const rest = left.some(({ length }) => length === depth + 1) ? { any: [more, EMPTY] } : more
    return code === SPACE && folding.ignoreTypography ? { all: [{ repeat: WHITESPACE }, rest] } : rest
  }
  return {
    first: (): string =>
      (first ??= setOf(
        words.map((word) => word.charCodeAt(depth)),
        folding,
        isPlain,
      )),
    after(given: number): RestOfWords {
      const read = folding.ignoreTypography && isSpace(given) ? SPACE : given
      const typed =
        read <= OTHER ? read : folding.ignoreAccents && !folding.caseSensitive ? letterUnder(read) : OTHER
      const code =
        typed === OTHER || folding.caseSensitive
          ? typed
          : String.fromCharCode(typed).toLowerCase().charCodeAt(0)
      outlines ??= new Map()
      return outlines.get(code) ?? remember(outlines, code, build(code))
    },
  }
}

/** A table in plain ASCII matches only ASCII, as PHP's and GNU's do. Otherwise "ſ" would count as "s". */
const arePlain = (words: readonly string[], { ignoreAccents, ignoreTypography }: Folding): boolean =>
  !ignoreAccents && !ignoreTypography && isAscii(words.join(''))

/** A table of words, whose entries are not listed until a text needs them. */
export interface LazyTable {
  readonly words: () => readonly string[]
  readonly entries: () => readonly Entry[]
}

/** With `isPrefix`, a word matches even where more letters follow. */
export function trieOf(given: LazyTable | readonly Entry[], folding: Folding, isPrefix: boolean): Trie {
  const table = 'words' in given ? given : { words: () => given.map(([word]) => word), entries: () => given }
  let root: ReturnType<typeof outlineOf> | undefined
  let scan: Scan | undefined
  function buildRoot(): ReturnType<typeof outlineOf> {
    const words = table.words()
    // One call folds all the words of most tables.
    const paths =
      isPrintableAscii(words.join('')) && !words.join().includes('  ')
        ? fold(words.join('\n'), folding).split('\n')
        : words.flatMap((word) => pathsOf(word, folding))
    return outlineOf(paths, 0, folding, arePlain(words, folding))
  }
  return {
    mayStart(first, second) {
      root ??= buildRoot()
      if (!allows(root.first(), first)) return false
      const rest = root.after(Math.min(first, OTHER))
      return !('first' in rest) || allows(rest.first(), second)
    },
    build: () => (scan ??= scanOf(table.entries(), folding, isPrefix, arePlain(table.words(), folding))),
    outline: {
      get entries() {
        return table.entries()
      },
      first: () => (root ??= buildRoot()).first(),
      after: (code) => (root ??= buildRoot()).after(code),
    },
  }
}
