/** The frequency and the days of a rule, from the clauses that speak of them. */
import { right, type RecurrenceRule, type RecurrenceWeekday } from '../../../core/index.js'
import { andThen } from '../../../core/results.js'
import { isInRange } from '../../../time/recurrence/validity.js'
import type { LanguageOptions } from '../../options.js'
import { DAYS, sizeOf } from '../../periods.js'
import { every, hasAny, isInCalendar, isLong, tagged } from '../expression.js'
import type { Clause, Cycle, Dates, Days, Edges, Every, Weekday, Weekdays } from '../expression.js'
import {
  isSameList,
  MAX_IN_MONTH,
  namesDays,
  numberOfDay,
  runOf,
  SHORTEST_MONTH,
  sorted,
  weekdayAfter,
  yearDayOf,
} from '../numbers.js'
import { blame, clash, warnOf, type RepeatScope, type Resolved } from './scope.js'

/** The most that "every so many" may count. iCalendar allows more, but no such rule has a second occurrence worth having. */
const MAX_INTERVAL = 1_000_000

const EDGES = { start: 1, middle: 15, end: -1 }

/** Monday is 1. */
export function numbersOf(
  days: readonly Weekday[],
  { weekend = ['saturday', 'sunday'] }: LanguageOptions,
): number[] {
  const numbers = []
  for (const day of days) {
    if (day === 'workday') numbers.push(...DAYS.filter((each) => !weekend.includes(each)).map(numberOfDay))
    else numbers.push(...(day === 'weekend' ? weekend : [day]).map(numberOfDay))
  }
  return sorted(numbers)
}

export const onDays = (days: readonly number[]): RecurrenceWeekday[] => days.map((weekday) => ({ weekday }))

const usualWeekStart = ({ weekStart = 1 }: LanguageOptions): number =>
  typeof weekStart === 'number' ? weekStart || 7 : numberOfDay(weekStart)

/** The day on which a rule's weeks start: the one that is written, or else the usual one, unless that splits a weekend. */
export function weekStartOf(
  { weekdays }: RecurrenceRule,
  clauses: readonly Clause[],
  options: LanguageOptions,
): number {
  const [written] = tagged(clauses, 'WeekStart')
  if (written) return numberOfDay(written.day)
  const [usual, weekend] = [usualWeekStart(options), numbersOf(['weekend'], options)]
  const isWeekend = isSameList(
    weekdays?.map(({ weekday }) => weekday),
    weekend,
  )
  const week = runOf(usual, weekdayAfter(usual, 6), 7)
  return (isWeekend ? week.find((day) => !weekend.includes(day)) : undefined) ?? usual
}

/** Whether places count several days together: the 2nd working day is not the 2nd Monday, the 2nd Tuesday and so on. */
export const isPooled = (clause: Weekdays): boolean => clause.isPooled ?? isSameList(clause.days, ['workday'])

const isPlaced = (clause: Weekdays): boolean => clause.places.length > 0

const placesOf = (clause: Days | Edges | Weekdays): readonly number[] =>
  clause._tag === 'Edges' ? clause.edges.map((edge) => EDGES[edge]) : clause.places

const fitIn = (places: readonly number[], length: number): boolean =>
  places.every((place) => isInRange(place, [-length, length]))

/** The clauses about days, by their kind. */
function dayClausesOf(clauses: readonly Clause[]) {
  return {
    dates: tagged(clauses, 'Dates'),
    numbered: tagged(clauses, 'Days', 'Edges'),
    weekdays: tagged(clauses, 'Weekdays'),
    within: tagged(clauses, 'Within'),
    months: tagged(clauses, 'Months'),
    weeks: tagged(clauses, 'Weeks'),
  }
}

type DayClauses = ReturnType<typeof dayClausesOf>

/** The period that a text with no "every week" or the like repeats by. */
function impliedCycle(days: DayClauses, clauses: readonly Clause[]): Cycle | undefined {
  const { dates, weeks, numbered, weekdays, within, months } = days
  if (dates[0] ?? weeks[0]) return 'year'
  if (numbered[0] ?? weekdays.find(isPlaced)) return within[0]?.period ?? (months[0] ? 'year' : 'month')
  if (weekdays[0]) return 'week'
  if (hasAny(clauses, 'Every')) return 'day'
  if (months[0]) return 'year'
  return hasAny(clauses, 'Times', 'Hours', 'DayParts', 'Named') ? 'day' : undefined
}

