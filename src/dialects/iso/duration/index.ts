import * as E from 'fp-ts/lib/Either.js'
import {
  addPeriod,
  defineDialect,
  durationOf,
  type Dialect,
  type Duration,
  type Reducer,
} from '../../../core/index.js'
import { periodOf, printDuration, type IsoDurationExpression } from './expression.js'
import { durationInProse, signedDuration } from './grammar.js'

/** Sizes are added without their signs, since fields that cancel could hide a sum that was rounded. */
const isExact = ({ years, months, weeks, days, hours, minutes, seconds }: IsoDurationExpression): boolean =>
  Number.isSafeInteger(Math.abs(years) * 12 + Math.abs(months)) &&
  Number.isSafeInteger(Math.abs(weeks) * 7 + Math.abs(days)) &&
  Number.isSafeInteger(Math.abs(hours) * 3600 + Math.abs(minutes) * 60 + Math.abs(seconds))

const reduce: Reducer<IsoDurationExpression, Duration> = (expression, { now, zone }, trace) => {
  const { span } = expression
  if (!isExact(expression)) {
    return E.left({ _tag: 'OutOfRange', message: 'The duration is too long to count exactly.', span })
  }
  const duration = durationOf(periodOf(expression))
  trace?.step(`count ${printDuration(expression)} from now`, span, addPeriod(zone, now, duration))
  return E.right(duration)
}

/**
 * ISO 8601 durations, such as "PT16H40M" and "-P1D".
 *
 * @category Notations
 * @example
 * ```ts
 * import { durationOf, isoDuration } from 'datelect'
 *
 * const result = isoDuration.evaluate({ now: new Date() })('P1Y2W')
 *
 * result._tag === 'Right' && result.right // => durationOf({ months: 12, days: 14 })
 * ```
 */
export const isoDuration: Dialect<IsoDurationExpression, Duration> = /* @__PURE__ */ defineDialect({
  tags: ['Duration'],
  grammar: signedDuration,
  prose: durationInProse,
  reduce,
  print: printDuration,
})
