import { defineDialect } from '../../../dialect/define.js'
import type { Dialect } from '../../../dialect/dialect.js'
import type { Interval } from '../../../time/interval.js'
import type { TwikiIntervalExpression } from './expression.js'
import { grammar } from './grammar.js'
import { print } from './print.js'
import { reduce } from './resolve.js'

/** TWiki's and Foswiki's time intervals. */
export const twikiInterval: Dialect<TwikiIntervalExpression, Interval> = defineDialect({
  tags: ['TwikiDate', 'TwikiDates', 'TwikiFrom', 'TwikiUntil'],
  grammar: () => grammar,
  reduce,
  print,
})
