/** Where a recurrence starts and ends, and what it leaves out in between. */
import {
  epochOfWall,
  floorWall,
  instantAt,
  occurrences,
  recurrenceOf,
  right,
  secondOfDayOf,
  wallOf,
  type Instant,
  type Interval,
  type OpenInterval,
  type Recurrence,
  type RecurrenceRule,
  type Setting,
  type Span,
  type Zone,
} from '../../../core/index.js'
import { sizeOf, type Bound, type IntervalExpression } from '../../../phrases/index.js'
import type { Choices } from './choices.js'
import { excludedBy } from './exceptions.js'
import { tagged, type Clause, type During } from './expression.js'
import { blaming, clash, refusal, type Resolved } from './faults.js'
import { SAY } from './messages.js'
import { DAY } from './times.js'

/** A count is walked through where days are left out, and this many take some milliseconds. */
export const MAX_COUNT = 10_000

/** Reads a period as `englishInterval` does, as though it were `now`. */
export type LocateFrom = (period: IntervalExpression, now: Instant) => Resolved<Interval | OpenInterval>

/** The start of an instant's day. It shows midnight even where the clocks skip it, as a recurrence's start does. */
function dayOf(instant: Instant, zone: Zone): Instant {
  const wall = floorWall(wallOf(instant), 'day')
  const epochSeconds = epochOfWall(zone, wall)
  return { ...instant, epochSeconds, nanosecond: 0, offsetSeconds: wall - epochSeconds }
}

/** Nobody asks for now's second, so a rule starts on the next whole minute unless it counts seconds. */
function soonest({ frequency, minutes, times }: RecurrenceRule, { now, zone }: Setting): Instant {
  const round = frequency === 'second' || times || minutes ? 1 : 60
  return instantAt(zone, Math.ceil((now.epochSeconds + Math.sign(now.nanosecond)) / round) * round) ?? now
}

/** Whether a bound names a moment, and not a day or a longer period. */
function isMoment(bound: Bound | null): boolean {
  const last = bound?.phrase.terms.at(-1)
  return last?._tag === 'Clock' || (last?._tag === 'DateTime' && last.time !== null)
}

/** "starting Monday" and "until June" as one range, whose end is then the first after its start. */
function periodOf(clauses: readonly During[]): Resolved<IntervalExpression | undefined> {
  const [first, second, third] = clauses
  if (!first || !second) return right(first?.period)
  const [one, other] = [first.period, second.period]
  if (third) return clash(second, third)
  if (
    one._tag !== 'Range' ||
    other._tag !== 'Range' ||
    (one.start && other.start) ||
    (one.end && other.end)
  ) {
    return clash(first, second)
  }
  const span = { start: first.span.start, end: second.span.end }
  return right({ _tag: 'Range', start: one.start ?? other.start, end: one.end ?? other.end, span })
}

const isShort = ({ frequency }: RecurrenceRule): boolean => sizeOf(frequency) < DAY

const isLength = ({ period }: During): boolean => period._tag === 'Lasting' && !period.anchor

/** In "every Monday before 9am" the time bounds each day, and not the whole recurrence. */
function boundsEachDay({ period }: During, rule: RecurrenceRule, clauses: readonly Clause[]): boolean {
  if (period._tag !== 'Range') return false
  const isTime = (bound: Bound | null): boolean => bound?.phrase.terms[0]._tag === 'Clock'
  const namesDays = !isShort(rule) || tagged(clauses, 'Every', 'Weekdays', 'Days').length > 1
  return namesDays && (isTime(period.end) || (isTime(period.start) && !period.start?.included))
}

const lastsUnderADay = ({ period }: During): boolean =>
  period._tag === 'Lasting' &&
  period.amounts.reduce((sum, { count, period }) => sum + count * sizeOf(period), 0) < DAY

/** A period's ends. It has no start where it is under way, since a recurrence then starts now. */
interface Ends {
  readonly start: Instant | null
  readonly end: Instant | null
}

/** Longer than any one day, also where the clocks change. */
const OVER_A_DAY = 1.5 * DAY

/**
 * "starting this month" is from now on, where "starting today" takes in the whole day. "from November until June" is
 * the one to come, unless the one under way began this month.
 */
function endsOf(
  period: IntervalExpression,
  { now }: Setting,
  locate: LocateFrom,
  { doubts }: Choices,
): Resolved<Ends> {
  const whole = locate(period, now)
  const opening = period._tag === 'Range' ? period.start?.phrase : period
  const alone = opening && locate(opening, now)
  if (whole._tag === 'Left' || alone?._tag !== 'Right') return whole
  const { start, end } = alone.right
  if (!start || !end || !whole.right.start || whole.right.start.epochSeconds > now.epochSeconds) return whole
  const fromNow = right({ start: null, end: whole.right.end })
  if (start.epochSeconds <= now.epochSeconds) {
    const holdsNow = end.epochSeconds - start.epochSeconds > OVER_A_DAY && now.epochSeconds < end.epochSeconds
    return holdsNow || (opening?._tag === 'Phrase' && opening.terms[0]._tag === 'Now') ? fromNow : whole
  }
  const isRecent = wallOf(whole.right.start) >= floorWall(wallOf(now), 'month')
  const isStillOn = whole.right.end && whole.right.end.epochSeconds > now.epochSeconds
  if (!isStillOn) return whole
  return isRecent || doubts('underWay', period.span) ? fromNow : locate(period, start)
}

