/** Works out the likeliest recurrence of a text, and then the others. */
import {
  dateOf,
  dayOfWeek,
  daysInMonth,
  instantAt,
  occurrences,
  right,
  wallOf,
  zoneOfInstant,
} from '../../../core/index.js'
import type {
  Alternative,
  Interval,
  OpenInterval,
  Recurrence,
  Setting,
  Span,
  Trace,
} from '../../../core/index.js'
import { clausesOf, clausesOfRule } from '../describe.js'
import { daysAt, every, hasAny, tagged, weekdaysOn } from '../expression.js'
import type { Clause, Every, RecurrenceExpression } from '../expression.js'
import {
  COMMON_YEAR,
  countOfDays,
  nameOfDay,
  runOf,
  SHORTEST_MONTH,
  sorted,
  weekdayAfter,
} from '../numbers.js'
import { build } from './build.js'
import type { RepeatDoubt, Resolved, Speaker } from './scope.js'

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
    ? [twice, weekdaysOn(sorted([weekday, weekdayAfter(weekday, HALF_WEEK)]).map(nameOfDay), [], span)]
    : [twice, daysAt([day, day + (day > HALF_MONTH ? -HALF_MONTH : HALF_MONTH)], span)]
}

/** A warning's alternatives are dates, so another reading is the time that it covers. `readingsOf` takes out its recurrence. */
type OtherReading = Alternative & { readonly recurrence: Recurrence }

function alternativeOf(recurrence: Recurrence): OtherReading {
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
    (day > 29 && runOf(SHORTEST_MONTH, day).every((each) => rule.monthDays?.includes(each)))
  if (!isByDay || reachesEnd || rule.positions) return { day, months: [] }
  const isReached = (month: number) =>
    frequency === 'year' || runOf(1, 12).some((steps) => (first.month + steps * interval - month) % 12 === 0)
  const months = rule.months ?? (frequency === 'year' ? [first.month] : runOf(1, 12))
  return { day, months: months.filter((month) => daysInMonth(COMMON_YEAR, month) < day && isReached(month)) }
}

/** The text's clauses, with the last day for a month that is too short. */
function withShortMonths(clauses: readonly Clause[], { rule, start }: Recurrence, span: Span): Clause[] {
  const { month, day } = dateOf(wallOf(start))
  const months = rule.frequency === 'year' && !hasAny(clauses, 'Months') && (rule.months ?? [month])
  return [
    ...clauses.filter(({ _tag }) => _tag !== 'Dates' && _tag !== 'Days'),
    { ...daysAt(rule.monthDays ?? [day], span), orLast: true },
    ...(months ? [{ _tag: 'Months', numbers: months, span } as const] : []),
  ]
}

/** What the likeliest reading notes, for the warnings that follow it. */
interface Notes {
  readonly trace: Trace
  readonly doubts: Map<RepeatDoubt, Span>
  /** The warnings of the text's dates, each with the offset of its period. */
  readonly ofDates: { readonly at: number; readonly warning: Parameters<Trace['warn']> }[]
}

function readWith(
  { doubt: flipped, clauses, period: other }: Variation,
  expression: RecurrenceExpression,
  setting: Setting,
  speaker: Speaker,
  notes?: Notes,
): Resolved<Recurrence> {
  const located = new Set<number>()
  return build(clauses ? { ...expression, clauses } : expression, {
    speaker,
    setting,
    doubts(doubt, span) {
      if (notes && !notes.doubts.has(doubt)) notes.doubts.set(doubt, span)
      return doubt === flipped
    },
    warn: (...warning) => notes?.trace.warn(...warning),
    // A period may be located several times. Only the first time is traced, or given its other value.
    locate(period, setting) {
      const at = period.span.start
      const isFirst = !located.has(at)
      located.add(at)
      if (isFirst && other?.[0] === at) return right(other[1])
      const trace: Trace | undefined =
        notes && isFirst
          ? { step: notes.trace.step, warn: (...warning) => notes.ofDates.push({ at, warning }) }
          : undefined
      return speaker.dates.interval.reduce(period, setting, trace, speaker.options)
    },
  })
}

