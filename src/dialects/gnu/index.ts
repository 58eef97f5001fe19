import { defineDialect } from '../../core/define.js'
import type { Dialect } from '../../core/dialect.js'
import { oneOf } from '../../core/options.js'
import type { Instant } from '../../time/instant.js'
import type { GnuExpression, GnuOptions } from './expression.js'
import { embedded, grammar, trailing } from './grammar/index.js'
import { prose } from './grammar/prose.js'
import { print } from './print.js'
import { reduce } from './reduce.js'
import { settles } from './settles.js'

export type {
  GnuExpression,
  GnuItem,
  GnuOptions,
  GnuUnit,
  Shift as GnuShift,
  TzSetting as GnuTzSetting,
  Weekday as GnuWeekday,
  Year as GnuYear,
  ZoneWord as GnuZoneWord,
} from './expression.js'

/** GNU `date -d`. */
export const gnu: Dialect<GnuExpression, Instant, GnuOptions> = /* @__PURE__ */ defineDialect({
  tags: ['Gnu'],
  options: {
    edition: /* @__PURE__ */ oneOf('current', 'classic'),
    version: /* @__PURE__ */ oneOf('9.1', '9.11'),
  },
  grammar,
  trailing,
  embedded,
  prose,
  settles,
  reduce,
  print,
})
