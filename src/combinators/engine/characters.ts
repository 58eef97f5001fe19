export const SPACE = 0x20
const HYPHEN = 0x2d

/** Spaces and dashes that editors and locales put in place of the plain ones. */
function plainCode(code: number): number {
  if (code === 0xa0 || code === 0x202f || code === 0xfeff || (code >= 0x2000 && code <= 0x200a)) return SPACE
  return code === 0x2212 || (code >= 0x2010 && code <= 0x2015) ? HYPHEN : code
}

export const plain = (code: number): number => (code < 0xa0 ? code : plainCode(code))

export const plainSlice = (text: string, start: number, end: number): string =>
  text.slice(start, end).replace(/[^ -~]/g, (char) => String.fromCharCode(plain(char.charCodeAt(0))))

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39

/** ASCII letters, and the accented Latin, Greek and Cyrillic ones. */
export const isLetter = (code: number): boolean =>
  code < 0xc0
    ? (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a
    : code < 0x530 && code !== 0xd7 && code !== 0xf7

export const isSpace = (code: number): boolean => code === SPACE || (code >= 0x09 && code <= 0x0d)

/** A character in lower and upper case. The few whose other case is longer, such as "ß", keep their own. */
export const bothCases = (char: string): string =>
  [char.toLowerCase(), char.toUpperCase()].map((twin) => (twin.length === 1 ? twin : char)).join('')

export const DIGITS = '0123456789'
export const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
export const WHITESPACE = ' \t\n\v\f\r'

/** A set of characters as a table by code. */
export function setOf(characters: string): Uint8Array {
  const codes = Array.from(characters, (char) => char.charCodeAt(0))
  const members = new Uint8Array(Math.max(0, ...codes) + 1)
  for (const code of codes) members[code] = 1
  return members
}

export const has = (members: Uint8Array, code: number): boolean =>
  code < members.length && members[code] === 1
