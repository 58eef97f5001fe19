import * as E from 'fp-ts/lib/Either.js'
import { outOfRange } from '../../combinators/errors.js'
import { unknownZone } from '../../combinators/vocabulary/zones.js'
import { notAnExpression } from '../../core/define.js'
import {
  dateOf,
  durationOf,
  epochOfWall,
  findZone,
  floorWall,
  secondOfDayOf,
  wallAt,
  wallOf,
  wallTime,
  type Duration,
  type Instant,
  type PlainDate,
  type Recurrence,
  type RecurrenceRule,
  type ResolveError,
  type Setting,
  type Span,
  type Trace,
  type WallTime,
  type Zone,
} from '../../core/index.js'
import { warnOfClockChange } from '../../core/results.js'
import { locateWall } from '../../time/clock-change.js'
import { ENDED, firstTimeOf, NEVER, startAt } from '../../time/recurrence/start.js'
import {
  faultOfDuration,
  faultOfRule,
  hasPositionsAlone,
  namesTimes,
  withoutRepeats,
} from '../../time/recurrence/validity.js'
import { SECONDS_PER_DAY } from '../../time/wall.js'
import type { RRuleDate, RRuleDuration, RRuleExpression, RRuleLine } from './expression.js'
import { printDate, printRule } from './print.js'
import { withoutSkip } from './skip.js'

/** What the other lines take from DTSTART, or from now if there is none. */
interface Frame {
  readonly from: Instant
  readonly zone: Zone
  readonly allDay: boolean
}

const midnightOf = ({ year, month, day }: RRuleDate): WallTime => wallTime(year, month, day)

const zoneOf = ({ zone }: RRuleDate, home: Zone): Zone => (zone === null ? undefined : findZone(zone)) ?? home

function frameOf(start: RRuleDate | null, setting: Setting, trace: Trace | undefined): Frame {
  if (!start) return { from: setting.now, zone: setting.zone, allDay: false }
  const zone = zoneOf(start, setting.zone)
  const wall = midnightOf(start) + (start.time ?? 0)
  const from = startAt(zone, wall)
  const place = locateWall(zone, wall)
  if (trace && start.time !== null && typeof place !== 'number') {
    warnOfClockChange(trace, place, wall, start.span)
  }
  trace?.step(`start at ${printDate(start)}`, start.span, from)
  return { from, zone, allDay: start.time === null }
}

const QUARTER_HOUR = 900

/**
 * The midnight of the day that a date stands for among whole days. That is mostly the day as written, as in
 * "20200916T235959Z". But Exchange writes a local midnight in UTC, so in London "20200916T230000Z" is the 17th.
 */
function dayOf(date: RRuleDate, zone: Zone): WallTime {
  const written = midnightOf(date)
  if (date.zone !== 'UTC' || date.time === null) return written
  const local = wallAt(zone, written + date.time)
  if (secondOfDayOf(local) === SECONDS_PER_DAY - 1) return floorWall(local, 'day')
  // Every zone's midnight falls on a quarter of an hour in UTC.
  return date.time % QUARTER_HOUR === 0 ? Math.max(written, floorWall(local, 'day')) : written
}

/** The date in the recurrence's zone. With no time, or among whole days, it is taken at `timeOfDay`. */
function instantOf(date: RRuleDate, timeOfDay: number, { zone, allDay }: Frame): Instant {
  const epochSeconds =
    date.time === null || allDay
      ? epochOfWall(zone, dayOf(date, zone) + timeOfDay)
      : epochOfWall(zoneOf(date, zone), midnightOf(date) + date.time)
  const offsetSeconds = zone.offsetAt(epochSeconds)
  return { _tag: 'Instant', epochSeconds, nanosecond: 0, offsetSeconds, zone: zone.name }
}

const exclusionOf = (date: RRuleDate, frame: Frame): Instant | PlainDate =>
  date.time === null || frame.allDay
    ? { _tag: 'PlainDate', ...dateOf(dayOf(date, frame.zone)) }
    : instantOf(date, 0, frame)

/** From DTSTART to DTEND. RFC 5545 gives each occurrence the same elapsed time, or the same number of whole days. */
const durationUpTo = (end: RRuleDate, frame: Frame): Duration =>
  durationOf(
    frame.allDay
      ? { days: (dayOf(end, frame.zone) - wallOf(frame.from)) / SECONDS_PER_DAY }
      : { seconds: instantOf(end, 0, frame).epochSeconds - frame.from.epochSeconds },
  )

