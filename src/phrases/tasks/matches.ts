/** Where a date starts and ends. A grammar reads all that it can, and some of that belongs to the title. */
import type { Problem } from '../../combinators/engine/cursor.js'
import type { Span } from '../../combinators/index.js'
import type { Phrase } from '../expression.js'
import { DAYS, kindOf } from '../periods.js'
import { isClosed, phrasesOf } from '../repeats/expression.js'
import { numberOfDay } from '../repeats/numbers.js'
import { lastOf } from '../shape.js'
import { phraseOf, shift } from '../terms.js'
import type { Line } from './line.js'
import type { DateMatch, DateReader } from './reader.js'
import { hasTime, isOnlyTime, isRepeat, isTimeOfDay, isUnderADay, numbersIn, termsOf } from './shapes.js'
import { isBareNumber } from './standing.js'

/** Whether a mark ties what starts here to the word before it: "v2.3", "follow-up". */
export const continuesWord = (line: Line, start: number): boolean =>
  /[a-z\d][-./'+]\w$|\d[,:]\d$/.test(line.key.slice(Math.max(line.start, start - 2), start + 1))

/** Whether a mark ties what ends here to what follows: "sun-dried", "5%". */
const runsOn = (line: Line, end: number): boolean =>
  /^\w[-./:+]\w|^\d(?:,\d|[%°$€£])/.test(line.key.slice(end - 1, end + 2))

const lastWordIn = (line: Line, span: Span): number =>
  span.start + line.keyAt(span).search(/(?<![^\s,])[^\s,]*$/)

/** Whether the number that ends here counts what follows, or is part of an address. */
function countsSomething(line: Line, end: number): boolean {
  const second = line.pastWord(end)
  const isInAddress =
    line.isBeforeNoun(end) && [second, line.pastWord(second)].some((at) => line.hasAfter(at, 'street'))
  return isInAddress || line.hasAfter(end, 'counted')
}

/** "comprar las 3 entradas" and "a las 5 con 2 clientes" end with a count, though "las 3" and "5 con 2" can be times. */
function countsPlural(line: Line, { start, end }: Span): boolean {
  if (!line.isBeforePlural(end)) return false
  const article = line.before(start, 'article')
  return article === undefined
    ? line.hasBefore(start, 'follower') && !line.hasBefore(start, 'numberCue')
    : !line.hasBefore(article, 'numberCue') && !line.hasBefore(article, 'tie')
}

/** "friday 2 tickets", "at 221 baker" and "nov 3 20 guests" end with a word of the title. */
function endsWithTitleWord(line: Line, { when, end }: DateMatch, lastWord: string): boolean {
  const mayCount = /^[\d./-]+$/.test(lastWord) || (/\d/.test(lastWord) && line.pastSpaces(end) === end)
  if (runsOn(line, end) || (mayCount && countsSomething(line, end))) return true
  // The "central" of "5pm central park" is no zone.
  const word = { start: end - lastWord.length, end }
  const isZoned = termsOf(when).some((term) => term._tag === 'Clock' && term.zone?.span.start === word.start)
  if (isZoned && line.isBeforeNoun(end) && (line.is(word, 'ordinary') || line.is(word, 'noun'))) return true
  // The "20" of "nov 3 20 guests" is no year.
  const hasShortYear = termsOf(when).some((term) => term._tag === 'PartialDate' && term.assumedCentury)
  if (hasShortYear && /^\d\d$/.test(lastWord)) return true
  if (/^\d+$/.test(lastWord) && hasTime(when) && countsPlural(line, word)) return true
  const number = numbersIn(when).find((span) => span.end === end && isBareNumber(line, span))
  if (!number || isClosed(when) || /^0|\./.test(lastWord)) return false
  const [isCued, isLong] = [line.hasBefore(number.start, 'numberCue'), /\d{3}/.test(lastWord)]
  // "friday 930" is a time, and "friday 250" is a sum.
  return line.isBeforeNoun(end) ? isLong || !isCued : isLong && !isCued && !/(?:[03]0|[14]5)$/.test(lastWord)
}

/** Where a second date starts, which the grammar took as more of the first: "9am due friday", "dec 12 tomorrow". */
function secondDateIn(line: Line, { when }: DateMatch): number | undefined {
  if (when._tag === 'Range' && when.start && when.end) {
    const { end } = when.start.phrase.span
    return line.hasAfter(end, 'deadline') && !line.hasAfter(end, 'range') ? end : undefined
  }
  if (isRepeat(when)) {
    const due = when.clauses.find(
      (clause) =>
        clause._tag === 'During' &&
        isOnlyTime(clause.period) &&
        line.hasAfter(clause.span.start, 'excluding'),
    )
    return due?.span.start
  }
  const terms = termsOf(when)
  const first = Math.min(...terms.map(({ span }) => span.start))
  const due = terms.find(
    (term) => term.span.start > first && !isTimeOfDay(term) && line.hasBefore(term.span.start, 'deadline'),
  )
  if (due) return line.before(due.span.start, 'deadline')
  const [day, date] = terms
  const isNearDay = day?._tag === 'Relative' && day.period === 'day'
  return isNearDay && date?._tag === 'PartialDate' && date.span.start < day.span.start
    ? day.span.start
    : undefined
}

/** Where a match must end, if its last words are not its own. */
function cutOf(line: Line, reader: DateReader, start: number, match: DateMatch): number | undefined {
  const { when, end } = match
  const lastWord = lastWordIn(line, { start, end })
  if (when._tag === 'Lasting') {
    // "for 4 friday" counts no Fridays, and "for 2 hours tomorrow" does not say when the hours start.
    if (when.amounts.some(({ period }) => kindOf(period) === 'dayName')) return lastWord
    if (when.anchor && isUnderADay(when.amounts) && !hasTime(when)) return lastWord
    // A length by itself is no date, though a grammar may count it from now.
    const first =
      line.after(start, 'length') ?? line.after(start, 'article') ?? line.after(start, 'tie') ?? start
    if (!when.anchor && (reader.amountsAt(line.visible, line.pastSpaces(first))?.end ?? 0) >= end) {
      return start
    }
  }
  // The grammar reads the の of "3月の請求書" as a particle, but here it ties the date to a noun.
  const possessive = line.before(end, 'possessive')
  if (possessive !== undefined && line.isUnspaced(possessive) && line.isUnspaced(end)) return possessive
  // The "nach" of "Freitag nach Berlin" leads on to the title.
  const leadsOn = line.is({ start: lastWord, end }, 'cue') && line.pastWord(end) > end
  return leadsOn || endsWithTitleWord(line, match, line.keyAt({ start: lastWord, end }))
    ? lastWord
    : secondDateIn(line, match)
}

/** The number of a phrase's day in its month or its week. */
function dayNumberOf(phrase: Phrase): number | undefined {
  const last = lastOf(phrase)
  if (last._tag === 'PartialDate') return last.day ?? undefined
  const day = DAYS.find((name) => 'period' in last && name === last.period)
  return day && numberOfDay(day)
}

/** "sat and sun" and "oct 23 and 24" are read as if a dash stood for the "and", since the days follow each other. */
function twoDaysAt(
  line: Line,
  reader: DateReader,
  start: number,
  { when, end }: DateMatch,
): DateMatch | undefined {
  let from = isRepeat(when) ? start : end
  while (from < end && !line.hasAfter(from, 'and')) from = Math.max(line.pastWord(from), from + 1)
  const past = line.after(from, 'and')
  if (past === undefined || hasTime(when)) return undefined
  const match = reader.dateAt(
    `${line.visible.slice(0, from)}${'-'.padEnd(past - from)}${line.visible.slice(past)}`,
    start,
  )
  const [first, second] =
    match && match.end >= end && isClosed(match.when) ? phrasesOf(match.when).map(dayNumberOf) : []
  return first && second === first + 1 ? match : undefined
}

/** "alarm for 6" is at 6, and "timer for 10 minutes" is in 10 minutes. */
function settingAt(line: Line, reader: DateReader, start: number): DateMatch | undefined {
  const amounts = reader.amountsAt(line.visible, start)
  const [at = ''] = line.words('at')
  const time = reader.dateAt(`${at} `.padStart(start) + line.visible.slice(start), start - at.length - 1)
  if (!amounts || amounts.end <= (time?.end ?? 0) || reader.dateAt(line.visible, start)) return time
  return { when: phraseOf(shift(amounts.value, 1, { start, end: amounts.end })), end: amounts.end }
}

/** A day or a month that is no more than this too large is a slip, as in "feb 31". "may 100" is no date at all. */
const NEAR_MISS = 9

/** "feb 30" and "25:00" are faults. "at 45 main street" and "20/20" only have numbers that are too large for a date. */
export function isFault(line: Line, { error, start, end }: Problem): boolean {
  if (error._tag !== 'FieldOutOfRange') return false
  if (runsOn(line, end) || countsSomething(line, end) || line.hasBefore(start, 'label')) return false
  const written = line.keyAt({ start, end }).trim()
  const isOneNumber = /^(?:\D*\s)?[a-z]?\d+(?:[.-]\d+)?$/.test(written) && error.field !== 'day'
  if (/\b(\d0)\/\1$/.test(written)) return false
  return /\d:\d\d/.test(written) || (!isOneNumber && error.value > 0 && error.value <= error.max + NEAR_MISS)
}

/** The date that starts here, without any words of the title at its end. */
export function matchAt(line: Line, reader: DateReader, start: number): DateMatch | undefined {
  const setting = line.hasBefore(start, 'setting') ? settingAt(line, reader, start) : undefined
  let match = setting ?? reader.dateAt(line.visible, start)
  // A rule may read "Freitag nach" and then miss the date that it needs, where "Freitag" is a date already.
  const shorter = match ? start : lastWordIn(line, { start, end: reader.reach })
  if (shorter > start && line.hasAfter(shorter, 'cue')) match = reader.dateAt(line.visible, start, shorter)
  while (match) {
    const cut = cutOf(line, reader, start, match)
    if (cut === undefined) return twoDaysAt(line, reader, start, match) ?? match
    match = cut > start ? reader.dateAt(line.visible, start, cut) : undefined
  }
  return undefined
}

/** "tomorrow 8 standup" may have an hour in it, though `matchAt` leaves the number. A plural shows that it is a count. */
export function withHourAt(
  line: Line,
  reader: DateReader,
  start: number,
  { when, end }: DateMatch,
): DateMatch | undefined {
  const past = line.past(end, /\s+\d\d?(?=\s+[a-z]*[a-rt-z]\b)/y)
  if (past === end || hasTime(when) || countsSomething(line, past)) return undefined
  if (reader.amountsAt(line.visible, line.pastSpaces(end))) return undefined
  const longer = reader.dateAt(line.visible, start, past)
  return longer?.end === past && hasTime(longer.when) ? longer : undefined
}

/**
 * Whether a match's first word belongs to the title, since the rest is a date without it: "room 12 dec 5",
 * "movie night friday", "the 3pm meeting".
 */
export function startsWithTitleWord(line: Line, reader: DateReader, head: Span, { end }: DateMatch): boolean {
  const next = line.pastSpaces(head.end)
  const isNumber = /^\d+$/.test(line.keyAt(head)) && !line.hasAfter(next, 'range')
  const isNoun =
    line.is(head, 'noun') || (line.is(head, 'shortDay') && line.hasBefore(head.start, 'determiner'))
  // As a time, the "2h" of "2h tomorrow morning" is in the night, so it is likelier a length.
  const isLength = /^[1-4]h$/.test(line.keyAt({ start: head.start, end: line.pastWord(head.end) }))
  if (isLength) return true
  const isArticle =
    line.is(head, 'article') && line.hasCompounds && line.isBeforeNoun(end) && !line.opensClause(head.start)
  if (next === head.end || next >= end || !(isNumber || isNoun || isArticle) || line.hasAfter(next, 'of')) {
    return false
  }
  const rest = reader.dateAt(line.visible, next)
  if (!rest || rest.end < end) return false
  const [date] = termsOf(rest.when)
  return !isNumber || (date?._tag === 'PartialDate' && date.day !== null && date.span.start === next)
}
