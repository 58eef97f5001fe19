/** Where a recurrence starts and ends, how long each occurrence lasts, and the dates that it adds. */
import { quote } from '../../../combinators/index.js'
import {
  durationOf,
  epochOfWall,
  floorWall,
  instantAt,
  occurrences,
  recurrenceOf,
  right,
  secondOfDayOf,
  wallOf,
} from '../../../core/index.js'
import type { Duration, Instant, Recurrence, RecurrenceRule, Setting, Zone } from '../../../core/index.js'
import { andThen } from '../../../core/results.js'
import { faultOfDuration, faultOfRule, namesTimes } from '../../../time/recurrence/validity.js'
import type { Bound, IntervalExpression } from '../../expression.js'
import { DAY, kindOf, sizeOf } from '../../periods.js'
import { lengthOf } from '../../reduce/amounts.js'
import { isLong, isMoment, MAX_ITEMS, tagged } from '../expression.js'
import type { Clause, Count, During, RecurrenceExpression } from '../expression.js'
import { countOfDays, isShort } from '../numbers.js'
import { withoutDates } from './exceptions.js'
import { blame, clash, locateFrom, refusal, warnOf, type RepeatScope, type Resolved } from './scope.js'
import { endsOf } from './times.js'

/** A count is walked through where days are left out, and this many take some milliseconds. */
const MAX_COUNT = 10_000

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

/** "starting Monday" and "until June" as one range, whose end is then the first after its start. */
function periodOf(clauses: readonly During[], scope: RepeatScope): Resolved<IntervalExpression | undefined> {
  const [first, second, third] = clauses
  if (!first || !second) return right(first?.period)
  const [one, other] = [first.period, second.period]
  if (third) return clash(second, third, scope)
  if (
    one._tag !== 'Range' ||
    other._tag !== 'Range' ||
    (one.start && other.start) ||
    (one.end && other.end)
  ) {
    return clash(first, second, scope)
  }
  const span = { start: first.span.start, end: second.span.end }
  return right({ _tag: 'Range', start: one.start ?? other.start, end: one.end ?? other.end, span })
}

const isAllDay = (rule: RecurrenceRule): boolean => !namesTimes(rule) && !isShort(rule)

const isLength = ({ period }: During): boolean => period._tag === 'Lasting' && !period.anchor

/** In "every Monday before 9am" the time bounds each day, and not the whole recurrence. */
function boundsEachDay({ period }: During, rule: RecurrenceRule, clauses: readonly Clause[]): boolean {
  if (period._tag !== 'Range') return false
  const isTime = (bound: Bound | null): boolean => bound?.phrase.terms[0]._tag === 'Clock'
  const hasDays = !isShort(rule) || tagged(clauses, 'Every', 'Weekdays', 'Days').length > 1
  return hasDays && (isTime(period.end) || (isTime(period.start) && !period.start?.included))
}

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
function endsOfPeriod(period: IntervalExpression, scope: RepeatScope): Resolved<Ends> {
  const { now } = scope.setting
  const whole = locateFrom(now, period, scope)
  const opening = period._tag === 'Range' ? period.start?.phrase : period
  const alone = opening && locateFrom(now, opening, scope)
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
  return isRecent || scope.doubts('underWay', period.span) ? fromNow : locateFrom(start, period, scope)
}

/** The recurrence within its period. A time at either end of that serves a rule that has none of its own. */
function within(
  untimed: RecurrenceRule,
  period: IntervalExpression | undefined,
  { clauses, span }: RecurrenceExpression,
  scope: RepeatScope,
): Resolved<Recurrence> {
  const { setting } = scope
  const found = period ? endsOfPeriod(period, scope) : right({ start: null, end: null })
  if (found._tag === 'Left') return found
  const { start, end } = found.right
  const bounds = period?._tag === 'Range' ? period : { start: null, end: null }
  const timed = isMoment(bounds.start?.phrase) ? start : isMoment(bounds.end?.phrase) ? end : null
  const rule = timed && isAllDay(untimed) ? { ...untimed, times: [secondOfDayOf(wallOf(timed))] } : untimed
  const allDay = isAllDay(rule)
  const from = start ? { ...start, nanosecond: 0 } : soonest(rule, setting)
  // "until 5pm" takes in 5pm. Any other period stops a second before its end.
  const takesEnd = isMoment(bounds.end?.phrase) && bounds.end?.included
  const until = end && instantAt(setting.zone, takesEnd ? end.epochSeconds : end.epochSeconds - 1)
  const result = recurrenceOf(
    until ? { ...rule, until } : rule,
    allDay ? dayOf(start ?? setting.now, setting.zone) : from,
  )
  if (result._tag === 'Right') return right({ ...result.right, allDay })
  const { reason } = result.left
  if (reason !== 'invalid') return refusal(reason, span, scope)
  const text = quote(scope.speaker.print.clauses(clauses))
  return refusal(faultOfRule(rule) ? 'noRule' : 'tooManyTimes', span, scope, text)
}

/** The recurrence, with this end unless it has an earlier one. */
function endingBy(recurrence: Recurrence, until: Instant): Recurrence {
  const { rule } = recurrence
  const isLater = rule.until && rule.until.epochSeconds < until.epochSeconds
  return isLater ? recurrence : { ...recurrence, rule: { ...rule, until } }
}

/**
 * "10 times except 4 July" means 10 that take place, but iCalendar's count includes those left out. Nor can its count
 * stand beside an end. In both cases the 10th occurrence becomes the end.
 */
