import { fieldsOfDateTime, isoInProse, rfc9557DateTime, type DateTime } from '../../combinators/index.js'
import {
  defineDialect,
  printDateTime,
  resolveDateTime,
  type Dialect,
  type Instant,
} from '../../core/index.js'

/**
 * A text as `iso` parses it.
 *
 * @category Expressions
 */
export type IsoExpression = DateTime

/**
 * ISO 8601 dates and times, with what RFC 3339 and RFC 9557 add.
 *
 * @category Notations
 * @example
 * ```ts
 * import { iso, toISOString } from 'datelect'
 *
 * const result = iso.evaluate({ now: new Date() })('2024-W22-6T10:00[Europe/Paris]')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-01T10:00:00+02:00'
 * ```
 */
export const iso: Dialect<IsoExpression, Instant> = /* @__PURE__ */ defineDialect<IsoExpression, Instant>({
  tags: ['DateTime'],
  grammar: rfc9557DateTime,
  prose: isoInProse,
  settles: fieldsOfDateTime,
  reduce: (dateTime, { zone }, trace) => resolveDateTime(dateTime, zone, trace),
  print: printDateTime,
})