/** The likeliest reading, and a way to the others. */
interface Outcome extends Notes {
  readonly expression: RecurrenceExpression
  readonly value: Recurrence
  readonly speaker: Speaker
  /** The readings that these variations give, without any that fail or change nothing. Undefined if none is left. */
  readonly othersBy: (...variations: readonly Variation[]) => OtherReading[] | undefined
}

function warnOfDoubts({ doubts, value, trace, speaker: { print, messages }, othersBy }: Outcome): void {
  for (const [doubt, span] of doubts) {
    const isOfLimits = ['underWay', 'limit', 'length'].includes(doubt)
    const describe = (each: Recurrence) => print.clauses((isOfLimits ? clausesOf : clausesOfRule)(each))
    for (const other of othersBy({ doubt }) ?? []) {
      trace.warn('Ambiguous', messages.ambiguous(describe(value), describe(other.recurrence)), span, [other])
    }
  }
}

/** A date's doubt is dropped where its other values give the same recurrence. */
function warnOfDates({ ofDates, trace, othersBy }: Outcome): void {
  for (const [index, { at, warning }] of ofDates.entries()) {
    const [tag, message, span, alternatives] = warning
    if (alternatives && index < MAX_OTHER_DATES) {
      const periods = alternatives.filter((each) => each._tag === 'Interval' || each._tag === 'OpenInterval')
      const others = othersBy(...periods.map((each) => ({ period: [at, each] as const })))
      if (others) trace.warn(tag, message, span, others)
    } else trace.warn(tag, message, span)
  }
}

/** "every few days", "biweekly", "3日おき" */
function warnOfSteps({ expression: { clauses }, value, trace, speaker, othersBy }: Outcome): void {
  const { print, messages } = speaker
  const steps = tagged(clauses, 'Every')
  for (const step of steps) {
    const { count, period, adverb, vague, otherCount, span } = step
    const offer = (taken: Every, meaning: readonly [Every, ...Clause[]]) => {
      const others = othersBy({ clauses: clauses.flatMap((clause) => (clause === step ? meaning : clause)) })
      trace.warn('Ambiguous', messages.ambiguous(print.clause(taken), print.clause(meaning[0])), span, others)
    }
    const plain = every(count, period, span)
    if (otherCount) offer(step, [{ ...step, count: otherCount }])
    if (vague) trace.warn('Vague', messages.vague(print.clause(plain)), span)
    if (adverb !== 'quarterly' && step === steps.find((each) => each.adverb)) {
      offer(plain, otherMeaning(step, value))
    }
  }
}

function warnOfShortMonths({ expression, value, trace, speaker: { print, say }, othersBy }: Outcome): void {
  const { day, months } = shortMonthsOf(value)
  if (months.length === 0) return
  const { span } = tagged(expression.clauses, 'Days', 'Dates')[0] ?? expression
  const message = say(day === 29 ? 'skipsYears' : 'skipsMonths', print.day(day), print.months(months))
  trace.warn(
    'DayOverflow',
    message,
    span,
    othersBy({ clauses: withShortMonths(expression.clauses, value, span) }),
  )
}

export function reduce(
  expression: RecurrenceExpression,
  setting: Setting,
  trace: Trace | undefined,
  speaker: Speaker,
): Resolved<Recurrence> {
  const notes: Notes | undefined = trace && { trace, doubts: new Map(), ofDates: [] }
  const result = readWith({}, expression, setting, speaker, notes)
  if (!notes || result._tag === 'Left') return result
  const value = result.right
  const start = instantAt(zoneOfInstant(value.start), value.start.epochSeconds)
  notes.trace.step(speaker.say('repeat', speaker.print.clauses(clausesOfRule(value))), expression.span, start)

  function othersBy(...variations: readonly Variation[]): OtherReading[] | undefined {
    const others = variations.flatMap((variation) => {
      const other = readWith(variation, expression, setting, speaker)
      const isNew = other._tag === 'Right' && JSON.stringify(other.right) !== JSON.stringify(value)
      return isNew ? alternativeOf(other.right) : []
    })
    return others.length > 0 ? others : undefined
  }
  const outcome = { ...notes, expression, value, speaker, othersBy }
  for (const warn of [warnOfDoubts, warnOfDates, warnOfSteps, warnOfShortMonths]) warn(outcome)
  return result
}
