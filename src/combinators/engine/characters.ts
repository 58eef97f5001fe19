import { unicodePattern } from './once.js'

export const SPACE = 0x20
const HYPHEN = 0x2d

/** The no-break space. No character below it is ever replaced. */
export const FIRST_PASTED = 0xa0

/** The plain space or hyphen for one that an editor or a locale put in its place, and any other code as it is. */
export function plain(code: number): number {
  if (code === 0xa0 || code === 0x202f || code === 0xfeff || (code >= 0x2000 && code <= 0x200a)) return SPACE
  return code === 0x2212 || (code >= 0x2010 && code <= 0x2015) ? HYPHEN : code
}

/** The text with plain spaces and hyphens, as a cursor reads it. A grammar's own strings need it too, to match. */
export const plainText = (text: string): string =>
  isPrintableAscii(text)
    ? text
    : text.replace(/[^ -~]/g, (char) => String.fromCharCode(plain(char.charCodeAt(0))))

/** From a full-width digit, letter or mark to the ASCII one. */
const WIDE_OFFSET = 0xfee0

/** The ASCII character for a full-width one. Unicode's own line and paragraph breaks become spaces too. */
export const narrow = (code: number): number =>
  code === 0x3000 || code === 0x2028 || code === 0x2029
    ? SPACE
    : code >= 0xff01 && code <= 0xff5e
      ? code - WIDE_OFFSET
      : code

const WIDE = /[\u2028\u2029\u3000\uff01-\uff5e]/g

/** A text without full-width characters. It has the same length, so spans stay true. */
export const narrowText = (text: string): string =>
  text.search(WIDE) < 0 ? text : text.replace(WIDE, (char) => String.fromCharCode(narrow(char.charCodeAt(0))))

export const plainSlice = (text: string, start: number, end: number): string =>
  plainText(text.slice(start, end))

export const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text)

export const isPrintableAscii = (text: string): boolean => !/[^ -~]/.test(text)

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39

const LETTER_OR_MARK = /* @__PURE__ */ unicodePattern('[\\p{L}\\p{M}]')

/** Thai, Lao, Tibetan, Burmese, Khmer, Chinese and Japanese have no spaces, and Korean joins its particles on. */
const UNSPACED = /[\u0e00-\u109f\u1100-\u11ff\u1780-\u17ff\u2e80-\u9fff\uac00-\ufaff\uff00-\uffff]/

const otherLetters = new Map<number, boolean>()

function isOtherLetter(code: number): boolean {
  let known = otherLetters.get(code)
  if (known === undefined) {
    const char = String.fromCharCode(code)
    otherLetters.set(code, (known = !UNSPACED.test(char) && LETTER_OR_MARK().test(char)))
  }
  return known
}

/**
 * Whether a code is a letter or accent of a script with spaces between words. In other scripts a word may end
 * anywhere.
 */
export const isLetter = (code: number): boolean =>
  code < 0xc0 ? (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a : code <= 0xffff && isOtherLetter(code)

export const isSpace = (code: number): boolean => code === SPACE || (code >= 0x09 && code <= 0x0d)

/** An ASCII character in lower and upper case. */
export const bothCases = (char: string): string => char.toLowerCase() + char.toUpperCase()

/**
 * The digits 0 to 9, as a set for `chars`.
 *
 * @category Writing a dialect
 */
export const DIGITS = '0123456789'

/**
 * The letters A to Z in both cases, as a set for `chars`.
 *
 * @category Writing a dialect
 */
export const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'

/**
 * ASCII's white space, as a set for `chars`. Pasted no-break and thin spaces match it too.
 *
 * @category Writing a dialect
 */
export const WHITESPACE = ' \t\n\v\f\r'

export const codesOf = (text: string): number[] => text.split('').map((char) => char.charCodeAt(0))

/** A set of characters as a table by code. */
export function setOf(characters: string): Uint8Array {
  const codes = codesOf(characters).map(plain)
  const members = new Uint8Array(Math.max(0, ...codes) + 1)
  for (const code of codes) members[code] = 1
  return members
}

export const has = (members: Uint8Array, code: number): boolean =>
  code < members.length && members[code] === 1
