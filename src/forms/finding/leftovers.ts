/**
 * Finds parts of a date that the grammar did not read, right beside its match: a year, an era, a zone, or the other end
 * of a range.
 */
import { unicodePattern } from '../../combinators/engine/once.js'
import type { Field } from '../../core/dialect.js'
import { isCounting, LAST_DAY, runsOn } from './evidence.js'
import { isTiedAfter } from './lookalikes.js'
import { fieldsOfText, type Match, type Reader } from './matches.js'
import type { Direction, Page } from './page.js'

/** The most words in the name of a zone, as in "Australian Central Western time". */
const MAX_ZONE_WORDS = 3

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

function pastEra(page: Page, own: number, direction: Direction): number | undefined {
  if (direction > 0) {
    return ERA_AFTER.test(page.between(own - 1, own + ' BE '.length)) ? own + ' BE'.length : undefined
  }
  const from = Math.max(0, own - '民国100年'.length)
  const era = ERA_YEAR().exec(page.between(from, own + '100年4'.length))
  return era && from + era.index < own ? from + era.index : undefined
}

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
export function pastOtherEnd(page: Page, from: number, direction: Direction): number | undefined {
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
export interface Side<Expression> {
  readonly page: Page
  readonly reader: Reader<Expression>
  readonly match: Match<Expression>
  readonly direction: Direction
  /** The match's own edge on this side. */
  readonly own: number
  /** Returns the offset, or undefined if it lies in or beyond the next match. */
  readonly within: (at: number | undefined) => number | undefined
  readonly isSelfContained: boolean
  /** A timestamp in a log is followed by any words at all. */
  readonly isStamp: boolean
}

/** The offset past an unread number after a match, if that may be the match's year, month or minutes. */
function pastLeftField<Expression>(side: Side<Expression>): number | undefined {
  const { page, reader, match, own, within } = side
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
    if (isYear || (mayBeYear && reader.readWhole(page.between(match.span.start, end)) !== undefined)) {
      return end
    }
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
function pastDoubtfulNumber<Expression>(side: Side<Expression>): number | undefined {
  const { page, reader, match, own, within } = side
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
  if (
    end === undefined ||
    !page.isBeside(start, 1, 'joiners', 'cues') ||
    /\d/.test(page.textOf(match.span))
  ) {
    return undefined
  }
  const lead = match.span.start
  const hasArticle =
    match.fields.length === 1 && page.isBeside(lead, -1, 'joiners') && !page.isBeside(lead, -1, 'cues')
  return hasArticle || page.wordBeside(page.pastSpaces(end, 1), 1) === '' ? end : undefined
}

/**
 * The offset past text that continues the match: the rest of a holiday's name or of a number, a zone, or the other end
 * of a range.
 */
export function pastOwnRest<Expression>(side: Side<Expression>): number | undefined {
  const { page, direction, own, within, isStamp } = side
  const holiday = page.around(direction > 0 ? own - 1 : own, 'holidays')
  const edge = holiday && (direction > 0 ? holiday.end : holiday.start)
  if (edge !== undefined && (edge - own) * direction > 0) return edge
  const era = pastEra(page, own, direction)
  if (era !== undefined) return within(era)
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
  if (!page.hasLists || isStamp) return isStamp ? undefined : within(pastOtherEnd(page, own, direction))
  const rest = direction > 0 ? (pastLeftField(side) ?? pastAnchorWord(side)) : pastDoubtfulNumber(side)
  return within(pastOtherEnd(page, own, direction)) ?? rest
}
