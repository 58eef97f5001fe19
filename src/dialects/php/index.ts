import { defineDialect } from '../../core/define.js'
import type { Dialect } from '../../core/dialect.js'
import { oneOf } from '../../core/options.js'
import type { Instant } from '../../time/instant.js'
import type { PhpExpression, PhpOptions } from './expression.js'
import { fallback, grammar } from './grammar/index.js'
import { print } from './print.js'
import { reduce } from './reduce.js'

export type { PhpExpression, PhpItem, PhpOptions, PhpUnit } from './expression.js'

/** PHP's `strtotime`. */
export const php: Dialect<PhpExpression, Instant, PhpOptions> = defineDialect({
  tags: ['Php'],
  options: { edition: oneOf('current', 'classic') },
  grammar,
  fallback,
  reduce,
  print,
})
