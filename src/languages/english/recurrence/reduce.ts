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
  type Alternative,
  type Interval,
  type OpenInterval,
  type Recurrence,
  type RecurrenceRule,
  type Setting,
  type Span,
  type Trace,
} from '../../../core/index.js'
import { DAYS, type IntervalExpression, type LanguageOptions } from '../../../phrases/index.js'
import { dialects } from '../language.js'
import { printOrdinal } from '../words.js'
import type { Choices, Doubt } from './choices.js'
import { isLong, numbersOf, ruleOfDays, weekStartOf } from './days.js'
import { describeRecurrence, describeRule } from './describe.js'
import { withoutRepeated } from './exceptions.js'
import { tagged, type Clause, type EnglishRecurrenceExpression, type Every } from './expression.js'
import { blaming, clash, refusal, type Resolved } from './faults.js'
import { limited, type LocateFrom } from './limits.js'
import { COMMON_YEAR, runOf } from './lists.js'
import { SAY } from './messages.js'
import { onNamedDays, withDefinitions } from './names.js'
import { listed, printEvery, printMonth } from './print.js'
import { withTimes } from './times.js'
import { settingFor } from './zones.js'

const countOfDays = ({
  weekdays,
  monthDays,
  yearDays,
  positions,
  months,
  frequency,
}: RecurrenceRule): number =>
  ((positions ?? yearDays ?? monthDays ?? weekdays)?.length ?? 1) *
  (frequency === 'year' && !yearDays ? (months?.length ?? 1) : 1)

