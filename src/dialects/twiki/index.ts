import { fieldsOfDateTime, type DateTime } from '../../combinators/vocabulary/items.js'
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

/**
 * A text as `twiki` parses it.
 *
 * @category Expressions
 */
export type TwikiExpression = DateTime

/**
 * The dates of the wikis TWiki and Foswiki.
 *
 * @category Notations
 * @example
 * ```ts
 * import { toISOString, twiki } from 'datelect'
 *
 * const result = twiki.evaluate({ now: new Date() })('31 Dec 2001 - 23:59')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2001-12-31T23:59:00+00:00'
 * ```
 */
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
