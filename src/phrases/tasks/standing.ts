/** How sure it is that words which read as a date are the task's date. Only their shape and their neighbours count. */
import type { Span } from '../../combinators/index.js'
import { isClosed } from '../repeats/expression.js'
import { isKind } from '../shape.js'
import type { Line } from './line.js'
import { isAdverb, isPast, isPeriod, isRepeat, numbersIn, termsOf, type When } from './shapes.js'
import type { ListName } from './words.js'

/**
 * From the surest to the least sure:
 * - `plain` is a date: "tomorrow".
 * - `describing` is the date unless the line has a plain one: "the 3pm meeting".
 * - `unsure` is the same, and the line without it is a second reading: "submit report tom".
 * - `unlikely` stays in the title, and is a second reading: "buy sun cream".
 * - `none` stays in the title: "ask april".
 */
export const STANDINGS = ['plain', 'describing', 'unsure', 'unlikely', 'none'] as const

export type Standing = (typeof STANDINGS)[number]

/** Words that read as a date. */
interface Candidate {
  readonly when: When
  readonly span: Span
  /** Its first word, after any little word such as "on" or "for". */
  readonly head: Span
  /** A word such as "on" or "by" shows that it is a date. */
  readonly isCued: boolean
}

/** "5", "five" and "9.30" need their neighbours to be times, where "5pm" and "9:30" do not. */
export const isBareNumber = (line: Line, span: Span): boolean =>
  /^\d+(?:\.\d+)?$/.test(line.keyAt(span)) || line.is(span, 'number')

/** What the rules ask of a candidate. */
function factsOf(line: Line, candidate: Candidate) {
  const { when, span, head } = candidate
  const terms = termsOf(when)
  const isPossessive = line.hasAfter(span.end, 'possessive')
  const isBeforeNoun = isPossessive || line.isBeforeNoun(span.end)
  return {
    ...candidate,
    line,
    terms,
    only: terms.length === 1 ? terms[0] : undefined,
    written: line.keyAt({ start: head.start, end: span.end }),
    /** The word may have a full stop. */
    isOneWord: head.end >= span.end - 1,
    isLed: head.start > span.start,
    isPossessive,
    isBeforeNoun,
    /** The noun is one that it may describe, as in "friday meeting". */
    isInCompound: isBeforeNoun && line.hasCompounds,
    opensClause: line.opensClause(span.start),
    endsClause: line.pastWord(span.end) === span.end,
    follows: (list: ListName) => line.hasBefore(span.start, list),
    startsWith: (list: ListName) => line.hasAfter(span.start, list),
  }
}

/** It gives undefined for a candidate that it does not apply to. */
type StandingRule = (facts: ReturnType<typeof factsOf>) => Standing | undefined

/** "Herr Freitag" and "call april" are people, and "submit report tom" may be tomorrow. "april 5" is a date. */
const people: StandingRule = ({
  line,
  when,
  head,
  terms,
  follows,
  isCued,
  isOneWord,
  opensClause,
  endsClause,
}) => {
  if (follows('honorific')) return 'none'
  const hasNumber = terms.some((term) => term._tag === 'PartialDate' && (term.day ?? term.year) !== null)
  if (hasNumber || isClosed(when) || isRepeat(when) || !line.is(head, 'firstName')) return undefined
  if (line.hasBefore(head.start, 'beforePerson')) return 'none'
  if (isCued) return undefined
  return opensClause || (isOneWord && !endsClause) ? 'none' : 'unsure'
}

/** "6 to 10pm" is a time. "lunch 12-1" likely is, and "2-4 apples" and "pages 2-4" are not. */
const numberRanges: StandingRule = ({
  line,
  when,
  head,
  terms,
  follows,
  isCued,
  isBeforeNoun,
  endsClause,
}) => {
  if (isCued || !isClosed(when) || !isBareNumber(line, head) || !line.hasAfter(head.end, 'range')) {
    return undefined
  }
  const numbers = numbersIn(when).filter((span) => isBareNumber(line, span))
  if (numbers.length < 2) return 'plain'
  if (follows('label')) return 'none'
  if (terms.length > 2) return 'unsure'
  return isBeforeNoun || terms[0]?._tag !== 'Clock' ? 'none' : endsClause ? 'unsure' : 'unlikely'
}

