import { codeAt, SPACE } from './characters.js'

/**
 * A regular expression that matches at least all that a parser matches. Choices use the outlines
 * of their alternatives to learn which are worth trying. One that allows too much costs time,
 * never a wrong result.
 */
export type Outline =
  /** Any one of these characters. */
  | string
  | { readonly all: readonly Outline[] }
  | { readonly any: readonly Outline[] }
  | { readonly repeat: Outline }
  | typeof ANYTHING

/** For a parser whose matches have no outline, such as one of Parsimmon's own. */
export const ANYTHING = null

export const EMPTY: Outline = { all: [] }

/** Outlines see every character beyond ASCII, and the end of the text, under this one code. */
export const OTHER = 128

export const allows = (set: string, code: number): boolean =>
  code < OTHER ? set.includes(String.fromCharCode(code)) : /[^\0-\x7f]/.test(set)

/** Counts above this are outlined as "any number", since each count is a state of an automaton. */
const MAX_COUNTED = 64

export const runOf = (set: string, min: number, max: number): Outline => ({
  all: [
    ...new Array<Outline>(min).fill(set),
    ...(max > MAX_COUNTED ? [{ repeat: set }] : new Array<Outline>(max - min).fill({ any: [set, EMPTY] })),
  ],
})

/** From each count of `codes` read so far (a bit each), the counts that `outline` can lead to. */
function advance(outline: Outline, codes: readonly number[], counts: number): number {
  const allRead = 1 << codes.length
  if (counts === 0 || counts >= allRead) return counts
  if (outline === ANYTHING) return allRead
  if (typeof outline === 'string') {
    return codes.reduce(
      (next, code, count) => next | (allows(outline, code) ? (counts & (1 << count)) << 1 : 0),
      0,
    )
  }
  if ('all' in outline) return outline.all.reduce((next: number, part) => advance(part, codes, next), counts)
  if ('any' in outline)
    return outline.any.reduce((next: number, each) => next | advance(each, codes, counts), 0)
  return codes.reduce((next) => next | advance(outline.repeat, codes, next), counts)
}

/** What stands ahead, as a place in a small table: the next character or, after a space, the one after that. */
export function aheadOf(text: string, at: number): number {
  const code = codeAt(text, at)
  return code === SPACE ? OTHER + 1 + Math.min(codeAt(text, at + 1), OTHER) : Math.min(code, OTHER)
}

export const tableByAhead = <Entry>(): (Entry | undefined)[] => new Array<undefined>(2 * (OTHER + 1))

export const mayStartWith = (outline: Outline, ahead: number): boolean =>
  advance(outline, ahead > OTHER ? [SPACE, ahead - OTHER - 1] : [ahead], 1) !== 0
