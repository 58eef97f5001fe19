import { defineDialect } from '../../core/define.js'
import type { Dialect } from '../../core/dialect.js'
import { oneOf } from '../../core/options.js'
import type { Infinite, Instant } from '../../time/instant.js'
import { isAbbreviationSet } from './abbreviations.js'
import type { PostgresExpression, PostgresOptions } from './expression.js'
import { grammar, trailing } from './grammar/index.js'
import { print } from './print.js'
import { reduce } from './reduce.js'

export type { PostgresExpression, PostgresOptions } from './expression.js'

/** PostgreSQL's input for `timestamptz`. */
export const postgres: Dialect<PostgresExpression, Instant | Infinite, PostgresOptions> = defineDialect({
  tags: ['Fields', 'Special'],
  options: {
    dateOrder: oneOf('MDY', 'DMY', 'YMD'),
    abbreviations: {
      expected: 'an object from words to zone names, offsets or seconds',
      accepts: isAbbreviationSet,
    },
  },
  grammar,
  trailing,
  reduce,
  print,
})
