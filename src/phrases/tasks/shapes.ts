/** What the rules for tasks ask of a date's expression. */
import type { Span } from '../../combinators/index.js'
import type { Amount, IntervalExpression, Phrase, Term } from '../expression.js'
import { DAY, DAYS, sizeOf } from '../periods.js'
import { daysAt, every, hasAny, isClosed, phrasesOf, weekdaysOn } from '../repeats/expression.js'
import type { Clause, RecurrenceExpression } from '../repeats/expression.js'
import { finestOf, grainOf, isKind, lastOf } from '../shape.js'

export type When = IntervalExpression | RecurrenceExpression

export const isRepeat = (when: When): when is RecurrenceExpression => when._tag === 'Repetition'

export const isOpen = (when: When): boolean => when._tag === 'Range' && !isClosed(when)

export const isUnderADay = (amounts: readonly Amount[]): boolean =>
  sizeOf(finestOf(amounts)) < DAY && amounts.every(({ period }) => period !== 'night')

export const termsOf = (when: When): Term[] => phrasesOf(when).flatMap(({ terms }) => terms)

/** Whether a phrase names a time, a day, or a longer period. "in 2 weeks" names a day. */
export function scaleOf(phrase: Phrase): 'time' | 'day' | 'period' {
  const last = lastOf(phrase)
  const size = sizeOf(grainOf(last))
  if (size < DAY) return 'time'
  const isThird = last._tag === 'Edge' && last.vague
  const isRun = last._tag === 'Nth' && last.count > 1
  if (last._tag === 'Shift') return grainOf(last) === 'weekend' ? 'period' : 'day'
  return size === DAY && !isThird && !isRun ? 'day' : 'period'
}

export const isPeriod = (when: When): boolean => when._tag === 'Phrase' && scaleOf(when) === 'period'

export const hasTime = (when: When): boolean =>
  isRepeat(when)
    ? hasAny(when.clauses, 'Times', 'Hours', 'DayParts')
    : phrasesOf(when).some((phrase) => scaleOf(phrase) === 'time')

export const isTimeOfDay = (term: Term): boolean =>
  term._tag === 'Clock' ||
  (term._tag === 'Recurring' && isKind(term, 'dayPart')) ||
  (term._tag === 'Edge' && sizeOf(grainOf(term)) < DAY)

/** "at 5", "2-4pm" and "by eod" say nothing of the day. */
export function isOnlyTime(when: When): boolean {
  const terms = termsOf(when)
  return terms.length > 0 && terms.every(isTimeOfDay)
}

/** As a range, "tomorrow after 5pm" ends with that day. A task only starts then. */
export function withoutEndOfDay(when: When): When {
  if (when._tag !== 'Range' || !when.start || !when.end) return when
  const {
    terms: [end],
    span,
  } = when.end.phrase
  const isUnwritten = end._tag === 'Clock' && end.hour === 24 && span.start <= when.start.phrase.span.start
  return isUnwritten ? { ...when, end: null } : when
}

/** The same day in each month: "the 15th", "the last day", "the first monday". */
function dayOfEachMonth(day: Term): Clause | undefined {
  if (day._tag === 'PartialDate') return day.day ? daysAt([day.day], day.span) : undefined
  if (day._tag !== 'Nth' || day.count !== 1) return undefined
  const weekday = DAYS.find((name) => name === day.period)
  if (weekday) return weekdaysOn([weekday], [day.index], day.span)
  return day.period === 'day' ? daysAt([day.index], day.span) : undefined
}

/** "first monday of the month" and "the 15th of the month" do not say which month, and so may mean each. */
export function monthlyOf(when: When): RecurrenceExpression | undefined {
  const [month, day, clock] = when._tag === 'Phrase' ? when.terms : []
  if (month?._tag !== 'Recurring' || month.period !== 'month' || !day) return undefined
  const days = month.span.start !== day.span.start && dayOfEachMonth(day)
  if (!days || (clock && clock._tag !== 'Clock')) return undefined
  const times: Clause[] = clock ? [{ _tag: 'Times', clocks: [clock], span: clock.span }] : []
  return { _tag: 'Repetition', clauses: [every(1, 'month', month.span), days, ...times], span: when.span }
}

/** "tomorrow" and "in 2 days" describe no noun, as "friday" may. */
export const isAdverb = (when: When): boolean =>
  termsOf(when).some(
    (term) => term._tag === 'Shift' || (term._tag === 'Relative' && !isKind(term, 'dayName')),
  )

/** "yesterday", "last week", "2 days ago" */
export const isPast = (when: When): boolean =>
  when._tag === 'Lasting'
    ? when.direction < 0 && !when.anchor
    : termsOf(when).some(
        (term) =>
          (term._tag === 'Relative' && term.offset < 0 && !term.anchor) ||
          (term._tag === 'Shift' && term.direction < 0 && !term.anchor),
      )

/** The clocks, and the days or years without a month. These are the terms that a bare number can be. */
export function numbersIn(node: unknown): Span[] {
  if (typeof node !== 'object' || node === null) return []
  const term = node as Term
  const isNumber = term._tag === 'Clock' || (term._tag === 'PartialDate' && term.month === null)
  return isNumber ? [term.span] : Object.values(node).flatMap(numbersIn)
}
