import { listOf, quote } from '../errors.js'
import { bothCases, has, plainSlice, setOf } from '../engine/characters.js'
import { FAILED } from '../engine/cursor.js'
import { ANYTHING, EMPTY, runOf } from '../engine/outline.js'
import { parserOf, ruleOf, silentOf, type Parser, type Silent } from '../engine/rule.js'

export interface CharsOptions {
  readonly min?: number
  readonly max?: number
  /** What to call them in an error. By default, the characters themselves. */
  readonly expected?: string
}

/** From `min` to `max` of the characters in `set`, as many as there are. By default, exactly one. */
export function chars(set: string, { min = 1, max = Math.max(min, 1), expected }: CharsOptions = {}): Silent {
  const members = setOf(set)
  return silentOf(
    (cursor, at) => {
      let end = at
      while (end - at < max && has(members, cursor.codeAt(end))) end++
      cursor.value = null
      return end - at >= min
        ? end
        : cursor.miss(end, cursor.diagnosis && (expected ??= listOf(Array.from(set, quote))))
    },
    runOf(set, min, max),
  )
}

/** Any number of the characters in `set`, or none. */
export const anyChars = (set: string): Silent => chars(set, { min: 0, max: Infinity })

/** As many characters as there are, from one to `max`, that are not in `set`. */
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

/** Exactly this text, in either case unless `caseSensitive`. A string in a `sequence` means the same. */
export function literal(text: string, { caseSensitive = false } = {}): Silent {
  const sets = text.split('').map((char) => (caseSensitive ? char + char : bothCases(char)))
  const pairs = Uint16Array.from(sets.join('').split(''), (char) => char.charCodeAt(0))
  const { length } = text
  const label = quote(text)
  return silentOf(
    (cursor, at) => {
      for (let index = 0; index < length; index++) {
        const code = cursor.codeAt(at + index)
        if (code !== pairs[2 * index] && code !== pairs[2 * index + 1]) return cursor.miss(at, label)
      }
      cursor.value = null
      return at + length
    },
    { all: sets },
  )
}

export const endOfText: Silent = /* @__PURE__ */ silentOf((cursor, at) => {
  cursor.value = null
  return at === cursor.length ? at : cursor.miss(at, 'the end of the text')
}, EMPTY)

/**
 * From `opener` to `closer`. With `nests`, others may stand inside; with `orEnd`, the end of the text
 * closes all.
 */
export const enclosed = (opener: string, closer: string, { nests = false, orEnd = false } = {}): Silent =>
  silentOf(
    (cursor, at) => {
      const { text } = cursor
      if (!text.startsWith(opener, at)) return FAILED
      cursor.value = null
      for (let depth = 1, index = at + opener.length; index < cursor.length; index++) {
        if (nests && text.startsWith(opener, index)) depth++
        else if (text.startsWith(closer, index) && --depth === 0) return index + closer.length
      }
      return orEnd ? cursor.length : cursor.miss(cursor.length, quote(closer))
    },
    { all: [opener.charAt(0), ANYTHING] },
  )

/** The text that `parser` matches, with pasted spaces and dashes made plain. */
export function textOf(parser: Parser<unknown>): Parser<string> {
  const { scan, outline } = ruleOf(parser)
  return parserOf((cursor, at) => {
    const end = scan(cursor, at)
    if (end !== FAILED) cursor.value = plainSlice(cursor.text, at, end)
    return end
  }, outline)
}
