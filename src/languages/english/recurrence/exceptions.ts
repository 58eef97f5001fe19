/** Takes out of a recurrence what follows "except". */
import {
  addToWall,
  epochOfWall,
  floorWall,
  occurrences,
  right,
  toPlainDate,
  wallOf,
  zoneOfInstant,
} from '../../../core/index.js'
import type {
  Instant,
  Interval,
  OpenInterval,
  PlainDate,
  Recurrence,
  RecurrenceRule,
} from '../../../core/index.js'
import type { IntervalExpression } from '../../../phrases/index.js'
import { MESSAGES } from '../messages.js'
import type { Choices } from './choices.js'
import { numbersOf, onDays } from './days.js'
import { tagged, type Clause, type Except, type Exception, type Weekdays } from './expression.js'
import { blaming, refusal, type Resolved } from './faults.js'
import { MAX_ITEMS, runOf } from './lists.js'
import { SAY } from './messages.js'
import { DAY, timeOf } from './times.js'

const without = (all: readonly number[], some: readonly number[]): number[] =>
  all.filter((each) => !some.includes(each))

const sameSide = (places: readonly number[], length: number): number[] | undefined =>
  places.every((place) => place > 0)
    ? runOf(1, length)
    : places.every((place) => place < 0)
      ? runOf(1, length).map((place) => -place)
      : undefined

/** Whether the rule takes its day from its start, so that a list of days would add to them. */
const leavesDayOpen = ({ frequency, weekdays, monthDays, yearDays }: RecurrenceRule): boolean =>
  ['week', 'month', 'year'].includes(frequency) && !(weekdays ?? monthDays ?? yearDays)

function withoutWeekdays(
  rule: RecurrenceRule,
  { days, places }: Weekdays,
  { options }: Choices,
): RecurrenceRule | undefined {
  const dropped = numbersOf(days, options)
  const weekdays = rule.weekdays ?? onDays(runOf(1, 7))
  if (places.length === 0) {
    return { ...rule, weekdays: weekdays.filter(({ weekday }) => !dropped.includes(weekday)) }
  }
  const all = sameSide(places, 5)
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
function narrowed(rule: RecurrenceRule, exception: Exception, choices: Choices): RecurrenceRule | undefined {
  switch (exception._tag) {
    case 'Months':
      return rule.frequency === 'year' &&
        !rule.months &&
        (leavesDayOpen(rule) || rule.positions || rule.weekdays?.some(({ nth }) => nth))
        ? undefined
        : { ...rule, months: without(rule.months ?? runOf(1, 12), exception.numbers) }
    case 'Weekdays':
      return leavesDayOpen(rule) || rule.positions ? undefined : withoutWeekdays(rule, exception, choices)
    case 'Days': {
      const all = sameSide([...exception.places, ...(rule.monthDays ?? [])], 31)
      const isWeekly = rule.frequency === 'week'
      const countsOtherwise =
        rule.positions ?? rule.yearDays ?? rule.weeks ?? rule.weekdays?.find(({ nth }) => nth)
      if (!all || leavesDayOpen(rule) || countsOtherwise || (isWeekly && rule.interval > 1)) return undefined
      return {
        ...rule,
        ...(isWeekly && { frequency: 'day' }),
        monthDays: without(rule.monthDays ?? all, exception.places),
      }
    }
    case 'Times':
      return (
        rule.times && {
          ...rule,
          times: without(
            rule.times,
            exception.clocks.map((clock) => timeOf(clock, choices) % DAY),
          ),
        }
      )
    default:
      return rule
  }
}

/** The rule without the days, months and times that are left out each time they come. */
export function withoutRepeated(
  whole: RecurrenceRule,
  clauses: readonly Clause[],
  choices: Choices,
): Resolved<RecurrenceRule> {
  let rule = whole
  for (const clause of tagged(clauses, 'Except')) {
    for (const exception of clause.exceptions) {
      const next = narrowed(rule, exception, choices)
      if (!next) return blaming(clause, SAY.cannotLeaveOut)
      if (Object.values(next).some((list) => Array.isArray(list) && list.length === 0)) {
        return refusal(SAY.never(), clause.span)
      }
      rule = next
    }
  }
  return right(rule)
}

/** The days from `start` up to `end` that have an occurrence, and one more than the most that may be left out. */
function daysHit(recurrence: Recurrence, start: Instant, end: Instant): PlainDate[] {
  const zone = zoneOfInstant(recurrence.start)
  const days = []
  for (let from = start; days.length <= MAX_ITEMS;) {
    const [next] = occurrences(recurrence, { from })
    if (!next || next.epochSeconds >= end.epochSeconds) break
    days.push(toPlainDate(next))
    from = { ...next, epochSeconds: epochOfWall(zone, floorWall(wallOf(next), 'day') + DAY) }
  }
  return days
}

const lacksYear = (period: IntervalExpression): boolean =>
  period._tag === 'Phrase' &&
  period.terms.some(
    (term) => (term._tag === 'PartialDate' && term.year === null) || (term._tag === 'Recurring' && term.name),
  ) &&
  !period.terms.some(
    (term) => term._tag === 'Relative' || (term._tag === 'PartialDate' && term.year !== null),
  )

export type Locate = (period: IntervalExpression) => Resolved<Interval | OpenInterval>

/** The days that a clause leaves out once. */
export function excludedBy(
  clause: Except,
  recurrence: Recurrence,
  locate: Locate,
  { warn }: Choices,
): Resolved<PlainDate[]> {
  const excluded = []
  let warned: number | undefined
  for (const period of tagged(clause.exceptions, 'Phrase', 'Range', 'Lasting')) {
    const found = locate(period)
    if (found._tag === 'Left') return found
    const { start, end } = found.right
    if (!start || !end || end.epochSeconds - start.epochSeconds < DAY / 2) {
      return blaming(clause, SAY.cannotLeaveOut)
    }
    const days = daysHit(recurrence, start, end)
    if (excluded.push(...days) > MAX_ITEMS) return blaming(clause, SAY.tooMany)
    // The days of "June 10 to 14" are one stretch of the text, and get one warning.
    if (warned === period.span.start) continue
    const { until, count } = recurrence.rule
    const comesAgain = !count && (!until || wallOf(until) >= addToWall(wallOf(start), 1, 'year'))
    if (lacksYear(period) && comesAgain) {
      warned = period.span.start

      warn('Ambiguous', SAY.leftOutOnce(MESSAGES.date(toPlainDate(start))), period.span)
    } else if (days.length === 0) warn('IgnoredItem', SAY.notAnOccurrence(), period.span)
  }
  return right(excluded)
}
