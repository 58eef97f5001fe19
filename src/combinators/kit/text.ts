import { listOf, quote } from '../errors.js'
import { codeAt, END, plainSlice } from './characters.js'
import { anything, inOrder, NON_ASCII, nothing, runOf } from './outline.js'
import { FAILED, miss, parserOf, ruleOf, silentOf, type Parser, type Silent } from './rule.js'

export interface CharsOptions {
  readonly min?: number
  readonly max?: number
  /** What to call them in an error. By default, the characters themselves. */
  readonly expected?: string
}

/** From `min` to `max` of the characters in `set`, as many as there are. By default, exactly one. */
export function chars(set: string, { min = 1, max = Math.max(min, 1), expected }: CharsOptions = {}): Silent {
  const codes = Array.from(set, (char) => char.charCodeAt(0))
  const members = new Uint8Array(Math.max(...codes) + 1)
  for (const code of codes) members[code] = 1
  const label = expected ?? listOf(Array.from(set, quote))
  return silentOf(
    (cursor, at) => {
      let end = at
      for (; end - at < max; end++) {
        const code = codeAt(cursor.text, end)
        if (code >= members.length || members[code] === 0) break
      }
      cursor.value = null
      return end - at >= min ? end : miss(cursor, end, label)
    },
    runOf((code) => (code === NON_ASCII ? members.length > code : members[code] === 1), min, max),
  )
}

/** Any number of the characters in `set`, or none. */
export const anyChars = (set: string): Silent => chars(set, { min: 0, max: Infinity })

/** One character that is not in `set`. */
export const charExcept = (set: string): Silent =>
  silentOf((cursor, at) => {
    cursor.value = null
    return at < cursor.text.length && !set.includes(cursor.text.charAt(at)) ? at + 1 : FAILED
  }, anything)

/** Exactly this text, in either case unless `caseSensitive`. A string in a `sequence` means the same. */
export function literal(text: string, { caseSensitive = false } = {}): Silent {
  const lower = caseSensitive ? text : text.toLowerCase()
  const upper = caseSensitive ? text : text.toUpperCase()
  const isAt = (index: number, code: number): boolean =>
    code === lower.charCodeAt(index) || code === upper.charCodeAt(index)
  const label = quote(text)
  return silentOf(
    (cursor, at) => {
      for (let index = 0; index < text.length; index++) {
        if (!isAt(index, codeAt(cursor.text, at + index))) return miss(cursor, at, label)
      }
      cursor.value = null
      return at + text.length
    },
    /[^\0-~]/.test(text)
      ? anything
      : inOrder(Array.from(text, (_, index) => runOf((code) => isAt(index, code), 1, 1))),
  )
}

export const endOfText: Silent = /* @__PURE__ */ silentOf((cursor, at) => {
  cursor.value = null
  return codeAt(cursor.text, at) === END ? at : miss(cursor, at, 'the end of the text')
}, nothing)

/** Everything up to and with `closer`. With `orEnd`, the end of the text closes it too. */
export const through = (closer: string, { orEnd = false } = {}): Silent =>
  silentOf((cursor, at) => {
    const index = cursor.text.indexOf(closer, at)
    cursor.value = null
    if (index !== -1) return index + closer.length
    return orEnd ? cursor.text.length : miss(cursor, cursor.text.length, quote(closer))
  }, anything)

/** A bracketed stretch with others nested in it. With `orEnd`, the end of the text closes them all. */
export const nested = (opener: string, closer: string, { orEnd = false } = {}): Silent =>
  silentOf(
    (cursor, at) => {
      const { text } = cursor
      if (at >= text.length || text[at] !== opener) return FAILED
      cursor.value = null
      for (let depth = 0, index = at; index < text.length; index++) {
        if (text[index] === opener) depth++
        else if (text[index] === closer && --depth === 0) return index + 1
      }
      return orEnd ? text.length : miss(cursor, text.length, quote(closer))
    },
    inOrder([literalOutline(opener), anything]),
  )

const literalOutline = (text: string) => ruleOf(literal(text)).outline

/** The text that `parser` matches, with pasted spaces and dashes made plain. */
export function textOf(parser: Parser<unknown>): Parser<string> {
  const { scan, outline } = ruleOf(parser)
  return parserOf((cursor, at) => {
    const end = scan(cursor, at)
    if (end !== FAILED) cursor.value = plainSlice(cursor.text, at, end)
    return end
  }, outline)
}
