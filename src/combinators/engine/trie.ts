import { bothCases, codesOf, isAscii, isPrintableAscii, isSpace, SPACE, WHITESPACE } from './characters.js'
import { FAILED, type Entry, type Scan } from './cursor.js'
import { fold, foldCode, withPlainTypography, type Folding } from './folding.js'
import { remember } from './once.js'
import { allows, EMPTY, letterUnder, NOT_ASCII, OTHER, type Outline } from './outline.js'

/** Finds the longest of some words that stands in a text. */
export interface Trie {
  /** The trie is built when it is first asked for. */
  readonly build: () => Scan
  /** Whether a word could start with these two characters. It needs no trie. */
  readonly mayStart: (first: number, second: number) => boolean
  /** With its words, so that a grammar's vocabulary can be gathered from its outline. */
  readonly outline: Outline & { readonly entries: readonly Entry[] }
}

/** What folding one code at a time misses: Greek capitals without accents, "İ" in two parts, and letters of two codes. */
const spellingsOf = (word: string): string[] =>
  /[İ\u0370-\u03ff\ud800-\udfff]/.test(word)
    ? [word, word.normalize('NFD'), word.toLowerCase(), word.toUpperCase(), word.toLocaleUpperCase('el')]
    : [word]

const pathsOf = (word: string, folding: Folding): string[] =>
  (folding.caseSensitive ? [word] : spellingsOf(word)).map((each) =>
    fold(folding.ignoreTypography ? withPlainTypography(each) : each, folding),
  )

const withAccents = (word: string): string => withPlainTypography(word).normalize().toLowerCase()

/** Of words that differ only in what folding drops, the one that was typed. */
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

/**
 * A large grammar waits mostly for memory, so a trie is one array. It starts with the column of each ASCII code. A row
 * follows for each node: the number of the word that ends there, then the node that each column leads to.
 */
function grow(entries: readonly Entry[], folding: Folding, isPrefix: boolean, isPlain: boolean) {
  const columns = new Map<number, number>()
  const columnOf = (code: number): number => columns.get(code) ?? remember(columns, code, columns.size + 1)
  const paths = entries.flatMap((entry) =>
    pathsOf(entry[0], folding).map((path) => ({ entry, path: codesOf(path).map(columnOf) })),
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
  const hasRivals = words.some((rivals, word) => rivals.some(([, value]) => value !== values[word]))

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
      if (code <= SPACE && folding.ignoreTypography) at = cursor.skipSpaces(at)
      if (!cells[node] || (!isPrefix && cursor.isInsideWord(at))) continue
      end = at
      word = cells[node] ?? 0
    }
    if (word === 0) return FAILED
    cursor.value = hasRivals ? closest(words[word] ?? [], cursor.text.slice(start, end))?.[1] : values[word]
    return end
  }
  return scan
}

type Rest = Exclude<Outline, string | null>

/**
 * The outline of what is left of some folded words after `depth` characters. It is worked out from the words, since an
 * automaton asks every table of a grammar, and a few texts need the tries of few.
 */
function outlineOf(words: readonly string[], depth: number, folding: Folding, isPlain: boolean) {
  let first: string | undefined
  let outlines: Map<number, Rest> | undefined
  function build(code: number): Rest {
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
    after(given: number): Rest {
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

/** Words in plain ASCII match no other characters, as in the engines. */
const arePlain = (words: readonly string[], { ignoreAccents, ignoreTypography }: Folding): boolean =>
  !ignoreAccents && !ignoreTypography && isAscii(words.join(''))

/** A table of words, whose entries are not listed until a text needs them. */
export interface Table {
  readonly words: () => readonly string[]
  readonly entries: () => readonly Entry[]
}

/** With `isPrefix`, a word matches even where more letters follow. */
export function trieOf(given: Table | readonly Entry[], folding: Folding, isPrefix: boolean): Trie {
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
    build: () => (scan ??= grow(table.entries(), folding, isPrefix, arePlain(table.words(), folding))),
    outline: {
      get entries() {
        return table.entries()
      },
      first: () => (root ??= buildRoot()).first(),
      after: (code) => (root ??= buildRoot()).after(code),
    },
  }
}
