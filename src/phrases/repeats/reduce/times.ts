/** The times of day of a rule, and steps shorter than a day. */
import { right, secondOfDayOf, wallOf, type RecurrenceRule } from '../../../core/index.js'
import { andThen } from '../../../core/results.js'
import { isInRange, RANGES } from '../../../time/recurrence/validity.js'
import type { Clock, DayPart } from '../../expression.js'
import { withClock } from '../../join/halves.js'
import { DAY, HOUR, sizeOf } from '../../periods.js'
import { phraseOf, recurring } from '../../terms.js'
import { isLong, tagged, type Clause, type Every, type Hours, type Minutes } from '../expression.js'
import { fieldsOfTimes, hasNthWeekday, namesDays, sorted, weekdayAfter } from '../numbers.js'
import { clashOfGroups, onDays, weekStartOf } from './days.js'
import { blame, clash, warnOf, type RepeatScope, type Resolved } from './scope.js'

const HALF_DAY = 43_200

const secondsOf = ({ hour, minute, second }: Clock): number =>
  hour * HOUR + (minute ?? 0) * 60 + (second ?? 0)

/** Seconds after the day's start, as in a date. At night they may run past its end. Undefined where the two disagree. */
function timeIn(part: DayPart, clock: Clock): number | undefined {
  const terms = withClock([recurring('day', clock.span), recurring(part, clock.span)], clock)
  const time = terms?._tag === 'Right' && terms.right.at(-1)
  if (!time || time._tag !== 'Clock') return undefined
  // The part of the day stays among the terms only for a time after midnight, as in "Friday night at 1".
  return terms.right.length > 2 ? (secondsOf(time) % DAY) + DAY : secondsOf(time)
}

/** A clock by itself. With no am or pm its half of the day is in doubt, unless it is 12. */
export function timeOf(clock: Clock, { doubts }: RepeatScope): number {
  const isOther = clock.assumedHalf && clock.hour !== 12 && doubts('half', clock.span)
  return isOther ? (secondsOf(clock) + HALF_DAY) % DAY : secondsOf(clock)
}

/** Each part of the day goes with the times beside it: "mornings at 8 and evenings at 6". */
function listedTimes(clauses: readonly Clause[], scope: RepeatScope): Resolved<number[]> {
  const [lists, named] = [tagged(clauses, 'Times'), tagged(clauses, 'DayParts')]
  const clocks = lists.flatMap((list) => list.clocks)
  if (!named[0]) return right(clocks.map((clock) => timeOf(clock, scope)))
  const parts = named.flatMap((clause) => clause.parts)
  if (!lists[0]) {
    const { span } = named[0]
    const usual = [...new Set(parts)].map((part) =>
      scope.speaker.dates.instant.reduce(phraseOf(recurring(part, span)), scope.setting, undefined, {}),
    )
    return right(usual.flatMap((time) => (time._tag === 'Right' ? secondOfDayOf(wallOf(time.right)) : [])))
  }
  const times = clocks.flatMap((clock, index) => {
    const part = parts[parts.length === 1 ? 0 : index]
    return (part && timeIn(part, clock)) ?? []
  })
  return times.length === clocks.length && parts.length <= clocks.length
    ? right(times)
    : clash(named[0], lists[0], scope)
}

/** The ends of a range. A time with no am or pm is in the half that makes the range shortest. */
export function endsOf({ from, to }: Hours, clauses: readonly Clause[]): [number, number] {
  const [part, laterPart = part] = tagged(clauses, 'DayParts').flatMap(({ parts }) => parts)
  const start = (part && timeIn(part, from)) ?? secondsOf(from) % DAY
  const end = (laterPart && !to.assumedHalf ? timeIn(laterPart, to) : undefined) ?? secondsOf(to)
  const length = (round: number): number => ((end - start + 2 * DAY - 1) % round) + 1
  if (to.assumedHalf || (part && !from.assumedHalf && 'isMovable' in to)) {
    return [start, start + length(HALF_DAY)]
  }
  const first = from.assumedHalf ? (end - length(HALF_DAY) + DAY) % DAY : start
  return [first, first + length(from.assumedHalf ? HALF_DAY : DAY)]
}

/** Times past the day's end belong to the next day, which only a list of weekdays can say. */
function atTimes(
  rule: RecurrenceRule,
  times: readonly number[],
  clause: Clause,
  clauses: readonly Clause[],
  scope: RepeatScope,
) {
  const timed = { ...rule, times: sorted(times.map((time) => time % DAY)) }
  if (times.every((time) => time < DAY) || !namesDays(rule)) {
    return right(timed)
  }
  // The day after a Friday in June may be in July.
  const canMove = rule.frequency === 'week' && !rule.months && times.every((time) => time >= DAY)
  const isMidnight = times.every((time) => time <= DAY)
  if (!canMove && !isMidnight) return blame(clause, 'pastMidnight', scope)
  if (!canMove) warnOf(clause, 'Ambiguous', 'midnight', scope)
  if (!canMove || (isMidnight && scope.doubts('midnight', clause.span))) return right(timed)
  const weekdays = (rule.weekdays ?? []).map(({ weekday }) => weekdayAfter(weekday, 1))
  // In "every other weekend at midnight" Sunday becomes Monday, which must stay in the same week as the day before it.
  const weekStart = weekStartOf(rule, clauses, scope.speaker.options)
  const splitsWeek = weekdays.length > 1 && weekdays.includes(weekStart)
  return right({
    ...timed,
    weekdays: onDays(weekdays),
    ...(splitsWeek && { weekStart: weekdayAfter(weekStart, 1) }),
  })
}

