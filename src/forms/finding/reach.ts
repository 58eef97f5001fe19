/** How far the date that a match is part of reaches to either side. Where that is past the match, it is only a piece. */
import { unicodePattern } from '../../combinators/engine/once.js'
import type { Field } from '../../core/dialect.js'
import { hasCue, isCounting, LAST_DAY, LIKELY_YEAR, runsOn } from './evidence.js'
import { keyOf } from './lexicon.js'
import { isTiedAfter } from './lookalikes.js'
import { fieldsOfText, isSelfContained, type Match, type Reader } from './matches.js'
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

/** The Buddhist and the Islamic era. In lower case they are other words. */
const ERA_AFTER = /^\d (?:BE|AH)\b/

/** A year of an era that the grammar does not know, in or before a match: "平20年4月", "民国100年4月". */
const ERA_YEAR = /* @__PURE__ */ unicodePattern('\\p{Script=Han}{1,2}\\d{1,3}年(?=\\d)')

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
  // In "1840 until 2000" the link is the first word of the match.
  const year = page.pastWord(page.pastSpaces(from, -1), -1)
  const isLinked = direction < 0 && page.past(from, 1, 'ranges') !== undefined
  if (isLinked && LIKELY_YEAR.test(page.between(year, from))) return year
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
  if (NUMERIC_DATE.test(word)) return !has('day')
  if (has('time')) {
    // "sat 10:00" may have a verb or a day. A first name is a month only in "on May" and "2nd of May".
    const mayBeDay = direction < 0 && !has('day') && page.hasRole(word, 'ordinary', 'firstNames')
    if (!mayBeDay) return false
    return page.hasRole(word, 'firstNames') ? isLedAsMonth(page, end) : reader.readWhole(word) !== undefined
  }
  const suffix = HOUR_WITH_SUFFIX.exec(word)?.[1]
  if (suffix === undefined) return CLOCK.test(word)
  const alone = fieldsOfText(reader, word)
  if (alone) return alone.includes('time')
  // A mistyped hour, "5pn", counts only after a word such as "at".
  return !page.hasRole(suffix, 'known') && from > page.pastSpaces(side.own, 1)
}

/** Past a number after a match that may be its year, its month or its minutes, and that the grammar left. */
function pastLeftField<Expression>({
  page,
  reader,
  match,
  own,
  within,
}: Side<Expression>): number | undefined {
  const has = (field: Field) => match.fields.includes(field)
  const link = page.pastComma(own, 1)
  const start = page.pastAll(link, link + ' in the '.length, has('time') ? 'conjunctions' : 'joiners')
  const end = within(page.pastWord(start, 1)) ?? start
  const number = page.between(start, end)
  if (!/^\d{1,4}$/.test(number) || isTiedAfter(page, end) || isCounting(page, end)) return undefined
  const [isLed, isAlone] = [start > link, !runsOn(page, end)]
  if (has('month') && !has('year')) {
    // "April of 87", "March 15, 44". Right after its day, as in "5 June 20 release", a year may have a noun after it.
    const isYear = isAlone && (Number(number) > LAST_DAY || page.isBeside(end, 1, 'after'))
    const mayBeYear = start === page.pastSpaces(own, 1) && number.length === 2 && !has('time')
    if (isYear || (mayBeYear && reader.readWhole(page.between(match.span.start, end)) !== undefined))
      return end
  }
  // "el 9 de 8", "18 Uhr und 12".
  const isOpen = has('time')
    ? number.length === 2 && !page.isBeside(end, 1, 'joiners') && /\d \D+$/.test(page.textOf(match.span))
    : String(match.fields) === 'day' && Number(number) <= 12 && /\d/.test(page.textOf(match.span))
  return isLed && isAlone && isOpen ? end : undefined
}

/** A number that may be an hour: "9", "1530". */
const HOUR = /^\d\d?(?:00|15|30|45)?$/

