/** Works out the likeliest recurrence of a text, and then the others. */
import { dateOf, dayOfWeek, daysInMonth, instantAt, occurrences, right, wallOf } from '../../../core/index.js'
import { zoneOfInstant, type Alternative, type Interval, type OpenInterval } from '../../../core/index.js'
import type { Recurrence, Setting, Span, Trace } from '../../../core/index.js'
import { clausesOf, clausesOfRule } from '../describe.js'
import { COMMON_YEAR, daysAt, every, nameOfDay, runOf, sorted, tagged, weekdaysOn } from '../expression.js'
import type { Clause, Every, RecurrenceExpression } from '../expression.js'
import { build } from './build.js'
import { countOfDays } from './limits.js'
import type { RepeatDoubt, RepeatScope, Resolved, Speaker } from './scope.js'

/** A text's less likely readings differ from the likeliest in one of these. */
interface Variation {
  readonly doubt?: RepeatDoubt
  readonly clauses?: readonly Clause[]
  /** Another value for the period that starts at this offset of the text. */
  readonly period?: readonly [at: number, value: Interval | OpenInterval]
}

/** Each other reading is worked out in full, so only the first few doubts about dates offer theirs. The rest only warn. */
const MAX_OTHER_DATES = 3

/** The days that are half a week, and half a month, from another. */
const HALF_WEEK = 3
const HALF_MONTH = 14

/** The other meaning of "biweekly" and its kin: its step, and the days that it needs. */
function otherMeaning({ span, adverb }: Every, { rule, start }: Recurrence): [Every, ...Clause[]] {
  if (adverb === 'biannually') return [every(2, 'year', span)]
  const twice = { ...every(1, adverb === 'biweekly' ? 'week' : 'month', span), times: 2 }
  if (countOfDays(rule) > 1) return [twice]
  const [weekday, { day }] = [dayOfWeek(wallOf(start)), dateOf(wallOf(start))]
  return adverb === 'biweekly'
    ? [twice, weekdaysOn(sorted([weekday, ((weekday + HALF_WEEK - 1) % 7) + 1]).map(nameOfDay), [], span)]
    : [twice, daysAt([day, day + (day > HALF_MONTH ? -HALF_MONTH : HALF_MONTH)], span)]
}

/** Another reading, as the stretch of time that it covers. `bounded` can weigh that, and `readingsOf` unwraps it. */
function alternativeOf(recurrence: Recurrence): Alternative & { readonly recurrence: Recurrence } {
  const { rule, added } = recurrence
  const [start = recurrence.start] = occurrences(recurrence)
  const last = rule.until ?? (rule.count ? [...occurrences(recurrence)].at(-1) : added.at(-1))
  const end = last && instantAt(zoneOfInstant(last), last.epochSeconds, 1)
  return end
    ? { _tag: 'Interval', start, end, recurrence }
    : { _tag: 'OpenInterval', start, end: null, recurrence }
}

/** The months that a rule passes over, since they lack its latest day. */
function shortMonthsOf({ rule, start }: Recurrence): { readonly day: number; readonly months: number[] } {
  const { frequency, interval, weekdays, yearDays, count } = rule
  const first = dateOf(wallOf(start))
  const day = Math.max(...(rule.monthDays ?? [first.day]))
  const isByDay = (frequency === 'month' || frequency === 'year') && !weekdays && !yearDays && count !== 1
  // "from the 20th to the 31st" runs to the end of every month.
  const reachesEnd =
    rule.monthDays?.includes(-1) ||
    (day > 29 && runOf(28, day).every((each) => rule.monthDays?.includes(each)))
  if (!isByDay || reachesEnd || rule.positions) return { day, months: [] }
  const isReached = (month: number) =>
    frequency === 'year' || runOf(1, 12).some((steps) => (first.month + steps * interval - month) % 12 === 0)
  const months = rule.months ?? (frequency === 'year' ? [first.month] : runOf(1, 12))
  return { day, months: months.filter((month) => daysInMonth(COMMON_YEAR, month) < day && isReached(month)) }
}

/** The text's clauses, with the last day for a month that is too short. */
function withShortMonths(clauses: readonly Clause[], { rule, start }: Recurrence, span: Span): Clause[] {
  const { month, day } = dateOf(wallOf(start))
  const months =
    rule.frequency === 'year' && tagged(clauses, 'Months').length === 0 && (rule.months ?? [month])
  return [
    ...clauses.filter(({ _tag }) => _tag !== 'Dates' && _tag !== 'Days'),
    { ...daysAt(rule.monthDays ?? [day], span), orLast: true },
    ...(months ? [{ _tag: 'Months', numbers: months, span } as const] : []),
  ]
}

