import type { LanguageDialects } from '../../phrases/index.js'
import { dialects } from './language.js'

export { frenchDuration } from './duration.js'
export { frenchRecurrence } from './repeats.js'
export { frenchTask } from './task.js'

/**
 * A date as people type it in French: "vendredi prochain", "il y a 2 heures", "le 1er mai".
 *
 * @category Languages
 * @example
 * ```ts
 * import { french, toISOString } from 'datelect'
 *
 * const result = french.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('demain à 17h')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-06T17:00:00+00:00'
 * ```
 */
export const french: LanguageDialects['instant'] = /* @__PURE__ */ (() => dialects.instant)()

/**
 * The whole of what `french` reads, and ranges such as "du 13 au 15 juillet".
 *
 * @category Languages
 * @example
 * ```ts
 * import { frenchInterval, toISOString } from 'datelect'
 *
 * const result = frenchInterval.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('du 13 au 15 juillet')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-07-13T00:00:00+00:00/2024-07-16T00:00:00+00:00'
 * ```
 */
export const frenchInterval: LanguageDialects['interval'] = /* @__PURE__ */ (() => dialects.interval)()
