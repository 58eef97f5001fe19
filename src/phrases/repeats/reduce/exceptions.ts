/** Takes out of a recurrence what follows "except". */
import {
  addToWall,
  epochOfWall,
  floorWall,
  instantAt,
  right,
  toPlainDate,
  wallOf,
} from '../../../core/index.js'
import type { Instant, PlainDate, Recurrence, RecurrenceRule } from '../../../core/index.js'
import { momentsOf } from '../../../time/recurrence/instants.js'
import type { IntervalExpression } from '../../expression.js'
import { DAY, sizeOf } from '../../periods.js'
import { isMoment, MAX_ITEMS, tagged, weekdaysOn } from '../expression.js'
import type { Clause, Exception, Weekdays } from '../expression.js'
import { hasNthWeekday, MAX_IN_MONTH, nameOfDay, namesDays, runOf } from '../numbers.js'
import { numbersOf, onDays } from './days.js'
import { blame, locateFrom, refusal, type RepeatScope, type Resolved } from './scope.js'
import { timeOf } from './times.js'

function without(all: readonly number[], some: readonly number[]): number[] {
  const dropped = new Set(some)
  return all.filter((each) => !dropped.has(each))
}

/** All places up to `length`, counted from the same end as these. Undefined if these count from both ends. */
const sameSide = (places: readonly number[], length: number): number[] | undefined =>
  places.every((place) => place > 0)
    ? runOf(1, length)
    : places.every((place) => place < 0)
      ? runOf(1, length).map((place) => -place)
      : undefined

/** Whether the rule takes its day from its start, so that a list of days would add to them. */
const leavesDayOpen = (rule: RecurrenceRule): boolean => sizeOf(rule.frequency) > DAY && !namesDays(rule)

function withoutWeekdays(
  rule: RecurrenceRule,
  { days, places }: Weekdays,
  { speaker }: RepeatScope,
): RecurrenceRule | undefined {
  const dropped = numbersOf(days, speaker.options)
  const weekdays = rule.weekdays ?? onDays(runOf(1, 7))
  if (places.length === 0) {
    return { ...rule, weekdays: weekdays.filter(({ weekday }) => !dropped.includes(weekday)) }
  }
  const all = sameSide(places, MAX_IN_MONTH)
  const isEveryWeek = rule.interval === 1 && ['day', 'week'].includes(rule.frequency)
  if (!all || !isEveryWeek || days.includes('workday') || days.includes('weekend')) return undefined
  const kept = without(all, places)
  return {
    ...rule,
    frequency: 'month',
    weekdays: weekdays.flatMap(({ weekday }) =>
      dropped.includes(weekday) ? kept.map((nth) => ({ weekday, nth })) : { weekday },
    ),
  }
}

/** Undefined where no rule can say it. */
function narrowed(
  rule: RecurrenceRule,
  exception: Exception,
  scope: RepeatScope,
): RecurrenceRule | undefined {
  switch (exception._tag) {
    case 'Months':
      return rule.frequency === 'year' &&
        !rule.months &&
        (leavesDayOpen(rule) || rule.positions || hasNthWeekday(rule))
        ? undefined
        : { ...rule, months: without(rule.months ?? runOf(1, 12), exception.numbers) }
    case 'Weekdays':
      return leavesDayOpen(rule) || rule.positions ? undefined : withoutWeekdays(rule, exception, scope)
    case 'Days': {
      const { places, span } = exception
      const [only, other] = rule.frequency === 'week' && rule.interval === 1 ? (rule.weekdays ?? []) : []
      // "every Friday except the last" may leave out the month's last Friday, and not its last day.
      if (
        only &&
        !other &&
        places.every((place) => Math.abs(place) <= MAX_IN_MONTH) &&
        scope.doubts('place', span)
      ) {
        return narrowed(rule, weekdaysOn([nameOfDay(only.weekday)], places, span), scope)
      }
      const all = sameSide([...places, ...(rule.monthDays ?? [])], 31)
      const isWeekly = rule.frequency === 'week'
      const countsOtherwise = rule.positions ?? rule.yearDays ?? rule.weeks ?? hasNthWeekday(rule)
      if (!all || leavesDayOpen(rule) || countsOtherwise || (isWeekly && rule.interval > 1)) return undefined
      return {
        ...rule,
        ...(isWeekly && { frequency: 'day' }),
        monthDays: without(rule.monthDays ?? all, places),
      }
    }
    case 'Times':
      return (
        rule.times && {
          ...rule,
          times: without(
            rule.times,
            exception.clocks.map((clock) => timeOf(clock, scope) % DAY),
          ),
        }
      )
    default:
      return rule
  }
}

