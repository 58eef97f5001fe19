import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { TIME_UNITS } from '../combinators/index.js'
import type { Recurrence, RRuleExpression } from '../index.js'
import { daysInMonth } from '../time/calendar.js'
import { wallOf } from '../time/instant.js'
import { standardRule } from '../time/recurrence/standard-rule.js'
import { faultOf, faultOfRule, isShorter, RANGES, withoutRepeats } from '../time/recurrence/validity.js'
import { between, node, nullable, oneOf, refined, span, weekday, whole } from './basics.js'
import { duration, instant, plainDate } from './values.js'

/** The ranges, and which parts go together, are left to `faultOfRule`. */
const numbers = t.readonlyArray(whole)

const steps = { frequency: oneOf(...TIME_UNITS), interval: whole }

const choices = {
  count: whole,
  months: numbers,
  weeks: numbers,
  yearDays: numbers,
  monthDays: numbers,
  weekdays: t.readonlyArray(t.intersection([t.type({ weekday }), t.partial({ nth: whole })])),
  hours: numbers,
  minutes: numbers,
  seconds: numbers,
  positions: numbers,
  weekStart: weekday,
}

export const RULE_KEYS = [...Object.keys(steps), ...Object.keys(choices), 'until', 'times']

/** `codec`, with a change to each value that it decodes. */
const tidied = <Value>(tidy: (value: Value) => Value, codec: t.Type<Value>): t.Type<Value> =>
  new t.Type(
    codec.name,
    codec.is,
    (input, context) => E.map(tidy)(codec.validate(input, context)),
    t.identity,
  )

export const withoutRepeatsInRule = (value: Recurrence): Recurrence => ({
  ...value,
  rule: withoutRepeats(value.rule),
})

/**
 * A stored `Recurrence`. What it accepts, `occurrences`, `toRRule` and `toCron` can take.
 *
 * @category Codecs
 */
export const recurrence: t.Type<Recurrence> = tidied(
  withoutRepeatsInRule,
  refined<Recurrence>(
    t.intersection([
      t.type({
        _tag: t.literal('Recurrence'),
        start: instant,
        allDay: t.boolean,
        rule: t.intersection([t.type(steps), t.partial({ ...choices, until: instant, times: numbers })]),
        added: t.readonlyArray(instant),
        excluded: t.readonlyArray(t.union([instant, plainDate])),
      }),
      t.partial({ duration }),
    ]),
    'Recurrence',
    (value) => !faultOf(value) && standardRule(value.rule, wallOf(value.start)) !== undefined,
  ),
)

const date = refined(
  t.type({
    year: between(0, 9999),
    month: between(1, 12),
    day: between(1, 31),
    time: nullable(between(...RANGES.times)),
    zone: nullable(t.string),
    span,
  }),
  'RRuleDate',
  ({ year, month, day, time, zone }) => day <= daysInMonth(year, month) && (time !== null || zone === null),
)

const line = t.intersection([
  t.type({ ...steps, span }),
  t.partial({ ...choices, until: date, skip: oneOf('backward', 'forward') }),
])

const length = refined(
  t.type({ days: whole, seconds: whole, span }),
  'RRuleDuration',
  ({ days, seconds }) => days * seconds >= 0,
)

/**
 * A stored expression of `rrule`.
 *
 * @category Codecs
 */
export const rruleExpression: t.Type<RRuleExpression> = tidied(
  (expression) => ({ ...expression, rule: expression.rule && withoutRepeats(expression.rule) }),
  refined<RRuleExpression>(
    t.intersection([
      node('RRule', {
        start: nullable(date),
        rule: nullable(line),
        added: t.readonlyArray(date),
        excluded: t.readonlyArray(date),
      }),
      t.partial({ end: date, duration: length }),
    ]),
    'RRuleExpression',
    ({ start, rule }) =>
      rule
        ? !faultOfRule(rule) && !(start?.time === null && isShorter(rule.frequency, 'day'))
        : start !== null,
  ),
)
