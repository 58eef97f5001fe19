import { defineDialect, type Dialect, type Duration } from '../../../core/index.js'
import type { IsoDurationExpression } from './expression.js'
import { durationInProse, signedDuration } from './grammar.js'
import { printDuration } from './print.js'
import { reduce } from './reduce.js'

/**
 * ISO 8601 durations, such as "PT16H40M" and "-P1D".
 *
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
