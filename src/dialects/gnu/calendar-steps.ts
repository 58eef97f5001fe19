import type { Span } from '../../combinators/errors.js'
import { warnOfClockChange } from '../../core/results.js'
import { suspectMonthOverflow, suspectWeekday } from '../../core/suspicions.js'
import type { Trace } from '../../core/trace.js'
import { modulo, weekdayOf } from '../../time/calendar.js'
import { locateWall } from '../../time/clock-change.js'
import type { Instant } from '../../time/instant.js'
import {
  dateOf,
  epochDayOf,
  secondOfDayOf,
  SECONDS_PER_DAY,
  wallTime,
  type WallTime,
} from '../../time/wall.js'
import type { Zone } from '../../time/zone.js'
import type { Weekday } from './expression.js'
import { readWall, type ShownMoment, type Season } from './mktime.js'
import type { Plan } from './plan.js'

/** What stays the same while a plan is worked out. */
export interface Scene {
  /** The context's zone, or the one that TZ="…" names. */
  readonly home: Zone
  /** In `home`. */
  readonly now: Instant
  readonly isClassic: boolean
  readonly isBlank: boolean
  readonly span: Span
}

export function suspectPlace(trace: Trace, zone: Zone, wall: WallTime, span: Span): void {
  const place = locateWall(zone, wall)
  if (typeof place !== 'number') warnOfClockChange(trace, place, wall, span)
}

/** On a Monday, "first monday" is today in the classic edition, and a week away in the current one. */
export function daysToWeekday({ weekday, nth }: Weekday, from: number, isClassic: boolean): number {
  const ahead = modulo(weekday - weekdayOf(from), 7)
  const weeks = nth ?? 0
  return ahead + 7 * (weeks > 0 && (ahead > 0 || isClassic) ? weeks - 1 : weeks)
}

function moveTo(
  home: Zone,
  from: ShownMoment,
  target: WallTime,
  season: Season | undefined,
  cause: Span,
  trace?: Trace,
): ShownMoment {
  const reading = readWall(home, target, season, from.wall - from.moment)
  if (trace && season === undefined) suspectPlace(trace, home, target, cause)
  else if (reading.wall !== target) {
    trace?.warn(
      'ElapsedTimeDiffers',
      'The clocks change on the way, and the time of day moves with them.',
      cause,
    )
  }
  return reading
}

/** Goes to the weekday, unless a date was given, and then takes the steps of days or more. */
export function moveOnCalendar(
  plan: Plan,
  { home, isClassic }: Scene,
  start: ShownMoment,
  season: Season | undefined,
  trace?: Trace,
): ShownMoment {
  const { weekday, calendarShift, months, days } = plan
  let reading = start
  if (weekday && !plan.date) {
    const target = start.wall + daysToWeekday(weekday, epochDayOf(start.wall), isClassic) * SECONDS_PER_DAY
    reading = moveTo(home, start, target, undefined, weekday.span, trace)
  } else if (weekday && trace) suspectWeekday(trace, weekday.weekday, epochDayOf(start.wall), weekday.span)
  if (!calendarShift || (months === 0 && days === 0)) return reading

  const from = dateOf(reading.wall)
  if (trace) suspectMonthOverflow(trace, from, months, calendarShift.span)
  const target = wallTime(from.year, from.month + months, from.day + days, secondOfDayOf(start.wall))
  return moveTo(home, reading, target, isClassic ? undefined : season, calendarShift.span, trace)
}