function onDates(rule: RecurrenceRule, first: Dates, dates: readonly Dates[], scope: RepeatScope) {
  const impossible = dates.find((clause) => !isInCalendar(clause))
  if (impossible) return blame(impossible, 'noSuchDay', scope)
  const months = sorted(dates.map(({ month }) => month))
  const monthDays = sorted(dates.flatMap(({ days }) => days))
  // A rule has every one of its days in every one of its months. Other dates have to be days of the year.
  const pairs = new Set(dates.flatMap(({ month, days }) => days.map((day) => 100 * month + day)))
  if (pairs.size === months.length * monthDays.length) return right({ ...rule, months, monthDays })
  // 29 February has the place that 1 March has in other years.
  if (pairs.has(229)) return clash(first, dates.at(-1) ?? first, scope)
  return right({
    ...rule,
    yearDays: sorted([...pairs].map((pair) => yearDayOf(Math.floor(pair / 100), pair % 100))),
  })
}

function onNumbered(rule: RecurrenceRule, first: Clause, days: DayClauses, cycle: Cycle, scope: RepeatScope) {
  const places = sorted(days.numbered.flatMap((clause) => sorted(placesOf(clause))))
  const isOfYear = days.within[0]?.period === 'year' || (cycle === 'year' && !rule.months)
  const hasMiddle = days.numbered.some((clause) => clause._tag === 'Edges' && clause.edges.includes('middle'))
  if (!fitIn(places, cycle === 'week' ? 7 : isOfYear ? 366 : 31)) return blame(first, 'noSuchDay', scope)
  if (hasMiddle && (isOfYear || cycle === 'week' || cycle === 'quarter')) {
    return blame(first, 'whichDays', scope)
  }
  if (isOfYear) return right({ ...rule, yearDays: places })
  if (cycle !== 'week') return right({ ...rule, monthDays: places })
  const { options } = scope.speaker
  const start =
    options.weekStart === undefined && scope.doubts('weekStart', first.span) ? 7 : usualWeekStart(options)
  const weekdays = places.map((place) => weekdayAfter(start, place < 0 ? place : place - 1))
  return right({ ...rule, weekdays: onDays(sorted(weekdays)) })
}

function onWeekdays(
  rule: RecurrenceRule,
  clauses: readonly Weekdays[],
  scope: RepeatScope,
): Resolved<RecurrenceRule> {
  const { options } = scope.speaker
  const placed = clauses.filter(isPlaced)
  const weekend = placed.find(({ isPooled, days }) => !isPooled && days.includes('weekend'))
  const workdays = clauses.find(({ days }) => days.includes('workday'))
  if (weekend) return blame(weekend, 'nthWeekend', scope)
  if (workdays && options.isDayOff) warnOf(workdays, 'IgnoredItem', 'daysOff', scope)
  const pooled = placed.find(isPooled)
  if (pooled) {
    const other = clauses.find((clause) => !isPlaced(clause) || !isSameList(clause.days, pooled.days))
    const positions = sorted(clauses.flatMap(placesOf))
    if (other) return clash(pooled, other, scope)
    if (!fitIn(positions, 366)) return blame(pooled, 'noSuchDay', scope)
    // "the 15th and last working day" mostly means the 15th of the month.
    if (!pooled.isPooled && pooled.places.some((place) => place > 1) && pooled.places.includes(-1)) {
      warnOf(pooled, 'Ambiguous', 'countsWorkdays', scope)
    }
    return right({ ...rule, weekdays: onDays(numbersOf(pooled.days, options)), positions })
  }
  if (workdays && isPlaced(workdays)) return blame(workdays, 'workdays', scope)
  const most = rule.frequency === 'year' && !rule.months ? 53 : rule.frequency === 'week' ? 0 : MAX_IN_MONTH
  const impossible = placed.find(({ places }) => !fitIn(places, most))
  if (impossible) return blame(impossible, 'noSuchDay', scope)
  const unplaced = clauses.flatMap((each) => (isPlaced(each) ? [] : each.days))
  const weekdays = onDays(numbersOf(unplaced, options))
  for (const { days, places } of placed) {
    for (const weekday of numbersOf(days, options)) {
      weekdays.push(...sorted(places).map((nth) => ({ weekday, nth })))
    }
  }
  return right({ ...rule, weekdays })
}

