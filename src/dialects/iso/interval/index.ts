import { defineDialect, type Dialect } from '../../../core/index.js'
import type { IsoIntervalExpression } from './expression.js'
import { grammar, prose } from './grammar.js'
import { print } from './print.js'
import { reduce } from './reduce.js'
import { settles } from './settles.js'
import type { IsoIntervalValue } from './values.js'

/**
 * ISO 8601 intervals, open and repeating ones included.
 *
 * @example
 * ```ts
 * import { isoInterval, toISOString } from 'datelect'
 *
 * const result = isoInterval.evaluate({ now: new Date() })('2024-01-31/P1M')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-01-31T00:00:00+00:00/2024-02-29T00:00:00+00:00'
 * ```
 */
export const isoInterval: Dialect<IsoIntervalExpression, IsoIntervalValue> = /* @__PURE__ */ defineDialect({
  tags: ['IsoDate', 'IsoDates', 'IsoFrom', 'IsoUntil', 'IsoOpenEnd', 'IsoOpenStart', 'IsoRepeating'],
  grammar,
  prose,
  settles,
  reduce,
  print,
})