/** "twice a week" needs two days, and "twice a day" two times. */
function faultOfTimes(rule: RecurrenceRule, clauses: readonly Clause[]): Resolved<never> | undefined {
  for (const step of tagged(clauses, 'Every')) {
    const isDaily = step.period === 'day' || !isLong(step)
    const perDay = (rule.times ?? rule.minutes)?.length ?? 1
    const given = isDaily ? [perDay] : [countOfDays(rule), countOfDays(rule) * perDay]
    if (step.times && !given.includes(step.times)) {
      return blaming(step, isDaily ? SAY.whichTimes : SAY.whichDays)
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
  const [written] = tagged(clauses, 'WeekStart')

  const usual = weekStartOf(options)
  const weekend = numbersOf(['weekend'], options)
  const isWeekend = String(rule.weekdays?.map(({ weekday }) => weekday)) === String(weekend)
  const afterWeekend = runOf(usual, ((usual + 5) % 7) + 1, 7).find((day) => !weekend.includes(day)) ?? usual
  const weekStart = written ? DAYS.indexOf(written.day) + 1 : isWeekend ? afterWeekend : usual
  const matters = rule.weeks ?? (rule.frequency === 'week' && rule.interval > 1)
  return matters && weekStart !== 1 ? { ...rule, weekStart } : rule
}

function build(
  { clauses: written, span }: EnglishRecurrenceExpression,
  home: Setting,
  locateIn: (setting: Setting) => LocateFrom,
  choices: Choices,
): Resolved<Recurrence> {
  const [first, ...rest] = withDefinitions(written, choices.options)
  if (!first) return refusal(SAY.blank(), span)
  const all = [first, ...rest] as const
  const [name, otherName] = tagged(all, 'Named')
  const yearly = name && tagged(all, 'Every').find(({ count, period }) => count === 1 && period === 'year')
  const [opening = first, ...later] = all.filter((clause) => clause !== yearly)
  const clauses = [opening, ...later] as const
  const [besideName = otherName] = tagged(
    clauses,
    'Every',
    'Weekdays',
    'Days',
    'Edges',
    'Dates',
    'Months',
    'Weeks',
    'Except',
    'Also',
  )
  if (name && besideName) return clash(name, besideName)

  const setting = settingFor(clauses, home, choices)
  if (setting._tag === 'Left') return setting
  const days = ruleOfDays(clauses, choices)
  const timed = days._tag === 'Left' ? days : withTimes(days.right, clauses, setting.right, choices)
  if (timed._tag === 'Left') return timed
  const rule = faultOfTimes(timed.right, clauses) ?? withoutRepeated(timed.right, clauses, choices)
  if (rule._tag === 'Left') return rule
  const locate = locateIn(setting.right)
  const limit = (kept: readonly Clause[]) =>
    limited(withWeekStart(rule.right, clauses, choices.options), kept, span, setting.right, locate, choices)
  if (!name) return limit(clauses)
  // A count is of the name's dates, which are picked from a daily recurrence.
  const [count] = tagged(clauses, 'Count')
  const daily = limit(clauses.filter((clause) => clause !== count))
  return daily._tag === 'Left' ? daily : onNamedDays(name, count?.count, daily.right, locate, choices)
}

/** The days that are half a week, and half a month, from another. */
const HALF_WEEK = 3
const HALF_MONTH = 14

/** The other meaning of "biweekly" and its kin, as the clauses that say it. */
function otherMeaning(step: Every, clauses: readonly Clause[], { rule, start }: Recurrence): Clause[] {
  const { span, adverb } = step
  const rest = clauses.filter((clause) => clause !== step)
  if (adverb === 'biannually') return [{ _tag: 'Every', count: 2, period: 'year', span }, ...rest]
  const once: Every = {
    _tag: 'Every',
    count: 1,
    period: adverb === 'biweekly' ? 'week' : 'month',
    times: 2,
    span,
  }
  if (countOfDays(rule) > 1) return [once, ...rest]
  const weekday = dayOfWeek(wallOf(start))
  const { day } = dateOf(wallOf(start))
  const both: Clause =
    adverb === 'biweekly'
      ? {
          _tag: 'Weekdays',
          days: DAYS.filter((_, index) => [0, HALF_WEEK].includes((index + 8 - weekday) % 7)),
          places: [],
          span,
        }
      : { _tag: 'Days', places: [day, day + (day > HALF_MONTH ? -HALF_MONTH : HALF_MONTH)], span }
  return [once, both, ...rest]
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

function warnOfGaps({ rule, start }: Recurrence, span: Span, trace: Trace): void {
  const { frequency, interval, weekdays, yearDays, count } = rule
  const first = dateOf(wallOf(start))
  if ((frequency !== 'month' && frequency !== 'year') || weekdays || yearDays || count === 1) return
  const day = Math.max(...(rule.monthDays ?? [first.day]))
  const months = (rule.months ?? (frequency === 'year' ? [first.month] : runOf(1, 12))).filter(
    (month) =>
      frequency === 'year' ||
      runOf(1, 12).some((steps) => (first.month + steps * interval - month) % 12 === 0),
  )
  const short = months.filter((month) => daysInMonth(COMMON_YEAR, month) < day)
  if (short.length === 0 || rule.monthDays?.includes(-1)) return
  const message =
    day === 29 ? SAY.skipsYears() : SAY.skipsMonths(printOrdinal(day), listed(short.map(printMonth)))
  trace.warn('DayOverflow', message, span)
}

/** A text's less likely readings differ from the likeliest in one of these. */
interface Variation {
  readonly doubt?: Doubt
  readonly clauses?: readonly Clause[]
  /** Another value for the period that starts at this offset of the text. */
  readonly period?: readonly [at: number, value: Interval | OpenInterval]
}

export function reduce(
  expression: EnglishRecurrenceExpression,
  setting: Setting,
  trace: Trace | undefined,
  options: LanguageOptions,
): Resolved<Recurrence> {
  // A recurrence lies ahead, whatever the caller prefers for single dates.
  const forward = options.prefer === 'past' ? { ...options, prefer: undefined } : options
  const doubts = new Map<Doubt, Span>()
  const borrowed: { readonly at: number; readonly warning: Parameters<Trace['warn']> }[] = []

  function read(
    { doubt: flipped, clauses = expression.clauses, period: other }: Variation,
    listener?: Trace,
  ) {
    const heard = new Set<number>()
    const locateIn = (zoned: Setting) => (period: IntervalExpression, now: Setting['now']) => {
      const at = period.span.start
      const isFirst = !heard.has(at)
      heard.add(at)
      if (isFirst && other?.[0] === at) return right(other[1])
      const inner: Trace | undefined =
        listener && isFirst
          ? { step: listener.step, warn: (...warning) => borrowed.push({ at, warning }) }
          : undefined
      return dialects.parts.interval.reduce(period, { ...zoned, now }, inner, forward)
    }
    return build({ ...expression, clauses }, setting, locateIn, {
      options,
      doubts(doubt, span) {
        if (listener && !doubts.has(doubt)) doubts.set(doubt, span)
        return doubt === flipped
      },
      warn: (...warning) => listener?.warn(...warning),
    })
  }

  const result = read({}, trace)
  if (!trace || result._tag === 'Left') return result
  const value = result.right
  const meaning = describeRule(value)
  trace.step(
    SAY.repeat(meaning),
    expression.span,
    instantAt(zoneOfInstant(value.start), value.start.epochSeconds),
  )

  const othersBy = (variations: readonly Variation[]): Recurrence[] =>
    variations.flatMap((variation) => {
      const other = read(variation)
      return other._tag === 'Right' && JSON.stringify(other.right) !== JSON.stringify(value)
        ? other.right
        : []
    })
  for (const [doubt, span] of doubts) {
    const describe = doubt === 'underWay' ? describeRecurrence : describeRule
    for (const other of othersBy([{ doubt }])) {
      trace.warn('Ambiguous', SAY.ambiguous(describe(value), describe(other)), span, [alternativeOf(other)])
    }
  }
  for (const {
    at,
    warning: [tag, message, span, alternatives],
  } of borrowed) {
    const periods = (alternatives ?? []).flatMap((each) =>
      each._tag === 'Interval' || each._tag === 'OpenInterval' ? { period: [at, each] as const } : [],
    )
    const others = othersBy(periods).map(alternativeOf)
    if (!alternatives || others.length > 0) trace.warn(tag, message, span, alternatives && others)
  }
  for (const step of tagged(expression.clauses, 'Every')) {
    const { count, period, adverb, vague, span } = step
    if (vague) trace.warn('Vague', SAY.vague(printEvery({ count, period })), span)
    if (!adverb || adverb === 'quarterly') continue
    const others = othersBy([{ clauses: otherMeaning(step, expression.clauses, value) }]).map(alternativeOf)
    const other = adverb === 'biannually' ? printEvery({ count: 2, period: 'year' }) : SAY.twice(period)
    trace.warn(
      'Ambiguous',
      SAY.ambiguous(printEvery({ count, period }), other),
      span,
      others.length > 0 ? others : undefined,
    )
  }
  warnOfGaps(value, tagged(expression.clauses, 'Days', 'Dates')[0]?.span ?? expression.span, trace)
  return result
}
