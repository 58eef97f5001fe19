import { defineDialect } from '../../core/define.js'
import type { Dialect, Field } from '../../core/dialect.js'
import type { Instant } from '../../time/instant.js'
import { fieldsDownTo, fieldsOfDateTime } from '../../combinators/vocabulary/items.js'
import type { TimeUnit } from '../../time/wall.js'
import type { CronspellExpression, CronspellOperation } from './expression.js'
import { grammar, prose } from './grammar.js'
import { print } from './print.js'
import { reduce } from './reduce.js'

function unitOf(operation: CronspellOperation): TimeUnit {
  if (operation._tag === 'WeekdayFloor') return 'day'
  return operation._tag === 'MonthFloor' ? 'month' : operation.unit
}

/** A floor drops the fields below its unit, and a step adds those down to its own: "/day +9 hours" has a time. */
function fieldsAfter(fields: readonly Field[], operation: CronspellOperation): Field[] {
  const kept = operation._tag === 'Shift' ? fields : fields.filter((field) => field === 'zone')
  return [...new Set([...fieldsDownTo(unitOf(operation)), ...kept])]
}

function fieldsOfAnchor(anchor: CronspellExpression['anchor']): Field[] {
  if (anchor?._tag === 'DateTime') return fieldsOfDateTime(anchor)
  return anchor?.zone ? [...fieldsDownTo('second'), 'zone'] : fieldsDownTo('second')
}

/** A set settles what all of its candidates do, and blank text settles nothing. */
function settles({ anchor, body }: CronspellExpression): Field[] {
  if (!anchor && body._tag === 'Chain' && body.operations.length === 0) return []
  return (body._tag === 'Set' ? body.candidates : [body])
    .map(({ operations }) => operations.reduce(fieldsAfter, fieldsOfAnchor(anchor)))
    .reduce((common, fields) => common.filter((field) => fields.includes(field)))
}

/**
 * The relative dates of cronspell, a Python package for recurring dates.
 *
 * @category Notations
 * @example
 * ```ts
 * import { cronspell, toISOString } from 'datelect'
 *
 * const firstSaturday = cronspell.evaluate({ now: new Date('2024-06-05') })('/month -1 day /sat + 1 week')
 *
 * firstSaturday._tag === 'Right' && toISOString(firstSaturday.right) // => '2024-06-01T00:00:00+00:00'
 * ```
 */
export const cronspell: Dialect<CronspellExpression, Instant> = /* @__PURE__ */ defineDialect({
  tags: ['Cronspell'],
  grammar,
  prose,
  settles,
  reduce,
  print,
})
