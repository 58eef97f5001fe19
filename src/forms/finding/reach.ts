/** How far the date that a match is part of reaches to either side. Where that is past the match, it is only a piece. */
import { unicodePattern } from '../../combinators/engine/once.js'
import { keyOf } from './lexicon.js'
import { isTiedAfter } from './lookalikes.js'
import { isSelfContained, type Match, type Reader } from './matches.js'
import type { Direction, Page } from './page.js'

export interface Reach {
  readonly edge: number
  /** A word such as "every" stands here, which applies to each date of a list. */
  readonly isModified: boolean
}

/** No date has more words that its grammar cannot read. */
const MAX_WORDS = 8

/** The most words in the name of a zone, as in "Australian Central Western time". */
const MAX_ZONE_WORDS = 3

const CLOCK = /\d[:：]\d\d/
const DAY_OR_HOUR = /^\d\d?(?:\D{1,2}|[:.]\d\d\D{0,2})?$/
const CAPITAL = /* @__PURE__ */ unicodePattern('^\\p{Lu}')

/** Past "Gotham time". A name in lower case has one word, which is none that the language lists. */
function pastZoneName(page: Page, from: number): number | undefined {
  let at = page.pastAll(from, from + 'in the '.length, 'joiners')
  for (let count = 1; count <= MAX_ZONE_WORDS; count++) {
    const wordEnd = page.pastWord(at, 1)
    const word = page.between(at, wordEnd)
    const isName = CAPITAL().test(word)
    if (!isName && (count > 1 || !word || page.hasRole(word, ['ordinary', 'cues']))) return undefined
    at = page.markBeside(wordEnd, 1) === '-' ? wordEnd + 1 : page.pastSpaces(wordEnd, 1)
    const end = page.past(at, 1, 'zoneNouns')
    if (end !== undefined || !isName) return end
  }
  return undefined
}

/** Past the other end of a range, where that is only a number: "9 to 5pm", "July 13 to 15". */
function pastOtherEnd(page: Page, from: number, direction: Direction): number | undefined {
  const link = page.past(page.pastSpaces(from, direction), direction, 'ranges')
  if (link === undefined) return undefined
  const near = page.pastAll(link, link + direction * 'the '.length, 'joiners')
  const far = page.pastWord(near, direction)
  const own = page.between(from, page.pastWord(from, -direction as Direction))
  if (!/\d/.test(own) || !DAY_OR_HOUR.test(page.between(near, far))) return undefined
  // In "5pm to 20 people" the number counts what follows.
  const next = page.pastSpaces(far, 1)
  const noun = direction > 0 ? page.between(next, page.pastWord(next, 1)) : ''
  return noun === '' || page.hasRole(noun, ['known', 'joiners', 'conjunctions']) ? far : undefined
}

/** `limit` is the near edge of the next match, whose words are not this one's neighbours. */
export function reachOf<Expression>(
  page: Page,
  { readWhole, print, typos }: Reader<Expression>,
  { span, expression, fields }: Match<Expression>,
  direction: Direction,
  limit: number,
): Reach {
  const [own, opposite] = direction > 0 ? [span.end, span.start] : [span.start, span.end]
  const within = (at: number | undefined) =>
    at === undefined || (at - limit) * direction > 0 ? undefined : at
  const isWhole = isSelfContained(page, span, fields)
  // A timestamp in a log is followed by any words at all.
  const isStamp = isWhole && fields.includes('time')

  /** The grammar reads "roughly 5pm" as it reads "5pm". */
  function changesNothing(at: number): boolean {
    const longer = readWhole(page.between(opposite, at))
    return longer !== undefined && print(longer) === print(expression)
  }

  /** "5pn", which counts only after a word such as "at". */
  function isMistypedHour(word: string): boolean {
    const suffix = /^\d\d?([a-z]{1,3})$/.exec(word)?.[1]
    return suffix !== undefined && !page.hasRole(suffix, ['known'])
  }

  function pastDateWord(from: number): number | undefined {
    const phrase = within(page.past(from, direction, 'vocabulary'))
    if (phrase !== undefined) return changesNothing(phrase) ? undefined : phrase
    const end = within(page.pastWord(from, direction)) ?? from
    const word = page.between(from, end)
    if (typos(keyOf(word))) return end
    if (!page.lexicon.hasLists && isWhole) return undefined
    if (!fields.includes('time')) {
      return CLOCK.test(word) || (isMistypedHour(word) && from > page.pastSpaces(own, 1)) ? end : undefined
    }
    // "sat 10:00" may have a verb or a day.
    const mayBeDay = direction < 0 && !fields.includes('day') && page.hasRole(word, ['ordinary'])
    return mayBeDay && !page.hasRole(word, ['firstNames']) && readWhole(word) !== undefined ? end : undefined
  }

  function firstEdge(): number {
    const holiday = page.around(direction > 0 ? own - 1 : own, 'holidays')
    const edge = holiday ? (direction > 0 ? holiday.end : holiday.start) : own
    if (edge !== own && (edge - own) * direction > 0) return edge
    if (direction > 0 && page.lexicon.hasLists && isTiedAfter(page, own)) return page.pastWord(own + 1, 1)
    const mayHaveZone =
      direction > 0 && fields.includes('time') && !(isStamp && /\d/.test(page.markBeside(own, -1)))
    const zone = mayHaveZone ? pastZoneName(page, own) : undefined
    return within(zone ?? (isStamp ? undefined : pastOtherEnd(page, own, direction))) ?? own
  }

  let edge = firstEdge()
  let isModified = false
  let at = edge
  for (let count = 0; count < MAX_WORDS && !(isStamp && direction > 0); count++) {
    // A hyphen with no space around it is one between words: "mid-June".
    const isHyphened = page.markBeside(at, direction) === '-' && page.lexicon.hasLists
    at = isHyphened ? at + direction : page.pastSpaces(at, direction)
    const modifier = within(page.past(at, direction, direction > 0 ? 'after' : 'before'))
    const word = modifier ?? within(page.past(at, direction, 'holidays'))
    const joiner = word === undefined ? within(page.past(at, direction, 'joiners')) : undefined
    const next = word ?? joiner ?? pastDateWord(at)
    isModified ||= modifier !== undefined
    if (next === undefined) break
    at = next
    if (joiner === undefined) edge = next
  }
  if (edge !== own || isStamp) return { edge, isModified }

  // A misspelled day counts from further off too: "Thrusday, June 6", "Mondey to Friday".
  const spaced = page.pastSpaces(own, direction)
  const link =
    page.markBeside(spaced, direction) === ',' ? spaced + direction : page.past(spaced, direction, 'ranges')
  const near = page.pastSpaces(link ?? own, direction)
  const far = within(page.pastWord(near, direction)) ?? near
  return { edge: typos(keyOf(page.between(near, far))) === 'date' ? far : own, isModified }
}