/** Among whole days, "PT24H" is a day. */
const durationAsWritten = ({ days, seconds }: RRuleDuration, { allDay }: Frame): Duration =>
  durationOf(
    allDay && seconds % SECONDS_PER_DAY === 0
      ? { days: days + seconds / SECONDS_PER_DAY }
      : { days, seconds },
  )

const secondsIn = ({ days, seconds }: Duration): number => days * SECONDS_PER_DAY + seconds

/** How long each occurrence lasts. A length that makes no sense is ignored with a warning, since the dates stand. */
function lengthOf(
  { start, end, duration }: RRuleExpression,
  frame: Frame,
  trace: Trace | undefined,
): Duration | undefined {
  if (end && !start) trace?.warn('IgnoredItem', 'DTEND is ignored, since there is no DTSTART.', end.span)
  const written = duration && { length: durationAsWritten(duration, frame), span: duration.span }
  const chosen = end && start ? { length: durationUpTo(end, frame), span: end.span } : written
  if (!chosen) return undefined
  const { length, span } = chosen
  if (written && secondsIn(written.length) !== secondsIn(length)) {
    trace?.warn('IgnoredItem', 'DURATION is ignored, since it disagrees with the end.', written.span)
  }
  // Calendars give a reminder an end that equals its start.
  if (secondsIn(length) === 0) return undefined
  const fault = faultOfDuration(length, frame.allDay)
  if (fault) trace?.warn('IgnoredItem', `The length is ignored. ${fault}`, span)
  return fault ? undefined : length
}

const TIME_PARTS = ['hours', 'minutes', 'seconds']

function ruleOf(
  line: RRuleLine,
  frame: Frame,
  trace: Trace | undefined,
): E.Either<ResolveError, RecurrenceRule> {
  const { until, skip, span, ...written } = withoutRepeats(line)
  let parts: RecurrenceRule = written
  if (frame.allDay && namesTimes(parts)) {
    trace?.warn('IgnoredItem', 'BYHOUR, BYMINUTE and BYSECOND are ignored, since DTSTART is a date.', span)
    const days = Object.fromEntries(Object.entries(parts).filter(([part]) => !TIME_PARTS.includes(part)))
    parts = { ...days, frequency: parts.frequency, interval: parts.interval }
  }
  if (hasPositionsAlone(parts)) {
    return E.left(outOfRange(span, 'BYSETPOS has no times to choose from, since DTSTART is a date.'))
  }
  const rule = withoutSkip(parts, skip, wallOf(frame.from))
  if (!rule) {
    return E.left(outOfRange(span, 'SKIP is read only where a rule without it can give the same dates.'))
  }
  return E.right(until ? { ...rule, until: instantOf(until, SECONDS_PER_DAY - 1, frame) } : rule)
}

/** With no RRULE, DTSTART happens once. */
const onceAt = (span: Span): RRuleLine => ({ frequency: 'day', interval: 1, count: 1, span })

export function reduce(
  expression: RRuleExpression,
  setting: Setting,
  trace: Trace | undefined,
): E.Either<ResolveError, Recurrence> {
  const { start: written, added, excluded } = expression
  const line = expression.rule ?? onceAt(expression.span)
  if (faultOfRule(line)) return E.left(notAnExpression())
  // An expression that was stored on another machine may name a zone that this one lacks.
  for (const date of [written, expression.end, ...added, ...excluded]) {
    if (date?.zone && !findZone(date.zone)) return E.left(unknownZone(date.zone, date.span))
  }

  const frame = frameOf(written, setting, trace)
  const read = ruleOf(line, frame, trace)
  if (E.isLeft(read)) return read
  const rule = read.right
  const start = firstTimeOf(rule, frame.from)
  if (!start) return E.left(outOfRange(line.span, NEVER))
  trace?.step(`repeat by ${printRule(line)}`, line.span, start)
  if (rule.until && rule.until.epochSeconds < start.epochSeconds) {
    trace?.warn('IgnoredItem', ENDED, line.span)
  } else if (written && start.epochSeconds !== frame.from.epochSeconds) {
    trace?.warn('IgnoredItem', 'DTSTART does not fit the rule, so it is not an occurrence.', written.span)
  }
  const duration = lengthOf(expression, frame, trace)
  return E.right({
    _tag: 'Recurrence',
    start,
    allDay: frame.allDay,
    rule,
    added: added.map((date) => instantOf(date, secondOfDayOf(wallOf(start)), frame)),
    excluded: excluded.map((date) => exclusionOf(date, frame)),
    ...(duration && { duration }),
  })
}