export function reduce(
  expression: RecurrenceExpression,
  setting: Setting,
  trace: Trace | undefined,
  speaker: Speaker,
): Resolved<Recurrence> {
  const doubts = new Map<RepeatDoubt, Span>()
  const ofDates: { readonly at: number; readonly warning: Parameters<Trace['warn']> }[] = []

  function read(
    { doubt: flipped, clauses = expression.clauses, period: other }: Variation,
    listener?: Trace,
  ) {
    const heard = new Set<number>()
    const scope: RepeatScope = {
      speaker,
      setting,
      doubts(doubt, span) {
        if (listener && !doubts.has(doubt)) doubts.set(doubt, span)
        return doubt === flipped
      },
      warn: (...warning) => listener?.warn(...warning),
      locate(period, setting) {
        const at = period.span.start
        const isFirst = !heard.has(at)
        heard.add(at)
        if (isFirst && other?.[0] === at) return right(other[1])
        const inner: Trace | undefined =
          listener && isFirst
            ? { step: listener.step, warn: (...warning) => ofDates.push({ at, warning }) }
            : undefined
        return speaker.dates.interval.reduce(period, setting, inner, speaker.options)
      },
    }
    return build({ _tag: 'Repetition', clauses, span: expression.span }, scope)
  }

  const result = read({}, trace)
  if (!trace || result._tag === 'Left') return result
  const value = result.right
  const { say, messages, print } = speaker
  const { clauses } = expression
  const start = instantAt(zoneOfInstant(value.start), value.start.epochSeconds)
  trace.step(say('repeat', print.clauses(clausesOfRule(value))), expression.span, start)

  const othersBy = (...variations: readonly Variation[]) =>
    variations.flatMap((variation) => {
      const other = read(variation)
      const isNew = other._tag === 'Right' && JSON.stringify(other.right) !== JSON.stringify(value)
      return isNew ? alternativeOf(other.right) : []
    })
  const someOrNone = (others: readonly Alternative[]) => (others.length > 0 ? others : undefined)

  for (const [doubt, span] of doubts) {
    const isOfLimits = ['underWay', 'limit', 'length'].includes(doubt)
    const describe = (each: Recurrence) => print.clauses((isOfLimits ? clausesOf : clausesOfRule)(each))
    for (const other of othersBy({ doubt })) {
      trace.warn('Ambiguous', messages.ambiguous(describe(value), describe(other.recurrence)), span, [other])
    }
  }
  ofDates.forEach(({ at, warning: [tag, message, span, alternatives] }, index) => {
    const periods = (alternatives ?? []).filter(
      (each) => each._tag === 'Interval' || each._tag === 'OpenInterval',
    )
    const isOffered = alternatives !== undefined && index < MAX_OTHER_DATES
    const others = isOffered ? othersBy(...periods.map((each) => ({ period: [at, each] as const }))) : []
    if (!isOffered || others.length > 0) trace.warn(tag, message, span, someOrNone(others))
  })
  const steps = tagged(clauses, 'Every')
  for (const step of steps) {
    const { count, period, adverb, vague, otherCount, span } = step
    if (otherCount) {
      const other = { ...step, count: otherCount }
      const others = othersBy({ clauses: clauses.map((clause) => (clause === step ? other : clause)) })
      trace.warn(
        'Ambiguous',
        messages.ambiguous(print.clause(step), print.clause(other)),
        span,
        someOrNone(others),
      )
    }
    if (vague) trace.warn('Vague', messages.vague(print.clause(every(count, period, span))), span)
    if (!adverb || adverb === 'quarterly' || step !== steps.find((each) => each.adverb)) continue
    const meaning = otherMeaning(step, value)
    const others = othersBy({ clauses: [...meaning, ...clauses.filter((clause) => clause !== step)] })
    const message = messages.ambiguous(print.clause(every(count, period, span)), print.clause(meaning[0]))
    trace.warn('Ambiguous', message, span, someOrNone(others))
  }
  const { day, months } = shortMonthsOf(value)
  if (months.length > 0) {
    const { span } = tagged(clauses, 'Days', 'Dates')[0] ?? expression
    const message = say(day === 29 ? 'skipsYears' : 'skipsMonths', print.day(day), print.months(months))
    trace.warn(
      'DayOverflow',
      message,
      span,
      someOrNone(othersBy({ clauses: withShortMonths(clauses, value, span) })),
    )
  }
  return result
}
