import { defineDialect } from '../../dialect/define.js'
import type { Dialect } from '../../dialect/dialect.js'
import { oneOf } from '../../dialect/options.js'
import type { Instant } from '../../time/instant.js'
import type { GnuExpression, GnuOptions } from './expression.js'
import { grammar, trailing } from './grammar/index.js'
import { print } from './print.js'
import { reduce } from './resolve.js'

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