/** In "table for 4 friday" and "room 12 tomorrow" the number is the title's. "call bob 5 tomorrow" may mean 5pm. */
const leadingNumbers: StandingRule = (facts) => {
  const { line, when, span, head, terms, only, follows, isCued, isBeforeNoun, opensClause, endsClause } =
    facts
  if (isCued || !numbersIn(when).some((span) => span.start === head.start && isBareNumber(line, span))) {
    return undefined
  }
  // "fifth of next month" and "4 de la tarde" are tied to their dates.
  if (head.end < span.end && line.hasAfter(head.end, 'of')) return undefined
  const number = line.keyAt(head)
  const isHour = terms.some((term) => term._tag === 'Clock' && term.span.start === head.start)
  const isSum = /^[1-9]\d\d$/.test(number)
  if (!(isHour || isRepeat(when)) || isSum || follows('label') || line.hasAfter(head.end, 'deadline')) {
    return 'none'
  }
  // "six in the evening" is a time.
  const cue = line.after(head.end, 'cue') ?? span.end
  if (cue < span.end && line.hasAfter(line.after(cue, 'article') ?? cue, 'noun')) return 'plain'
  // "9.30" is likelier a time than "3.11" is.
  const isRound = /^\d\d?\.[0-5][05]$/.test(number) && !line.hasBefore(head.start, 'lead')
  if (isRound && (!only || opensClause || endsClause)) return 'unsure'
  return only && isBeforeNoun ? 'none' : 'unlikely'
}

/** "1/2 lb" and "version 3.2.1" are no dates. */
const numerals: StandingRule = ({ written, follows, isCued, endsClause }) => {
  const [, top, bottom] = /^(\d)\/([2348])$/.exec(written) ?? []
  const isFraction = Number(top) < Number(bottom) && !endsClause
  const isLabelled = /^\d+[.-]\d[\d.-]*$/.test(written) && follows('label')
  return !isCued && (isFraction || isLabelled) ? 'none' : undefined
}

/** "on the 2nd", "the 2nd" and "2nd of the month" are days. "the second draft" and "the 3rd floor" are not. */
const ordinals: StandingRule = (facts) => {
  const { line, span, head, only, written, isCued, isLed, isBeforeNoun, isInCompound, opensClause } = facts
  if (only?._tag !== 'PartialDate' || only.day === null || only.month !== null) return undefined
  if (line.starts.some((at) => at > head.start && at < span.end && line.hasAfter(at, 'of'))) return undefined
  const isInDigits = /\d/.test(written)
  if (isCued) return isInCompound && !opensClause ? 'unlikely' : 'plain'
  // With no ending, the number of "el 12 dentista" is no place in a row.
  const isBare = /\d$/.test(written) && !line.hasCompounds && !line.isBeforePlural(only.span.end)
  if (isBeforeNoun && opensClause && isBare) return 'unsure'
  if (isBeforeNoun) return isInDigits && opensClause ? 'unlikely' : 'none'
  const { start } = only.span
  if (!line.hasBefore(start, 'article') && !line.hasAfter(start, 'article')) {
    return isInDigits ? 'unsure' : 'none'
  }
  return isInDigits ? 'plain' : isLed ? 'unsure' : 'unlikely'
}

/** Where words have no spaces between them, a short word that touches another is a piece of that one: the 日 of 日焼け. */
const pieces: StandingRule = ({ line, only }) => {
  if (!only) return undefined
  const { start, end } = only.span
  const isPiece = line.is(only.span, 'shortDay')
    ? line.isUnspaced(start - 1) || line.isUnspaced(end)
    : line.is(only.span, 'noun') && line.isUnspaced(end) && !line.hasAfter(end, 'particle')
  return isPiece ? 'none' : undefined
}

/** "sat" and "sun" are days, but not in "some sun" and "sun cream". The German "mit" is "with", and no Mittwoch. */
const shortDays: StandingRule = ({
  line,
  head,
  terms,
  follows,
  isCued,
  isOneWord,
  isBeforeNoun,
  opensClause,
}) => {
  const day = terms.find((term) => isKind(term, 'dayName') && term.span.start === head.start)
  if (isCued || !day) return undefined
  if (!line.is(head, 'shortDay')) return line.is(day.span, 'follower') ? 'none' : undefined
  if (isOneWord && follows('determiner')) return 'none'
  return isOneWord && isBeforeNoun ? (opensClause ? 'unsure' : 'unlikely') : undefined
}