function counted(recurrence: Recurrence, { count, withLeftOut }: Count): Recurrence {
  if (!recurrence.rule.until && (withLeftOut ?? recurrence.excluded.length === 0)) {
    return { ...recurrence, rule: { ...recurrence.rule, count } }
  }
  let left = count
  for (const occurrence of occurrences(recurrence)) if (--left === 0) return endingBy(recurrence, occurrence)
  return recurrence
}

/** A date with no time of its own gets that of the start. */
function withAdded(
  recurrence: Recurrence,
  clauses: readonly Clause[],
  scope: RepeatScope,
): Resolved<Recurrence> {
  const { now, zone } = scope.setting
  const added = []
  for (const clause of tagged(clauses, 'Also')) {
    for (const phrase of clause.dates) {
      const found = locateFrom(now, phrase, scope)
      if (found._tag === 'Left') return found
      const { start, end } = found.right
      const isTimed = isMoment(phrase)
      const isOneDay = start && end && end.epochSeconds - start.epochSeconds <= OVER_A_DAY
      if (!isOneDay || (isTimed && recurrence.allDay)) return blame(clause, 'cannotAdd', scope)
      const wall = floorWall(wallOf(start), 'day') + secondOfDayOf(wallOf(recurrence.start))
      const moment = instantAt(zone, isTimed ? start.epochSeconds : epochOfWall(zone, wall)) ?? start
      if (added.push(moment) > MAX_ITEMS) return blame(clause, 'tooMany', scope)
    }
  }
  return right(added.length > 0 ? { ...recurrence, added } : recurrence)
}

/**
 * A length under a day is that of each occurrence, if it is over before the next: "mondays at 9 for 2 hours". A longer
 * one ends the recurrence, though "fridays for 2 days" may mean either.
 */
function durationIn(
  { period, fromFirst, isEach, span }: During,
  rule: RecurrenceRule,
  scope: RepeatScope,
): Duration | undefined {
  if (period._tag !== 'Lasting' || !fromFirst) return undefined
  const duration = lengthOf(period.amounts, 1)
  const seconds = duration.days * DAY + duration.seconds
  const room = isShort(rule) || countOfDays(rule) === 1 ? rule.interval * sizeOf(rule.frequency) : DAY
  const isInUnits = duration.months === 0 && period.amounts.every(({ period }) => kindOf(period) === 'unit')
  return (isEach ?? (isInUnits && seconds < room && (seconds < DAY || scope.doubts('length', span))))
    ? duration
    : undefined
}

/**
 * "for 6 weeks" ends the recurrence, and "for 50 min" is the length of each occurrence. So is "2-3pm", except after a
 * step such as "every 10 minutes".
 */
function withLengths(first: Recurrence, clauses: readonly Clause[], hasPeriod: boolean, scope: RepeatScope) {
  const { now, zone } = scope.setting
  const { start, allDay, rule } = first
  const ranges = tagged(clauses, 'Every').every(isLong) ? tagged(clauses, 'Hours') : []
  const durations = ranges.map((range): [Clause, Duration] => {
    const [from, to] = endsOf(range, clauses)
    return [range, durationOf({ seconds: to - from })]
  })
  let recurrence = first
  for (const length of tagged(clauses, 'During').filter(isLength)) {
    const duration = durationIn(length, rule, scope)
    if (duration && allDay && duration.seconds > 0) warnOf(length, 'IgnoredItem', 'noLength', scope)
    else if (duration) durations.push([length, duration])
    else {
      const from = length.fromFirst || hasPeriod ? start : allDay ? dayOf(now, zone) : now
      const found = locateFrom(from, length.period, scope)
      if (found._tag === 'Left') return found
      const until = found.right.end && instantAt(zone, found.right.end.epochSeconds - 1)
      if (!until || until.epochSeconds < start.epochSeconds) return refusal('ended', length.span, scope)
      recurrence = endingBy(recurrence, until)
    }
  }
  if (!durations[0]) return right(recurrence)
  const [clause, duration] = durations[0]
  const [other] =
    durations.find(([, { days, seconds }]) => days !== duration.days || seconds !== duration.seconds) ?? []
  if (other) return clash(clause, other, scope)
  return faultOfDuration(duration, allDay)
    ? blame(clause, 'noRule', scope)
    : right({ ...recurrence, duration })
}

export function limited(
  rule: RecurrenceRule,
  expression: RecurrenceExpression,
  scope: RepeatScope,
): Resolved<Recurrence> {
  const { clauses, span } = expression
  const periods = tagged(clauses, 'During').filter((clause) => !isLength(clause))
  const daily = periods.find((clause) => boundsEachDay(clause, rule, clauses))
  const [count, otherCount] = tagged(clauses, 'Count')
  if (daily) return blame(daily, 'halfOfHours', scope)
  if (count && otherCount) return clash(count, otherCount, scope)
  if (count && count.count > MAX_COUNT) return blame(count, 'tooMany', scope)

  const started = andThen(periodOf(periods, scope), (period) => within(rule, period, expression, scope))
  const ended = andThen(started, (first) => withLengths(first, clauses, periods.length > 0, scope))
  const kept = andThen(ended, (all) =>
    withoutDates(all, dayOf(all.start, scope.setting.zone), clauses, scope),
  )
  return andThen(kept, (recurrence) =>
    recurrence.excluded.length > 0 && occurrences(recurrence).next().done
      ? refusal('never', span, scope)
      : withAdded(count ? counted(recurrence, count) : recurrence, clauses, scope),
  )
}
