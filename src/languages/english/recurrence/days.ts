/** The frequency and the days of a rule, from the clauses that speak of them. */
import { daysInMonth, right, type RecurrenceRule, type RecurrenceWeekday } from '../../../core/index.js'
import { DAYS, sizeOf, type LanguageOptions } from '../../../phrases/index.js'
import type { Choices } from './choices.js'
import {
  tagged,
  type Clause,
  type Cycle,
  type Dates,
  type Days,
  type Edges,
  type Every,
  type Weekday,
  type Weekdays,
} from './expression.js'
import { blaming, clash, type Resolved } from './faults.js'
import { COMMON_YEAR, LEAP_YEAR, runOf } from './lists.js'
import { SAY } from './messages.js'

/** The most that "every so many" may count. iCalendar allows more, but no such rule has a second occurrence worth having. */
export const MAX_INTERVAL = 1_000_000

/** People mean the month's third or fourth Friday by "every 3rd Friday", but an interval by "every 2nd" and "every 5th". */
const USUALLY_PLACES = [1, 3, 4]

/** No month has more of one day of the week. */
const MAX_IN_MONTH = 5

const MIDDLE_OF_MONTH = 15

export const sorted = (numbers: readonly number[]): number[] =>
  [...new Set(numbers)].sort((one, other) => Number(one < 0) - Number(other < 0) || one - other)

const numberOf = (day: (typeof DAYS)[number]): number => DAYS.indexOf(day) + 1

/** Monday is 1. */
export function numbersOf(
  days: readonly Weekday[],
  { weekend = ['saturday', 'sunday'] }: LanguageOptions,
): number[] {
  const workdays = DAYS.filter((day) => !weekend.includes(day))
  return sorted(
    days.flatMap((day) => (day === 'weekend' ? weekend : day === 'workday' ? workdays : [day])).map(numberOf),
  )
}

export const onDays = (days: readonly number[]): RecurrenceWeekday[] => days.map((weekday) => ({ weekday }))

export const weekStartOf = ({ weekStart = 1 }: LanguageOptions): number =>
  typeof weekStart === 'number' ? weekStart || 7 : numberOf(weekStart)

/** "every 2nd Friday" and "every 4th day" give an interval, unless the text has a period for the place to count in. */
function withIntervals(clauses: readonly Clause[], { doubts }: Choices): readonly Clause[] {
  const [clause, other] = tagged(clauses, 'Weekdays', 'Days')
  const isCounted = tagged(clauses, 'Within', 'Months').length > 0 || tagged(clauses, 'Every').some(isLong)
  if (!clause?.mayBeInterval || isCounted || other?.places.length) return clauses
  const {
    places: [count = 1],
    span,
  } = clause
  const rest = clauses.filter((each) => each !== clause)
  if (count === 1) return clauses
  if (clause._tag === 'Days') return [{ _tag: 'Every', count, period: 'day', span }, ...rest]
  const isWorkday = clause.days.includes('workday')
  const isInDoubt = count <= MAX_IN_MONTH && !clause.days.includes('weekend')
  const isPlace = isInDoubt && (isWorkday || USUALLY_PLACES.includes(count)) !== doubts('interval', span)
  if (isPlace) return clauses
  return isWorkday
    ? [{ _tag: 'Every', count, period: 'workday', span }, ...rest]
    : [{ _tag: 'Every', count, period: 'week', span }, { ...clause, places: [] }, ...rest]
}

/** Whether a step is a day or more. */
export const isLong = ({ period }: Every): boolean => sizeOf(period) >= sizeOf('day')

const isPlaced = (clause: Weekdays): boolean => clause.places.length > 0

/** The period that a text with no "every week" or the like repeats by. */
function impliedCycle(clauses: readonly Clause[]): Cycle | undefined {
  const [within] = tagged(clauses, 'Within')
  const weekdays = tagged(clauses, 'Weekdays')
  const hasMonths = tagged(clauses, 'Months').length > 0
  const hasPlaces = weekdays.some(isPlaced) || tagged(clauses, 'Days', 'Edges').length > 0
  if (tagged(clauses, 'Dates', 'Weeks').length > 0) return 'year'
  if (hasPlaces) return within?.period ?? (hasMonths ? 'year' : 'month')
  if (weekdays.length > 0) return 'week'
  if (tagged(clauses, 'Every').length > 0) return 'day'
  if (hasMonths) return 'year'
  return tagged(clauses, 'Times', 'DayParts', 'Named').length > 0 ? 'day' : undefined
}

