import type { Dialect, Instant, Interval, OpenInterval } from '../../core/index.js'
import type { EnglishExpression, EnglishIntervalExpression, EnglishOptions } from './expression.js'
import { dialects } from './language.js'

/**
 * A date as people type it: "next tuesday at 5pm", "2h ago", "Sept 5th".
 *
 * @category Start here
 * @example
 * ```ts
 * import { english, toISOString } from 'datelect'
 *
 * const result = english.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('tomorrow at 5pm')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-06T17:00:00+00:00'
 * ```
 */
export const english: Dialect<EnglishExpression, Instant, EnglishOptions> = /* @__PURE__ */ (() =>
  dialects.instant)()

/**
 * The whole of what `english` reads, and ranges: "Q3 2024", "July 13 to 15", "last 7 days".
 *
 * @category Start here
 * @example
 * ```ts
 * import { englishInterval, toISOString } from 'datelect'
 *
 * const result = englishInterval.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('July 13 to 15')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-07-13T00:00:00+00:00/2024-07-16T00:00:00+00:00'
 * ```
 */
export const englishInterval: Dialect<EnglishIntervalExpression, Interval | OpenInterval, EnglishOptions> =
  /* @__PURE__ */ (() => dialects.interval)()
