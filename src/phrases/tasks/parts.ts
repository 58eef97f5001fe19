/** Finds the parts of a line that read as a date, a deadline or a length. */
import type { Span, TextError } from '../../combinators/index.js'
import type { Amount } from '../expression.js'
import type { Line } from './line.js'
import type { DateMatch, DateReader } from './reader.js'
import { hasTime, isOpen, isRepeat, isUnderADay, numbersIn, termsOf, type When } from './shapes.js'
import { isBareNumber, standingOf, type Standing } from './standing.js'

export interface DatePart {
  readonly role: 'when' | 'deadline'
  readonly when: When
  /** A deadline "by" a period includes it, and one "before" it does not. */
  readonly included: boolean
  readonly standing: Standing
  /** What the grammar read. */
  readonly words: Span
  /** That, with the little words that leave the title with it. */
  readonly span: Span
}

export interface LengthPart {
  readonly amounts: readonly Amount[]
  /** It has a word such as "for". */
  readonly isLed: boolean
  readonly span: Span
}

export interface LineParts {
  readonly dates: DatePart[]
  readonly lengths: LengthPart[]
  /** The first date that no calendar has. */
  impossible?: TextError
}

/** Whether a mark makes one word of a date and what is beside it: "v2.3", "follow-up", "5%". */
const isJoined = (line: Line, { start, end }: Span): boolean =>
  /[a-z\d][-./:'+]\w$|\d,\d$/.test(line.key.slice(Math.max(line.start, start - 2), start + 1)) ||
  /^\w[-./:+]\w|^\d(?:,\d|[%°$€£x])/.test(line.key.slice(end - 1, end + 2))

/** Whether the number that ends at an offset counts what follows, or is part of an address. */
function countsSomething(line: Line, end: number): boolean {
  const second = line.pastWord(end)
  const isInAddress =
    line.isBeforeNoun(end) && [second, line.pastWord(second)].some((at) => line.hasAfter(at, 'street'))
  return isInAddress || line.hasAfter(end, 'counted')
}

/** Where a match must end, if its last words are not its own. */
function cutOf(line: Line, start: number, { when, end }: DateMatch): number | undefined {
  const lastWord = start + line.keyAt({ start, end }).search(/[^\s,]*$/)
  if (isJoined(line, { start: -1, end })) return lastWord
  if (/^[\d./-]+$/.test(line.keyAt({ start: lastWord, end })) && countsSomething(line, end)) return lastWord

  // "friday 2 tickets", "at 221 baker", "nov 3 20 guests"
  const number = numbersIn(when).find((span) => span.end === end && isBareNumber(line, span))
  if (number && line.isBeforeNoun(end) && (when._tag !== 'Range' || isOpen(when))) {
    const isHour =
      line.hasBefore(number.start, 'numberCue') && /^\D*\d?\d?(?:\.\d\d)?$/.test(line.keyAt(number))
    if (!isHour && !/^0|\./.test(line.keyAt(number))) return lastWord
  }
  const hasShortYear = termsOf(when).some((term) => term._tag === 'PartialDate' && term.assumedCentury)
  if (hasShortYear && /^\d\d$/.test(line.keyAt({ start: lastWord, end }))) return lastWord

  // "tomorrow before 5pm" and "monday by friday" are no ranges.
  const firstEnd = when._tag === 'Range' && when.end ? when.start?.phrase.span.end : undefined
  const isDue =
    firstEnd !== undefined && line.hasAfter(firstEnd, 'deadline') && !line.hasAfter(firstEnd, 'range')
  if (isDue) return firstEnd

  // "for 2 hours tomorrow" does not say when they start.
  const lacksStart = when._tag === 'Lasting' && when.anchor && isUnderADay(when.amounts) && !hasTime(when)
  return lacksStart ? lastWord : undefined
}

/** It finds the parts of one line. */
class Search {
  readonly parts: LineParts = { dates: [], lengths: [] }

  constructor(
    private readonly line: Line,
    private readonly reader: DateReader,
  ) {}

  private matchAt(start: number): DateMatch | undefined {
    const { line, reader } = this
    let match = reader.dateAt(line.visible, start)
    this.noteImpossible(start)
    for (let cut; match && (cut = cutOf(line, start, match)) !== undefined;) {
      match = cut > start ? reader.dateAt(line.visible, start, cut) : undefined
    }
    return match
  }

  /** "feb 30" and "25:00" are faults. "at 45 main street" and "50/50" have only numbers that are too large for a date. */
  private noteImpossible(start: number): void {
    const { line } = this
    const problem = this.reader.impossible
    if (problem?.error._tag !== 'FieldOutOfRange') return
    const { error, end } = problem
    const written = line.keyAt({ start, end }).trim()
    const isClock = /\d:\d\d/.test(written)
    const isNear = error.value <= error.max + NEAR_MISS
    const isOneNumber = /^(?:\D*\s)?[a-z]?\d+(?:[.-]\d+)?$/.test(written) && error.field !== 'day'
    const isCount =
      isJoined(line, { start, end }) || countsSomething(line, end) || line.hasBefore(start, 'label')
    if ((isClock || (isNear && !isOneNumber && error.value > 0)) && !isCount) this.parts.impossible ??= error
  }

  /** "12 dec 5" is room 12 on 5 December, if the words after the number are a date that goes as far. */
  private leavesNumber(head: Span, { end }: DateMatch): boolean {
    const { line } = this
    const next = line.pastSpaces(head.end)
    if (next === head.end || next >= end || !/^\d+$/.test(line.keyAt(head))) return false
    const rest = this.reader.dateAt(line.visible, next)
    const hasOwnDay =
      rest && termsOf(rest.when).some((term) => term._tag === 'PartialDate' && term.day !== null)
    return Boolean(hasOwnDay && rest.end >= end && !isOpen(rest.when) && !line.hasAfter(head.end, 'range'))
  }

  private dateAt(start: number): DatePart[] {
    const { line } = this
    const marker = line.after(start, 'deadline')
    const marked = marker === undefined ? undefined : this.matchAt(line.past(marker, /[\s:]*/y))
    const from = marked ? line.past(Number(marker), /[\s:]*/y) : start
    const match = marked ?? this.matchAt(start)
    if (!match || (match.when._tag === 'Lasting' && !match.when.anchor && line.hasAfter(start, 'length')))
      return []

    const { when, range } = match
    const words = { start: from, end: match.end }
    const headStart = line.pastSpaces(line.hasAfter(from, 'cue') ? from : (line.after(from, 'tie') ?? from))
    const head = { start: headStart, end: line.pastWord(headStart) }
    const closer =
      line.after(match.end, 'afterDeadline') ??
      (line.hasBefore(match.end, 'afterDeadline') ? match.end : undefined)
    const isMarked = marked !== undefined || closer !== undefined
    const isCued = isMarked || line.hasAfter(from, 'cue') || line.hasBefore(match.end, 'particle')
    if (!isCued && this.leavesNumber(head, match)) return []
    const standing = standingOf(line, { when, span: words, head, isCued })
    if (standing === 'none') return []
    // "the" belongs to the noun of "the 3pm meeting".
    if (!isCued && line.isBeforeNoun(match.end) && line.hasAfter(start, 'determiner') && line.hasCompounds) {
      if (
        this.reader.dateAt(line.visible, line.pastSpaces(head.end))?.end === match.end &&
        line.is(head, 'article')
      )
        return []
    }

    const isBare = !marked && !isCued && headStart === from && standing === 'plain'
    const span = {
      start: (isBare ? line.before(start, 'lead') : undefined) ?? start,
      end: closer ?? line.after(match.end, 'possessive') ?? line.after(match.end, 'particle') ?? match.end,
    }
    const part = { role: 'when', when, included: true, standing, words, span } as const
    const end = when._tag === 'Range' && !when.start ? when.end : null
    if (end) {
      const deadline = { ...part, role: 'deadline', when: end.phrase, included: end.included } as const
      // "away until friday" lasts from now, though it may be a deadline.
      return isMarked || !end.included || !line.hasAfter(from, 'range')
        ? [deadline]
        : [part, { ...deadline, standing: 'unlikely' }]
    }
    const isWithin = range?._tag === 'Lasting' || (range?._tag === 'Range' && !range.start)
    const isDeadline = when._tag === 'Phrase' && !isRepeat(when) && (isMarked || isWithin)
    const included = !line.hasAfter(start, 'excluding')
    return [isDeadline ? { ...part, role: 'deadline', included } : part]
  }

  private lengthAt(start: number): LengthPart | undefined {
    const { line } = this
    const lead = line.after(start, 'length')
    const match = this.reader.amountsAt(line.visible, line.pastSpaces(lead ?? start))
    const span = match && { start, end: match.end }
    if (!span || !line.isEdge(span.end) || match.value.some(({ count }) => count === 0)) return undefined
    return { amounts: match.value, isLed: lead !== undefined, span }
  }

  run(): LineParts {
    const { line, parts } = this
    let from = line.start
    for (const start of line.starts) {
      if (
        start < from ||
        line.visible[start] === '_' ||
        isJoined(line, { start, end: -1 }) ||
        line.hasAfter(start, 'leftOut')
      )
        continue
      const dates = this.dateAt(start)
      parts.dates.push(...dates)
      // Other parts may lie within one that is likely no date.
      if (dates[0] && dates[0].standing !== 'unlikely') from = dates[0].span.end
      const length = dates.length === 0 ? this.lengthAt(start) : undefined
      if (length) parts.lengths.push(length)
      if (length) from = length.span.end
    }
    return parts
  }
}

/** A day or a month that is this little too large is a slip, as in "13/32". A larger number is no date at all. */
const NEAR_MISS = 9

export const partsOf = (line: Line, reader: DateReader): LineParts => new Search(line, reader).run()