/** A date's place in the year, counted from the end after February so that it holds in leap years too. */
export function yearDayOf(month: number, day: number): number {
  const before = runOf(1, month).reduce(
    (days, each) => days + (each < month ? daysInMonth(COMMON_YEAR, each) : 0),
    0,
  )
  return before + day - (month > 2 ? 366 : 0)
}

function onDates(rule: RecurrenceRule, dates: readonly [Dates, ...Dates[]]): Resolved<RecurrenceRule> {
  const impossible = dates.find(({ month, days }) => days.some((day) => day > daysInMonth(LEAP_YEAR, month)))
  if (impossible) return blaming(impossible, SAY.noSuchDay)
  const months = sorted(dates.map(({ month }) => month))
  const monthDays = sorted(dates.flatMap(({ days }) => days))
  const pairs = new Set(dates.flatMap(({ month, days }) => days.map((day) => 100 * month + day)))
  if (pairs.size === months.length * monthDays.length) return right({ ...rule, months, monthDays })
  // 29 February has the place that 1 March has in other years.
  if (pairs.has(229)) return clash(dates[0], dates.at(-1) ?? dates[0])
  return right({
    ...rule,
    yearDays: sorted(dates.flatMap(({ month, days }) => days.map((day) => yearDayOf(month, day)))),
  })
}

const placesOf = (clause: Days | Edges): readonly number[] =>
  clause._tag === 'Days'
    ? clause.places
    : clause.edges.map((edge) => ({ start: 1, middle: MIDDLE_OF_MONTH, end: -1 })[edge])

const isWithin = (places: readonly number[], length: number): boolean =>
  places.every((place) => place !== 0 && Math.abs(place) <= length)

function onNumbered(
  rule: RecurrenceRule,
  clauses: readonly [Days | Edges, ...(Days | Edges)[]],
  cycle: Cycle,
  choices: Choices,
): Resolved<RecurrenceRule> {
  const [first] = clauses
  const places = sorted(clauses.flatMap(placesOf))
  const isOfYear = cycle === 'year' && !rule.months
  const hasMiddle = clauses.some((clause) => clause._tag === 'Edges' && clause.edges.includes('middle'))
  if (!isWithin(places, cycle === 'week' ? 7 : isOfYear ? 366 : 31)) return blaming(first, SAY.noSuchDay)
  if (hasMiddle && (isOfYear || cycle === 'week' || cycle === 'quarter')) return blaming(first, SAY.whichDays)
  if (cycle !== 'week') {
    return right({ ...rule, ...(isOfYear ? { yearDays: places } : { monthDays: places }) })
  }
  const isFromSunday = choices.options.weekStart === undefined && choices.doubts('weekStart', first.span)
  const start = isFromSunday ? 7 : weekStartOf(choices.options)
  return right({
    ...rule,
    weekdays: onDays(sorted(places.map((place) => ((start + place + (place < 0 ? 6 : 5)) % 7) + 1))),
  })
}

function onWeekdays(
  rule: RecurrenceRule,
  clauses: readonly Weekdays[],
  { options, warn }: Choices,
): Resolved<RecurrenceRule> {
  const weekend = clauses.find(
    (clause) => isPlaced(clause) && !clause.isPooled && clause.days.includes('weekend'),
  )
  const workdays = clauses.find((clause) => clause.days.includes('workday'))
  if (weekend) return blaming(weekend, SAY.nthWeekend)
  if (workdays && options.isDayOff) warn('IgnoredItem', SAY.daysOff(), workdays.span)
  const pooled = clauses.find(
    (clause) => isPlaced(clause) && (clause.isPooled ?? String(clause.days) === 'workday'),
  )
  if (pooled) {
    const { days, places, isPooled, span } = pooled
    const other = clauses.find((clause) => !isPlaced(clause) || String(clause.days) !== String(days))
    if (other) return clash(pooled, other)
    const positions = sorted(clauses.flatMap((clause) => clause.places))
    if (!isWithin(positions, 366)) return blaming(pooled, SAY.noSuchDay)
    // "the 15th and last working day" mostly means the 15th of the month.
    if (!isPooled && places.some((place) => place > 1) && places.includes(-1)) {
      warn('Ambiguous', SAY.countsWorkdays(), span)
    }
    return right({ ...rule, weekdays: onDays(numbersOf(days, options)), positions })
  }
  if (workdays && isPlaced(workdays)) return blaming(workdays, SAY.workdays)
  const most = rule.frequency === 'year' && !rule.months ? 53 : rule.frequency === 'week' ? 0 : MAX_IN_MONTH
  const impossible = clauses.find(({ places }) => !isWithin(places, most))
  if (impossible) return blaming(impossible, SAY.noSuchDay)
  const plain = numbersOf(
    clauses.flatMap((clause) => (isPlaced(clause) ? [] : clause.days)),
    options,
  )
  const placed = clauses.flatMap(({ days, places }) =>
    numbersOf(days, options).flatMap((weekday) => places.map((nth) => ({ weekday, nth }))),
  )
  return right({ ...rule, weekdays: [...onDays(plain), ...placed] })
}

