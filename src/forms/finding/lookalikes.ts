/** Matches that their neighbours show to be no dates at all: versions, prices, addresses and idioms. */
import type { Span } from '../../combinators/errors.js'
import type { Field } from '../../core/dialect.js'
import { hasCue, isCounting, isLowerCase, LAST_DAY, LIKELY_YEAR, pastUnlikely, runsOn } from './evidence.js'
import { fieldsOfText, isSelfContained, type Lookalikes, type Reader } from './matches.js'
import type { Page } from './page.js'

/** Each looks at the two characters to one side of a match, and at the match's own nearest one. */
const NAME_BEFORE = /(?:[_$\\]|\w@|[a-z][./]|[\])]\.|--)[a-z]$/i
const NAME_AFTER = /^[a-z](?:[_(=]|@\w|\.[a-z])/i
const NUMBER_BEFORE = /(?:\d[-.:/]|[a-z][.+]|[$€£¥#%_§])\d$/i
const NUMBER_AFTER = /^\d(?:[-.:/]\d|[%°_]|@\w)/

/**
 * A number attached in these ways is no date ("1,500", "CVE-2013-1987"), but a whole date still is ("7,2024-06-01",
 * "IMG-20240601").
 */
const LOOSELY_BEFORE = /(?:\d,|[a-z][-/])\d$/i
const LOOSELY_AFTER = /^\d(?:,\d|[./:][a-z]|~[+a-z])/

/** What leads up to a match in a link, or in a place in a file: "https://…/", "main.js:". */
const ADDRESS_BEFORE = /:\/\/\S*$|\w\.[a-z]+:$/

/** Words in a program or a command: "now = 1", "friday: {", " -w 40". */
const ASSIGNMENT = /^[a-z](?: =|: +[{([])/
const OPTION = /^\s-[a-z]\b/

/** How far back the start of a link is looked for. */
const MAX_ADDRESS_LENGTH = 120

/** The number of a report or a ticket: "CVE-2013-1984". */
const SERIAL = /^\d{4}-\d{4}/

/** "555-1234", but not the times "930-1045". */
const PHONE = /^(?:\D{1,2} )?(?!\d(?:00|15|30|45)-\d\d(?:00|15|30|45))\d{3}-\d{4}\b/

/** Digits and the marks of a version or a phone number, with no word or colon to show that it is a date. */
const isNumeral = (written: string): boolean => /^[-\d ./]+$/.test(written)

/** Whether a longer number goes on after a match. */
export const isTiedAfter = (page: Page, end: number): boolean =>
  NUMBER_AFTER.test(page.between(end - 1, end + 2))

function isTied(page: Page, span: Span, fields: readonly Field[]): boolean {
  const { start, end } = span
  const [before, after] = [page.between(start - 2, start + 1), page.between(end - 1, end + 2)]
  // A slash may part the days of a list, and a full stop with no space after it may still end a sentence.
  const word = before[1] === '/' ? page.wordBeside(start - 1, -1) : ''
  const isListed = /^[a-z]{3}/i.test(word) && page.hasRole(word, 'known')
  const isInName = NAME_BEFORE.test(before) && !/\.[A-Z]$/.test(before) && !isListed
  if (isInName || (NAME_AFTER.test(after) && !/^.\.[A-Z]/.test(after)) || NUMBER_BEFORE.test(before)) {
    return true
  }
  if (OPTION.test(page.between(start - 2, start + 2)) || ASSIGNMENT.test(page.between(end - 1, end + 5))) {
    return true
  }
  const isJoined = page.pastSpaces(start, -1) === start
  if (isJoined && ADDRESS_BEFORE.test(page.between(start - MAX_ADDRESS_LENGTH, start))) return true
  if (PHONE.test(page.between(start, start + 'at 555-1234 '.length))) return true
  const isBare = isNumeral(page.textOf(span))
  if ((isBare && isTiedAfter(page, end)) || /^\d[%°]/.test(after) || /\+\d$| -0$/.test(before)) return true
  // The "5pm" of "noon-5pm" must not be dismissed here, since it is part of a range.
  const isLooselyTied = (isBare && LOOSELY_BEFORE.test(before)) || LOOSELY_AFTER.test(after)
  return isLooselyTied && (!isSelfContained(page, span, fields) || SERIAL.test(page.textOf(span)))
}

/** Whether a match starts with the number of a version, a room or the like. */
function startsWithSerial(page: Page, span: Span, fields: readonly Field[]): boolean {
  const end = page.pastWord(span.start, 1)
  const number = page.between(span.start, end)
  if (!/^\d[\d./]*(?:[a-z]\d*)?$/i.test(number)) return false
  const next = page.pastSpaces(end, 1)
  const isDotted = /^\d+\.\d\d?[a-z]?$/.test(number)
  const isWhole = isSelfContained(page, span, fields)
  if (page.isBeside(span.start, -1, 'labels')) {
    // The number is a whole date's own in "release 5 June 2024", but not in "change 436 on 5 June 2024".
    const leadsOn =
      next > end &&
      (/[\d(]/.test(page.markBeside(next, 1)) || page.past(next, 1, 'joiners', 'ranges') !== undefined)
    return !isWhole || isDotted || leadsOn
  }
  // "8.28 (2017-09-01)" is a release and its day, where "at 8.28 on 1 May 2017" has a time.
  const isHeading =
    fields.includes('year') &&
    fields.includes('day') &&
    (isDotted
      ? next > end && !isLowerCase(page, next)
      : page.markBeside(next, 1) === '(' && /^\d\d?$/.test(number))
  const isPatch = isDotted && /[a-z]$/.test(number)
  return (isHeading || isPatch) && !hasCue(page, span.start, 'numberCues')
}

/** From this hour on, "8 heures demain" is likelier a time than a length. */
const FIRST_LIKELY_HOUR = 7

/** With no cue, an hour with the name of its unit is a length: "durera 1 heure", but not "à 1 heure". */
function startsWithLength<Expression>(
  page: Page,
  reader: Reader<Expression>,
  span: Span,
  fields: readonly Field[],
): boolean {
  const end = page.pastWord(span.start, 1)
  const unit = fields.includes('time') ? page.past(page.pastSpaces(end, 1), 1, 'counted') : undefined
  if (unit === undefined || unit > span.end || hasCue(page, span.start, 'cues')) return false
  // "3 heures du matin" ends in a part of the day.
  if (unit < span.end && page.isBeside(span.end, -1, 'ordinary')) return false
  const isLateHour = fields.includes('day') && Number(page.between(span.start, end)) >= FIRST_LIKELY_HOUR
  return !isLateHour && String(fieldsOfText(reader, page.between(span.start, unit))) === 'time'
}

/** In most languages a word that ends so is a plural: "boxes", but not "class" or "plus". */
const PLURAL = /^[a-zà-ÿ]{2,}[^su]s$/

/** Where a match must end if its last number counts what follows: "June 5, 20 people", "friday 3 boxes". */
function startOfCount<Expression>(
  page: Page,
  reader: Reader<Expression>,
  span: Span,
  fields: readonly Field[],
): number | undefined {
  const start = page.pastWord(span.end, -1)
  const number = page.between(start, span.end)
  const isNumber = /^\d{1,4}$/.test(number) ? !LIKELY_YEAR.test(number) : page.hasRole(number, 'numbers')
  const isApart = start > span.start && page.markBeside(start, -1) === ' '
  if (!isNumber || !isApart || hasCue(page, start, 'cues')) return undefined
  const [end, next] = [
    page.pastAll(page.pastComma(start, -1), span.start, 'joiners'),
    page.pastSpaces(span.end, 1),
  ]
  if (fields.includes('time') && isCounting(page, span.end)) return end
  if (!runsOn(page, span.end) || !isLowerCase(page, next)) return undefined
  // The number is needed in "June 5 sales", but not where the rest is a day already.
  const rest = fieldsOfText(reader, page.between(span.start, end))
  if (!rest?.includes('day') && !(rest && Number(number) > LAST_DAY)) return undefined
  const isYear = fields.includes('year') && !rest.includes('year')
  const isOrdinal = !fields.includes('time') && /\D/.test(number)
  return isYear || isOrdinal || isCounting(page, span.end) || PLURAL.test(page.wordBeside(next, 1))
    ? end
    : undefined
}

/** The "or before" of "in 2018 or before 2000" leads the next date. */
function startOfNextLead(page: Page, { start, end }: Span): number | undefined {
  const leadsOn = /^ \d/.test(page.between(end, end + 2)) && page.past(end, -1, 'cues') !== undefined
  const lead = leadsOn ? page.pastAll(end, start, 'cues', 'conjunctions') : start
  return lead > start ? lead : undefined
}

/** Where to cut a match whose end belongs to an idiom, or to a hyphenated word such as "second-longest". */
function startOfStranger(page: Page, { start, end }: Span): number | undefined {
  const joined = page.markBeside(end, 1) === '-' ? page.between(end + 1, page.pastWord(end + 1, 1)) : ''
  const lastWord = page.pastWord(end, -1)
  const isHalf =
    /^\D/.test(joined) &&
    !page.hasRole(joined, 'known', 'after') &&
    page.hasRole(page.between(lastWord, end), 'ordinary', 'numbers', 'midSentence')
  const stranger = isHalf ? lastWord : page.around(end - 1, 'idioms')?.start
  return stranger === undefined ? undefined : Math.max(start, page.pastSpaces(stranger, -1))
}

/** Notations such as `php` have no word lists. Their `prose` grammar makes these checks itself. */
export const lookalikesIn = <Expression>(page: Page, reader: Reader<Expression>): Lookalikes =>
  page.hasLists
    ? {
        cut: (span, fields) =>
          startOfStranger(page, span) ??
          startOfNextLead(page, span) ??
          startOfCount(page, reader, span, fields),
        dismiss: (span, fields) =>
          isTied(page, span, fields) ||
          startsWithSerial(page, span, fields) ||
          startsWithLength(page, reader, span, fields)
            ? page.pastWord(span.start, 1)
            : (page.around(span.start, 'idioms')?.end ?? pastUnlikely(page, reader, span, fields)),
      }
    : { cut: () => undefined, dismiss: () => undefined }
