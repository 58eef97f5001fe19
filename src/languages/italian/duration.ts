import { defineLengths, type LengthDialect } from '../../phrases/index.js'
import { ITALIAN } from './language.js'

/**
 * Lengths of time in Italian: "un'ora e mezza", "2 settimane e 3 giorni".
 *
 * @category Languages
 * @example
 * ```ts
 * import { italianDuration, toISOString } from 'datelect'
 *
 * const result = italianDuration.evaluate({ now: new Date('2024-06-05T10:20:00Z') })("un'ora e mezza")
 *
 * result._tag === 'Right' && toISOString(result.right) // => 'PT1H30M'
 * ```
 */
export const italianDuration: LengthDialect = /* @__PURE__ */ defineLengths(ITALIAN, {
  before: 'per; durante',
  agoAfter: 'fa',
  whole: 'tutto|tutta|intero|intera; interi|intere|completo|completa|pieni|piene',
  one: "un|una; un'",
  blank: 'Inserisci una durata con la sua unità, ad esempio «90 minuti» o «2 settimane».',
  misplaced: '{0} non fa parte di una durata. Scrivi ad esempio «90 minuti» o «2 settimane».',
})
