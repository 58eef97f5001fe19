/**
 * Where a date may start. Trying the grammar costs far more than looking a word up, so it is tried only in a run of
 * the grammar's own words that has a digit or a date word in it: in "by the end of May", but not in "by the terms".
 */
import { isDigit, isLetter, isSpace } from '../../combinators/engine/characters.js'
import type { Cursor } from '../../combinators/engine/cursor.js'
import { unicodePattern } from '../../combinators/engine/once.js'
import { ANYTHING, type Outline } from '../../combinators/engine/outline.js'
import { isWordCharacter, splitsWord } from '../../combinators/kit/edges.js'
import { branchOf, LITTLE, type PhraseTree } from './lexicon.js'
import type { Page } from './page.js'

/**
 * How much a word tells of a date. A run is tried once its words add up to `sure`: "friday", "in may" and "this hour"
 * do, but not "may" or "in this". A cue counts only at the start of a run.
 */
const WEIGHTS = { little: 0, cue: 1, weak: 2, doubtful: 3, sure: 4 } as const

const UNKNOWN = -1

const LOWER_A = 0x61

/** From the start of one day of a list to that of the next. */
const MAX_LISTED_GAP = 'wednesday, '.length + 1

/** A word that starts with a date word of this length, and goes on with another, may be a compound: "zweihundertzehn". */
const MIN_STEM = 3

/** Other marks may be a sign or a bracket, or stand between the numbers of a date. */
const ENDS_RUN = ';!?)"¶'

const LETTER = /* @__PURE__ */ unicodePattern('\\p{L}')

/** A `lazy` parser may build new ones for ever. */
const MAX_NESTED = 4

/**
 * What a match can start with: `letters` that are in no word table, and so not in the lexicon; only `listed` words,
 * digits or marks; or `nothing`.
 */
export function openingOf(outline: Outline, depth = 0): 'listed' | 'letters' | 'nothing' {
  if (outline === ANYTHING) return 'letters'
  if (typeof outline === 'string') return LETTER().test(outline) ? 'letters' : 'listed'
  if ('first' in outline) return 'listed'
  if ('nested' in outline) return depth < MAX_NESTED ? openingOf(outline.nested(), depth + 1) : 'listed'
  if ('all' in outline) {
    return outline.all.reduce<ReturnType<typeof openingOf>>(
      (first, part) => (first === 'nothing' ? openingOf(part, depth) : first),
      'nothing',
    )
  }
  const parts = 'any' in outline ? outline.any : [outline.repeat, { all: [] }]
  const firsts = parts.map((part) => openingOf(part, depth))
  return (['letters', 'nothing'] as const).find((first) => firsts.includes(first)) ?? 'listed'
}

/** Gives the weight of a phrase of the grammar. */
export type Scales = (node: PhraseTree) => number

/** Each weight is worked out once, when a text first has its phrase. */
export function scalesOf(isDate: (phrase: string) => boolean): Scales {
  function weightOf({ phrase = '', roles = [] }: PhraseTree): number {
    // A cue may be a unit too, as "Jahr" is.
    const isLittle = roles.some((role) => role === 'fillers' || LITTLE.includes(role))
    const isCue = roles.includes('cues') || roles.includes('numberCues')
    if (isLittle && !roles.includes('counted')) return isCue ? WEIGHTS.cue : WEIGHTS.little
    if (!roles.includes('known')) return UNKNOWN
    if (roles.includes('numbers')) return WEIGHTS.doubtful
    if (roles.includes('ordinary')) return isDate(phrase) ? WEIGHTS.doubtful : WEIGHTS.weak
    if (!LETTER().test(phrase)) return WEIGHTS.little
    return phrase.length >= MIN_STEM || isDate(phrase) ? WEIGHTS.sure : WEIGHTS.weak
  }
  return (node) => (node.weight ??= weightOf(node))
}

