/** One reading of a text: its days, then its times, then its start, its end and its exceptions. */
import { occurrences, right, wallOf } from '../../../core/index.js'
import type { Instant, Recurrence, RecurrenceRule } from '../../../core/index.js'
import { andThen } from '../../../core/results.js'
import type { LanguageOptions } from '../../options.js'
import { phraseOf, recurring } from '../../terms.js'
import { isLong, tagged, type Clause, type Named, type RecurrenceExpression } from '../expression.js'
import { countOfDays, isSameList, numberOfDay, runOf, SHORTEST_MONTH, weekdayAfter } from '../numbers.js'
import { longStepOf, numbersOf, ruleOfDays, weekStartOf } from './days.js'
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

/** Where weeks start matters only to a rule that skips or numbers them, and must not split a weekend. */
function withWeekStart(
  rule: RecurrenceRule,
  clauses: readonly Clause[],
  options: LanguageOptions,
): RecurrenceRule {
  if (!rule.weeks && !(rule.frequency === 'week' && (rule.interval > 1 || rule.positions))) return rule
  const [written] = tagged(clauses, 'WeekStart')
  const [usual, weekend] = [weekStartOf(options), numbersOf(['weekend'], options)]
  const isWeekend = isSameList(
    rule.weekdays?.map(({ weekday }) => weekday),
    weekend,
  )
  const afterWeekend = runOf(usual, weekdayAfter(usual, 6), 7).find((day) => !weekend.includes(day)) ?? usual
  const weekStart = written ? numberOfDay(written.day) : isWeekend ? afterWeekend : usual
  return weekStart === 1 ? rule : { ...rule, weekStart }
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
  const orLast = tagged(clauses, 'Days').find((clause) => clause.orLast)
  const timed = andThen(longStepOf(clauses, scope), (step) =>
    andThen(ruleOfDays(clauses, first, step, scope), (days) => withTimes(days, step, clauses, scope)),
  )
  const kept = andThen(
    timed,
    (rule) => faultOfTimes(rule, clauses, scope) ?? withoutRecurring(rule, clauses, scope),
  )
  return andThen(kept, (rule) => {
    const whole = withWeekStart(rule, clauses, scope.speaker.options)
    return orLast ? withLastDay(whole, orLast, scope) : right(whole)
  })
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
