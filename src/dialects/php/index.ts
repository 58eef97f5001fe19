import { defineDialect } from '../../core/define.js'
import type { Dialect } from '../../core/dialect.js'
import { oneOf } from '../../core/options.js'
import type { Instant } from '../../time/instant.js'
import type { PhpExpression, PhpOptions } from './expression.js'
import { embedded, fallback, grammar } from './grammar/index.js'
import { prose } from './grammar/prose.js'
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

/** PHP's `strtotime`. */
export const php: Dialect<PhpExpression, Instant, PhpOptions> = /* @__PURE__ */ defineDialect({
  tags: ['Php'],
  options: { edition: /* @__PURE__ */ oneOf('current', 'classic') },
  grammar,
  fallback,
  embedded,
  prose,
  settles,
  reduce,
  print,
})
