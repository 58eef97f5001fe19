/** What RFC 5545 allows in a rule. */
import { wallOf } from '../instant.js'
import type { Period } from '../period.js'
import { epochDayOf, secondOfDayOf, SECONDS_PER_DAY, type TimeUnit, type WallTime } from '../wall.js'
import type { Recurrence, RecurrenceRule } from './value.js'

/** 0000-01-01 and 9999-12-31, since iCalendar's years have four digits. */
const FIRST_DAY = -719_528
export const LAST_DAY = 2_932_896

export const hasFourDigitYear = (wall: WallTime): boolean =>
  epochDayOf(wall) >= FIRST_DAY && epochDayOf(wall) <= LAST_DAY

/** iCalendar's largest integer. */
export const MAX_INTEGER = 2_147_483_647

/** How many dates a text may add and leave out, together. Each may need a slow look-up of its zone's offset. */
export const MAX_DATES = 1500

/** The least and the greatest number of each list. One that may count from the end has no 0. */
export const RANGES = {
  months: [1, 12],
  weeks: [-53, 53],
  yearDays: [-366, 366],
  monthDays: [-31, 31],
  hours: [0, 23],
  minutes: [0, 59],
  seconds: [0, 59],
  times: [0, 86_399],
  positions: [-366, 366],
} as const

export type NumberList = keyof typeof RANGES

const NUMBER_LISTS = /* @__PURE__ */ Object.keys(RANGES) as NumberList[]

const FREQUENCIES: readonly TimeUnit[] = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year']

export const isShorter = (unit: TimeUnit, other: TimeUnit): boolean =>
  FREQUENCIES.indexOf(unit) < FREQUENCIES.indexOf(other)

/** A value's rule or a parsed one. They differ only in the type of `until`. */
export type RuleParts = Omit<RecurrenceRule, 'until'> & { readonly until?: unknown }

type RuleField = keyof RecurrenceRule

/** Two parts of a rule that cannot go together. */
export function clashIn(rule: RuleParts): readonly [RuleField, RuleField] | undefined {
  const { frequency } = rule
  if (rule.count !== undefined && rule.until) return ['until', 'count']
  if (rule.weeks && frequency !== 'year') return ['weeks', 'frequency']
  if (rule.yearDays && frequency !== 'year' && !isShorter(frequency, 'day')) return ['yearDays', 'frequency']
  if (rule.monthDays && frequency === 'week') return ['monthDays', 'frequency']
  if (rule.weekdays?.some(({ nth }) => nth !== undefined)) {
    if (isShorter(frequency, 'month')) return ['weekdays', 'frequency']
    if (rule.weeks) return ['weekdays', 'weeks']
  }
  if (!rule.times) return undefined
  if (isShorter(frequency, 'day')) return ['times', 'frequency']
  const other = (['hours', 'minutes', 'seconds'] as const).find((part) => rule[part])
  return other && ['times', other]
}

/** Whether a number is a whole one within one of the `RANGES`. */
export const isInRange = (value: number, [min, max]: readonly [number, number]): boolean =>
  Number.isInteger(value) && value >= min && value <= max && (value !== 0 || min === 0)

const isListOf = <Item>(list: readonly Item[] | undefined, isItem: (item: Item) => boolean): boolean =>
  list === undefined || (list.length > 0 && list.every(isItem))

function partOutOfRange(rule: RuleParts): RuleField | undefined {
  const { frequency, interval, count = 1, weekStart = 1, weekdays } = rule
  if (!FREQUENCIES.includes(frequency)) return 'frequency'
  if (!isInRange(interval, [1, MAX_INTEGER])) return 'interval'
  if (!isInRange(count, [1, MAX_INTEGER])) return 'count'
  if (!isInRange(weekStart, [1, 7])) return 'weekStart'
  if (
    !isListOf(weekdays, ({ weekday, nth = 1 }) => isInRange(weekday, [1, 7]) && isInRange(nth, RANGES.weeks))
  ) {
    return 'weekdays'
  }
  return NUMBER_LISTS.find((part) => !isListOf(rule[part], (value) => isInRange(value, RANGES[part])))
}

/** Whether `positions` has no other list to choose from. */
export const hasPositionsAlone = (rule: RuleParts): boolean =>
  rule.positions !== undefined &&
  !(rule.months ?? rule.weeks ?? rule.yearDays ?? rule.monthDays ?? rule.weekdays) &&
  !(rule.hours ?? rule.minutes ?? rule.seconds)

/** What is wrong with a rule, as a sentence. */
export function faultOfRule(rule: RuleParts): string | undefined {
  const part = partOutOfRange(rule)
  if (part) return `The rule's "${part}" is empty or out of range.`
  if (hasPositionsAlone(rule)) return `The rule's "positions" needs a list to choose from.`
  const clash = clashIn(rule)
  return clash && `The rule's "${clash[0]}" cannot go with its "${clash[1]}".`
}

export const namesTimes = (rule: RuleParts): boolean =>
  (rule.times ?? rule.hours ?? rule.minutes ?? rule.seconds) !== undefined

/** What is wrong with the length of an occurrence, as a sentence. iCalendar has no months and no fractions. */
export function faultOfDuration(duration: Period, allDay: boolean): string | undefined {
  const { months, days, seconds, nanoseconds } = duration
  const isWhole = [days, seconds].every((part) => Number.isInteger(part) && part >= 0)
  if (!isWhole || months !== 0 || nanoseconds !== 0 || days + seconds === 0) {
    return 'An occurrence must last a positive number of days, hours, minutes or seconds.'
  }
  if (days + seconds / SECONDS_PER_DAY > LAST_DAY - FIRST_DAY + 1) {
    return 'An occurrence can last 10,000 years at most.'
  }
  return allDay && seconds !== 0 ? 'An occurrence of whole days must last whole days.' : undefined
}

/** What is wrong with a recurrence, as a sentence. */
export function faultOf({ start, allDay, rule, duration }: Recurrence): string | undefined {
  const wall = wallOf(start)
  if (!hasFourDigitYear(wall)) return 'A recurrence must start in the years 0 to 9999.'
  if (allDay && (secondOfDayOf(wall) !== 0 || namesTimes(rule) || isShorter(rule.frequency, 'day'))) {
    return 'A recurrence of whole days has no time of day.'
  }
  return faultOfRule(rule) ?? (duration && faultOfDuration(duration, allDay))
}

/** For a value that the caller put together. A dialect or a codec gives none that fails. */
export function assertValid(recurrence: Recurrence): void {
  const fault = faultOf(recurrence)
  if (fault) throw new TypeError(fault)
}

/** Keeps the first of each value in a rule's lists. A repeat changes no date, but multiplies the work. */
export function withoutRepeats<Rule extends RuleParts>(rule: Rule): Rule {
  let kept = rule
  for (const part of NUMBER_LISTS) {
    const list = rule[part]
    if (list && new Set(list).size < list.length) kept = { ...kept, [part]: [...new Set(list)] }
  }
  if (!rule.weekdays) return kept
  const byPlace = new Map(rule.weekdays.map((day) => [day.weekday + 7 * (day.nth ?? 0), day]))
  return byPlace.size < rule.weekdays.length ? { ...kept, weekdays: [...byPlace.values()] } : kept
}
