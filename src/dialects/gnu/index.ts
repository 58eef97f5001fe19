import { defineDialect } from '../../core/define.js'
import type { Dialect } from '../../core/dialect.js'
import { oneOf } from '../../core/options.js'
import type { Instant } from '../../time/instant.js'
import type { GnuExpression, GnuOptions } from './expression.js'
import { grammar, trailing } from './grammar/index.js'
import { print } from './print.js'
import { reduce } from './reduce.js'

export type { GnuExpression, GnuItem, GnuOptions, GnuUnit } from './expression.js'

/** GNU `date -d`. */
export const gnu: Dialect<GnuExpression, Instant, GnuOptions> = defineDialect({
  tags: ['Gnu'],
  options: { edition: oneOf('current', 'classic') },
  grammar,
  trailing,
  reduce,
  print,
})
