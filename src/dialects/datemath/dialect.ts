import { defineDialect, oneOf, type Dialect, type Instant } from '../../core/index.js'
import type { DatemathExpression, DatemathOptions } from './expression.js'
import { grammar, prose } from './grammar.js'
import { WEEKDAYS } from './operations.js'
import { print } from './print.js'
import { reduce } from './reduce.js'
import { settles } from './settles.js'

const optionChecks = () => ({
  roundUp: oneOf(true, false),
  roundUpDates: oneOf(true, false),
  weekStart: {
    ...oneOf(...Object.keys(WEEKDAYS), 0, 1, 2, 3, 4, 5, 6, 7),
    expected: 'a day such as monday, or a number from 0 to 7',
  },
  fiscalYearStart: { ...oneOf(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12), expected: 'a month from 1 to 12' },
})

/**
 * The date math of Elasticsearch, Kibana and Grafana: "now-7d/d".
 *
 * @example
 * ```ts
 * import { datemath, toISOString } from 'datelect'
 *
 * const result = datemath.evaluate({ now: new Date('2024-06-05T10:20Z') })('now-7d/d')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-05-29T00:00:00+00:00'
 * ```
 */
export const datemath: Dialect<DatemathExpression, Instant, DatemathOptions> = /* @__PURE__ */ defineDialect({
  tags: ['Datemath'],
  options: /* @__PURE__ */ optionChecks(),
  grammar,
  prose,
  settles,
  reduce,
  print,
})
