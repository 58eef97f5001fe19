/** Finds the parts of a line that read as a date, a deadline or a length. */
import type { Span } from '../../combinators/index.js'
import type { Amount } from '../expression.js'
import { isClosed } from '../repeats/expression.js'
import type { Line } from './line.js'
import { continuesWord, matchAt, startsWithTitleWord, withHourAt } from './matches.js'
import type { DateMatch, DateReader } from './reader.js'
import { monthlyOf, numbersIn, termsOf, type When } from './shapes.js'
import { isBareNumber, standingOf, type Standing } from './standing.js'

export interface DatePart {
  readonly role: 'when' | 'deadline'
  readonly when: When
  /** A deadline "by" a period includes it, and one "before" it does not. */
  readonly included: boolean
  readonly standing: Standing
  /** What the grammar needs of it. */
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
  readonly dates: readonly DatePart[]
  readonly lengths: readonly LengthPart[]
}

const pastMarker = (line: Line, at: number): number => line.past(at, /[\s:]*/y)

/** The part as a start or a deadline, and then anything else that the same words may mean. */
function inRoles(line: Line, part: DatePart, { range }: DateMatch, isMarked: boolean): DatePart[] {
  const { when, span } = part
  if (when._tag === 'Range' && when.end && !when.start) {
    const due = { ...part, role: 'deadline', when: when.end.phrase, included: when.end.included } as const
    // "a Julio" and "à vendredi" have no end in them.
    if (line.after(span.start, 'at') === (line.after(span.start, 'range') ?? NaN)) return []
    // "away until friday" lasts from now, but may be a deadline.
    const isUntil = !isMarked && due.included && line.hasAfter(span.start, 'range')
    return isUntil ? [part, { ...due, standing: 'unlikely' }] : [due]
  }
  // "3 nuits à partir du 12 juillet" is a stay, though as a single date it is the day that the stay ends.
  if (range?._tag === 'Lasting' && range.anchor && !isMarked) return [{ ...part, when: range }]
  const monthly = isMarked ? undefined : monthlyOf(when)
  if (monthly) {
    // A meeting on "the first monday of the month" comes round. A bill on "the 15th of the month" may be paid once.
    const [first, second] = monthly.clauses[1]?._tag === 'Weekdays' ? [monthly, when] : [when, monthly]
    return [
      { ...part, when: first },
      { ...part, when: second, standing: 'unlikely' },
    ]
  }
  // The grammar knows that "within 3 days" and "tomorrow by 5pm" are deadlines.
  const isDue =
    isMarked ||
    range?._tag === 'Lasting' ||
    (range?._tag === 'Range' && !range.start) ||
    termsOf(when).some((term) => term.span.start > span.start && line.hasBefore(term.span.start, 'deadline'))
  return [
    isDue && when._tag === 'Phrase'
      ? { ...part, role: 'deadline', included: !line.hasAfter(span.start, 'excluding') }
      : part,
  ]
}

/** Past a word that makes a deadline of the date before it. In "Q3 spätestens Freitag" it belongs to the date after it. */
function closerOf(line: Line, reader: DateReader, end: number): number | undefined {
  const opener = line.after(end, 'deadline')
  if (opener !== undefined && matchAt(line, reader, pastMarker(line, opener))) return undefined
  return line.after(end, 'afterDeadline') ?? (line.hasBefore(end, 'afterDeadline') ? end : undefined)
}

/** The date that starts at `from`. If `start` is earlier, a word such as "due" stands between the two. */
function datesAt(line: Line, reader: DateReader, start: number, from: number): DatePart[] {
  const match = matchAt(line, reader, from)
  if (!match) return []
  const { when, end } = match
  // The Dutch "voor" is "before" and "for", so "tafel voor 4" has no hour in it.
  const count = line.pastSpaces(line.after(start, 'length') ?? end)
  const isCount = numbersIn(when).some((span) => span.start === count && isBareNumber(line, span))
  if (isCount && line.hasAfter(start, 'deadline')) return []
  const closer = closerOf(line, reader, end)
  const isMarked = from > start || closer !== undefined
  // The "de" of "de 9 à 12" is a cue, and that of "crème de nuit" is none.
  const hasCue =
    line.hasAfter(from, 'cue') && (isClosed(when) || line.after(from, 'of') !== line.after(from, 'cue'))
  const isCued = isMarked || hasCue || line.hasBefore(end, 'particle') || line.hasBefore(from, 'setting')
  const first = line.pastSpaces(line.after(from, hasCue ? 'cue' : 'tie') ?? from)
  const head = { start: first, end: line.pastWord(first) }
  if (!isCued && startsWithTitleWord(line, reader, head, match)) return []
  const standing = standingOf(line, { when, span: { start: from, end }, head, isCued })
  if (standing === 'none') return []

  const takesLead = from === start && !hasCue && standing === 'plain'
  const span = {
    start: (takesLead ? line.before(start, 'lead') : undefined) ?? start,
    end: closer ?? line.after(end, 'possessive') ?? line.after(end, 'particle') ?? end,
  }
  // "for 9am" joins a repeat only without its "for".
  const words = { start: when._tag === 'Phrase' && line.hasAfter(from, 'length') ? first : from, end }
  const parts = inRoles(line, { role: 'when', when, included: true, standing, words, span }, match, isMarked)
  const longer = withHourAt(line, reader, from, match)
  const [part] = parts
  if (!longer || !part) return parts
  const upToHour = ({ start }: Span): Span => ({ start, end: longer.end })
  return [
    ...parts,
    { ...part, when: longer.when, standing: 'unlikely', words: upToHour(words), span: upToHour(span) },
  ]
}

function lengthAt(line: Line, reader: DateReader, start: number): LengthPart | undefined {
  const lead = line.after(start, 'length')
  const match = reader.amountsAt(line.visible, line.pastSpaces(lead ?? start))
  if (!match || !line.isEdge(match.end)) return undefined
  const end = line.after(match.end, 'afterLength') ?? match.end
  return { amounts: match.value, isLed: lead !== undefined || end > match.end, span: { start, end } }
}

/** In "move it to friday" and "alarm for 6", the little word would mislead the grammar. */
const isPassedOver = (line: Line, start: number): boolean =>
  line.visible[start] === '_' ||
  /[-([,.;:]/.test(line.key.charAt(start)) ||
  continuesWord(line, start) ||
  line.hasAfter(start, 'leftOut') ||
  line.hasBefore(line.pastWord(start), 'setting')

export function partsOf(line: Line, reader: DateReader): LineParts {
  const dates: DatePart[] = []
  const lengths: LengthPart[] = []
  let next = line.start
  for (const start of line.starts) {
    if (start >= next) next = line.after(start, 'lookalike') ?? next
    if (start < next || isPassedOver(line, start)) continue
    const marker = line.after(start, 'deadline')
    const marked = marker === undefined ? [] : datesAt(line, reader, start, pastMarker(line, marker))
    const found = marked.length > 0 ? marked : datesAt(line, reader, start, start)
    const length = found.length === 0 ? lengthAt(line, reader, start) : undefined
    dates.push(...found)
    if (length) lengths.push(length)
    // Other parts may lie within one that is likely no date, but not within a name such as "black friday".
    if (found[0]?.standing !== 'unlikely') {
      next = (found[0] ?? length)?.span.end ?? line.after(start, 'holiday') ?? next
    }
  }
  return { dates, lengths }
}
