/** How sure it is that words which read as a date are the task's date. Only their shape and their neighbours count. */
import type { Span } from '../../combinators/index.js'
import { isKind } from '../shape.js'
import type { Line } from './line.js'
import { isAdverb, isClosed, isPast, isPeriod, isRepeat, numbersIn, termsOf, type When } from './shapes.js'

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
export interface Candidate {
  readonly when: When
  readonly span: Span
  /** Its first word, after any little word that is no cue, as the "for" of "for 4" is. */
  readonly head: Span
  /** A word such as "on" or "by" shows that it is a date. */
  readonly isCued: boolean
}

/** Gives undefined where it has nothing to say. */
type Rule = (line: Line, candidate: Candidate) => Standing | undefined

/** "5", "five" and "9.30" need their neighbours to be times, where "5pm" and "9:30" do not. */
export const isBareNumber = (line: Line, span: Span): boolean =>
  /^\d+(?:\.\d+)?$/.test(line.keyAt(span)) || line.is(span, 'number')

/** The word may have a full stop. */
const isOneWord = ({ head, span }: Candidate): boolean => head.end >= span.end - 1

const describesNoun = (line: Line, { end }: Span): boolean =>
  line.hasAfter(end, 'possessive') || line.isBeforeNoun(end)

const isTied = ({ head, span }: Candidate): boolean => head.start > span.start

/** "Herr Freitag" and "call april" are people, and "submit report tom" may be tomorrow. "april 5" is a date. */
const people: Rule = (line, candidate) => {
  const { when, span, head, isCued } = candidate
  if (line.hasBefore(span.start, 'honorific')) return 'none'
  const hasDay = termsOf(when).some((term) => term._tag === 'PartialDate' && (term.day ?? term.year) !== null)
  if (hasDay || isClosed(when) || isRepeat(when) || !line.is(head, 'firstName')) return undefined
  if (line.hasBefore(head.start, 'beforePerson')) return 'none'
  if (isCued) return undefined
  const isPerson = line.opensClause(head.start)
  return isPerson || (isOneWord(candidate) && line.pastWord(span.end) > span.end) ? 'none' : 'unsure'
}

/** In "table for 4 friday" and "room 12 tomorrow" the number is the title's. "call bob 5 tomorrow" may mean 5pm. */
const leadingNumbers: Rule = (line, { when, span, head, isCued }) => {
  const numbers = numbersIn(when).filter((number) => isBareNumber(line, number))
  if (isCued || !numbers.some(({ start }) => start === head.start)) return undefined
  if (line.hasBefore(span.start, 'label')) return 'none'
  const terms = termsOf(when)
  if (!isClosed(when) || !line.hasAfter(head.end, 'range')) {
    const isHour = terms.some((term) => term._tag === 'Clock' && term.span.start === head.start)
    const isAlone = terms.length === 1
    if (/^[1-9]\d\d$/.test(line.keyAt(head)) || line.hasAfter(head.end, 'deadline')) return 'none'
    // "9.30" is likelier a time than "3.11" is, unless it counts something.
    const isRound = /^\d\d?\.[0-5][05]$/.test(line.keyAt(head)) && !line.hasBefore(head.start, 'lead')
    if (isRound && (!isAlone || line.opensClause(span.start) || line.pastWord(span.end) === span.end))
      return 'unsure'
    return isRepeat(when) || (isHour && !(isAlone && line.isBeforeNoun(span.end))) ? 'unlikely' : 'none'
  }
  // "6 to 10pm" is a time. "2-4" may be one, but not in "2-4 apples".
  if (numbers.length < 2) return undefined
  if (terms.length > 2) return 'unsure'
  return line.isBeforeNoun(span.end) || terms[0]?._tag !== 'Clock' ? 'none' : 'unlikely'
}

/** "1/2 lb" and "version 3.2.1" are no dates. */
const numerals: Rule = (line, { span, head, isCued }) => {
  const [, top, bottom] = /^(\d)\/([2348])$/.exec(line.keyAt({ start: head.start, end: span.end })) ?? []
  const isFraction = Number(top) < Number(bottom) && line.pastWord(span.end) > span.end
  const isLabelled = /^\d+[.-]\d[\d.-]*$/.test(line.keyAt(span)) && line.hasBefore(span.start, 'label')
  return !isCued && (isFraction || isLabelled) ? 'none' : undefined
}

/** "the second draft" and "my 30th" have no day in them, where "on the 2nd" has. */
const ordinals: Rule = (line, { when, span, isCued }) => {
  const [term, other] = termsOf(when)
  if (other || term?._tag !== 'PartialDate' || term.day === null || term.month !== null) return undefined
  const isInDigits = /\d/.test(line.keyAt(span))
  if (isCued)
    return line.hasCompounds && line.isBeforeNoun(span.end) && !line.opensClause(span.start)
      ? 'unlikely'
      : undefined
  if (line.isBeforeNoun(span.end)) return isInDigits && line.opensClause(span.start) ? 'unlikely' : 'none'
  if (line.before(term.span.start, 'article') !== undefined || line.hasAfter(span.start, 'article')) {
    return isInDigits ? undefined : 'unlikely'
  }
  return isInDigits ? 'unsure' : 'none'
}

