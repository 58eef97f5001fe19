import type { Either } from 'fp-ts/lib/Either.js'
import { left, right } from '../../combinators/errors.js'
import { secondOfDay } from '../../combinators/vocabulary/items.js'
import { checkCalendarDate } from '../../combinators/vocabulary/validity.js'
import type { Reducer } from '../../core/dialect.js'
import type { NonexistentTime, ResolveError } from '../../core/errors.js'
import { inRange, valueOrNone } from '../../core/results.js'
import type { Trace } from '../../core/trace.js'
import { formatWall } from '../../time/format.js'
import { instantAt, wallOf, type Instant } from '../../time/instant.js'
import { dateOf, epochDayOf, SECONDS_PER_DAY, wallTime, type WallTime } from '../../time/wall.js'
import { fixedZone, UTC } from '../../time/zone.js'
import { moveOnCalendar, suspectPlace, type Scene } from './calendar-steps.js'
import { isDaylightAt } from './daylight.js'
import { describe } from './describe.js'
import { isBlank, type GnuExpression, type GnuOptions } from './expression.js'
import { readWall, type Reading, type Season } from './mktime.js'
import { addItem, emptyPlan, type Plan } from './plan.js'
import { suspect } from './warnings.js'
import { zoneOfTz } from './tz.js'
import { meaningOfZone } from './zone-rule.js'

/** Steps alone start from now; anything else starts from midnight unless it gives a time. */
const keepsClock = ({ time, shift, date, weekday }: Plan): boolean =>
  shift !== null && !time && !date && !weekday

function writtenWall(plan: Plan, { now }: Scene): Either<ResolveError, WallTime> {
  const { date, time } = plan
  if (keepsClock(plan)) return right(wallOf(now))
  if (!date) return right(epochDayOf(wallOf(now)) * SECONDS_PER_DAY + secondOfDay(time))
  const year = plan.year?.year ?? date.year ?? dateOf(wallOf(now)).year
  const month = date.month ?? 1
  const day = date.day ?? 1
  const fault = checkCalendarDate(year, month, day, date.span)
  return fault ? left(fault) : right(wallTime(year, month, day, secondOfDay(time)))
}

function nonexistent(wall: WallTime, { home, span }: Scene, { zone, time }: Plan): NonexistentTime {
  const shown = formatWall(wall)
  const message = `The clocks${home.name && ` of ${home.name}`} never show ${shown}${zone?._tag === 'ZoneWord' ? ` ${zone.name}` : ''}.`
  return { _tag: 'NonexistentTime', message, span: time?.span ?? span, wallTime: shown, zone: home.name }
}

/** A local zone's name gives the season. Without a date or time, it is that of now. */
function seasonOf(
  plan: Plan,
  meaning: number | boolean | undefined,
  { now, isBlank }: Scene,
): Season | undefined {
  if (typeof meaning === 'boolean') return meaning
  return isBlank || (plan.date ?? plan.time ?? plan.weekday) ? undefined : now
}

/** Where the steps start, or undefined for a time that does not exist. */
function startAt(
  wall: WallTime,
  plan: Plan,
  { home, now }: Scene,
  season: Season | undefined,
  hasOffset: boolean,
): Reading | undefined {
  if (season === now && keepsClock(plan)) return { moment: now.epochSeconds, wall }
  const needsHome = !hasOffset || (season ?? plan.calendarShift ?? plan.weekday) !== null
  const found = readWall(needsHome ? home : UTC, wall, season, 0)
  if (found.wall === wall) return found
  // An offset makes any time exist, but not in a season of daylight time, which no fixed offset has.
  return hasOffset && !(season && isDaylightAt(home, now.epochSeconds))
    ? { moment: found.moment, wall }
    : undefined
}

/**
 * Even with another zone written, GNU works out the calendar in the home zone, and corrects for the
 * offset last.
 */
function settle(plan: Plan, scene: Scene, trace?: Trace): Either<ResolveError, Instant> {
  const { home, now, span } = scene
  const { timestamp, time } = plan
  if (timestamp) return inRange(instantAt(home, timestamp.epochSeconds, timestamp.nanosecond), span)

  const meaning = plan.zone && meaningOfZone(plan.zone, home, now.epochSeconds)
  if (meaning?._tag === 'Left') return meaning
  const written = writtenWall(plan, scene)
  if (written._tag === 'Left') return written
  const offset = typeof meaning?.right === 'number' ? meaning.right : undefined
  const season = seasonOf(plan, meaning?.right, scene)

  const start = startAt(written.right, plan, scene, season, offset !== undefined)
  if (!start) return left(nonexistent(written.right, scene, plan))
  if (trace && !season && !meaning) suspectPlace(trace, home, start.wall, time?.span ?? span)
  const { moment, wall } = moveOnCalendar(plan, scene, start, season, trace)

  const nanoseconds = (keepsClock(plan) ? now.nanosecond : (time?.nanosecond ?? 0)) + plan.nanoseconds
  const zone = offset === undefined ? home : fixedZone(offset)
  return inRange(
    instantAt(zone, (offset === undefined ? moment : wall - offset) + plan.seconds, nanoseconds),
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
  const home = tz ? zoneOfTz(tz.value) : setting.zone
  const now = (tz && instantAt(home, setting.now.epochSeconds, setting.now.nanosecond)) ?? setting.now
  const scene: Scene = { home, now, isClassic: edition === 'classic', isBlank: isBlank(expression), span }
  const plan = emptyPlan()
  if (tz) trace?.step(describe(tz), tz.span, valueOrNone(settle(plan, scene)))
  for (const item of items) {
    addItem(plan, item)
    trace?.step(describe(item), item.span, valueOrNone(settle(plan, scene)))
  }
  if (trace) suspect(trace, expression)
  return settle(plan, scene, trace)
}