/** Past a number before a match that may be its hour or its day: "meet 9 tomorrow", but not "table for 4 tomorrow". */
function pastDoubtfulNumber<Expression>({
  page,
  reader,
  match,
  own,
  within,
}: Side<Expression>): number | undefined {
  const end = page.pastSpaces(own, -1)
  const start = within(page.pastWord(end, -1)) ?? end
  const isApart = start === 0 || page.markBeside(start, -1) === ' '
  if (!isApart || !HOUR.test(page.between(start, end)) || match.fields.includes('time')) return undefined
  const fields = fieldsOfText(reader, page.between(start, match.span.end))
  if (fields?.includes('day') && !match.fields.includes('day')) return start
  const isCode = /^[A-Z]+$/.test(page.wordBeside(page.pastSpaces(start, -1), -1))
  return fields?.includes('time') && !isCode && !page.isBeside(start, -1, 'labels', 'fillers')
    ? start
    : undefined
}

/** Past the "after" of "the Friday after the wedding" and of "Friday after.", but not of "Friday after work". */
function pastAnchorWord<Expression>({ page, match, own, within }: Side<Expression>): number | undefined {
  const start = page.pastSpaces(own, 1)
  const end = match.fields.at(-1) === 'day' ? within(page.past(start, 1, 'before')) : undefined
  if (end === undefined || !page.isBeside(start, 1, 'joiners', 'cues') || /\d/.test(page.textOf(match.span)))
    return undefined
  const lead = match.span.start
  const hasArticle =
    match.fields.length === 1 && page.isBeside(lead, -1, 'joiners') && !page.isBeside(lead, -1, 'cues')
  return hasArticle || page.wordBeside(page.pastSpaces(end, 1), 1) === '' ? end : undefined
}

/** Past a word of the dialect's vocabulary, a likely typo of one, or a field. */
function pastDateWord<Expression>(side: Side<Expression>, from: number): number | undefined {
  const { page, reader, direction, within } = side
  const phrase = within(page.past(from, direction, 'vocabulary'))
  if (phrase !== undefined) {
    // The "después" of "después de comer" leads what follows it.
    const leadsOn = direction > 0 && page.past(from, 1, 'before') !== undefined
    const isIdle =
      leadsOn || changesNothing(side, phrase) || page.around(Math.min(from, phrase), 'idioms') !== undefined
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
  if (direction < 0 && page.markBeside(own, -1) > '\u2e80') {
    const from = Math.max(0, own - '民国100年'.length)
    const era = ERA_YEAR().exec(page.between(from, own + '100年4'.length))
    if (era && from + era.index < own) return within(from + era.index)
  }
  if (direction > 0) {
    const goesOn = !side.isSelfContained && NUMBER_ON_WORD.test(page.between(own - 1, own + 2))
    if (goesOn || (page.hasLists && isTiedAfter(page, own))) return page.pastWord(own + 1, 1)
    const isZoneLeft =
      side.match.fields.includes('time') &&
      !side.match.fields.includes('zone') &&
      UTC_AFTER.test(page.between(own, own + ' UTC '.length))
    if (isZoneLeft) return within(own + ' UTC'.length)
    if (ERA_AFTER.test(page.between(own - 1, own + ' BE '.length))) return within(own + ' BE'.length)
    const mayHaveZone =
      side.match.fields.includes('time') && !(isStamp && /\d/.test(page.markBeside(own, -1)))
    const zone = mayHaveZone ? pastZoneName(page, own) : undefined
    if (zone !== undefined) return within(zone)
  }
  if (!page.hasLists || isStamp) return isStamp ? undefined : within(pastOtherEnd(page, own, direction))
  const rest = direction > 0 ? (pastLeftField(side) ?? pastAnchorWord(side)) : pastDoubtfulNumber(side)
  return within(pastOtherEnd(page, own, direction)) ?? rest
}

/** Past a small number, or one of a list: "between 2 and 4pm". */
function pastNumber<Expression>(
  { page, direction, within }: Side<Expression>,
  from: number,
): number | undefined {
  const link = direction < 0 ? page.past(from, direction, 'conjunctions') : undefined
  const start = link === undefined ? from : page.pastSpaces(link, direction)
  const end = page.pastWord(start, direction)
  return SMALL_NUMBER.test(page.between(start, end)) ? within(end) : undefined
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
