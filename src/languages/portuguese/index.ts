import type { LanguageDialects } from '../../phrases/index.js'
import { dialects } from './language.js'

export { portugueseDuration } from './duration.js'
export { portugueseRecurrence } from './repeats.js'
export { portugueseTask } from './task.js'

/**
 * A date as people type it in Portuguese, in Brazil or Portugal: "sexta à noite", "há 2 horas", "dia 5".
 *
 * @category Languages
 * @example
 * ```ts
 * import { portuguese, toISOString } from 'datelect'
 *
 * const result = portuguese.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('amanhã às 17h')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-06T17:00:00+00:00'
 * ```
 */
export const portuguese: LanguageDialects['instant'] = /* @__PURE__ */ (() => dialects.instant)()

/**
 * The whole of what `portuguese` reads, and ranges such as "de 13 a 15 de julho".
 *
 * @category Languages
 * @example
 * ```ts
 * import { portugueseInterval, toISOString } from 'datelect'
 *
 * const result = portugueseInterval.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('de 13 a 15 de julho')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-07-13T00:00:00+00:00/2024-07-16T00:00:00+00:00'
 * ```
 */
export const portugueseInterval: LanguageDialects['interval'] = /* @__PURE__ */ (() => dialects.interval)()