/** How many of the days that a clause counts every month has. */
const leastInMonth = (clause: Weekdays, { speaker }: RepeatScope): number =>
  (SHORTEST_MONTH / 7) * (isPooled(clause) ? numbersOf(clause.days, speaker.options).length : 1)

/** A quarter's first days are in its first month, and its last days in its third. */
function inQuarters(rule: RecurrenceRule, clauses: readonly Clause[], step: Every, scope: RepeatScope) {
  const places = tagged(clauses, 'Days', 'Edges', 'Weekdays').flatMap(placesOf)
  // The 5th Monday of a quarter is mostly in its second month.
  const late = tagged(clauses, 'Weekdays').find(
    (clause) => !fitIn(clause.places, leastInMonth(clause, scope)),
  )
  const hasStart = tagged(clauses, 'During').some(({ period }) => period._tag === 'Range' && period.start)
  if (places.length === 0 || (step.adverb && hasStart)) return right(rule)
  if (late) return blame(late, 'otherMonth', scope)
  const isFromEnd = places.every((place) => place < 0)
  if (step.count > 1 || (!isFromEnd && places.some((place) => place < 0))) {
    return blame(step, 'whichDays', scope)
  }
  return right({ ...rule, interval: 1, months: rule.months ?? (isFromEnd ? [3, 6, 9, 12] : [1, 4, 7, 10]) })
}

/**
 * "Monday at 9 and Friday at 5" is refused, since a rule has the same times on all of its days. So it is with months.
 * `some` are the clauses of times, or those of months, and each clause of days starts a new group of them.
 */
export function clashOfGroups(
  clauses: readonly Clause[],
  some: readonly Clause[],
  scope: RepeatScope,
): Resolved<never> | undefined {
  const groups: Clause[][] = [[]]
  for (const clause of clauses) {
    if (some.includes(clause)) groups.at(-1)?.push(clause)
    else if (['Weekdays', 'Days', 'Dates', 'Edges', 'Except'].includes(clause._tag)) groups.push([])
  }
  const textOf = (group: readonly Clause[]) => String(group.map((each) => scope.speaker.print.clause(each)))
  const [first = [], ...rest] = groups.filter(({ length }) => length > 0)
  const [other] = rest.find((group) => textOf(group) !== textOf(first)) ?? []
  return first[0] && other && clash(first[0], other, scope)
}

/** Two clauses that choose days in ways that do not combine. */
function clashOfDays(
  days: DayClauses,
  step: Every | undefined,
  scope: RepeatScope,
): Resolved<never> | undefined {
  const [dates, numbered, weeks, months] = [days.dates[0], days.numbered[0], days.weeks[0], days.months[0]]
  const [within, otherWithin] = days.within
  const placed = days.weekdays.find(isPlaced)
  const period = step?.period
  const isDaily = period === 'day' || period === 'workday'
  const isCountedElsewhere =
    within &&
    period !== within.period &&
    !isDaily &&
    !(period === 'year' && months && within.period === 'month')
  const fitsWeeks = period === 'year' || (step?.count === 1 && period !== 'month' && period !== 'quarter')
  const pairs = [
    // "every June 3 on the 15th"
    [dates, numbered ?? months ?? weeks ?? within ?? (period === 'year' ? undefined : step)],
    // "every Monday and the 1st"
    [dates ?? numbered, days.weekdays.find(({ isCondition }) => !isCondition)],
    // "every month in week 12"
    [weeks, numbered ?? placed ?? (fitsWeeks ? undefined : step)],
    // "daily on the 2nd Monday"
    [isDaily && step, (!within && tagged(days.numbered, 'Edges')[0]) || placed],
    // "every month on the 1st of the quarter"
    [isCountedElsewhere && step, numbered ?? placed],
    // "every 1st of the month of the year"
    [within, otherWithin?.period !== within?.period && otherWithin],
  ] as const
  const [one, other] = pairs.find(([one, other]) => one && other) ?? []
  return one && other ? clash(one, other, scope) : undefined
}

