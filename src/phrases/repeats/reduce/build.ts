/** One reading of a text: its days, then its times, then its start, its end and its exceptions. */
import { occurrences, right, wallOf } from '../../../core/index.js'
import type { Instant, Recurrence, RecurrenceRule } from '../../../core/index.js'
import { andThen } from '../../../core/results.js'
import type { LanguageOptions } from '../../options.js'
import { phraseOf, recurring } from '../../terms.js'
import { isLong, tagged } from '../expression.js'
import type { Clause, Exception, Named, RecurrenceExpression } from '../expression.js'
import { countOfDays, isSameList, runOf, SHORTEST_MONTH } from '../numbers.js'
import { longStepOf, ruleOfDays, weekStartOf } from './days.js'
import { withoutRecurring } from './exceptions.js'
import { limited } from './limits.js'
import { plainClauses } from './rewrite.js'
import { blame, clash, locateFrom, refusal, type RepeatScope, type Resolved } from './scope.js'
import { withTimes } from './times.js'
import { inWrittenZone } from './zones.js'

/** Enough of Easter for a working life, and few enough to write out. */
const MAX_LISTED = 50

/** "twice a week" needs two days, and "twice a day" two times. */
function faultOfTimes(rule: RecurrenceRule, clauses: readonly Clause[], scope: RepeatScope) {
  const perDay = (rule.times ?? rule.minutes)?.length ?? 1
  for (const step of tagged(clauses, 'Every')) {
    const isDaily = step.period === 'day' || !isLong(step)
    const given = isDaily ? [perDay] : [countOfDays(rule), countOfDays(rule) * perDay]
    if (step.times && !given.includes(step.times)) {
      return blame(step, isDaily ? 'whichTimes' : 'whichDays', scope)
    }
  }
  return undefined
}

/** Where weeks start matters only to a rule that skips or numbers them. */
function withWeekStart(
  rule: RecurrenceRule,
  clauses: readonly Clause[],
  options: LanguageOptions,
): RecurrenceRule {
  const { weekStart = weekStartOf(rule, clauses, options), ...rest } = rule
  const matters = rule.weeks ?? (rule.frequency === 'week' && (rule.interval > 1 || rule.positions))
  return matters && weekStart !== 1 ? { ...rest, weekStart } : rest
}

/** A month that lacks the rule's latest day gives its last. The 30th is then the earlier of the 30th and the last day. */
function withLastDay(rule: RecurrenceRule, clause: Clause, scope: RepeatScope): Resolved<RecurrenceRule> {
  const { monthDays = [], months, frequency, interval } = rule
  const [late, otherLate] = monthDays.filter((day) => day > SHORTEST_MONTH || day < 0)
  const isByMonth =
    frequency === 'month' || (frequency === 'year' && (interval === 1 || months?.length === 1))
  if (!late) return right(rule)
  if (otherLate ?? rule.weekdays ?? rule.positions ?? (late < 0 || !isByMonth)) {
    return blame(clause, 'noRule', scope)
  }
  if (late === 31 || isSameList(months, [2])) {
    return right({ ...rule, monthDays: monthDays.map((day) => (day === late ? -1 : day)) })
  }
  const monthly =
    frequency === 'year' && months?.length !== 1 ? ({ ...rule, frequency: 'month' } as const) : rule
  return right({ ...monthly, monthDays: [...monthDays, -1], positions: runOf(1, monthDays.length) })
}

function ruleOf(clauses: readonly Clause[], first: Clause, scope: RepeatScope): Resolved<RecurrenceRule> {
  const step = longStepOf(clauses, scope)
  if (step._tag === 'Left') return step
  const days = ruleOfDays(clauses, first, step.right, scope)
  if (days._tag === 'Left') return days
  // Times after midnight move a weekly rule's days on. In "weeknights at 1am except Friday", Friday must go before that.
  const isEarly = (exception: Exception): boolean =>
    days.right.frequency === 'week' && exception._tag === 'Weekdays' && exception.places.length === 0
  const fewer = withoutRecurring(days.right, clauses, isEarly, scope)
  const timed = andThen(fewer, (rule) => withTimes(rule, step.right, clauses, scope))
  if (timed._tag === 'Left') return timed
  const fault = faultOfTimes(timed.right, clauses, scope)
  const kept = fault ?? withoutRecurring(timed.right, clauses, (exception) => !isEarly(exception), scope)
  if (kept._tag === 'Left') return kept
  const rule = withWeekStart(kept.right, clauses, scope.speaker.options)
  const orLast = tagged(clauses, 'Days').find((clause) => clause.orLast)
  return orLast ? withLastDay(rule, orLast, scope) : right(rule)
}

/** The first occurrences of a daily recurrence that fall on a name's dates. */
function datesOfName({ name, span }: Named, daily: Recurrence, most: number, scope: RepeatScope): Instant[] {
  const phrase = phraseOf({ ...recurring('day', span), name })
  const found: Instant[] = []
  let [from] = occurrences(daily)
  while (from && found.length < most) {
    const days = locateFrom(from, phrase, scope)
    const { start, end } = days._tag === 'Right' ? days.right : { start: null, end: null }
    if (!start || !end || wallOf(end) <= wallOf(from)) break
    const earliest = from.epochSeconds
    from = undefined
    for (const each of occurrences(daily, { from: start })) {
      if (each.epochSeconds >= end.epochSeconds) from = each
      else if (each.epochSeconds >= earliest) found.push(each)
      if (from ?? found.length >= most) break
    }
  }
  return found
}

/** The clauses that cannot stand beside a name, since the name alone gives the days. */
const CHOOSE_DAYS = [
  'Named',
  'Every',
  'Weekdays',
  'Days',
  'Edges',
  'Dates',
  'Months',
  'Weeks',
  'Except',
  'Also',
]

/** No rule gives the dates of "every easter", so the value lists them. */
function onNamedDays(
  name: Named,
  expression: RecurrenceExpression,
  scope: RepeatScope,
): Resolved<Recurrence> {
  const { clauses } = expression
  const [count] = tagged(clauses, 'Count')
  const other = clauses.find((clause) => clause !== name && CHOOSE_DAYS.includes(clause._tag))
  if (other) return clash(name, other, scope)
  const uncounted = { ...expression, clauses: clauses.filter((clause) => clause !== count) }
  const daily = andThen(ruleOf(clauses, name, scope), (rule) => limited(rule, uncounted, scope))
  if (daily._tag === 'Left') return daily
  const found = datesOfName(name, daily.right, Math.min(count?.count ?? MAX_LISTED, MAX_LISTED), scope)
  const [start, ...added] = found
  if (!start) return refusal('never', name.span, scope)
  if (found.length === MAX_LISTED && count?.count !== MAX_LISTED) {
    scope.warn('IgnoredItem', scope.speaker.say('listed', String(MAX_LISTED)), name.span)
  }
  return right({ ...daily.right, start, rule: { frequency: 'day', interval: 1, count: 1 }, added })
}

export function build(written: RecurrenceExpression, home: RepeatScope): Resolved<Recurrence> {
  return andThen(plainClauses(written.clauses, home), (clauses) =>
    andThen(inWrittenZone(clauses, home), (scope) => {
      const expression = { _tag: 'Repetition', clauses, span: written.span } as const
      const [first, name] = [clauses[0], tagged(clauses, 'Named')[0]]
      if (!first) return refusal('howOften', written.span, scope)
      if (name) return onNamedDays(name, expression, scope)
      return andThen(ruleOf(clauses, first, scope), (rule) => limited(rule, expression, scope))
    }),
  )
}
