import * as t from 'io-ts'
import { TIME_UNITS } from '../combinators/index.js'
import { DAYS, type Clock } from '../phrases/index.js'
import type { Clause, RecurrenceExpression } from '../phrases/repeats/expression.js'
import { between, count, node, oneOf, refined, whole } from './basics.js'
import { phraseExpression, phraseIntervalExpression } from './english-expressions.js'
import { abbreviation, namedZone } from './items.js'

const listOf = <Item>(item: t.Type<Item>): t.Type<readonly Item[]> =>
  refined(t.readonlyArray(item), `one or more of ${item.name}`, (list) => list.length > 0)

/** `codec`, with fields that may be absent, but not undefined. */
const perhaps = <Value extends object>(codec: t.Type<Value>, fields: t.Props): t.Type<Value> =>
  refined(codec, codec.name, (value) =>
    Object.entries(fields).every(([key, field]) => !(key in value) || field.is(Reflect.get(value, key))),
  )

const flag = t.literal(true)

/** A term is sound if a phrase can hold it. */
const isTerm = (term: object): boolean =>
  phraseExpression.is({ _tag: 'Phrase', terms: [term], span: { start: 0, end: 0 } })

const isClock = (input: unknown): input is Clock => node('Clock', {}).is(input) && isTerm(input)

const clock = new t.Type<Clock>(
  'Clock',
  isClock,
  (input, context) => (isClock(input) ? t.success(input) : t.failure(input, context)),
  t.identity,
)

const beside = perhaps(t.type({ side: oneOf('before', 'after', 'onOrBefore', 'onOrAfter') }), { days: count })

const weekdays = perhaps(
  node('Weekdays', { days: listOf(oneOf(...DAYS, 'workday', 'weekend')), places: t.readonlyArray(whole) }),
  { mayBeInterval: flag, isCondition: flag, isPooled: flag, beside },
)
const days = perhaps(node('Days', { places: listOf(whole) }), { mayBeInterval: flag, beside, orLast: flag })
const months = node('Months', { numbers: listOf(between(1, 12)) })
const times = node('Times', { clocks: listOf(clock) })

const clause: t.Type<Clause> = t.union([
  perhaps(node('Every', { count, period: oneOf(...TIME_UNITS, 'quarter', 'workday') }), {
    times: count,
    adverb: oneOf('biweekly', 'bimonthly', 'biannually', 'quarterly'),
    vague: flag,
    otherCount: count,
  }),
  node('Within', { period: oneOf('week', 'month', 'quarter', 'year') }),
  weekdays,
  days,
  node('Edges', { edges: listOf(oneOf('start', 'middle', 'end')) }),
  node('Dates', { month: between(1, 12), days: listOf(between(1, 999)) }),
  months,
  node('Weeks', { numbers: listOf(whole) }),
  perhaps(node('Minutes', { numbers: listOf(whole) }), { list: oneOf('hours', 'seconds', 'positions') }),
  node('Named', { name: t.string }),
  times,
  node('DayParts', { parts: listOf(oneOf('morning', 'afternoon', 'evening', 'night')) }),
  node('Hours', { from: clock, to: clock }),
  abbreviation,
  namedZone,
  perhaps(node('During', { period: phraseIntervalExpression }), { fromFirst: flag, isEach: flag }),
  node('Also', { dates: listOf(phraseExpression) }),
  perhaps(node('Count', { count: between(1, Number.MAX_SAFE_INTEGER) }), { withLeftOut: flag }),
  node('Except', { exceptions: listOf(t.union([weekdays, days, months, times, phraseIntervalExpression])) }),
  node('WeekStart', { day: oneOf(...DAYS) }),
])

/**
 * What `englishRecurrence` parses, and every other language's recurrence dialect.
 *
 * @category Codecs
 */
export const englishRecurrenceExpression: t.Type<RecurrenceExpression> = node('Repetition', {
  clauses: listOf(clause),
})
