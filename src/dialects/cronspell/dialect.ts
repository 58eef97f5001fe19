import { defineDialect } from '../../core/define.js'
import type { Dialect } from '../../core/dialect.js'
import type { Instant } from '../../time/instant.js'
import type { CronspellExpression } from './expression.js'
import { grammar, prose } from './grammar.js'
import { print } from './print.js'
import { reduce } from './reduce.js'
import { settles } from './settles.js'

/** cronspell's relative dates, such as "/month -1 day /sat + 1 week". */
export const cronspell: Dialect<CronspellExpression, Instant> = /* @__PURE__ */ defineDialect({
  tags: ['Cronspell'],
  grammar,
  prose,
  settles,
  reduce,
  print,
})
