/**
 * Lets `choice` and `optional` skip a rule that cannot match here, after a look at the next one or two characters.
 *
 * `aheadOf` turns those characters into a number below `AHEADS`, called an "ahead". It tells three cases apart: one
 * character ("f"), a space and a character (" f"), and digits and a character ("12:"). A parser works out once for
 * each ahead which of its rules could match, and keeps the answers in an array.
 */
import { isDigit, SPACE } from './characters.js'
import type { Cursor } from './cursor.js'
import { allows, ANYTHING, OTHER, type Outline } from './outline.js'

const CODES = OTHER + 1

/** Many rules start with a space or a number, and only the character after that tells them apart. */
const AFTER_SPACE = CODES
const AFTER_NUMBER = 2 * CODES

export const AHEADS = 3 * CODES

const MAX_DIGITS_AHEAD = 8

/** The end of the text counts as the code 0, which no word starts with. */
const caseOf = (code: number): number => Math.min(code & 0xffff, OTHER)

export function aheadOf(cursor: Cursor, at: number): number {
  const code = cursor.codeAt(at)
  if (code === SPACE) return AFTER_SPACE + caseOf(cursor.codeAt(at + 1))
  if (!isDigit(code)) return caseOf(code)
  for (let index = at + 1; index <= at + MAX_DIGITS_AHEAD; index++) {
    const next = cursor.codeAt(index)
    if (!isDigit(next)) return AFTER_NUMBER + caseOf(next)
  }
  return code
}

/**
 * A diagnosis runs even the rules that cannot start here, to learn what they expect. It need not where they would fail
 * before its floor, since the fault is known to lie later.
 */
export function mustTryAll(cursor: Cursor, at: number): boolean {
  const { diagnosis } = cursor
  if (!diagnosis) return false
  let last = cursor.codeAt(at) === SPACE ? at + 1 : at
  while (last < diagnosis.floor && last <= at + MAX_DIGITS_AHEAD && isDigit(cursor.codeAt(last))) last++
  return last >= diagnosis.floor || diagnosis.onOffer !== undefined
}

/** Bits for how much of an ahead an outline may have matched: nothing yet, its space or digits, or all of it. */
const AT_START = 1
const AFTER_LEAD = 2
const PAST_ALL = 4

function step(set: string, ahead: number, places: number): number {
  const readsLast = allows(set, ahead % CODES)
  if (ahead < AFTER_SPACE) return readsLast ? PAST_ALL : 0
  const readsLead = ahead < AFTER_NUMBER ? places & AT_START && allows(set, SPACE) : /\d/.test(set)
  return (readsLead ? AFTER_LEAD : 0) | (places & AFTER_LEAD && readsLast ? PAST_ALL : 0)
}

const MAX_NESTED = 4

/** The bits that hold after `outline`, given those that hold before it. 0 means that it cannot match. */
function advance(outline: Outline, ahead: number, places: number, depth: number): number {
  if (places === 0 || places >= PAST_ALL) return places
  if (outline === ANYTHING || depth > MAX_NESTED) return PAST_ALL
  if (typeof outline === 'string') return step(outline, ahead, places)
  const through = (from: number, part: Outline): number => advance(part, ahead, from, depth)
  if ('all' in outline) return outline.all.reduce(through, places)
  if ('any' in outline) {
    return (outline.mistaken ?? outline.any).reduce(
      (next: number, each) => (next >= PAST_ALL ? next : next | through(places, each)),
      0,
    )
  }
  if ('first' in outline) return step(outline.first(), ahead, places) && PAST_ALL
  if ('nested' in outline) return advance(outline.nested(), ahead, places, depth + 1)
  const afterOne = places | through(places, outline.repeat)
  return afterOne | through(afterOne, outline.repeat)
}

export const mayStartWith = (outline: Outline, ahead: number): boolean =>
  advance(outline, ahead, AT_START, 0) !== 0