/** A quarter's first days are in its first month, and its last days in its third. */
function inQuarters(
  rule: RecurrenceRule,
  clauses: readonly Clause[],
  blamed: Clause,
): Resolved<RecurrenceRule> {
  const places = [
    ...tagged(clauses, 'Days', 'Edges').flatMap(placesOf),
    ...tagged(clauses, 'Weekdays').flatMap(({ places }) => places),
  ]
  const isFromStart =
    blamed._tag === 'Every' &&
    blamed.adverb &&
    tagged(clauses, 'During').some(({ period }) => period._tag === 'Range' && period.start)
  if (places.length === 0 || isFromStart) return right(rule)
  const isFromEnd = places.every((place) => place < 0)
  if (rule.interval > 3 || (!isFromEnd && places.some((place) => place < 0))) {
    return blaming(blamed, SAY.whichDays)
  }
  return right({ ...rule, interval: 1, months: rule.months ?? (isFromEnd ? [3, 6, 9, 12] : [1, 4, 7, 10]) })
}

/** Where a text gives months, or times, for each of its days, one rule cannot hold both: "Monday at 9 and Friday at 5". */
export function interleaved(
  clauses: readonly Clause[],
  tags: readonly Clause['_tag'][],
  keyOf: (clause: Clause) => string,
): Resolved<never> | undefined {
  const groups: Clause[][] = [[]]
  for (const clause of clauses) {
    if (tags.includes(clause._tag)) groups.at(-1)?.push(clause)
    else if (tagged([clause], 'Weekdays', 'Days', 'Dates', 'Edges', 'Except').length > 0) groups.push([])
  }
  const [first = [], ...rest] = groups.filter(({ length }) => length > 0)
  const [one] = first
  const [other] = rest.find((group) => String(group.map(keyOf)) !== String(first.map(keyOf))) ?? []
  return one && other && clash(one, other)
}

/** Two clauses that choose days in ways that do not combine. */
function clashOfDays(clauses: readonly Clause[], step: Every | undefined): Resolved<never> | undefined {
  const [dates] = tagged(clauses, 'Dates')
  const [numbered] = tagged(clauses, 'Days', 'Edges')
  const [edges] = tagged(clauses, 'Edges')
  const [weeks] = tagged(clauses, 'Weeks')
  const [months] = tagged(clauses, 'Months')
  const [within, otherWithin] = tagged(clauses, 'Within')
  const weekdays = tagged(clauses, 'Weekdays')
  const placed = weekdays.find(isPlaced)
  const period = step?.period
  const isDaily = period === 'day' || period === 'workday'
  const isCountedElsewhere =
    within &&
    period !== within.period &&
    !isDaily &&
    !(period === 'year' && months && within.period === 'month')
  const pairs = [
    [dates, numbered ?? months ?? weeks ?? within ?? (period === 'year' ? undefined : step)],
    [dates ?? numbered, weekdays.find(({ isCondition }) => !isCondition)],
    [
      weeks,
      numbered ??
        placed ??
        ((step?.count === 1 && period !== 'month' && period !== 'quarter') || period === 'year'
          ? undefined
          : step),
    ],
    [isDaily ? step : undefined, (within ? undefined : edges) ?? placed],
    [isCountedElsewhere ? step : undefined, numbered ?? placed],
    [within, otherWithin?.period === within?.period ? undefined : otherWithin],
  ]
  const [one, other] = pairs.find((pair) => pair.every(Boolean)) ?? []
  return one && other
    ? clash(one, other)
    : interleaved(clauses, ['Months'], (clause) => String('numbers' in clause && clause.numbers))
}

