import type { LanguageDialects } from '../../phrases/index.js'
import { dialects } from './language.js'

export { italianDuration } from './duration.js'
export { italianRecurrence } from './repeats.js'
export { italianTask } from './task.js'

/**
 * A date as people type it in Italian: "venerdì sera", "2 ore fa", "alle tre e mezza".
 *
 * @category Languages
 * @example
 * ```ts
 * import { italian, toISOString } from 'datelect'
 *
 * const result = italian.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('domani alle 17')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-06T17:00:00+00:00'
 * ```
 */
export const italian: LanguageDialects['instant'] = /* @__PURE__ */ (() => dialects.instant)()

/**
 * The whole of what `italian` reads, and ranges such as "dal 13 al 15 luglio".
 *
 * @category Languages
 * @example
 * ```ts
 * import { italianInterval, toISOString } from 'datelect'
 *
 * const result = italianInterval.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('dal 13 al 15 luglio')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-07-13T00:00:00+00:00/2024-07-16T00:00:00+00:00'
 * ```
 */
export const italianInterval: LanguageDialects['interval'] = /* @__PURE__ */ (() => dialects.interval)()
