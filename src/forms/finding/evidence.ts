/** Decides whether a doubtful match, such as "at 5", "1.15" or "may", is a date, from the words around it. */
import { unicodePattern } from '../../combinators/engine/once.js'
import type { Span } from '../../combinators/errors.js'
import type { Field } from '../../core/dialect.js'
import { LITTLE } from './lexicon.js'
import { fieldsOfText, type Reader } from './matches.js'
import type { Direction, Page } from './page.js'

const PUNCTUATION = /[-.,/'’()[\]\s]/

/** No match with more words than this is made of doubtful ones alone: "between the twenty-first and the thirty-first". */
const MAX_WORDS = 6

/** The words and numbers of a match, without the little ones. Undefined if it has many, or a script without spaces. */
function wordsOf(page: Page, { start, end }: Span): Span[] | undefined {
  const words: Span[] = []
  for (let at = start; (at = page.pastAll(at, end, 'fillers', ...LITTLE)) < end;) {
    const wordEnd = Math.min(page.pastWord(at, 1), end)
    if (wordEnd > at) words.push({ start: at, end: wordEnd })
    else if (!PUNCTUATION.test(page.markBeside(at, 1))) return undefined
    if (words.length > MAX_WORDS) return undefined
    at = Math.max(wordEnd, at + 1)
  }
  return words
}

/** How far back a cue is looked for, past words such as "the". */
const CUE_REACH = 20

export function hasCue(page: Page, start: number, role: 'cues' | 'numberCues'): boolean {
  const lead = page.pastAll(start, start - CUE_REACH, 'joiners')
  for (let at = start; at >= lead; at--) if (page.past(at, -1, role) !== undefined) return true
  return false
}

const LOWER_CASE = /* @__PURE__ */ unicodePattern('\\p{Ll}')

const CAPITALISED = /* @__PURE__ */ unicodePattern('^\\p{Lu}\\p{Ll}')

export const isLowerCase = (page: Page, at: number): boolean => LOWER_CASE().test(page.markBeside(at, 1))

/** Whether a word such as "people" comes next. */
export const isCounting = (page: Page, end: number): boolean =>
  page.past(page.markBeside(end, 1) === '-' ? end + 1 : page.pastSpaces(end, 1), 1, 'counted') !== undefined

/** Whether the next word may be a noun that a number counts, or a verb. Only a language with `followers` can tell. */
export function runsOn(page: Page, end: number): boolean {
  const isHyphened = /^-[a-z]/i.test(page.between(end, end + 2))
  const next = isHyphened ? end + 1 : page.pastSpaces(end, 1)
  // In notes with one entry on each line, a capital starts a new sentence.
  if (page.startsLine(next) && CAPITALISED().test(page.between(next, next + 2))) return false
  const isWord = page.lexicon.lists.has('followers') && page.pastWord(next, 1) > next
  return isWord && page.past(next, 1, 'followers', 'after', ...LITTLE) === undefined
}

export const LAST_DAY = 31

/** A number of four digits outside 1500 to 2099 is likelier a size or an extension than a year. */
export const LIKELY_YEAR = /(?:1[5-9]|20)\d\d/

/** These need no cue: "12/25", "2024-06", "1-2-24". "1/2" is a fraction, and "12-25" a score. */
const PLAIN_DATE = /\d\d\/\d|\d\/\d\d|\d[-/]\d+[-/]\d|\d{4}[-/]\d|\d[-/]\d{4}|\d{8}/

/** Looking further back for each year of a long list would take quadratic time. */
const MAX_LISTED = 5

/** The years of a list share the cue of the first: "in 2015, 2016 and 2017". */
function hasSharedCue(page: Page, start: number, listed = 1): boolean {
  if (hasCue(page, start, 'cues')) return true
  const link = page.pastAll(start, start - CUE_REACH, 'conjunctions')
  const end = page.markBeside(link, -1) === ',' ? link - 1 : link
  const earlier = page.pastWord(end, -1)
  const isListed = end < page.pastSpaces(start, -1) && /^\d{4}$/.test(page.between(earlier, end))
  return isListed && listed < MAX_LISTED && hasSharedCue(page, earlier, listed + 1)
}

const YEARS = /^(?:1[5-9]|20)\d\d\D+(?:1[5-9]|20)\d\d$/

/** A recent year needs no cue between words that are no nouns: "sales for 2018 were low". 2000 is as likely a count. */
const isLoneYear = (page: Page, span: Span): boolean =>
  /^(?:19[5-9]|20[0-3])\d$(?<!2000)/.test(page.textOf(span)) &&
  !runsOn(page, span.end) &&
  (span.start === 0 || page.isBeside(span.start, -1, 'joiners', 'fillers', 'followers'))

function areNumbersDate(
  page: Page,
  first: Span,
  count: number,
  { start, end }: Span,
  fields: readonly Field[],
): boolean {
  const written = page.between(first.start, end)
  const hasYear = fields.includes('year') && /\d{4}/.test(written)
  if (hasYear && !LIKELY_YEAR.test(written)) return false
  // "in 2008 people came" still has a year, and "10/12 bit" has no date.
  if (!hasYear && isCounting(page, end)) return false
  if (/\d\.\d/.test(written)) {
    // A time's match includes its own "at". Another little word before it, as in "on 3.11", shows that it is no time.
    const isMisled =
      fields.includes('time') &&
      start === first.start &&
      page.past(page.pastSpaces(start, -1), -1, 'joiners') !== undefined
    return (hasYear && fields.includes('day')) || (hasCue(page, first.start, 'numberCues') && !isMisled)
  }
  if (PLAIN_DATE.test(written) || (hasYear && fields.includes('day') && /[a-z]/i.test(written))) return true
  // Other words in the match also show that a number is a year: "2012 or later", "later than 2012".
  if (hasYear) {
    const hasOwnWords = start < first.start || /\d \D+$/.test(written) || YEARS.test(written)
    return hasOwnWords || hasSharedCue(page, first.start) || isLoneYear(page, first)
  }
  if (runsOn(page, end)) return false
  if (count > 1 || fields.includes('time') || fields.includes('month')) {
    return hasCue(page, first.start, 'cues')
  }
  // "the 4th" is likelier a date than "the fourth" or "the 4" is.
  const isLedOrdinal =
    /^\d+\D/.test(written) && page.past(page.pastSpaces(first.start, -1), -1, ...LITTLE) !== undefined
  return isLedOrdinal || hasCue(page, first.start, 'numberCues')
}

/** A first name is no date before a surname, nor without a cue: "April Jones", "ask April", "April on Friday". */
function isFirstName(page: Page, name: Span, end: number, fields: readonly Field[]): boolean {
  if (!page.hasRole(page.textOf(name), 'firstNames')) return false
  const next = page.pastSpaces(name.end, 1)
  const nextWord = page.between(next, page.pastWord(next, 1))
  const isAlone = page.between(name.end, end).length <= '.'.length
  if (!isAlone) {
    return (
      !fields.includes('year') &&
      page.hasRole(nextWord, 'cues') &&
      page.hasRole(nextWord, 'joiners') &&
      !hasCue(page, name.start, 'cues')
    )
  }
  const isSurname = CAPITALISED().test(nextWord) && !page.hasRole(nextWord, 'known', 'joiners', 'ordinary')
  return isSurname || !hasCue(page, name.start, 'cues')
}

/** A word in quotes is being talked about, and is no date. */
const isQuoted = (page: Page, { start, end }: Span): boolean =>
  /[`'"]/.test(page.markBeside(start, -1)) && page.markBeside(start, -1) === page.markBeside(end, 1)

/** Whether a word stands in a list with another of its kind: "mon wed fri", "April and May", but not "may march". */
function isListed<Expression>(page: Page, reader: Reader<Expression>, word: Span): boolean {
  const kindOf = (text: string) => String(fieldsOfText(reader, text))
  const hasTwin = (edge: number, direction: Direction) => {
    const link = page.pastComma(edge, direction)
    const twin = page.wordBeside(page.pastAll(link, link + direction * CUE_REACH, 'conjunctions'), direction)
    if (!page.hasRole(twin, 'known') || page.hasRole(twin, 'numbers', ...LITTLE)) return false
    const kind = kindOf(twin)
    return (
      (kind === 'day' || (kind === 'month' && CAPITALISED().test(twin))) && kind === kindOf(page.textOf(word))
    )
  }
  return hasTwin(word.end, 1) || hasTwin(word.start, -1)
}

/** A capital within a sentence shows the name of a day or a month: "see you Sat", but not "at Sun Valley". */
const isNamed = (page: Page, span: Span, fields: readonly Field[]): boolean =>
  fields.length === 1 &&
  CAPITALISED().test(page.textOf(span)) &&
  isLowerCase(page, page.pastWord(span.start - 1, -1)) &&
  !runsOn(page, span.end)

/** A holiday's name before a noun is no date: "the Christmas party" may be on any day. */
export const isAdjective = (page: Page, { start, end }: Span): boolean =>
  page.past(start, 1, 'holidays') === end && runsOn(page, end) && !hasCue(page, start, 'cues')

/** The offset at which to resume the search if nothing shows that a match is a date, or else undefined. */
export function pastUnlikely<Expression>(
  page: Page,
  reader: Reader<Expression>,
  span: Span,
  fields: readonly Field[],
): number | undefined {
  if (isAdjective(page, span)) return span.end
  const spans = wordsOf(page, span) ?? []
  const [first] = spans
  if (!first) return undefined
  if (isFirstName(page, first, span.end, fields)) return isListed(page, reader, first) ? undefined : first.end

  const words = spans.map((word) => page.textOf(word))
  // A colon or a suffix shows a time of day: "5:30", "5pm".
  const number = fields.includes('time') ? /^[\d./]+$/ : /^[\d./]+$|^\d\d?\D{1,3}$/
  const isNumber = (word: string) =>
    (number.test(word) && !page.hasRole(word, 'ordinary')) || page.hasRole(word, 'numbers')
  if (words.every(isNumber)) {
    return areNumbersDate(page, first, words.length, span, fields) ? undefined : span.end
  }

  const last = words.pop() ?? ''
  const isOrdinary =
    words.length === 0 && [last, last.replace(/\d[\d.]*/, '#')].some((form) => page.hasRole(form, 'ordinary'))
  const isInPassing =
    page.hasRole(last, 'midSentence') &&
    (words.length === 0 || !CAPITALISED().test(last)) &&
    words.every((word) => isNumber(word) || page.hasRole(word, 'ordinary')) &&
    (runsOn(page, span.end) || isQuoted(page, span))
  if ((!isOrdinary && !isInPassing) || hasCue(page, first.start, 'cues')) return undefined
  return isOrdinary && (isNamed(page, span, fields) || isListed(page, reader, first)) ? undefined : span.end
}
