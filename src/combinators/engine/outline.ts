import { isAscii } from './characters.js'

/**
 * A rough description of the texts that a parser can match, as the tree of a regular expression. The outline of a
 * month's number is "one or two digits", although the parser refuses 13.
 *
 * `choice` and `longest` skip the alternatives whose outlines do not fit the text. So an outline must allow all that
 * its parser matches. If it allows more, that only costs time.
 */
export type Outline =
  /** Any one of these characters. */
  | string
  | { readonly all: readonly Outline[] }
  /** Any one of these. `mistaken` holds those of `mistake` parsers, which never match but can explain a refusal. */
  | { readonly any: readonly Outline[]; readonly mistaken?: readonly Outline[] }
  | { readonly repeat: Outline }
  /** One character of `first`, and then the outline that `after` gives for it. Tables of words use this. */
  | { readonly first: () => string; readonly after: (code: number) => Outline }
  /** The outline of a `lazy` parser. It may contain itself, so only the first few levels are followed. */
  | { readonly nested: () => Outline }
  | typeof ANYTHING

/** Allows any text. It is the outline of a parser that cannot be described, such as one of Parsimmon's own. */
export const ANYTHING = null

export const EMPTY: Outline = { all: [] }

/** Outlines do not tell the characters beyond ASCII apart. They all have this code. */
export const OTHER = 128

/** For each character from À to ÿ, its letter without the accent, or a space if it has none. */
const UNACCENTED = 'aaaaaa ceeeeiiii nooooo  uuuuy  aaaaaa ceeeeiiii nooooo  uuuuy y'

/** An automaton has 26 more codes, for accented letters: "é" and "è" are both `OTHER + 5`. */
export const AUTOMATON_CODES = OTHER + 27

export function automatonCodeOf(code: number): number {
  const letter = code < OTHER ? 0 : UNACCENTED.charCodeAt(code - 0xc0)
  return letter > 0x60 ? OTHER + letter - 0x60 : Math.min(code, OTHER)
}

/** The plain letter of one of those 26 codes. */
export const letterUnder = (code: number): number => code - OTHER + 0x60

/** In a set, it stands for all the characters beyond ASCII. */
export const NOT_ASCII = '\x80'

export const allows = (set: string, code: number): boolean =>
  code < OTHER ? set.includes(String.fromCharCode(code)) : !isAscii(set)

/** Counts above this are outlined as "any number", since each count is a state of an automaton. */
const MAX_COUNTED = 64

export const runOf = (set: string, min: number, max: number): Outline => ({
  all: [
    ...new Array<Outline>(min).fill(set),
    ...(max > MAX_COUNTED ? [{ repeat: set }] : new Array<Outline>(max - min).fill({ any: [set, EMPTY] })),
  ],
})