function started(rule: RecurrenceRule, from: Instant, allDay: boolean, span: Span): Resolved<Recurrence> {
  const result = recurrenceOf(rule, from)
  if (result._tag === 'Right') return right({ ...result.right, allDay })
  const { reason } = result.left
  return refusal(
    reason === 'ended' ? SAY.ended() : reason === 'never' ? SAY.never() : SAY.tooManyTimes(),
    span,
  )
}

/** The recurrence within its period. A time at either end of that serves a rule that has none of its own. */
function within(
  untimed: RecurrenceRule,
  period: IntervalExpression | undefined,
  span: Span,
  setting: Setting,
  locate: LocateFrom,
  choices: Choices,
): Resolved<Recurrence> {
  const found = period ? endsOf(period, setting, locate, choices) : right({ start: null, end: null })
  if (found._tag === 'Left') return found
  const { start, end } = found.right
  const bounds = period?._tag === 'Range' ? period : { start: null, end: null }
  const timed = isMoment(bounds.start) ? start : isMoment(bounds.end) ? end : null
  const rule =
    timed && !untimed.times && !isShort(untimed)
      ? { ...untimed, times: [secondOfDayOf(wallOf(timed))] }
      : untimed
  const allDay = !rule.times && !isShort(rule)
  const from = start ? { ...start, nanosecond: 0 } : soonest(rule, setting)
  const until =
    end && instantAt(setting.zone, end.epochSeconds - (isMoment(bounds.end) && bounds.end?.included ? 0 : 1))
  const day = dayOf(start ?? setting.now, setting.zone)
  return started({ ...rule, ...(until && { until }) }, allDay ? day : from, allDay, span)
}

function endingAt(recurrence: Recurrence, until: Instant): Recurrence {
  const { rule } = recurrence
  const isLater = rule.until && rule.until.epochSeconds < until.epochSeconds
  return isLater ? recurrence : { ...recurrence, rule: { ...rule, until } }
}

/** iCalendar counts the days that are left out, and has no count beside an end. There the last occurrence is the end. */
function counted(recurrence: Recurrence, count: number): Recurrence {
  if (!recurrence.rule.until && recurrence.excluded.length === 0) {
    return { ...recurrence, rule: { ...recurrence.rule, count } }
  }
  let left = count
  for (const occurrence of occurrences(recurrence)) if (--left === 0) return endingAt(recurrence, occurrence)
  return recurrence
}

/** A date with no time of its own gets that of the start. */
function withAdded(
  recurrence: Recurrence,
  clauses: readonly Clause[],
  { now, zone }: Setting,
  locate: LocateFrom,
): Resolved<Recurrence> {
  const added = []
  for (const clause of tagged(clauses, 'Also')) {
    for (const phrase of clause.dates) {
      const found = locate(phrase, now)
      if (found._tag === 'Left') return found
      const { start, end } = found.right
      const isTimed = isMoment({ phrase, included: true })
      if (
        !start ||
        !end ||
        end.epochSeconds - start.epochSeconds > OVER_A_DAY ||
        (isTimed && recurrence.allDay)
      ) {
        return blaming(clause, SAY.cannotAdd)
      }
      const wall = floorWall(wallOf(start), 'day') + secondOfDayOf(wallOf(recurrence.start))
      added.push(instantAt(zone, isTimed ? start.epochSeconds : epochOfWall(zone, wall)) ?? start)
    }
  }
  return right({ ...recurrence, added })
}

export function limited(
  rule: RecurrenceRule,
  clauses: readonly Clause[],
  span: Span,
  setting: Setting,
  locate: LocateFrom,
  choices: Choices,
): Resolved<Recurrence> {
  const periods = tagged(clauses, 'During')
  const daily = periods.find((clause) => boundsEachDay(clause, rule, clauses))
  if (daily) return blaming(daily, SAY.halfOfHours)
  const period = periodOf(periods.filter((clause) => !isLength(clause)))
  const first = period._tag === 'Left' ? period : within(rule, period.right, span, setting, locate, choices)
  if (first._tag === 'Left') return first
  let recurrence = first.right
  const { start } = recurrence

  for (const length of periods.filter(isLength)) {
    if (lastsUnderADay(length) && !isShort(rule)) {
      choices.warn('IgnoredItem', SAY.noLength(), length.span)
      continue
    }
    const today = recurrence.allDay ? dayOf(setting.now, setting.zone) : setting.now
    const found = locate(
      length.period,
      length.fromFirst || (period._tag === 'Right' && period.right) ? start : today,
    )
    if (found._tag === 'Left') return found
    const until = found.right.end && instantAt(setting.zone, found.right.end.epochSeconds - 1)
    if (!until || until.epochSeconds < start.epochSeconds) return refusal(SAY.ended(), length.span)
    recurrence = endingAt(recurrence, until)
  }

  for (const clause of tagged(clauses, 'Except')) {
    // "except 6 March" is the one after the start, and "except tomorrow" counts from now.
    const pivotOf = (period: IntervalExpression) =>
      period._tag === 'Phrase' && period.terms[0]._tag === 'PartialDate'
        ? dayOf(start, setting.zone)
        : setting.now
    const days = excludedBy(clause, recurrence, (period) => locate(period, pivotOf(period)), choices)
    if (days._tag === 'Left') return days
    recurrence = { ...recurrence, excluded: [...recurrence.excluded, ...days.right] }
  }

  const [count, otherCount] = tagged(clauses, 'Count')
  if (count && otherCount) return clash(count, otherCount)
  if (count && count.count > MAX_COUNT) return blaming(count, SAY.tooMany)
  const [occurrence] = occurrences(recurrence)
  if (!occurrence) return refusal(SAY.never(), span)
  return withAdded(count ? counted(recurrence, count.count) : recurrence, clauses, setting, locate)
}
