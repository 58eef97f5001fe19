import { listOf, quote } from '../errors.js'
import {
  bothCases,
  codesOf,
  has,
  isAscii,
  narrowText,
  plainSlice,
  plainText,
  setOf,
} from '../engine/characters.js'
import { FAILED, type Cursor, type Entry, type Scan } from '../engine/cursor.js'
import { ANYTHING, EMPTY, runOf, type Outline } from '../engine/outline.js'
import { parserOf, ruleOf, silentOf, type Parser, type Silent } from '../engine/rule.js'
import { trieOf } from '../engine/trie.js'

/**
 * The options of `chars`. By default it reads exactly one character.
 *
 * @category Writing a dialect
 */
export interface CharsOptions {
  readonly min?: number
  readonly max?: number
  /** What to call them in an error. By default, the characters themselves. */
  readonly expected?: string
}

/**
 * From `min` to `max` of the characters in `set`, as many as there are. By default, exactly one. A set holds
 * UTF-16 code units, so use `literal` for an emoji.
 *
 * @category Writing a dialect
 */
export function chars(set: string, { min = 1, max = Math.max(min, 1), expected }: CharsOptions = {}): Silent {
  const members = setOf(set)
  let first: Entry[] | undefined
  return silentOf(
    (cursor, at) => {
      let end = at
      while (end - at < max && has(members, cursor.codeAt(end))) end++
      cursor.value = null
      if (end - at >= min) return end
      if (!cursor.diagnosis) return FAILED
      cursor.offer(end, (first ??= [[set.charAt(0), null]]))
      return cursor.miss(end, (expected ??= listOf(Array.from(set, quote))))
    },
    runOf(plainText(set), min, max),
    { members, min, max },
  )
}

/**
 * Any number of the characters in `set`, or none.
 *
 * @category Writing a dialect
 */
export const anyChars = (set: string): Silent => chars(set, { min: 0, max: Infinity })

/**
 * As many characters as there are, from one to `max`, that are not in `set`.
 *
 * @category Writing a dialect
 */
export function charsExcept(set: string, max = Infinity): Silent {
  const members = setOf(set)
  return silentOf((cursor, at) => {
    const limit = Math.min(at + max, cursor.length)
    let end = at
    while (end < limit && !has(members, cursor.codeAt(end))) end++
    cursor.value = null
    return end > at ? end : FAILED
  }, ANYTHING)
}

/** Finds one text, and says nothing of a failure. */
function finderOf(text: string, caseSensitive: boolean): { scan: Scan; outline: Outline } {
  if (!isAscii(text)) {
    const { build, outline } = trieOf([[text, null]], { caseSensitive }, true)
    return { scan: (cursor, at) => build()(cursor, at), outline }
  }
  const sets = text.split('').map((char) => (caseSensitive ? char + char : bothCases(char)))
  const pairs = Uint8Array.from(codesOf(sets.join('')))
  const { length } = text
  const scan: Scan = (cursor, at) => {
    for (let index = 0; index < length; index++) {
      const code = cursor.codeAt(at + index)
      if (code !== pairs[2 * index] && code !== pairs[2 * index + 1]) return FAILED
    }
    return at + length
  }
  return { scan, outline: { all: sets } }
}

/**
 * Exactly this text, in either case unless `caseSensitive`. A string in a `sequence` means the same.
 *
 * @category Writing a dialect
 */
export function literal(text: string, { caseSensitive = false } = {}): Silent {
  const { scan, outline } = finderOf(text, caseSensitive)
  const entries: Entry[] = [[text, null]]
  const isOneCharacter = text.length === 1 && isAscii(text)
  const run = isOneCharacter
    ? { members: setOf(caseSensitive ? text : bothCases(text)), min: 1, max: 1 }
    : undefined
  let label: string | undefined
  return silentOf(
    (cursor, at) => {
      const end = scan(cursor, at)
      cursor.value = null
      if (end !== FAILED || !cursor.diagnosis) return end
      cursor.offer(at, entries)
      return cursor.miss(at, (label ??= quote(text)))
    },
    outline,
    run,
  )
}

/**
 * Matches only where no text is left.
 *
 * @category Writing a dialect
 */
export const endOfText: Silent = /* @__PURE__ */ silentOf((cursor, at) => {
  cursor.value = null
  return at === cursor.length ? at : cursor.miss(at, 'the end of the text')
}, EMPTY)

/**
 * From `opener` to `closer`. With `nests`, others may stand inside; with `orEnd`, the end of the text
 * closes all.
 *
 * @category Writing a dialect
 */
export function enclosed(opener: string, closer: string, { nests = false, orEnd = false } = {}): Silent {
  const [open, close] = [finderOf(opener, true), finderOf(closer, true)]
  function scanInside(cursor: Cursor, start: number): number {
    for (let depth = 1, index = start; index < cursor.length; index++) {
      const end = close.scan(cursor, index)
      if (end !== FAILED && --depth === 0) return end
      if (end === FAILED && nests && open.scan(cursor, index) !== FAILED) depth++
    }
    return orEnd ? cursor.length : cursor.miss(cursor.length, quote(closer))
  }
  return silentOf(
    (cursor, at) => {
      const start = open.scan(cursor, at)
      cursor.value = null
      return start === FAILED ? FAILED : scanInside(cursor, start)
    },
    { all: [open.outline, ANYTHING] },
  )
}

/**
 * The text that `parser` matches, with pasted spaces and dashes made plain.
 *
 * @category Writing a dialect
 */
export function textOf(parser: Parser<unknown>): Parser<string> {
  const { scan, outline } = ruleOf(parser)
  return parserOf((cursor, at) => {
    const end = scan(cursor, at)
    if (end === FAILED) return FAILED
    const text = plainSlice(cursor.text, at, end)
    cursor.value = cursor.ignoresWidth ? narrowText(text) : text
    return end
  }, outline)
}
