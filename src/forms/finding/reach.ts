/**
 * Works out how far a date extends on either side of its match. If it extends beyond the match, the grammar read only
 * part of it.
 */
import type { Field } from '../../core/dialect.js'
import { hasCue } from './evidence.js'
import { pastOtherEnd, pastOwnRest, type Side } from './leftovers.js'
import { keyOf } from './lexicon.js'
import { fieldsOfText, isSelfContained, type Match, type Reader } from './matches.js'
import type { Direction, Page } from './page.js'

export interface Reach {
  readonly edge: number
  /** A word such as "every" stands here, which applies to each date of a list. */
  readonly isModified: boolean
}

/** No date has more words that its grammar cannot read. */
const MAX_WORDS = 8

const CLOCK = /\d[:：]\d\d/
const NUMERIC_DATE = /^\d{4}[:./]\d\d?[:./]\d\d?$|^\d\d?[./]\d\d?[./]\d{4}$/
const HOUR_WITH_SUFFIX = /^\d\d?([a-z]{1,3})$/i
const SMALL_NUMBER = /^\d\d?$/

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

/**
 * Moves past the words beside a match that belong to a date, and past little words and small numbers between them:
 * "Feburary 3 at 5pm".
 */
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
