import type { LanguageDialects } from '../../phrases/index.js'
import { dialects } from './language.js'

export { spanishDuration } from './duration.js'
export { spanishRecurrence } from './repeats.js'
export { spanishTask } from './task.js'

/**
 * A date as people type it in Spanish: "el próximo viernes", "hace 2 horas", "5 de mayo".
 *
 * @category Languages
 * @example
 * ```ts
 * import { spanish, toISOString } from 'datelect'
 *
 * const result = spanish.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('mañana a las 5 de la tarde')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-06T17:00:00+00:00'
 * ```
 */
export const spanish: LanguageDialects['instant'] = /* @__PURE__ */ (() => dialects.instant)()

/**
 * The whole of what `spanish` reads, and ranges such as "del 13 al 15 de julio".
 *
 * @category Languages
 * @example
 * ```ts
 * import { spanishInterval, toISOString } from 'datelect'
 *
 * const result = spanishInterval.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('del 13 al 15 de julio')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-07-13T00:00:00+00:00/2024-07-16T00:00:00+00:00'
 * ```
 */
export const spanishInterval: LanguageDialects['interval'] = /* @__PURE__ */ (() => dialects.interval)()
