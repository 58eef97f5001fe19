import { defineDialect, type Dialect } from '../../../core/index.js'
import type { IsoIntervalExpression } from './expression.js'
import { grammar, prose } from './grammar.js'
import { print } from './print.js'
import { reduce } from './reduce.js'
import { settles } from './settles.js'
import type { IsoIntervalValue } from './values.js'

/** ISO 8601 intervals, open and repeating ones included. */
export const isoInterval: Dialect<IsoIntervalExpression, IsoIntervalValue> = /* @__PURE__ */ defineDialect({
  tags: ['IsoDate', 'IsoDates', 'IsoFrom', 'IsoUntil', 'IsoOpenEnd', 'IsoOpenStart', 'IsoRepeating'],
  grammar,
  prose,
  settles,
  reduce,
  print,
})
