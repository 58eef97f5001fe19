/** How far the date that a match is part of reaches to either side. Where that is past the match, it is only a piece. */
import { unicodePattern } from '../../combinators/engine/once.js'
import type { Field } from '../../core/dialect.js'
import { hasCue, isCounting, LIKELY_YEAR, runsOn } from './evidence.js'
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
const NUMERIC_DATE = /^\d{4}[:./]\d\d?[:./]\d\d?$|^\d\d?[./]\d\d?[./]\d{4}$/
const HOUR_WITH_SUFFIX = /^\d\d?([a-z]{1,3})$/i
const SMALL_NUMBER = /^\d\d?$/

/** The end of a match and what follows it, in "20/Feb/2018" or "now-7x". */
const NUMBER_ON_WORD = /^[a-z][-+/]\d/i

/** Even a timestamp is changed by this. */
const UTC_AFTER = /^ (?:UTC|GMT)\b/

const DAY_OR_HOUR = /^\d\d?(?:\D{1,2}|[:.]\d\d\D{0,2})?$/
const CAPITAL = /* @__PURE__ */ unicodePattern('^\\p{Lu}')

/** Past "Gotham time". A name in lower case has one word, which is none that the language lists. */
function pastZoneName(page: Page, from: number): number | undefined {
  let at = page.pastAll(from, from + 'in the '.length, 'joiners')
  for (let count = 1; count <= MAX_ZONE_WORDS; count++) {
    const wordEnd = page.pastWord(at, 1)
    const word = page.between(at, wordEnd)
    const isName = CAPITAL().test(word)
    if (!isName && (count > 1 || !word || page.hasRole(word, 'ordinary', 'numbers', 'cues'))) {
      return undefined
    }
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
  return direction > 0 && runsOn(page, far) ? undefined : far
}

/** One side of a match, looking outward. */
interface Side<Expression> {
  readonly page: Page
  readonly reader: Reader<Expression>
  readonly match: Match<Expression>
  readonly direction: Direction
  /** The match's own edge on this side. */
  readonly own: number
  /** Drops a place past the near edge of the next match, whose words are not this one's neighbours. */
  readonly within: (at: number | undefined) => number | undefined
  readonly isSelfContained: boolean
  /** A timestamp in a log is followed by any words at all. */
  readonly isStamp: boolean
}

/** The grammar reads "roughly 5pm" as it reads "5pm". */
function changesNothing<Expression>(
  { page, reader, match, direction }: Side<Expression>,
  at: number,
): boolean {
  const longer = reader.readWhole(page.between(direction > 0 ? match.span.start : match.span.end, at))
  return longer !== undefined && reader.print(longer) === reader.print(match.expression)
}

function isLedAsMonth(page: Page, start: number): boolean {
  const lead = page.pastAll(start, start - ' of the '.length, 'joiners')
  return /\d/.test(page.between(page.pastWord(lead, -1), lead)) || hasCue(page, start, 'cues')
}

/** Whether a word that the grammar left gives a field that the match lacks: a year, a day or a time of day. */
function addsField<Expression>(side: Side<Expression>, from: number, end: number): boolean {
  const { page, reader, direction } = side
  const has = (field: Field) => side.match.fields.includes(field)
  const word = page.between(from, end)
  const isYear = direction > 0 && /^\d{4}$/.test(word) && LIKELY_YEAR.test(word) && !runsOn(page, end)
  if (isYear) return has('month') && !has('year')
  // "5 June 20 release" may have a short year, which a comma or a word such as "people" would rule out.
  const mayBeShortYear =
    direction > 0 &&
    /^\d\d$/.test(word) &&
    has('month') &&
    !has('year') &&
    !has('time') &&
    !isCounting(page, end)
  if (mayBeShortYear && reader.readWhole(page.between(side.match.span.start, end)) !== undefined) return true
  if (NUMERIC_DATE.test(word)) return !has('day')
  if (has('time')) {
    // "sat 10:00" may have a verb or a day. A first name is a month only in "on May" and "2nd of May".
    const mayBeDay = direction < 0 && !has('day') && page.hasRole(word, 'ordinary', 'firstNames')
    if (!mayBeDay) return false
    return page.hasRole(word, 'firstNames') ? isLedAsMonth(page, end) : reader.readWhole(word) !== undefined
  }
  const suffix = HOUR_WITH_SUFFIX.exec(word)?.[1]
  if (suffix === undefined) return CLOCK.test(word)
  const alone = reader.readWhole(word)
  if (alone !== undefined) return reader.settles(alone).includes('time')
  // A mistyped hour, "5pn", counts only after a word such as "at".
  return !page.hasRole(suffix, 'known') && from > page.pastSpaces(side.own, 1)
}

/** Past a word of the dialect's vocabulary, a likely typo of one, or a field. */
function pastDateWord<Expression>(side: Side<Expression>, from: number): number | undefined {
  const { page, reader, direction, within } = side
  const phrase = within(page.past(from, direction, 'vocabulary'))
  if (phrase !== undefined) {
    const isIdle = changesNothing(side, phrase) || page.around(Math.min(from, phrase), 'idioms') !== undefined
    return isIdle ? undefined : phrase
  }
  const end = within(page.pastWord(from, direction)) ?? from
  const word = page.between(from, end)
  if (reader.typos(keyOf(word))) return end
  if (!page.hasLists && side.isSelfContained) return undefined
  if (addsField(side, from, end)) return end
  // "tomorrow 2-3pm", where one date is wanted.
  const mayStartHours = direction > 0 && !side.match.fields.includes('time') && SMALL_NUMBER.test(word)
  return mayStartHours ? within(pastOtherEnd(page, end, direction)) : undefined
}

/** Past what goes on with the match itself: the rest of a holiday or of a number, a zone, or the other end of a range. */
function pastOwnRest<Expression>(side: Side<Expression>): number | undefined {
  const { page, direction, own, within, isStamp } = side
  const holiday = page.around(direction > 0 ? own - 1 : own, 'holidays')
  const edge = holiday && (direction > 0 ? holiday.end : holiday.start)
  if (edge !== undefined && (edge - own) * direction > 0) return edge
  if (direction > 0) {
    const goesOn = !side.isSelfContained && NUMBER_ON_WORD.test(page.between(own - 1, own + 2))
    if (goesOn || (page.hasLists && isTiedAfter(page, own))) return page.pastWord(own + 1, 1)
    const isZoneLeft =
      side.match.fields.includes('time') &&
      !side.match.fields.includes('zone') &&
      UTC_AFTER.test(page.between(own, own + ' UTC '.length))
    if (isZoneLeft) return within(own + ' UTC'.length)
    const mayHaveZone =
      side.match.fields.includes('time') && !(isStamp && /\d/.test(page.markBeside(own, -1)))
    const zone = mayHaveZone ? pastZoneName(page, own) : undefined
    if (zone !== undefined) return within(zone)
  }
  return isStamp ? undefined : within(pastOtherEnd(page, own, direction))
}

function pastNumber<Expression>(
  { page, direction, within }: Side<Expression>,
  from: number,
): number | undefined {
  const end = page.pastWord(from, direction)
  return SMALL_NUMBER.test(page.between(from, end)) ? within(end) : undefined
}

/** Past the run of words that belong to a date. Joiners and small numbers are looked past: "Feburary 3 at 5pm". */
function pastWords<Expression>(side: Side<Expression>, from: number): Reach {
  const { page, direction, within } = side
  let [at, edge, isModified] = [from, from, false]
  for (let count = 0; count < MAX_WORDS; count++) {
    // A hyphen with no space around it is one between words: "mid-June".
    const isHyphened = page.markBeside(at, direction) === '-' && page.hasLists
    at = isHyphened ? at + direction : page.pastSpaces(at, direction)
    const modifier = within(page.past(at, direction, direction > 0 ? 'after' : 'before'))
    // The "late" of "running late tomorrow" is not the date's.
    if (modifier !== undefined && page.around(Math.min(at, modifier), 'idioms')) break
    const word = modifier ?? within(page.past(at, direction, 'holidays'))
    const joiner = word === undefined ? within(page.past(at, direction, 'joiners')) : undefined
    const reached = word ?? (joiner === undefined ? pastDateWord(side, at) : undefined)
    const next = reached ?? joiner ?? pastNumber(side, at)
    if (next === undefined) break
    isModified ||= modifier !== undefined
    edge = reached ?? edge
    at = next
  }
  return { edge, isModified }
}

/** A misspelled day counts from further off too: "Thrusday, June 6", "Mondey to Friday". */
function pastMisspelledDay<Expression>({
  page,
  reader,
  direction,
  own,
  within,
}: Side<Expression>): number | undefined {
  const spaced = page.pastSpaces(own, direction)
  const link =
    page.markBeside(spaced, direction) === ',' ? spaced + direction : page.past(spaced, direction, 'ranges')
  const near = page.pastSpaces(link ?? own, direction)
  const far = within(page.pastWord(near, direction)) ?? near
  return reader.typos(keyOf(page.between(near, far))) === 'date' ? far : undefined
}

/** `limit` is the near edge of the next match. */
export function reachOf<Expression>(
  page: Page,
  reader: Reader<Expression>,
  match: Match<Expression>,
  direction: Direction,
  limit: number,
): Reach {
  const { span, fields } = match
  const own = direction > 0 ? span.end : span.start
  const isWhole = isSelfContained(page, span, fields)
  const side: Side<Expression> = {
    page,
    reader,
    match,
    direction,
    own,
    within: (at) => (at === undefined || (at - limit) * direction > 0 ? undefined : at),
    isSelfContained: isWhole,
    isStamp: isWhole && fields.includes('time'),
  }
  const edge = pastOwnRest(side) ?? own
  if (side.isStamp && direction > 0) return { edge, isModified: false }
  const reach = pastWords(side, edge)
  return reach.edge !== own || side.isStamp ? reach : { ...reach, edge: pastMisspelledDay(side) ?? own }
}
