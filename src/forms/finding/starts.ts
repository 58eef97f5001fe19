/**
 * Where a date may start. Trying the grammar costs far more than looking a word up, so it is tried only in a run of
 * the grammar's own words that has a digit or a date word in it: in "by the end of May", but not in "by the terms".
 */
import { isDigit, isLetter, isSpace } from '../../combinators/engine/characters.js'
import { unicodePattern } from '../../combinators/engine/once.js'
import { ANYTHING, type Outline } from '../../combinators/engine/outline.js'
import { isWordCharacter } from '../../combinators/kit/edges.js'
import { branchOf, type PhraseTree } from './lexicon.js'
import type { Page } from './page.js'

/**
 * How much a word tells of a date. A run is tried once its words add up to `sure`: "friday", "in may" and "this hour"
 * do, but not "may" or "in this". Little words count only at the start of a run.
 */
const WEIGHTS = { mark: 0, little: 1, weak: 2, doubtful: 3, sure: 4 } as const

const UNKNOWN = -1

/** From the start of one day of a list to that of the next. */
const MAX_LISTED_GAP = 'wednesday, '.length + 1

const PHRASES = ['known', 'fillers', 'cues'] as const

/** A word that starts with a date word of this length, and goes on with another, may be a compound: "zweihundertzehn". */
const MIN_STEM = 3

/** Other marks may be a sign or a bracket, or stand between the numbers of a date. */
const ENDS_RUN = ';!?)"¶'

const LETTER = /* @__PURE__ */ unicodePattern('\\p{L}')

/** A `lazy` parser may build new ones for ever. */
const MAX_NESTED = 4

/** What a match may start with: `letters` are those that no word table lists, so that the lexicon lacks their words. */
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
    // A cue may be a date word too, as the "Jahr" of "Jahr 2020" is.
    if (roles.some((role) => role === 'joiners' || role === 'ranges' || role === 'conjunctions'))
      return WEIGHTS.little
    if (roles.includes('cues') || roles.includes('fillers')) return WEIGHTS.weak
    if (!roles.includes('known')) return UNKNOWN
    if (roles.includes('numbers')) return WEIGHTS.doubtful
    if (roles.includes('ordinary')) return isDate(phrase) ? WEIGHTS.doubtful : WEIGHTS.weak
    if (!LETTER().test(phrase)) return WEIGHTS.mark
    return phrase.length >= MIN_STEM || isDate(phrase) ? WEIGHTS.sure : WEIGHTS.weak
  }
  return (node) => (node.weight ??= weightOf(node))
}

/** The weight of the heaviest phrase that starts at `start`. */
function weightAt(page: Page, start: number, weigh: Scales, mayGoOn = true): number {
  const { cursor, lexicon } = page
  let heaviest = UNKNOWN
  let node: PhraseTree | undefined = lexicon.forward
  for (let at = start; (node = branchOf(node, cursor.codeAt(at), 1));) {
    const weight = node.roles ? weigh(node) : UNKNOWN
    at++
    if (weight <= heaviest) continue
    if (!cursor.isInsideWord(at) || (!mayGoOn && at - start > 1)) heaviest = weight
    else if (mayGoOn && at - start >= MIN_STEM && weight > WEIGHTS.little) {
      if (weightAt(page, at, weigh, false) !== UNKNOWN) return WEIGHTS.sure
    }
  }
  return heaviest
}

/** The offsets at which to try the grammar, in order. Without `weigh`, that is at every word and mark. */
export function startsIn(page: Page, weigh: Scales | undefined): number[] {
  const { cursor } = page
  const starts: number[] = []
  // The starts past the first `kept` wait for their run to weigh enough.
  let [kept, sum] = [0, 0]
  for (let start = 0, end = 1; start < cursor.length; start = end++) {
    const code = cursor.codeAt(start)
    if (isSpace(code)) continue
    let digits = isDigit(code) ? 1 : 0
    if (isWordCharacter(code)) {
      for (let next; isWordCharacter((next = cursor.codeAt(end))); end++) if (isDigit(next)) digits++
    }
    const isSmallNumber = digits <= 2 && digits === end - start
    let weight: number = weigh && isSmallNumber ? WEIGHTS.doubtful : WEIGHTS.sure
    if (weigh && digits === 0) weight = weightAt(page, start, weigh)
    // A capital, or a date just before, speaks for a word such as "sat".
    const isSpokenFor =
      (code >= 0x41 && code <= 0x5a) || (kept > 0 && start - (starts[kept - 1] ?? 0) < MAX_LISTED_GAP)
    if (weight === WEIGHTS.doubtful && isSpokenFor) weight = WEIGHTS.sure
    // The "than" of "later than" is no word of its own.
    if (
      weight === UNKNOWN &&
      starts.length > kept &&
      start < (page.past(starts.at(-1) ?? 0, 1, ...PHRASES) ?? 0)
    )
      continue
    if (weight === UNKNOWN && (isLetter(code) || ENDS_RUN.includes(String.fromCharCode(code)))) {
      if (starts.length > kept) starts.length = kept
      sum = 0
      continue
    }
    starts.push(start)
    sum = weight > WEIGHTS.little ? sum + weight : Math.max(sum, weight)
    if (sum >= WEIGHTS.sure) [kept, sum] = [starts.length, 0]
  }
  return starts.slice(0, kept)
}
