import * as E from 'fp-ts/lib/Either.js'
import { epochHint } from '../../combinators/vocabulary/hints.js'
import { secondOfDay } from '../../combinators/vocabulary/items.js'
import { checkCalendarDate } from '../../combinators/vocabulary/validity.js'
import type { Reducer } from '../../core/dialect.js'
import type { NonexistentTime, ResolveError } from '../../core/errors.js'
import { inRange, valueOrNone } from '../../core/results.js'
import { longRunOf } from '../../core/suspicions.js'
import type { Trace } from '../../core/trace.js'
import { formatWall } from '../../time/format.js'
import { instantAt, wallOf, type Instant } from '../../time/instant.js'
import { dateOf, epochDayOf, SECONDS_PER_DAY, wallTime, type WallTime } from '../../time/wall.js'
import { fixedZone, UTC } from '../../time/zone.js'
import {
  describeDate,
  describeShift,
  describeWeekday,
  describeZone,
  printClock,
} from '../../core/describe.js'
import { moveOnCalendar, suspectPlace, type Scene } from './calendar-steps.js'
import { isDaylightAt, readWall, type ShownMoment, type Season } from './mktime.js'
import { isBlank, type GnuExpression, type GnuItem, type GnuOptions, type TzSetting } from './expression.js'
import { addItem, emptyPlan, type Plan } from './plan.js'
import { readTz } from './tz.js'
import { suspect } from './warnings.js'
import { meaningOfZone, type ZoneMeaning } from './zone-rule.js'
import { printZoneWord } from './print.js'

/** What an item does, in plain words. */
function describe(item: GnuItem | TzSetting): string {
  switch (item._tag) {
    case 'TzSetting':
      return `work in the zone ${item.value}`
    case 'PartialDate':
      return describeDate(item)
    case 'Year':
      return `set the year to ${item.year}`
    case 'Time':
      return `set the time to ${printClock(item)}`
    case 'Offset':
      return describeZone(item)
    case 'ZoneWord':
      return `read the time in ${printZoneWord(item)}`
    case 'Weekday':
      return describeWeekday(item.weekday, item.nth)
    case 'Shift':
      return describeShift(item.amount + item.nanoseconds / 1e9, item.unit)
    case 'Timestamp':
      return `count ${item.epochSeconds} seconds from 1970`
  }
}

/** Steps alone start from now; anything else starts from midnight unless it gives a time. */
const keepsClock = ({ time, shift, date, weekday }: Plan): boolean =>
  shift !== null && !time && !date && !weekday

function writtenWall(plan: Plan, { now }: Scene): E.Either<ResolveError, WallTime> {
  const { date, time } = plan
  if (keepsClock(plan)) return E.right(wallOf(now))
  if (!date) return E.right(epochDayOf(wallOf(now)) * SECONDS_PER_DAY + secondOfDay(time))
  const year = plan.year?.year ?? date.year ?? dateOf(wallOf(now)).year
  const month = date.month ?? 1
  const day = date.day ?? 1
  const fault = checkCalendarDate(year, month, day, date.span)
  return fault ? E.left(fault) : E.right(wallTime(year, month, day, secondOfDay(time)))
}

function nonexistent(wall: WallTime, { home, span }: Scene, { zone, time }: Plan): NonexistentTime {
  const shown = formatWall(wall)
  const message = `The clocks${home.name && ` of ${home.name}`} never show ${shown}${zone?._tag === 'ZoneWord' ? ` ${zone.name}` : ''}.`
  return { _tag: 'NonexistentTime', message, span: time?.span ?? span, wallTime: shown, zone: home.name }
}

/** A name of the home zone gives the season. A text with no date or time keeps the season of now. */
function seasonOf(plan: Plan, meaning: ZoneMeaning, { now, isBlank }: Scene): Season | undefined {
  if (meaning._tag === 'NamedSeason') return meaning
  return isBlank || (plan.date ?? plan.time ?? plan.weekday) ? undefined : { _tag: 'CurrentSeason', now }
}