/** The rule without the days, months and times that are left out each time they come, of those that `isWanted` picks. */
export function withoutRecurring(
  whole: RecurrenceRule,
  clauses: readonly Clause[],
  isWanted: (exception: Exception) => boolean,
  scope: RepeatScope,
): Resolved<RecurrenceRule> {
  let rule = whole
  for (const clause of tagged(clauses, 'Except')) {
    for (const exception of clause.exceptions.filter(isWanted)) {
      const next = narrowed(rule, exception, scope)
      if (!next) return blame(clause, 'cannotLeaveOut', scope)
      if (Object.values(next).some((list) => Array.isArray(list) && list.length === 0)) {
        return refusal('never', clause.span, scope)
      }
      rule = next
    }
  }
  return right(rule)
}

/** Whether a date comes in every year, as "25 December" and "easter" do. */
function lacksYear(period: IntervalExpression): boolean {
  if (period._tag !== 'Phrase') return false
  const dates = period.terms.filter((term) => term._tag === 'PartialDate')
  if (dates.some(({ year }) => year !== null) || period.terms.some(({ _tag }) => _tag === 'Relative')) {
    return false
  }
  return dates.length > 0 || period.terms.some((term) => term._tag === 'Recurring' && term.name)
}

/** The recurrence without the dates that are left out once. `firstDay` is the start of its first day. */
export function withoutDates(
  recurrence: Recurrence,
  firstDay: Instant,
  clauses: readonly Clause[],
  scope: RepeatScope,
): Resolved<Recurrence> {
  const excepts = tagged(clauses, 'Except')
  if (excepts.length === 0) return right(recurrence)
  const { setting, speaker, warn } = scope
  const { until, count } = recurrence.rule
  const moments = momentsOf(recurrence)
  const excluded: (Instant | PlainDate)[] = []
  let warned: number | undefined
  for (const clause of excepts) {
    for (const period of tagged(clause.exceptions, 'Phrase', 'Range', 'Lasting')) {
      // "except 6 March" is the one after the start, and "except tomorrow" counts from now.
      const isDate = period._tag === 'Phrase' && period.terms[0]._tag === 'PartialDate'
      const found = locateFrom(isDate ? firstDay : setting.now, period, scope)
      if (found._tag === 'Left') return found
      const { start, end } = found.right
      if (start && isMoment(period) && !recurrence.allDay) {
        if (excluded.push(start) > MAX_ITEMS) return blame(clause, 'tooMany', scope)
        continue
      }
      if (!start || !end || end.epochSeconds - start.epochSeconds < DAY / 2) {
        return blame(clause, 'cannotLeaveOut', scope)
      }
      let from = start.epochSeconds
      for (;;) {
        const [moment] = moments(from, end.epochSeconds)
        const hit = moment === undefined ? undefined : instantAt(setting.zone, moment)
        if (!hit) break
        if (excluded.push(toPlainDate(hit)) > MAX_ITEMS) return blame(clause, 'tooMany', scope)
        from = Math.max(epochOfWall(setting.zone, floorWall(wallOf(hit), 'day') + DAY), hit.epochSeconds + 1)
      }
      // The days of "June 10 to 14" are one stretch of the text, and get one warning.
      if (warned === period.span.start) continue
      if (lacksYear(period) && !count && (!until || wallOf(until) >= addToWall(wallOf(start), 1, 'year'))) {
        warned = period.span.start
        warn('Ambiguous', speaker.say('leftOutOnce', speaker.messages.date(toPlainDate(start))), period.span)
      } else if (from === start.epochSeconds) warn('IgnoredItem', speaker.say('notAnOccurrence'), period.span)
    }
  }
  return right({ ...recurrence, excluded })
}
