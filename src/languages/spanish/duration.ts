import { defineLengths, type LengthDialect } from '../../phrases/index.js'
import { SPANISH } from './language.js'

/**
 * Lengths of time in Spanish: "hora y media", "2 semanas y 3 días".
 *
 * @category Languages
 * @example
 * ```ts
 * import { spanishDuration, toISOString } from 'datelect'
 *
 * const result = spanishDuration.evaluate({ now: new Date() })('hora y media')
 *
 * result._tag === 'Right' && toISOString(result.right) // => 'PT1H30M'
 * ```
 */
export const spanishDuration: LengthDialect = /* @__PURE__ */ defineLengths(SPANISH, {
  before: 'durante; por',
  agoBefore: 'hace',
  agoAfter: '; atrás',
  whole: 'todo|toda|entero|entera; enteros|enteras|completo|completa|completos|completas',
  one: 'un|una',
  blank: 'Escriba una duración con su unidad, por ejemplo «90 minutos» o «2 semanas».',
  misplaced: '{0} no corresponde a una duración. Escriba, por ejemplo, «90 minutos» o «2 semanas».',
})
