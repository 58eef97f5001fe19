import { defineDialect } from '../../../core/define.js'
import type { Dialect } from '../../../core/dialect.js'
import type { Interval } from '../../../time/interval.js'
import type { TwikiIntervalExpression } from './expression.js'
import { grammar, prose } from './grammar.js'
import { print } from './print.js'
import { reduce } from './reduce.js'
import { settles } from './settles.js'

/** TWiki's and Foswiki's time intervals. */
export const twikiInterval: Dialect<TwikiIntervalExpression, Interval> = /* @__PURE__ */ defineDialect({
  tags: ['TwikiDate', 'TwikiDates', 'TwikiFrom', 'TwikiUntil'],
  grammar,
  prose,
  settles,
  reduce,
  print,
})
