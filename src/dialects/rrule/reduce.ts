import * as E from 'fp-ts/lib/Either.js'
import { outOfRange } from '../../combinators/errors.js'
import { unknownZone } from '../../combinators/vocabulary/zones.js'
import { notAnExpression } from '../../core/define.js'
import {
  epochOfWall,
  findZone,
  secondOfDayOf,
  wallOf,
  wallTime,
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
import { faultOfRule, hasPositionsAlone, namesTimes } from '../../time/recurrence/validity.js'
import { SECONDS_PER_DAY } from '../../time/wall.js'
import type { RRuleDate, RRuleExpression, RRuleLine } from './expression.js'
import { printDate, printRule } from './print.js'

/** What DTSTART, or now, settles for the other lines. */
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

/** The date in the recurrence's zone. With no time, or among whole days, it is taken at `timeOfDay`. */
function instantOf(date: RRuleDate, timeOfDay: number, { zone, allDay }: Frame): Instant {
  const epochSeconds =
    date.time === null || allDay
      ? epochOfWall(zone, midnightOf(date) + timeOfDay)
      : epochOfWall(zoneOf(date, zone), midnightOf(date) + date.time)
  const offsetSeconds = zone.offsetAt(epochSeconds)
  return { _tag: 'Instant', epochSeconds, nanosecond: 0, offsetSeconds, zone: zone.name }
}

function exclusionOf(date: RRuleDate, frame: Frame): Instant | PlainDate {
  const { year, month, day, time } = date
  return time === null || frame.allDay ? { _tag: 'PlainDate', year, month, day } : instantOf(date, 0, frame)
}

const TIME_PARTS = ['hours', 'minutes', 'seconds']

function ruleOf(line: RRuleLine, frame: Frame, trace: Trace | undefined): RecurrenceRule {
  const { until, span, ...parts } = line
  const end = until && { until: instantOf(until, SECONDS_PER_DAY - 1, frame) }
  if (!frame.allDay || !namesTimes(parts)) return { ...parts, ...end }
  trace?.warn('IgnoredItem', 'BYHOUR, BYMINUTE and BYSECOND are ignored, since DTSTART is a date.', span)
  const days = Object.fromEntries(Object.entries(parts).filter(([part]) => !TIME_PARTS.includes(part)))
  return { ...days, frequency: parts.frequency, interval: parts.interval, ...end }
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
  for (const date of [written, ...added, ...excluded]) {
    if (date?.zone && !findZone(date.zone)) return E.left(unknownZone(date.zone, date.span))
  }

  const frame = frameOf(written, setting, trace)
  const rule = ruleOf(line, frame, trace)
  if (hasPositionsAlone(rule)) {
    return E.left(outOfRange(line.span, 'BYSETPOS has no times to choose from, since DTSTART is a date.'))
  }
  const start = firstTimeOf(rule, frame.from)
  if (!start) return E.left(outOfRange(line.span, NEVER))
  trace?.step(`repeat by ${printRule(line)}`, line.span, start)
  if (rule.until && rule.until.epochSeconds < start.epochSeconds) {
    trace?.warn('IgnoredItem', ENDED, line.span)
  } else if (written && start.epochSeconds !== frame.from.epochSeconds) {
    trace?.warn('IgnoredItem', 'DTSTART does not fit the rule, so it is not an occurrence.', written.span)
  }
  return E.right({
    _tag: 'Recurrence',
    start,
    allDay: frame.allDay,
    rule,
    added: added.map((date) => instantOf(date, secondOfDayOf(wallOf(start)), frame)),
    excluded: excluded.map((date) => exclusionOf(date, frame)),
  })
}