/** Every other day that is a working day is every other working day, where the weekend has two days. */
function ruleOfStep(step: Every, scope: RepeatScope): Resolved<RecurrenceRule> {
  const { count, period } = step
  if (period === 'quarter') return right({ frequency: 'month', interval: 3 * count })
  if (period !== 'workday') return right({ frequency: period, interval: count })
  const [first = 0, second = 0, third] = numbersOf(['weekend'], scope.speaker.options)
  return count === 2 && third === undefined && [1, 6].includes(second - first)
    ? right({
        frequency: 'day',
        interval: 2,
        weekdays: onDays(numbersOf(['workday'], scope.speaker.options)),
      })
    : blame(step, 'workdays', scope)
}

/** The longest step of a day or more. A second one is refused, unless it adds nothing: "monthly, every day from the 1st to the 5th". */
export function longStepOf(clauses: readonly Clause[], scope: RepeatScope): Resolved<Every | undefined> {
  const steps = tagged(clauses, 'Every')
  const badStep = steps.find(({ count }) => !(count >= 1 && count <= MAX_INTERVAL))
  if (badStep) return blame(badStep, 'badInterval', scope)
  const [step, ...lesser] = steps
    .filter(isLong)
    .sort((one, other) => sizeOf(other.period) * other.count - sizeOf(one.period) * one.count)
  // "weekly on Monday and every other week on Friday"
  const hasDaysForEach = tagged(clauses, 'Weekdays').length > 1
  const second = lesser.find(({ count, period, times }) => {
    if (period === step?.period) return count !== step.count && (count > 1 || hasDaysForEach)
    const hasDays = hasAny(clauses, 'Weekdays') || (period === 'day' && hasAny(clauses, 'Days'))
    return count > 1 || sizeOf(period) > sizeOf('week') || !(times ?? hasDays)
  })
  return step && second ? clash(step, second, scope) : right(step)
}

function withDays(
  rule: RecurrenceRule,
  days: DayClauses,
  cycle: Cycle,
  scope: RepeatScope,
): Resolved<RecurrenceRule> {
  const { dates, numbered, weekdays } = days
  const weeks = sorted(days.weeks.flatMap(({ numbers }) => numbers))
  if (days.weeks[0] && !fitIn(weeks, 53)) return blame(days.weeks[0], 'noSuchDay', scope)
  const result: Resolved<RecurrenceRule> = dates[0]
    ? onDates(rule, dates[0], dates, scope)
    : numbered[0]
      ? onNumbered(rule, numbered[0], days, cycle, scope)
      : right(weeks.length > 0 ? { ...rule, frequency: 'year', weeks, weekdays: onDays(runOf(1, 7)) } : rule)
  return weekdays[0] ? andThen(result, (picked) => onWeekdays(picked, weekdays, scope)) : result
}

export function ruleOfDays(
  clauses: readonly Clause[],
  first: Clause,
  step: Every | undefined,
  scope: RepeatScope,
): Resolved<RecurrenceRule> {
  const days = dayClausesOf(clauses)
  const fault =
    clashOfDays(days, step, scope) ?? (days.months[1] && clashOfGroups(clauses, days.months, scope))
  if (fault) return fault
  const cycle = step ? (step.period === 'workday' ? 'day' : step.period) : impliedCycle(days, clauses)
  if (!cycle) return blame(first, 'noPeriod', scope)

  const months = days.months[0] && sorted(days.months.flatMap(({ numbers }) => numbers))
  const given = step ?? every(1, cycle, first.span)
  const framed = andThen(ruleOfStep(given, scope), (stepped) => {
    const rule = months ? { ...stepped, months } : stepped
    return cycle === 'quarter' ? inQuarters(rule, clauses, given, scope) : right(rule)
  })
  const result = andThen(framed, (rule) => withDays(rule, days, cycle, scope))
  if (result._tag === 'Left') return result

  const rule = result.right
  const plain = days.weekdays.find((clause) => !isPlaced(clause) && !clause.isCondition)
  if (plain && step && sizeOf(step.period) > sizeOf('week') && !rule.months && !rule.weeks) {
    warnOf(plain, 'Ambiguous', 'everySuchDay', scope)
  }
  if (rule.frequency !== 'year' || !months) return result
  // A yearly rule's positions count through the whole year, where the text counts in each month.
  if (rule.positions && months.length > 1) {
    return given.count > 1 ? blame(given, 'workdays', scope) : right({ ...rule, frequency: 'month' })
  }
  return namesDays(rule) ? result : right({ ...rule, monthDays: [1] })
}
