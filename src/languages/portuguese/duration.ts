import { defineLengths, type LengthDialect } from '../../phrases/index.js'
import { PORTUGUESE } from './language.js'

/**
 * Lengths of time in Portuguese: "uma hora e meia", "2 semanas e 3 dias".
 *
 * @category Languages
 * @example
 * ```ts
 * import { portugueseDuration, toISOString } from 'datelect'
 *
 * const result = portugueseDuration.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('uma hora e meia')
 *
 * result._tag === 'Right' && toISOString(result.right) // => 'PT1H30M'
 * ```
 */
export const portugueseDuration: LengthDialect = /* @__PURE__ */ defineLengths(PORTUGUESE, {
  before: 'durante; por',
  agoBefore: 'há; faz',
  agoAfter: 'atrás',
  whole: 'inteiro|inteira; inteiros|inteiras|completo|completa|completos|completas',
  one: 'um|uma',
  blank: 'Indique uma duração com a unidade, por exemplo “90 minutos” ou “2 semanas”.',
  misplaced: '{0} não faz parte de uma duração. Escreva, por exemplo, “90 minutos” ou “2 semanas”.',
})
