import type { DateTime } from '../../combinators/vocabulary/items.js'
import { fieldsOfDateTime } from '../../combinators/vocabulary/precision.js'
import { resolveDateTime } from '../../core/date-time.js'
import { defineDialect } from '../../core/define.js'
import { printDateTime } from '../../core/describe.js'
import type { Dialect } from '../../core/dialect.js'
import type { Instant } from '../../time/instant.js'
import { grammar, prose } from './grammar.js'

export type {
  TwikiDate,
  TwikiDuration,
  TwikiDurationPart,
  TwikiIntervalExpression,
  TwikiUnit,
} from './interval/expression.js'
export { twikiInterval } from './interval/index.js'

export type TwikiExpression = DateTime

/** TWiki's and Foswiki's dates. */
export const twiki: Dialect<TwikiExpression, Instant> = /* @__PURE__ */ defineDialect<
  TwikiExpression,
  Instant
>({
  tags: ['DateTime'],
  grammar,
  prose,
  settles: fieldsOfDateTime,
  reduce: (dateTime, { zone }, trace) => resolveDateTime(dateTime, zone, trace),
  print: printDateTime,
})
