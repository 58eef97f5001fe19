/** Chooses among the parts of a line, and joins those that fit together. */
import type { Span } from '../../combinators/index.js'
import { DAY } from '../periods.js'
import { lengthOf } from '../reduce/amounts.js'
import { cycleOf, widestOf } from '../shape.js'
import type { TaskChoice, TaskExpression } from './expression.js'
import type { Line } from './line.js'
import type { DatePart, LengthPart, LineParts } from './parts.js'
import type { DateReader } from './reader.js'
import { hasTime, isAdverb, isOnlyTime, isOpen, isPeriod, isRepeat, isUnderADay } from './shapes.js'
import type { When } from './shapes.js'
import { STANDINGS } from './standing.js'
import { titleOf } from './title.js'

/** Parts that make one date together. */
interface Joined {
  readonly role: DatePart['role']
  readonly when: When
  readonly included: boolean
  readonly parts: readonly [DatePart, ...DatePart[]]
}

/** A line with more dates than this is no task, and the rest of them stay in its title. */
const MAX_PARTS = 8

const unjoined = (part: DatePart): Joined => ({ ...part, parts: [part] })

const inOrder = (one: { span: Span }, other: { span: Span }): number => one.span.start - other.span.start

const overlap = (one: Span, other: Span): boolean => one.start < other.end && other.start < one.end

/** "friday" and "the 5th" come round again, so a repeat or a period can take them. "tomorrow" does not. */
const isCyclic = (when: When): boolean => when._tag === 'Phrase' && cycleOf(widestOf(when)) !== null

/** Whether the second may add to the first: a time to a day, a day to a period or a repeat, or an end to a start. */
function adds(first: When, second: When): boolean {
  if (isOnlyTime(second)) {
    return !isOnlyTime(first) || isOpen(second) || isOpen(first) || first._tag === 'Phrase'
  }
  if (isRepeat(first)) return isCyclic(second) || second._tag !== 'Phrase' || isPeriod(second)
  return isOpen(second) || (isPeriod(first) && isCyclic(second) && !isPeriod(second))
}

/** "tomorrow … by 5pm" and "due friday … at 5pm" are one deadline, where "at 3pm … due friday" has two dates. */
function isOneDeadline(due: Joined, start: Joined): boolean {
  const [first, other] = [due.parts[0], start.parts[0]]
  return isOnlyTime(due.when)
    ? other.standing === 'plain' && !hasTime(start.when)
    : isOnlyTime(start.when) && inOrder(first, other) < 0
}

/** The parts in their places, with the title's words blanked out, so that the spans which a grammar gives are true. */
function textOf(line: Line, parts: readonly DatePart[]): string {
  let text = ''
  for (const { start, end } of parts
    .map(({ words }) => words)
    .sort((one, other) => one.start - other.start)) {
    if (text && start > text.length) text += ','
    text = text.padEnd(start) + line.text.slice(start, end)
  }
  return text
}

/** What a part makes with those before it, if the grammar reads them as one date. */
function join(line: Line, reader: DateReader, joined: Joined, part: DatePart): Joined | undefined {
  const isStart = isRepeat(joined.when) && line.hasAfter(part.words.start, 'cue')
  if (!adds(joined.when, part.when) && !adds(part.when, joined.when) && !isStart) return undefined
  if (part.standing !== 'plain' && isOnlyTime(joined.when) === isOnlyTime(part.when)) return undefined
  const [due, start] = part.role === 'deadline' ? [unjoined(part), joined] : [joined, unjoined(part)]
  if (due.role !== start.role && !isOneDeadline(due, start)) return undefined

  const parts = [...joined.parts, part] as const
  const text = textOf(line, parts)
  const match = reader.dateAt(text, text.search(/\S/))
  const repeats = parts.some(({ when }) => isRepeat(when))
  if (match?.end !== text.length || isRepeat(match.when) !== repeats) return undefined
  const role = repeats ? 'when' : due.role
  const end = role === 'deadline' && match.when._tag === 'Range' ? match.when.end?.phrase : undefined
  return { role, when: end ?? match.when, included: joined.included && part.included, parts }
}

/** Takes each part in turn that fits those before it. One that is not plain gives way to any other. */
function select(line: Line, reader: DateReader, parts: readonly DatePart[]): Joined[] {
  const chosen: Joined[] = []
  for (const part of parts) {
    if (chosen.some(({ parts }) => parts.some(({ span }) => overlap(span, part.span)))) continue
    const isJoined = chosen.some((joined, place) => {
      const longer = join(line, reader, joined, part)
      const isFree = longer && chosen.every((other) => other === joined || other.role !== longer.role)
      if (isFree) chosen[place] = longer
      return isFree
    })
    const isRival = chosen.some(({ role }) => role === part.role || part.standing !== 'plain')
    if (!isJoined && !isRival) chosen.push(unjoined(part))
  }
  return chosen
}

