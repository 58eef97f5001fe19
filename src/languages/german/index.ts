import type { LanguageDialects } from '../../phrases/index.js'
import { dialects } from './language.js'

export { germanDuration } from './duration.js'
export { germanRecurrence } from './repeats.js'
export { germanTask } from './task.js'

/**
 * A date as people type it in German: "nächsten Freitag", "vor 2 Stunden", "halb vier".
 *
 * @category Languages
 * @example
 * ```ts
 * import { german, toISOString } from 'datelect'
 *
 * const result = german.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('morgen um 17 Uhr')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-06T17:00:00+00:00'
 * ```
 */
export const german: LanguageDialects['instant'] = /* @__PURE__ */ (() => dialects.instant)()

/**
 * The whole of what `german` reads, and ranges such as "vom 13. bis 15. Juli".
 *
 * @category Languages
 * @example
 * ```ts
 * import { germanInterval, toISOString } from 'datelect'
 *
 * const result = germanInterval.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('vom 13. bis 15. Juli')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-07-13T00:00:00+00:00/2024-07-16T00:00:00+00:00'
 * ```
 */
export const germanInterval: LanguageDialects['interval'] = /* @__PURE__ */ (() => dialects.interval)()
