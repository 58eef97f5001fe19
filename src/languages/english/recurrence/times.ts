/** The times of day of a rule, and steps shorter than a day. */
import { right, secondOfDayOf, wallOf, type RecurrenceRule, type Setting } from '../../../core/index.js'
import { phraseOf, recurring, sizeOf, type Clock, type DayPart } from '../../../phrases/index.js'
import { dialects } from '../language.js'
import type { Choices } from './choices.js'
import { interleaved, isLong, sorted, type RuleOfDays } from './days.js'
import { tagged, type Clause, type DayParts, type Every, type Hours, type Times } from './expression.js'
import { blaming, clash, type Resolved } from './faults.js'
import { SAY } from './messages.js'
import { clausePrinter } from './print.js'

export const DAY = 86_400
const HALF_DAY = 43_200
const HOUR = 3600

/** As in `english`, "5 at night" is in the evening, and "4 at night" in the small hours of the next day. */
const FIRST_EVENING_HOUR = 5

export const secondsOf = ({ hour, minute, second }: Clock): number =>
  hour * HOUR + (minute ?? 0) * 60 + (second ?? 0)

/** Seconds after the day's start, which at night may run past its end. Undefined where the two disagree. */
function timeIn(part: DayPart, clock: Clock): number | undefined {
  const time = secondsOf(clock)
  const early = time % HALF_DAY
  const isSmallHour = early < (part === 'night' ? FIRST_EVENING_HOUR : 1) * HOUR
  const meant =
    part === 'morning' ? early : part !== 'afternoon' && isSmallHour ? early + DAY : early + HALF_DAY
  return clock.assumedHalf || meant % DAY === time % DAY ? meant : undefined
}

function usualTimeOf(part: DayPart, { span }: DayParts, setting: Setting): number[] {
  const result = dialects.parts.instant.reduce(phraseOf(recurring(part, span)), setting, undefined, {})
  return result._tag === 'Right' ? [secondOfDayOf(wallOf(result.right))] : []
}

/** A clock by itself. With no am or pm its half of the day is in doubt, unless it is 12. */
export function timeOf(clock: Clock, { doubts }: Choices): number {
  const isOther = clock.assumedHalf && clock.hour !== 12 && doubts('half', clock.span)
  return isOther ? (secondsOf(clock) + HALF_DAY) % DAY : secondsOf(clock)
}

/** Each part of the day goes with the times beside it: "mornings at 8 and evenings at 6". */
function listedTimes(clauses: readonly Clause[], setting: Setting, choices: Choices): Resolved<number[]> {
  const lists: Times[] = tagged(clauses, 'Times')
  const clocks = lists.flatMap((list) => list.clocks)
  const [named] = tagged(clauses, 'DayParts')
  if (!named) return right(clocks.map((clock) => timeOf(clock, choices)))
  const parts = tagged(clauses, 'DayParts').flatMap((clause) => clause.parts)
  const [list] = lists
  if (!list) return right(parts.flatMap((part) => usualTimeOf(part, named, setting)))
  const times = clocks.flatMap((clock, index) => {
    const part = parts[parts.length === 1 ? 0 : index]
    return (part && timeIn(part, clock)) ?? []
  })
  return times.length === clocks.length && parts.length <= clocks.length ? right(times) : clash(named, list)
}

/** The ends of a range. A time with no am or pm is in the half that makes the range shortest. */
function endsOf({ from, to }: Hours, part: DayPart | undefined): [number, number] {
  const start = (part && timeIn(part, from)) ?? secondsOf(from) % DAY
  const end = secondsOf(to)
  const length = (round: number): number => ((end - start + 2 * DAY - 1) % round) + 1
  if (to.assumedHalf) return [start, start + length(HALF_DAY)]
  const first = from.assumedHalf ? (end - length(HALF_DAY) + DAY) % DAY : start
  return [first, first + length(from.assumedHalf ? HALF_DAY : DAY)]
}

const stepsBetween = (first: number, last: number, step: number): number[] =>
  Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => first + index * step)

/** Whether a rule's lists pass over any day. */
const picksDays = ({ frequency, interval, weekdays, monthDays, months }: RecurrenceRule): boolean =>
  frequency !== 'day' || interval > 1 || (weekdays ?? monthDays ?? months) !== undefined

