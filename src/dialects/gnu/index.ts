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

/**
 * GNU `date -d`.
 *
 * @example
 * ```ts
 * import { gnu, toISOString } from 'datelect'
 *
 * const result = gnu.evaluate({ now: new Date('2024-06-05T10:20Z') })('TZ="Asia/Tokyo" next friday 9am')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-07T09:00:00+09:00'
 * ```
 */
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
