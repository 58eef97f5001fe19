import type { Either } from 'fp-ts/lib/Either.js'
import {
  dateOf,
  dayOfWeek,
  left,
  right,
  wallOf,
  type Recurrence,
  type RecurrenceRule,
  type WallTime,
} from '../../core/index.js'
import { withDaysOfStart } from '../../time/recurrence/days.js'
import {
  hourOf,
  minuteOf,
  secondOf,
  slotOf,
  sortedSet,
  timeFinder,
  timesInSlot,
} from '../../time/recurrence/times.js'
import { assertValid, isShorter } from '../../time/recurrence/validity.js'
import { epochDayOf, SECONDS_PER_DAY } from '../../time/wall.js'

/**
 * Why no cron line fires when a recurrence does.
 *
 * @category Errors
 */
export interface NoCron {
  readonly _tag: 'NoCron'
  /** What cron cannot say: an end, dates added or left out, the interval, the days, or the times of day. */
  readonly reason: 'end' | 'dates' | 'interval' | 'days' | 'times'
  readonly message: string
}

const refuse = (reason: NoCron['reason'], lack: string): Either<NoCron, never> =>
  left({ _tag: 'NoCron', reason, message: `Cron cannot ${lack}.` })

const range = (min: number, max: number): number[] =>
  Array.from({ length: max - min + 1 }, (_, index) => min + index)

/** "1,3-5". Two neighbours stay a list. */
function listOf(values: readonly number[]): string {
  const has = (value: number): boolean => values.includes(value)
  return values
    .filter((value) => !has(value - 1) || !has(value + 1))
    .map((value, index) => (index === 0 ? '' : has(value - 1) && has(value - 2) ? '-' : ',') + String(value))
    .join('')
}

/** A field of minutes or hours, as a step where it is one. */
function clockField(values: readonly number[], length: number): string {
  const step = length / values.length
  if (step === 1) return '*'
  const isStep = values.length > 1 && values.every((value, index) => value === index * step)
  return isStep ? `*/${step}` : listOf(values)
}

function dayField(list: readonly number[] | undefined, length: number): string {
  const values = sortedSet(list ?? [])
  return list && values.length < length ? listOf(values) : '*'
}

/** The same days with no interval longer than a day, where a list of months or of weekdays can say it. */
function withoutInterval(rule: RecurrenceRule, start: WallTime): RecurrenceRule | undefined {
  const { frequency, interval, months = range(1, 12), weekdays } = rule
  if (interval === 1) return rule
  if (isShorter(frequency, 'day')) {
    return SECONDS_PER_DAY % (slotOf(frequency) * interval) === 0 ? rule : undefined
  }
  if (frequency === 'day' && interval === 7 && !weekdays) {
    return { ...rule, interval: 1, weekdays: [{ weekday: dayOfWeek(start) }] }
  }
  if (frequency !== 'month' || 12 % interval !== 0) return undefined
  const first = dateOf(start).month
  return { ...rule, interval: 1, months: months.filter((month) => (month - first) % interval === 0) }
}

function dayFields(rule: RecurrenceRule): Either<NoCron, string> {
  const { months, monthDays, weekdays } = rule
  if (rule.weeks ?? rule.yearDays) return refuse('days', 'count the weeks or the days of a year')
  if (monthDays?.some((day) => day < 0)) return refuse('days', 'count from the end of a month')
  if (weekdays?.some(({ nth }) => nth) || (rule.positions && !isShorter(rule.frequency, 'week'))) {
    return refuse('days', 'pick a day by its place, such as the first Monday')
  }
  const ofMonth = dayField(monthDays, 31)
  const ofWeek = dayField(
    weekdays?.map(({ weekday }) => weekday % 7),
    7,
  )
  return ofMonth === '*' || ofWeek === '*'
    ? right(`${ofMonth} ${dayField(months, 12)} ${ofWeek}`)
    : refuse('days', 'ask for a day of the month and a day of the week at once: it fires on either')
}

function timesOfDay(rule: RecurrenceRule, start: WallTime): readonly number[] {
  if (!isShorter(rule.frequency, 'week')) return timesInSlot(rule, start)
  const { phaseAt, timesAt } = timeFinder(rule, start)
  return timesAt(phaseAt(epochDayOf(start)))
}

function clockFields(rule: RecurrenceRule, start: WallTime): Either<NoCron, string> {
  const times = timesOfDay(rule, start)
  const seconds = sortedSet(times.map(secondOf))
  // A rule that starts now takes now's second, which nobody asked for.
  const isSecondAskedFor = (rule.seconds ?? rule.times) && seconds[0] !== 0
  if (seconds.length !== 1 || isSecondAskedFor) return refuse('times', 'name a second')
  const hours = sortedSet(times.map(hourOf))
  const minutes = sortedSet(times.map(minuteOf))
  return hours.length * minutes.length === times.length
    ? right(`${clockField(minutes, 60)} ${clockField(hours, 24)}`)
    : refuse('times', 'fire at different minutes in different hours')
}

/**
 * The five fields of a cron line that fires in the same minutes as a recurrence, or why there is none. Cron has no
 * start and no zone: run the line from the recurrence's start, and in its zone.
 *
 * @category Notations
 * @example
 * ```ts
 * import { rrule, toCron } from 'datelect'
 *
 * const read = rrule.evaluate({ now: new Date('2024-06-05T09:30Z') })
 * const weekdays = read('FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR')
 * weekdays._tag === 'Right' && toCron(weekdays.right) // => { _tag: 'Right', right: '30 9 * * 1-5' }
 * ```
 */
export function toCron(recurrence: Recurrence): Either<NoCron, string> {
  assertValid(recurrence)
  const { added, excluded } = recurrence
  const start = wallOf(recurrence.start)
  if (recurrence.rule.count ?? recurrence.rule.until) return refuse('end', 'stop at a date or after a count')
  if (added.length + excluded.length > 0) return refuse('dates', 'add or leave out single dates')
  const rule = withoutInterval(withDaysOfStart(recurrence.rule, start), start)
  if (!rule) {
    const { interval, frequency } = recurrence.rule
    return refuse('interval', `repeat every ${interval} ${frequency}s`)
  }
  const days = dayFields(rule)
  if (days._tag === 'Left') return days
  const clock = clockFields(rule, start)
  return clock._tag === 'Left' ? clock : right(`${clock.right} ${days.right}`)
}
