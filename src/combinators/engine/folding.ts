import { codesOf, isAscii, plainText } from './characters.js'

/** Which differences between two spellings do not count. */
export interface Folding {
  readonly caseSensitive?: boolean
  /** Let "fevrier" match "février". A word that is typed with its own accents wins over one that is not. */
  readonly ignoreAccents?: boolean
  /** Let a space match any run of white space, and a straight apostrophe a curly one, or the other way round. */
  readonly ignoreTypography?: boolean
}

/** A text with one space for each run of white space, and with straight apostrophes. */
export const withPlainTypography = (text: string): string => text.replace(/\s+/g, ' ').replace(/[‘’]/g, "'")

/** The accents of Latin, Greek and Cyrillic, and the optional points of Hebrew, Arabic and Devanagari. */
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]|\u0670|\u093c/g

/** Unicode does not split these into a letter and an accent. */
const STROKED = 'øłđħØŁĐĦ'
const UNSTROKED = 'oldhOLDH'

/**
 * One spelling for all the characters that count as the same. Going through upper case joins
 * "ς" with "σ", "ß" with "ss" and "ı" with "i". Turkish "İ" joins them by a step of its own.
 */
function foldCharacter(char: string, { caseSensitive, ignoreAccents, ignoreTypography }: Folding): string {
  const cased = caseSensitive ? char : char.replace('İ', 'i').toLowerCase().toUpperCase().toLowerCase()
  const split = plainText(ignoreTypography ? withPlainTypography(cased) : cased).normalize('NFD')
  return ignoreAccents
    ? split.replace(ACCENTS, '').replace(/[^ -~]/g, (char) => UNSTROKED[STROKED.indexOf(char)] ?? char)
    : split
}

/** By the kind of folding and the code of a character, the codes that it folds to. */
const foldedCodes = new Map<number, readonly number[]>()

export function foldCode(code: number, folding: Folding): readonly number[] {
  const key =
    8 * code +
    (folding.ignoreTypography ? 4 : 0) +
    (folding.caseSensitive ? 2 : 0) +
    (folding.ignoreAccents ? 1 : 0)
  let codes = foldedCodes.get(key)
  if (!codes) foldedCodes.set(key, (codes = codesOf(foldCharacter(String.fromCharCode(code), folding))))
  return codes
}

/** The text without the differences that do not count: with `ignoreAccents`, "Février" becomes "fevrier". */
export function fold(text: string, folding: Folding): string {
  if (isAscii(text)) return folding.caseSensitive ? text : text.toLowerCase()
  return String.fromCharCode(...codesOf(text).flatMap((code) => foldCode(code, folding)))
}
