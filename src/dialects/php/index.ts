import { defineDialect } from '../../core/define.js'
import type { Dialect } from '../../core/dialect.js'
import { oneOf } from '../../core/options.js'
import type { Instant } from '../../time/instant.js'
import type { PhpExpression, PhpOptions } from './expression.js'
import { embedded, fallback, grammar, prose } from './grammar/index.js'
import { print } from './print.js'
import { reduce } from './reduce.js'
import { settles } from './settles.js'

export type {
  Ago as PhpAgo,
  EdgeOfMonth as PhpEdgeOfMonth,
  IgnoredWord as PhpIgnoredWord,
  Keyword as PhpKeyword,
  MonthDay as PhpMonthDay,
  PhpExpression,
  PhpItem,
  PhpOptions,
  PhpUnit,
  QuarterHour as PhpQuarterHour,
  Shift as PhpShift,
  Weekday as PhpWeekday,
  WeekdayOfMonth as PhpWeekdayOfMonth,
  WeekShift as PhpWeekShift,
  Year as PhpYear,
  ZonedDateTime as PhpZonedDateTime,
  ZoneItem as PhpZoneItem,
} from './expression.js'

/**
 * PHP's `strtotime`. Like PHP, it rolls an impossible date over, unless the context is `strict`.
 *
 * @category Notations
 * @example
 * ```ts
 * import { php, toISOString } from 'datelect'
 *
 * const result = php.evaluate({ now: new Date('2024-06-05T10:20Z') })('first sat of July 2008')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2008-07-05T00:00:00+00:00'
 * ```
 */
export const php: Dialect<PhpExpression, Instant, PhpOptions> = /* @__PURE__ */ defineDialect({
  tags: ['Php'],
  options: { edition: /* @__PURE__ */ oneOf('current', 'classic') },
  grammar,
  fallback,
  embedded,
  prose,
  neighbours: () => ({ english: true }),
  settles,
  reduce,
  print,
})
