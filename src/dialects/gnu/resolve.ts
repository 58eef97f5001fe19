import type { Either } from 'fp-ts/lib/Either.js'
import { left, right, type Span } from '../../combinators/errors.js'
import { secondOfDay } from '../../combinators/vocabulary/items.js'
import { checkCalendarDate } from '../../combinators/vocabulary/validity.js'
import type { Reducer } from '../../dialect/dialect.js'
import type { NonexistentTime, ResolveError } from '../../dialect/errors.js'
import { inRange, valueOrNone, warnOfClockChange } from '../../dialect/results.js'
import { suspectMonthOverflow, suspectWeekday } from '../../dialect/suspicions.js'
import type { Trace } from '../../dialect/trace.js'
import { modulo, weekdayOf } from '../../time/calendar.js'
import { locateWall, wallAt } from '../../time/clock-change.js'
import { formatWall } from '../../time/format.js'
import { instantAt, type Instant } from '../../time/instant.js'
import {
  dateOf,
  epochDayOf,
  floorWall,
  secondOfDayOf,
  SECONDS_PER_DAY,
  wallTime,
  type WallTime,
} from '../../time/wall.js'
import { fixedZone, UTC, type Zone } from '../../time/zone.js'
import { describe } from './describe.js'
import type { GnuExpression, GnuOptions, Weekday } from './expression.js'
import { momentOf, type Season } from './mktime.js'
import { addItem, emptyPlan, type Plan } from './plan.js'
import { suspect } from './suspicions.js'
import { zoneOfTz } from './tz.js'
import { meaningOfZone } from './zone-rule.js'

/** What stays the same while a plan is worked out. */
interface Scene {
  /** The context's zone, or the one that TZ="…" names. */
  readonly home: Zone
  readonly now: Instant
  readonly isClassic: boolean
  readonly span: Span
}

/** Steps alone start from now; anything else starts from midnight unless it gives a time. */
const keepsClock = ({ time, shift, date, weekday }: Plan): boolean =>
  shift !== null && !time && !date && !weekday

function writtenWall(plan: Plan, { home, now }: Scene): Either<ResolveError, WallTime> {
  const { date, time } = plan
  if (keepsClock(plan)) return right(wallAt(home, now.epochSeconds))
  if (!date) return right(floorWall(wallAt(home, now.epochSeconds), 'day') + secondOfDay(time))
  const year = plan.year?.year ?? date.year ?? dateOf(wallAt(home, now.epochSeconds)).year
  const [month, day] = [date.month ?? 1, date.day ?? 1]
  const fault = checkCalendarDate(year, month, day, date.span)
  return fault ? left(fault) : right(wallTime(year, month, day, secondOfDay(time)))
}

function nonexistent(wall: WallTime, { home, span }: Scene, { zone, time }: Plan): NonexistentTime {
  const shown = formatWall(wall)
  const message = `The clocks${home.name && ` of ${home.name}`} never show ${shown}${zone?._tag === 'ZoneWord' ? ` ${zone.name}` : ''}.`
  return { _tag: 'NonexistentTime', message, span: time?.span ?? span, wallTime: shown, zone: home.name }
}

/** Today counts as the first in the classic edition, but never does now. */
function daysToWeekday({ weekday, nth }: Weekday, from: number, isClassic: boolean): number {
  const ahead = modulo(weekday - weekdayOf(from), 7)
  const weeks = nth ?? 0
  return ahead + 7 * (weeks > 0 && (ahead > 0 || isClassic) ? weeks - 1 : weeks)
}

function suspectPlace(trace: Trace | undefined, zone: Zone, wall: WallTime, span: Span): void {
  if (!trace) return
  const place = locateWall(zone, wall)
  if (typeof place !== 'number') warnOfClockChange(trace, place, wall, span)
}

/** Even with another zone written, GNU works out the calendar in the home zone, and corrects for the offset last. */
function settle(plan: Plan, scene: Scene, trace?: Trace): Either<ResolveError, Instant> {
  const { home, now, isClassic, span } = scene
  const { timestamp, date, time, weekday } = plan
  if (timestamp) return inRange(instantAt(home, timestamp.epochSeconds, timestamp.nanosecond), span)

  const meaning = plan.zone && meaningOfZone(plan.zone, home, now.epochSeconds)
  if (meaning?._tag === 'Left') return meaning
  const written = writtenWall(plan, scene)
  if (written._tag === 'Left') return written
  const offset = typeof meaning?.right === 'number' ? meaning.right : undefined
  const isAbsolute = date !== null || time !== null || weekday !== null || (plan.shift ?? plan.zone) === null
  const season: Season | undefined =
    typeof meaning?.right === 'boolean' ? meaning.right : isAbsolute ? undefined : { like: now.epochSeconds }
  // With the offset or the season given, no change of the clocks leaves a doubt.
  const doubts = meaning ? undefined : trace

  let wall = written.right
  let moment = momentOf(home, wall, season, 0)
  const exists = wallAt(home, moment) === wall
  if (!exists && offset === undefined) return left(nonexistent(wall, scene, plan))
  let homeOffset = wall - moment
  if (!season) suspectPlace(doubts, home, wall, time?.span ?? span)

  const moveTo = (target: WallTime, inSeason: Season | undefined, cause: Span): void => {
    if (inSeason === undefined) suspectPlace(doubts, home, target, cause)
    moment = momentOf(home, target, inSeason, homeOffset)
    homeOffset = home.offsetAt(moment)
    wall = moment + homeOffset
  }
  if (weekday && !date) {
    moveTo(
      wall + daysToWeekday(weekday, epochDayOf(wall), isClassic) * SECONDS_PER_DAY,
      undefined,
      weekday.span,
    )
  } else if (weekday && trace) suspectWeekday(trace, weekday.weekday, epochDayOf(wall), weekday.span)

  if (plan.calendarShift && (plan.months !== 0 || plan.days !== 0)) {
    const from = dateOf(wall)
    const cause = plan.calendarShift.span
    const target = wallTime(
      from.year,
      from.month + plan.months,
      from.day + plan.days,
      secondOfDayOf(written.right),
    )
    moveTo(target, isClassic ? undefined : season, cause)
    if (trace) suspectMonthOverflow(trace, from, plan.months, cause)
    if (season !== undefined && wall !== target) {
      trace?.warn(
        'ElapsedTimeDiffers',
        'The clocks change on the way, and the time of day moves with them.',
        cause,
      )
    }
  }

  const nanoseconds = (keepsClock(plan) ? now.nanosecond : (time?.nanosecond ?? 0)) + plan.nanoseconds
  const start = offset === undefined ? moment : wall - offset
  return inRange(
    instantAt(offset === undefined ? home : fixedZone(offset), start + plan.seconds, nanoseconds),
    span,
  )
}

/** A step's time is what the text up to there would mean. */
export const reduce: Reducer<GnuExpression, Instant, GnuOptions> = (
  expression,
  setting,
  trace,
  { edition },
) => {
  const { tz, items, span } = expression
  const home = tz ? (zoneOfTz(tz.value) ?? UTC) : setting.zone
  const scene: Scene = { home, now: setting.now, isClassic: edition === 'classic', span }
  const plan = emptyPlan()
  if (tz) trace?.step(describe(tz), tz.span, valueOrNone(settle(plan, scene)))
  for (const item of items) {
    addItem(plan, item)
    trace?.step(describe(item), item.span, valueOrNone(settle(plan, scene)))
  }
  if (trace) suspect(trace, expression)
  return settle(plan, scene, trace)
}
