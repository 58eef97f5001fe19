import { defineDialect, type Dialect, type Field, type Recurrence } from '../../core/index.js'
import { isShorter } from '../../time/recurrence/validity.js'
import type { RRuleExpression } from './expression.js'
import { grammar } from './grammar/index.js'
import { prose } from './grammar/prose.js'
import { print } from './print.js'
import { reduce } from './reduce.js'

/** The days always follow from the rule. The time of day and the zone may be left to the context. */
function settles({ start, rule }: RRuleExpression): Field[] {
  const hasTime = start ? start.time !== null : rule && (rule.hours ?? isShorter(rule.frequency, 'day'))
  return [
    'year',
    'month',
    'day',
    ...(hasTime ? ['time' as const] : []),
    ...(start?.zone ? ['zone' as const] : []),
  ]
}

/**
 * The recurrence rules of iCalendar (RFC 5545): a bare rule, which starts now, or an event's lines, such as DTSTART,
 * DTEND, RRULE and EXDATE.
 *
 * @category Notations
 * @example
 * ```ts
 * import { occurrences, rrule, toISOString } from 'datelect'
 *
 * const read = rrule.evaluate({ now: new Date('2024-06-05T09:00Z') })
 * const fridays = read('FREQ=WEEKLY;BYDAY=FR;COUNT=2')
 * const dates = fridays._tag === 'Right' ? [...occurrences(fridays.right)] : []
 * dates.map(toISOString) // => ['2024-06-07T09:00:00+00:00', '2024-06-14T09:00:00+00:00']
 * ```
 */
export const rrule: Dialect<RRuleExpression, Recurrence> = /* @__PURE__ */ defineDialect({
  tags: ['RRule'],
  // An exported event carries its zone's history, which in Thunderbird's files is 14,000 characters for each zone.
  maxLength: 100_000,
  grammar,
  prose,
  settles,
  reduce,
  print,
})