/** Two hours of seconds. Every reading of a text sorts its times, and this many take a few milliseconds. */
const MAX_STEPPED_TIMES = 7200

/** A step shorter than a day is the rule's own frequency, unless hours or a longer step bound it. */
function byShortStep(
  rule: RecurrenceRule,
  step: Every,
  longStep: Every | undefined,
  clauses: readonly Clause[],
  scope: RepeatScope,
): Resolved<RecurrenceRule> {
  const [hours, otherHours] = tagged(clauses, 'Hours')
  const lists = tagged(clauses, 'Minutes')
  const minutes = sorted(lists.flatMap(({ numbers, list }) => (list ? [] : numbers)))
  const misfit = tagged(clauses, 'Times')[0] ?? (hours ? otherHours : tagged(clauses, 'DayParts')[0])
  if (misfit) return clash(step, misfit, scope)
  if (lists[0] && step.period === 'minute' && !lists.some(({ list }) => list)) {
    return clash(step, lists[0], scope)
  }
  const isPlain = rule.interval === 1 && !(rule.positions ?? rule.weeks ?? hasNthWeekday(rule))
  if (!hours && isPlain && (!longStep || longStep.period === 'day' || (rule.weekdays ?? rule.monthDays))) {
    const frequency = step.period === 'hour' || step.period === 'minute' ? step.period : 'second'
    const onMinutes = minutes.length > 0 && { minutes, ...(frequency !== 'second' && { seconds: [0] }) }
    return right({ ...rule, frequency, interval: step.count, ...onMinutes })
  }
  if (lists[0] && (step.period !== 'hour' || lists.some(({ list }) => list))) {
    return clash(step, lists[0], scope)
  }
  const [first, last] = hours ? endsOf(hours, clauses) : [0, DAY - 1]
  const seconds = step.count * sizeOf(step.period)
  if ((last - first) / seconds >= MAX_STEPPED_TIMES) return blame(step, 'tooManyTimes', scope)
  const times = []
  for (let time = first; time <= last; time += seconds) {
    times.push(...(lists[0] ? minutes.map((minute) => time - (time % HOUR) + 60 * minute) : [time]))
  }
  return atTimes(
    rule,
    times.filter((time) => time >= first && time <= last),
    hours ?? step,
    clauses,
    scope,
  )
}

/** Adds a list that a description gives as it is. Positions count each time of day, so `times` becomes three lists. */
function withList(rule: RecurrenceRule, clause: Minutes, scope: RepeatScope): Resolved<RecurrenceRule> {
  const { list = 'minutes', numbers } = clause
  const fits = numbers.every((number) => isInRange(number, RANGES[list]))
  const { times, ...rest } = rule
  if (!fits || (list === 'positions' ? rule.positions : times)) return blame(clause, 'noRule', scope)
  if (!times || times.length === 1) return right({ ...rule, [list]: sorted(numbers) })
  const fields = fieldsOfTimes(times)
  return fields ? right({ ...rest, ...fields, positions: sorted(numbers) }) : blame(clause, 'noRule', scope)
}

function timed(
  rule: RecurrenceRule,
  longStep: Every | undefined,
  clauses: readonly Clause[],
  scope: RepeatScope,
) {
  const all = tagged(clauses, 'Times', 'DayParts', 'Hours')
  const isShared = tagged(all, 'Times', 'Hours').length <= 1 && tagged(all, 'DayParts').length <= 1
  const fault = isShared ? undefined : clashOfGroups(clauses, all, scope)
  if (fault) return fault
  const [step, second] = tagged(clauses, 'Every').filter((each) => !isLong(each))
  if (step) return second ? clash(step, second, scope) : byShortStep(rule, step, longStep, clauses, scope)
  const lists = tagged(clauses, 'Minutes')
  const minutes = lists.find(({ list }) => !list)
  if (minutes && !lists.some(({ list }) => list === 'hours')) return blame(minutes, 'needsHours', scope)
  const [first, ranges] = [all[0], tagged(all, 'Hours')]
  if (!first) return minutes ? withList(rule, minutes, scope) : right(rule)
  if (!ranges[0]) {
    return andThen(listedTimes(clauses, scope), (times) => atTimes(rule, times, first, clauses, scope))
  }
  // All occurrences have one length, so a range cannot stand beside a time that has none.
  const [times] = tagged(all, 'Times')
  if (times) return clash(ranges[0], times, scope)
  return atTimes(
    rule,
    ranges.map((range) => endsOf(range, clauses)[0]),
    first,
    clauses,
    scope,
  )
}

export const withTimes = (
  rule: RecurrenceRule,
  longStep: Every | undefined,
  clauses: readonly Clause[],
  scope: RepeatScope,
): Resolved<RecurrenceRule> =>
  tagged(clauses, 'Minutes').reduce<Resolved<RecurrenceRule>>(
    (result, clause) => (clause.list ? andThen(result, (rule) => withList(rule, clause, scope)) : result),
    timed(rule, longStep, clauses, scope),
  )