/** Every other day that is a working day is every other working day, where the weekend has two days. */
function stepOf(step: Every, options: LanguageOptions): Resolved<RecurrenceRule> {
  const { count, period } = step
  if (period === 'quarter') return right({ frequency: 'month', interval: 3 * count })
  if (period !== 'workday') return right({ frequency: period, interval: count })
  const [first = 0, second = 0, third] = numbersOf(['weekend'], options)
  const isPair = third === undefined && [1, 6].includes(second - first)
  return count === 2 && isPair
    ? right({ frequency: 'day', interval: 2, weekdays: onDays(numbersOf(['workday'], options)) })
    : blaming(step, SAY.workdays)
}

/** The days of a rule, and the step of a day or more that the text gives them, if any. */
export interface RuleOfDays {
  readonly rule: RecurrenceRule
  readonly step: Every | undefined
}

function withDays(
  base: RecurrenceRule,
  clauses: readonly Clause[],
  cycle: Cycle,
  choices: Choices,
): Resolved<RecurrenceRule> {
  const [dates, ...moreDates] = tagged(clauses, 'Dates')
  const [numbered, ...moreNumbered] = tagged(clauses, 'Days', 'Edges')
  const weekdays = tagged(clauses, 'Weekdays')
  const weeks = sorted(tagged(clauses, 'Weeks').flatMap(({ numbers }) => numbers))
  const result = dates
    ? onDates(base, [dates, ...moreDates])
    : numbered
      ? onNumbered(base, [numbered, ...moreNumbered], cycle, choices)
      : right(
          weeks.length > 0
            ? ({ ...base, frequency: 'year', weeks, weekdays: onDays(runOf(1, 7)) } as const)
            : base,
        )
  return result._tag === 'Right' && weekdays.length > 0 ? onWeekdays(result.right, weekdays, choices) : result
}

export function ruleOfDays(written: readonly [Clause, ...Clause[]], choices: Choices): Resolved<RuleOfDays> {
  const clauses = withIntervals(written, choices)
  const steps = tagged(clauses, 'Every')
  const badStep = steps.find(({ count }) => !(count >= 1 && count <= MAX_INTERVAL))
  if (badStep) return blaming(badStep, SAY.badInterval)
  // In "daily on weekdays" and "every 2 weeks, every weekday" the plainer step adds nothing.
  const long = steps
    .filter(isLong)
    .sort((one, other) => sizeOf(other.period) * other.count - sizeOf(one.period) * one.count)
  const [step, ...lesser] = long
  const hasWeekdays = tagged(clauses, 'Weekdays').length > 0
  const second = lesser.find(({ count, period, times }) =>
    period === step?.period
      ? count !== step.count && count > 1
      : count > 1 || (!hasWeekdays && !times) || sizeOf(period) > sizeOf('week'),
  )
  if (step && second) return clash(step, second)
  const fault = clashOfDays(clauses, step)
  if (fault) return fault
  const cycle = step ? (step.period === 'workday' ? 'day' : step.period) : impliedCycle(clauses)
  if (!cycle) return blaming(written[0], SAY.noPeriod)

  const stepped = stepOf(
    step ?? { _tag: 'Every', count: 1, period: cycle, span: written[0].span },
    choices.options,
  )
  if (stepped._tag === 'Left') return stepped
  const months = sorted(tagged(clauses, 'Months').flatMap(({ numbers }) => numbers))
  const base = { ...stepped.right, ...(months.length > 0 && { months }) }
  const framed = cycle === 'quarter' ? inQuarters(base, clauses, step ?? written[0]) : right(base)
  const result = framed._tag === 'Left' ? framed : withDays(framed.right, clauses, cycle, choices)
  if (result._tag === 'Left') return result

  const rule = result.right
  const [plain] = tagged(clauses, 'Weekdays').filter((clause) => !isPlaced(clause) && !clause.isCondition)
  if (plain && step && sizeOf(step.period) > sizeOf('week') && !rule.months && !rule.weeks) {
    choices.warn('Ambiguous', SAY.everySuchDay(), plain.span)
  }
  // A yearly rule's positions count through the whole year, where the text counts in each month.
  if (rule.positions && rule.frequency === 'year' && months.length > 1) {
    return step && step.count > 1
      ? blaming(step, SAY.workdays)
      : right({ rule: { ...rule, frequency: 'month' }, step })
  }
  const isMonthAlone = rule.frequency === 'year' && rule.months && !(rule.monthDays ?? rule.weekdays)
  return right({ rule: isMonthAlone ? { ...rule, monthDays: [1] } : rule, step })
}