/** Where words have no spaces between them, a short word that touches another is a piece of that one: the 日 of 日焼け. */
const pieces: Rule = (line, { when }) => {
  const [term, other] = termsOf(when)
  if (!term || other) return undefined
  const { start, end } = term.span
  const touches = (at: number) => /[\u3040-\u9fff]/.test(line.key.charAt(at))
  if (line.is(term.span, 'shortDay')) return touches(start - 1) || touches(end) ? 'none' : undefined
  return line.is(term.span, 'noun') && touches(end) && !line.hasAfter(end, 'particle') ? 'none' : undefined
}

/** "sat" and "sun" are days unless the words beside them make them something else: "the sun", "sun cream". */
const shortDays: Rule = (line, candidate) => {
  const { when, span, head, isCued } = candidate
  // The German "mit" is short for Mittwoch, and far likelier "with".
  const isDay = termsOf(when).some((term) => isKind(term, 'dayName') && term.span.start === head.start)
  if (!isCued && isDay && line.is(head, 'follower') && !line.is(head, 'shortDay')) return 'none'
  if (isCued || !isOneWord(candidate) || !line.is(head, 'shortDay')) return undefined
  if (line.hasBefore(span.start, 'determiner')) return 'none'
  if (!describesNoun(line, span)) return undefined
  return line.opensClause(span.start) ? 'unsure' : 'unlikely'
}

/** "movie night" has no time, though "call bob evening" may have. */
const nouns: Rule = (line, { when, span, head, isCued }) => {
  if (isCued || head.end < span.end || !line.is(head, 'noun')) return undefined
  if (isRepeat(when)) return 'none'
  const isNoun = line.hasBefore(span.start, 'determiner') || line.hasAfter(span.start, 'of')
  return isNoun || describesNoun(line, span) ? 'none' : 'unlikely'
}

/** "send weekly report" does not repeat, and "daily standup" may. */
const adjectives: Rule = (line, candidate) => {
  const { when, span } = candidate
  if (!isRepeat(when) || !isOneWord(candidate) || !describesNoun(line, span)) return undefined
  if (line.hasBefore(span.start, 'determiner')) return 'unlikely'
  const isDay = when.clauses[0]?._tag !== 'Every'
  if (line.opensClause(span.start)) return isDay ? undefined : 'unsure'
  return !line.hasCompounds ? undefined : isDay ? 'unsure' : 'unlikely'
}

/** A month, a quarter, a year or a named day needs a cue, or else the end of the line: "q3 report", "taxes for 2023". */
const periods: Rule = (line, candidate) => {
  const { when, span, isCued } = candidate
  const terms = termsOf(when)
  const isName = terms.length === 1 && terms[0]?._tag === 'Recurring' && terms[0].name !== undefined
  const isFixed = terms.every((term) => term._tag !== 'Relative' && term._tag !== 'Edge')
  if (!isName && !(isPeriod(when) && isFixed)) return undefined
  const isYear = terms.length === 1 && terms[0]?._tag === 'PartialDate' && terms[0].month === null
  if (isCued) return describesNoun(line, span) && line.hasCompounds ? 'describing' : undefined
  if (isYear) return 'none'
  if (!describesNoun(line, span)) return isName && !isTied(candidate) ? undefined : 'unsure'
  if (line.opensClause(span.start)) return isName ? 'unsure' : 'unlikely'
  return isName && !line.hasCompounds ? 'unsure' : 'none'
}

/** A task lies ahead, so "notes from yesterday" and "do it now" have no date. */
const pastAndPresent: Rule = (line, candidate) => {
  const { when, span, isCued } = candidate
  if (termsOf(when).every(({ _tag }) => _tag === 'Now') && when._tag === 'Phrase') return 'unlikely'
  if (!isPast(when)) return undefined
  return isCued || isTied(candidate) || line.hasBefore(span.start, 'cue') || describesNoun(line, span)
    ? 'none'
    : 'unsure'
}

/** "the 3pm meeting", "friday's slides" and "les notes de lundi" say which, more than they say when. */
const descriptions: Rule = (line, candidate) => {
  const { when, span, isCued } = candidate
  if (line.hasAfter(span.end, 'possessive')) return isCued ? 'unlikely' : 'unsure'
  if (isCued || isRepeat(when)) return undefined
  if (
    line.hasAfter(span.start, 'of') &&
    !line.opensClause(span.start) &&
    !line.hasAfter(span.start, 'article')
  )
    return 'unsure'
  if (!line.isBeforeNoun(span.end)) return undefined

  const isInCompound = line.hasCompounds && !isAdverb(when) && !line.opensClause(span.start)
  return isInCompound || line.hasBefore(span.start, 'determiner') ? 'describing' : undefined
}

const RULES = [
  people,
  leadingNumbers,
  numerals,
  ordinals,
  pieces,
  shortDays,
  nouns,
  adjectives,
  periods,
  pastAndPresent,
  descriptions,
]

/** The first rule that has something to say decides. */
export function standingOf(line: Line, candidate: Candidate): Standing {
  for (const rule of RULES) {
    const standing = rule(line, candidate)
    if (standing) return standing
  }
  return 'plain'
}