/**
 * A length under a day goes with a time, and a longer one with a day. Without a word such as "for" it may be the title's
 * own, as in "3m tape" and "10 year reunion", so it must then be plain in some other way.
 */
function lengthFor(
  line: Line,
  { when, parts }: Joined,
  lengths: readonly LengthPart[],
): LengthPart | undefined {
  if (when._tag === 'Lasting' || (when._tag === 'Range' && when.end) || isPeriod(when)) return undefined
  const isStart = parts.some(({ span }) => line.hasAfter(span.start, 'from'))
  return lengths.find(({ amounts, isLed, span }) => {
    const { start, end } = span
    if (line.hasAfter(end, 'shift')) return false
    const isBeside = parts.some(({ span }) =>
      /^[\s,(]*$/.test(line.key.slice(Math.min(end, span.end), Math.max(start, span.start))),
    )
    const { seconds } = lengthOf(amounts, 1)
    if (isUnderADay(amounts)) {
      const hasOneLetter = /^[\d.]+\s*[ms']$/.test(line.keyAt(span))
      return hasTime(when) && (isLed || isBeside || (!hasOneLetter && seconds < DAY))
    }
    const describesNoun = line.hasCompounds && line.isBeforeNoun(end)
    return seconds === 0 && !isRepeat(when) && (isLed || isStart || (isBeside && !describesNoun))
  })
}

function choiceOf(line: Line, chosen: readonly Joined[], lengths: readonly LengthPart[]): TaskChoice {
  const start = chosen.find(({ role }) => role === 'when')
  const due = chosen.find(({ role }) => role === 'deadline')
  const taken = chosen.flatMap(({ role, parts }) => parts.map(({ span }) => ({ role, span })))
  const free = lengths.filter((length) => !taken.some(({ span }) => overlap(span, length.span)))
  const length = start && lengthFor(line, start, free)
  const parts = (length ? [...taken, { role: 'when', span: length.span } as const] : taken).sort(inOrder)
  return {
    title: titleOf(line, parts),
    when: start?.when ?? null,
    length: length?.amounts ?? null,
    deadline: due?.when._tag === 'Phrase' ? { phrase: due.when, included: due.included } : null,
    parts,
  }
}

/**
 * Of parts that are as sure, the weaker is the one after "for" ("flights for May 3"), then the one before a noun
 * ("sunday roast"), then the one that comes round again ("the 20th", against "tomorrow"), and then the later one.
 */
function ranked(line: Line, parts: readonly DatePart[]): DatePart[] {
  const rankOf = ({ standing, span, when }: DatePart): number =>
    8 * STANDINGS.indexOf(standing) +
    4 * Number(line.hasAfter(span.start, 'tie') && !line.hasAfter(span.start, 'cue')) +
    2 * Number(!isAdverb(when) && !line.hasAfter(span.start, 'cue') && line.isBeforeNoun(span.end)) +
    Number(isCyclic(when))
  return parts
    .map((part) => ({ part, rank: rankOf(part) }))
    .sort((one, other) => one.rank - other.rank)
    .slice(0, MAX_PARTS)
    .map(({ part }) => part)
}

const partsIn = (chosen: readonly Joined[]): DatePart[] => chosen.flatMap(({ parts }) => parts)

/** The likeliest choice, and another for each part whose place in it is in doubt. */
export function choose(
  line: Line,
  reader: DateReader,
  { dates, lengths }: LineParts,
): TaskChoice & Pick<TaskExpression, 'others'> {
  const all = ranked(line, dates)
  const likely = all.filter(({ standing }) => standing !== 'unlikely')
  const chosen = select(line, reader, likely)
  const taken = partsIn(chosen)

  /** The choice without a part that was taken in doubt, or with one that was left out. */
  function otherFor(part: DatePart): Joined[] | undefined {
    const rest = likely.filter((other) => other !== part)
    if (taken.includes(part)) return part.standing === 'unsure' ? select(line, reader, rest) : undefined
    if (part.standing === 'describing' && taken[0]?.standing === 'plain') return undefined
    const other = select(line, reader, [part, ...rest])
    if (part.standing === 'plain' || part.standing === 'describing') return other
    // A part that is in doubt may add to a date. It does not take that date's place, nor stand beside it.
    const isKept = ({ span }: DatePart) =>
      partsIn(other).some((each) => each.span.start <= span.start && each.span.end >= span.end)
    return taken.every(isKept) && other.length === Math.max(chosen.length, 1) ? other : undefined
  }

  const others = all.flatMap((part) => {
    const other = otherFor(part)
    return other
      ? { ...choiceOf(line, other, lengths), span: { start: part.span.start, end: part.span.end } }
      : []
  })
  return { ...choiceOf(line, chosen, lengths), others }
}

/** Whether the character at an offset has left the title. */
export const covers = ({ parts }: TaskChoice, at: number): boolean =>
  parts.some(({ span }) => span.start <= at && at < span.end)
