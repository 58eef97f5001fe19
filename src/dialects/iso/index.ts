import { rfc9557DateTime, type DateTime } from '../../combinators/index.js'
import {
  defineDialect,
  printDateTime,
  resolveDateTime,
  type Dialect,
  type Instant,
} from '../../core/index.js'

export type { OpenInterval } from '../../core/index.js'
export type { IsoIntervalExpression } from './interval/expression.js'
export { isoInterval } from './interval/index.js'
export { occurrences, type IsoIntervalValue, type RepeatingInterval } from './interval/values.js'

export type IsoExpression = DateTime

const grammar = rfc9557DateTime()

/** ISO 8601 dates and times, with what RFC 3339 and RFC 9557 add. */
export const iso: Dialect<IsoExpression, Instant> = defineDialect<IsoExpression, Instant>({
  tags: ['DateTime'],
  grammar: () => grammar,
  reduce: (dateTime, { zone }, trace) => resolveDateTime(dateTime, zone, trace),
  print: printDateTime,
})