/** The weight of the heaviest phrase that starts at `start`. `reach.end` moves on to the end of the longest. */
function weightAt(page: Page, start: number, weigh: Scales, reach: { end: number }, isRest = false): number {
  const { cursor, lexicon } = page
  let heaviest = UNKNOWN
  let node: PhraseTree | undefined = lexicon.forward
  for (let at = start; (node = branchOf(node, cursor.codeAt(at++), 1));) {
    const weight = node.roles ? weigh(node) : UNKNOWN
    if (weight === UNKNOWN) continue
    if (isRest) {
      if (at - start >= MIN_STEM || (at - start > 1 && !cursor.isInsideWord(at))) return weight
    } else if (!cursor.isInsideWord(at)) {
      heaviest = Math.max(heaviest, weight)
      reach.end = Math.max(reach.end, at)
    } else if (
      at - start >= MIN_STEM &&
      weight > WEIGHTS.cue &&
      weightAt(page, at, weigh, reach, true) !== UNKNOWN
    ) {
      return WEIGHTS.sure
    }
  }
  return heaviest
}

/** Past a word, or past a number with its marks, since no date starts within "2.4.1". */
function endOfWord(cursor: Cursor, start: number): number {
  let end = start
  while (isWordCharacter(cursor.codeAt(end)) || (end > start && isWithinNumber(cursor, end))) end++
  return Math.max(end, start + 1)
}

const isWithinNumber = (cursor: Cursor, at: number): boolean =>
  isDigit(cursor.codeAt(at - 1)) && isDigit(cursor.codeAt(at + 1)) && '.:/'.includes(cursor.text.charAt(at))

/** The weight of a word that starts or ends with a digit. Only a small number is in doubt, unless it is the ordinal "5.". */
function weightOfDigits(cursor: Cursor, start: number, end: number): number | undefined {
  const starts = isDigit(cursor.codeAt(start))
  const ends = isDigit(cursor.codeAt(end - 1))
  if (!starts && !ends) return undefined
  return starts && ends && end - start <= 2 && cursor.text[end] !== '.' ? WEIGHTS.doubtful : WEIGHTS.sure
}

/** For a grammar whose words are not all known: every word and mark. */
function everyStart({ cursor }: Page): number[] {
  const starts: number[] = []
  for (let at = 0; at < cursor.length; at++) {
    if (!isSpace(cursor.codeAt(at)) && !splitsWord(cursor, at)) starts.push(at)
  }
  return starts
}

/** The offsets at which to try the grammar, in order. */
export function startsIn(page: Page, weigh: Scales | undefined): number[] {
  if (!weigh) return everyStart(page)
  const { cursor } = page
  const starts: number[] = []
  const reach = { end: 0 }
  // The offsets from index `kept` to `count` are kept only if their run reaches the weight needed. Counters are faster
  // than shortening the array.
  let [kept, count, sum] = [0, 0, 0]
  let lastKept = -MAX_LISTED_GAP
  for (let start = 0, end = 1; start < cursor.length; start = end++) {
    const code = cursor.codeAt(start)
    if (isSpace(code)) continue
    end = endOfWord(cursor, start)
    const weight = weightOfDigits(cursor, start, end) ?? weightAt(page, start, weigh, reach)
    if (weight === UNKNOWN) {
      const endsRun = start >= reach.end && (isLetter(code) || ENDS_RUN.includes(page.text.charAt(start)))
      if (endsRun) {
        count = kept
        sum = 0
      }
      if (isLetter(code) || isSpace(cursor.codeAt(end))) continue
    }
    // A word such as "sat" counts as a date word if it has a capital, or closely follows a date.
    const isSpokenFor = isLetter(code) && (code < LOWER_A || start - lastKept < MAX_LISTED_GAP)
    if (weight === WEIGHTS.doubtful && isSpokenFor) sum = WEIGHTS.sure
    sum = weight > WEIGHTS.cue ? sum + weight : Math.max(sum, weight)
    starts[count++] = start
    if (sum < WEIGHTS.sure) continue
    kept = count
    lastKept = start
    sum = 0
  }
  return starts.slice(0, kept)
}