/** Times past the day's end belong to the next day, which only a list of weekdays can say. */
function atTimes(
  rule: RecurrenceRule,
  times: readonly number[],
  clause: Clause,
  { doubts, warn }: Choices,
): Resolved<RecurrenceRule> {
  const timed = { ...rule, times: sorted(times.map((time) => time % DAY)) }
  if (
    times.every((time) => time < DAY) ||
    !picksDays(rule) ||
    !(rule.weekdays ?? rule.monthDays ?? rule.yearDays)
  ) {
    return right(timed)
  }
  const canMove = rule.frequency === 'week' && !rule.months && times.every((time) => time >= DAY)
  const isMidnight = times.every((time) => time <= DAY)
  if (!canMove && !isMidnight) return blaming(clause, SAY.pastMidnight)
  if (!canMove) warn('Ambiguous', SAY.midnight(), clause.span)
  if (!canMove || (isMidnight && doubts('midnight', clause.span))) return right(timed)
  return right({
    ...timed,
    weekdays: (rule.weekdays ?? []).map(({ weekday }) => ({ weekday: (weekday % 7) + 1 })),
  })
}

/** A step shorter than a day is the rule's own frequency, unless hours or a longer step bound it. */
function byShortStep(
  { rule, step: longStep }: RuleOfDays,
  step: Every,
  clauses: readonly Clause[],
  choices: Choices,
): Resolved<RecurrenceRule> {
  const [hours] = tagged(clauses, 'Hours')
  const [dayParts] = tagged(clauses, 'DayParts')
  const [minutesClause] = tagged(clauses, 'Minutes')
  const minutes = sorted(tagged(clauses, 'Minutes').flatMap(({ numbers }) => numbers))
  const [misfit] = [
    ...tagged(clauses, 'Times'),
    ...(hours ? [] : tagged(clauses, 'DayParts')),
    ...tagged(clauses, 'Hours').slice(1),
  ]
  if (misfit) return clash(step, misfit)
  if (minutesClause && step.period !== 'hour') return clash(step, minutesClause)
  const seconds = step.count * sizeOf(step.period)
  const isPlain =
    rule.interval === 1 && !(rule.positions ?? rule.weeks ?? rule.weekdays?.find(({ nth }) => nth))
  if (!hours && isPlain && (!longStep || longStep.period === 'day' || (rule.weekdays ?? rule.monthDays))) {
    const frequency = step.period === 'hour' || step.period === 'minute' ? step.period : 'second'
    return right({
      ...rule,
      frequency,
      interval: step.count,
      ...(minutesClause && { minutes, seconds: [0] }),
    })
  }
  const [first, last] = hours ? endsOf(hours, dayParts?.parts[0]) : [0, DAY - 1]
  const starts = stepsBetween(first, last, seconds)
  const times = minutesClause
    ? starts
        .flatMap((start) => minutes.map((minute) => start - (start % HOUR) + 60 * minute))
        .filter((time) => time >= first && time <= last)
    : starts
  return atTimes(rule, times, hours ?? step, choices)
}

export function withTimes(
  days: RuleOfDays,
  clauses: readonly Clause[],
  setting: Setting,
  choices: Choices,
): Resolved<RecurrenceRule> {
  const fault = interleaved(clauses, ['Times', 'DayParts', 'Hours'], clausePrinter(choices.options))
  const isShared = tagged(clauses, 'Times', 'Hours').length <= 1 && tagged(clauses, 'DayParts').length <= 1
  if (fault && !isShared) return fault
  const [step, second] = tagged(clauses, 'Every').filter((each) => !isLong(each))
  if (step) return second ? clash(step, second) : byShortStep(days, step, clauses, choices)
  const [minutes] = tagged(clauses, 'Minutes')
  if (minutes) return blaming(minutes, SAY.needsHours)
  const [clause] = tagged(clauses, 'Times', 'DayParts', 'Hours')
  if (!clause) return right(days.rule)
  const ranges = tagged(clauses, 'Hours')
  for (const { span } of ranges) choices.warn('IgnoredItem', SAY.noLength(), span)
  const starts = ranges.map((range) => endsOf(range, tagged(clauses, 'DayParts')[0]?.parts[0])[0])
  const isRangesAlone = ranges.length > 0 && tagged(clauses, 'Times').length === 0
  const listed = isRangesAlone ? right([]) : listedTimes(clauses, setting, choices)
  return listed._tag === 'Left' ? listed : atTimes(days.rule, [...starts, ...listed.right], clause, choices)
}
