/** RFC 5545 has no `times`, so this rewrites them as hours, minutes, seconds and positions. */
import { epochDay } from '../calendar.js'
import { secondOfDayOf, type WallTime } from '../wall.js'
import { withDaysOfStart } from './days.js'
import { periodsOf } from './periods.js'
import { combine, hourOf, minuteOf, secondOf, sortedSet } from './times.js'
import { RANGES, withoutRepeats } from './validity.js'
import type { RecurrenceRule } from './value.js'

export type StandardRule = Omit<RecurrenceRule, 'times'>

/** Any 28 years with no century among them hold every kind of year. */
const SAMPLE_START = 2001
const SAMPLE_END = 2029

const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index + 1)

function mostDaysInPeriod(rule: StandardRule): number {
  if (rule.frequency === 'day') return 1
  const { periodOf, daysIn } = periodsOf(rule)
  const first = periodOf(epochDay(SAMPLE_START, 1, 1))
  const last = periodOf(epochDay(SAMPLE_END, 1, 1))
  return Math.max(1, ...upTo(last - first).map((period) => daysIn(first + period).length))
}

/** Whether a daily rule with the same lists gives the same days. */
const picksDaysAlone = ({ interval, positions, weeks, yearDays, weekdays = [] }: StandardRule): boolean =>
  interval === 1 && !(positions ?? weeks ?? yearDays) && weekdays.every(({ nth }) => nth === undefined)

export const TOO_MANY_TIMES = 'The rule has more times of day than an iCalendar rule can list.'

/**
 * Hours, minutes and seconds give every combination, and positions then keep those that are wanted: 9:00 and 17:30
 * are the first and fourth of 9:00, 9:30, 17:00 and 17:30. Undefined if that needs a position past the RFC's last.
 */
export function standardRule(rule: RecurrenceRule, start: WallTime): StandardRule | undefined {
  const { times, ...rest } = withoutRepeats(rule)
  if (!times) return rest
  const hours = sortedSet(times.map(hourOf))
  const minutes = sortedSet(times.map(minuteOf))
  const seconds = sortedSet(times.map(secondOf))
  const all = combine(hours, minutes, seconds)
  const wanted = new Set(times)
  const startTime = secondOfDayOf(start)
  if (all.length === 1 && wanted.has(startTime)) return rest
  const hasOtherSeconds = seconds.some((second) => second !== secondOf(startTime))
  const clock = { hours, minutes, ...(hasOtherSeconds && { seconds }) }
  if (all.length === wanted.size && !rest.positions) return { ...rest, ...clock }

  const spelled = withDaysOfStart(rest, start)
  const days: StandardRule = picksDaysAlone(spelled) ? { ...spelled, frequency: 'day' } : spelled
  const places = upTo(all.length).filter((place) => wanted.has(all[place - 1] ?? -1))
  const dayPlaces = rest.positions ?? upTo(mostDaysInPeriod(days))
  const [, lastPosition] = RANGES.positions
  if (dayPlaces.length * places.length > 2 * lastPosition) return undefined
  const positions = dayPlaces.flatMap((day) =>
    places.map((place) => (day > 0 ? (day - 1) * all.length + place : day * all.length + place - 1)),
  )
  // A single day has a known number of times, so its later ones can count from the end.
  const fitted = positions.map((position) =>
    days.frequency === 'day' && position > lastPosition ? position - all.length - 1 : position,
  )
  return fitted.every((position) => Math.abs(position) <= lastPosition)
    ? { ...days, ...clock, positions: fitted }
    : undefined
}
