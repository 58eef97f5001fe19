import { fieldsOfDateTime, isoInProse, rfc9557DateTime, type DateTime } from '../../combinators/index.js'
import {
  defineDialect,
  printDateTime,
  resolveDateTime,
  type Dialect,
  type Instant,
} from '../../core/index.js'

export type IsoExpression = DateTime

/** ISO 8601 dates and times, with what RFC 3339 and RFC 9557 add. */
export const iso: Dialect<IsoExpression, Instant> = /* @__PURE__ */ defineDialect<IsoExpression, Instant>({
  tags: ['DateTime'],
  grammar: rfc9557DateTime,
  prose: isoInProse,
  settles: fieldsOfDateTime,
  reduce: (dateTime, { zone }, trace) => resolveDateTime(dateTime, zone, trace),
  print: printDateTime,
})
