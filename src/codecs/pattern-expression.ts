import * as t from 'io-ts'
import type { PatternFields } from '../dialects/pattern/expression.js'
import type { PatternExpression } from '../index.js'
import { daysInMonth } from '../time/calendar.js'
import { between, nanosecond, node, nullable, oneOf, refined, span, weekday } from './basics.js'

const shared = {
  nanosecond,
  offset: nullable(between(-86_399, 86_399)),
  zone: nullable(t.string),
  abbreviation: nullable(t.string),
}

/** With no year, February may have 29 days. */
const A_LEAP_YEAR = 2000

/** The tag promises a kind of value, so the fields must be those of that kind. */
function isConsistent({ _tag, year, month, day, weekday, time, offset, zone }: PatternFields): boolean {
  if (day === null ? weekday !== null : month === null || day > daysInMonth(year ?? A_LEAP_YEAR, month)) {
    return false
  }
  const [hasDate, hasTime] = [(year ?? month) !== null, time !== null]
  if ((offset ?? zone) !== null) return _tag === 'PatternInstant' && (hasDate || hasTime)
  return hasTime ? _tag === (hasDate ? 'PatternDateTime' : 'PatternTime') : hasDate && _tag === 'PatternDate'
}

const fields = refined<PatternFields>(
  t.type({
    ...shared,
    _tag: oneOf('PatternDate', 'PatternTime', 'PatternDateTime', 'PatternInstant'),
    // An ISO week may start in the year before its own, or end in the year after.
    year: nullable(between(-1, 10_000)),
    assumedCentury: t.boolean,
    month: nullable(between(1, 12)),
    day: nullable(between(1, 31)),
    weekday: nullable(weekday),
    time: nullable(between(0, 86_399)),
    span,
  }),
  'PatternFields',
  isConsistent,
)

const epoch = node('PatternEpoch', {
  ...shared,
  epochSeconds: between(-1e11, 1e11),
  inMilliseconds: t.boolean,
})

/**
 * A stored expression of `pattern` or `strptime`. Any pattern that gives the same kind of value can resolve it.
 *
 * @category Codecs
 */
export const patternExpression: t.Type<PatternExpression> = t.union([fields, epoch], 'PatternExpression')
