import * as E from 'fp-ts/lib/Either.js'
import { addPeriod, durationOf, type Duration, type Reducer } from '../../../core/index.js'
import { periodOf, type IsoDurationExpression } from './expression.js'
import { printDuration } from './print.js'

/** Sizes are added without their signs, since fields that cancel could hide a sum that was rounded. */
const isExact = ({ years, months, weeks, days, hours, minutes, seconds }: IsoDurationExpression): boolean =>
  Number.isSafeInteger(Math.abs(years) * 12 + Math.abs(months)) &&
  Number.isSafeInteger(Math.abs(weeks) * 7 + Math.abs(days)) &&
  Number.isSafeInteger(Math.abs(hours) * 3600 + Math.abs(minutes) * 60 + Math.abs(seconds))

export const reduce: Reducer<IsoDurationExpression, Duration> = (expression, { now, zone }, trace) => {
  const { span } = expression
  if (!isExact(expression)) {
    return E.left({ _tag: 'OutOfRange', message: 'The duration is too long to count exactly.', span })
  }
  const duration = durationOf(periodOf(expression))
  trace?.step(`count ${printDuration(expression)} from now`, span, addPeriod(zone, now, duration))
  return E.right(duration)
}