/** Where the steps start, or undefined for a time that does not exist. */
function startAt(
  wall: WallTime,
  plan: Plan,
  { home, now }: Scene,
  season: Season | undefined,
  hasOffset: boolean,
): ShownMoment | undefined {
  if (season?._tag === 'CurrentSeason' && keepsClock(plan)) return { moment: now.epochSeconds, wall }
  const needsHome = !hasOffset || (season ?? plan.calendarShift ?? plan.weekday) !== null
  const found = readWall(needsHome ? home : UTC, wall, season, 0)
  if (found.wall === wall) return found
  // With an offset, GNU takes a time that the home zone skips, unless the season is daylight time.
  return hasOffset && !(season && isDaylightAt(home, now.epochSeconds))
    ? { moment: found.moment, wall }
    : undefined
}

/**
 * Even with another zone written, GNU works out the calendar in the home zone, and corrects for the
 * offset last.
 */
function takeSteps(
  plan: Plan,
  scene: Scene,
  meaning: ZoneMeaning,
  written: WallTime,
  trace?: Trace,
): E.Either<ResolveError, Instant> {
  const { home, now, span } = scene
  const { time } = plan
  const season = seasonOf(plan, meaning, scene)
  const start = startAt(written, plan, scene, season, meaning._tag === 'Fixed')
  if (!start) return E.left(nonexistent(written, scene, plan))
  if (trace && !season && meaning._tag === 'Home') suspectPlace(trace, home, start.wall, time?.span ?? span)
  const { moment, wall } = moveOnCalendar(plan, scene, start, season, trace)

  const nanoseconds = (keepsClock(plan) ? now.nanosecond : (time?.nanosecond ?? 0)) + plan.nanoseconds
  const result =
    meaning._tag === 'Fixed'
      ? instantAt(fixedZone(meaning.seconds), wall - meaning.seconds + plan.seconds, nanoseconds)
      : instantAt(home, moment + plan.seconds, nanoseconds)
  return inRange(result, span)
}

/** The instant that a plan comes to. */
function settle(plan: Plan, scene: Scene, trace?: Trace): E.Either<ResolveError, Instant> {
  const { home, now, span } = scene
  const { timestamp } = plan
  if (timestamp) return inRange(instantAt(home, timestamp.epochSeconds, timestamp.nanosecond), span)
  // Every text passes here, and E.flatMap would make resolving five times slower.
  const meaning = meaningOfZone(plan.zone, home, now.epochSeconds)
  if (E.isLeft(meaning)) return meaning
  const written = writtenWall(plan, scene)
  return E.isLeft(written) ? written : takeSteps(plan, scene, meaning.right, written.right, trace)
}

/** Epoch milliseconds can pass for a date, whose year is then out of range. */
function withEpochHint(error: ResolveError, { date }: Plan): ResolveError {
  const message = error._tag === 'OutOfRange' && date && epochHint(longRunOf(date) ?? '')
  return message ? { ...error, message } : error
}

/** In an explanation, each step's value is what the text would mean if it ended there. */
export const reduce: Reducer<GnuExpression, Instant, GnuOptions> = (
  expression,
  setting,
  trace,
  { edition },
) => {
  const { tz, items, span } = expression
  const home = tz ? readTz(tz.value) : setting.zone
  const now = (tz && instantAt(home, setting.now.epochSeconds, setting.now.nanosecond)) ?? setting.now
  const scene: Scene = { home, now, isClassic: edition === 'classic', isBlank: isBlank(expression), span }
  const plan = emptyPlan()
  if (tz) trace?.step(describe(tz), tz.span, valueOrNone(settle(plan, scene)))
  for (const item of items) {
    addItem(plan, item)
    trace?.step(describe(item), item.span, valueOrNone(settle(plan, scene)))
  }
  const result = settle(plan, scene, trace)
  if (E.isLeft(result)) return E.left(withEpochHint(result.left, plan))
  if (trace) suspect(trace, expression, plan, scene, result.right)
  return result
}
