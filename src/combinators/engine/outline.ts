import { isAscii } from './characters.js'

/**
 * A regular expression that matches at least all that a parser matches. Choices use the outlines
 * of their alternatives to learn which are worth trying. One that allows too much costs time,
 * never a wrong result.
 */
export type Outline =
  /** Any one of these characters. */
  | string
  | { readonly all: readonly Outline[] }
  /** `mistaken` ones never match, but a diagnosis looks for them. */
  | { readonly any: readonly Outline[]; readonly mistaken?: readonly Outline[] }
  | { readonly repeat: Outline }
  /** One of these characters, and then what depends on which. A whole table of words is one such outline. */
  | { readonly first: () => string; readonly after: (code: number) => Outline }
  /** Worked out on first use. It may lead back to itself, so only the first few levels are followed. */
  | { readonly nested: () => Outline }
  | typeof ANYTHING

/** For a parser whose matches have no outline, such as one of Parsimmon's own. */
export const ANYTHING = null

export const EMPTY: Outline = { all: [] }

/** Outlines see every character beyond ASCII, and the end of the text, under this one code. */
export const OTHER = 128

/** From À to ÿ, the letter under each accent. A space is none. */
const UNACCENTED = 'aaaaaa ceeeeiiii nooooo  uuuuy  aaaaaa ceeeeiiii nooooo  uuuuy y'

/** An automaton also tells apart the letters under common accents, as codes from `OTHER + 1` to `OTHER + 26`. */
export const AUTOMATON_CODES = OTHER + 27

export function automatonCodeOf(code: number): number {
  const letter = code < OTHER ? 0 : UNACCENTED.charCodeAt(code - 0xc0)
  return letter > 0x60 ? OTHER + letter - 0x60 : Math.min(code, OTHER)
}

/** The letter under the accent, for a code above `OTHER`. */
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