/** "movie night" has no time, though "call bob evening" may have. */
const nouns: StandingRule = ({
  line,
  when,
  span,
  head,
  follows,
  startsWith,
  isCued,
  isBeforeNoun,
  opensClause,
}) => {
  if (isCued || head.end < span.end || !line.is(head, 'noun')) return undefined
  if (isRepeat(when) || isBeforeNoun || follows('determiner') || startsWith('of')) return 'none'
  return opensClause ? 'unsure' : 'unlikely'
}

/** "send weekly report" and "envoyer le rapport mensuel" do not repeat, and "daily standup" and "prep mondays meeting" may. */
const adjectives: StandingRule = (facts) => {
  const { when, follows, startsWith, isOneWord, isBeforeNoun, isInCompound, opensClause } = facts
  if (startsWith('adjective') && !opensClause) return 'unlikely'
  if (!isRepeat(when) || !isOneWord || !isBeforeNoun) return undefined
  const isDay = when.clauses[0]?._tag !== 'Every'
  if (follows('determiner')) return 'unlikely'
  if (!isInCompound) return 'plain'
  return opensClause ? (isDay ? 'plain' : 'unsure') : isDay ? 'unsure' : 'unlikely'
}

/** A month, a quarter or a year needs a cue, or the end of the line: "q3 report" and "taxes for 2023" have no date. */
const periods: StandingRule = (facts) => {
  const { when, terms, only, startsWith, isCued, isBeforeNoun, isInCompound, opensClause } = facts
  if (!isPeriod(when) || terms.some(({ _tag }) => _tag === 'Relative' || _tag === 'Edge')) return undefined
  if (isCued) return isInCompound ? 'describing' : 'plain'
  if (only?._tag === 'PartialDate' && only.month === null) return 'none'
  if (!isBeforeNoun || (opensClause && !isInCompound && startsWith('article'))) return 'unsure'
  return isInCompound && !opensClause ? 'none' : 'unlikely'
}

/** "wrap christmas gifts" has no date, and "christmas dinner" may have. */
const namedDays: StandingRule = ({
  line,
  span,
  only,
  isBeforeNoun,
  isCued,
  isLed,
  isInCompound,
  opensClause,
}) => {
  if (only?._tag !== 'Recurring' || !only.name) return undefined
  // "七夕飾り" is one word.
  if (isBeforeNoun && !isCued && line.isUnspaced(span.end)) return 'unlikely'
  if (!isInCompound) return isLed && !isCued ? 'unsure' : 'plain'
  return isCued ? 'describing' : opensClause ? 'unsure' : 'none'
}

/** A task lies ahead, so "notes from yesterday" and "do it now" have no date. */
const pastAndPresent: StandingRule = ({ when, only, follows, isCued, isLed, isBeforeNoun }) => {
  if (when._tag === 'Phrase' && only?._tag === 'Now') return 'unlikely'
  if (!isPast(when)) return undefined
  return isCued || isLed || isBeforeNoun || follows('cue') ? 'none' : 'unsure'
}

/** "the 3pm meeting", "friday's slides" and "les notes de lundi" say which, more than they say when. */
const descriptions: StandingRule = (facts) => {
  const { when, follows, startsWith, isCued, isPossessive, isBeforeNoun, isInCompound, opensClause } = facts
  if (isPossessive) return isCued ? 'unlikely' : 'unsure'
  if (isCued || isRepeat(when) || opensClause) return undefined
  if (startsWith('of') && !startsWith('article')) return 'unsure'
  return (isInCompound && !isAdverb(when)) || (isBeforeNoun && follows('determiner'))
    ? 'describing'
    : undefined
}

const RULES = [
  people,
  numberRanges,
  leadingNumbers,
  numerals,
  ordinals,
  pieces,
  shortDays,
  nouns,
  adjectives,
  namedDays,
  periods,
  pastAndPresent,
  descriptions,
]

/** The first rule that applies decides. */
export function standingOf(line: Line, candidate: Candidate): Standing {
  const facts = factsOf(line, candidate)
  for (const rule of RULES) {
    const standing = rule(facts)
    if (standing) return standing
  }
  return 'plain'
}
