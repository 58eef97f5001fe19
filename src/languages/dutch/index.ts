import type { LanguageDialects } from '../../phrases/index.js'
import { dialects } from './language.js'

export { dutchDuration } from './duration.js'
export { dutchRecurrence } from './repeats.js'
export { dutchTask } from './task.js'

/**
 * A date as people type it in Dutch: "vrijdagavond", "2 uur geleden", "half vier".
 *
 * @category Languages
 * @example
 * ```ts
 * import { dutch, toISOString } from 'datelect'
 *
 * const result = dutch.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('morgen om 17 uur')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-06T17:00:00+00:00'
 * ```
 */
export const dutch: LanguageDialects['instant'] = /* @__PURE__ */ (() => dialects.instant)()

/**
 * The whole of what `dutch` reads, and ranges. "t/m" takes in its last day, and "tot" does not.
 *
 * @category Languages
 * @example
 * ```ts
 * import { dutchInterval, toISOString } from 'datelect'
 *
 * const result = dutchInterval.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('13 t/m 15 juli')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-07-13T00:00:00+00:00/2024-07-16T00:00:00+00:00'
 * ```
 */
export const dutchInterval: LanguageDialects['interval'] = /* @__PURE__ */ (() => dialects.interval)()
