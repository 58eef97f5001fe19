import { defineDialect } from '../../core/define.js'
import type { Dialect } from '../../core/dialect.js'
import type { Instant } from '../../time/instant.js'
import type { CronspellExpression } from './expression.js'
import { grammar, prose } from './grammar.js'
import { print } from './print.js'
import { reduce } from './reduce.js'
import { settles } from './settles.js'

/**
 * The relative dates of cronspell, a Python package for recurring dates.
 *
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
