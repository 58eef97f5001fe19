import { defineLengths, type LengthDialect } from '../../phrases/index.js'
import { FRENCH } from './language.js'

/**
 * Lengths of time in French: "une heure et demie", "2 semaines et 3 jours".
 *
 * @category Languages
 * @example
 * ```ts
 * import { frenchDuration, toISOString } from 'datelect'
 *
 * const result = frenchDuration.evaluate({ now: new Date() })('une heure et demie')
 *
 * result._tag === 'Right' && toISOString(result.right) // => 'PT1H30M'
 * ```
 */
export const frenchDuration: LengthDialect = /* @__PURE__ */ defineLengths(FRENCH, {
  before: 'pendant; durant|pour',
  after: '; durant',
  agoBefore: 'il y a',
  whole: 'toute|tout|entière|entier',
  one: 'un|une',
  blank: 'Saisissez une durée avec son unité, par exemple « 1 h 30 » ou « 2 semaines ».',
  misplaced: '{0} ne convient pas dans une durée. Saisissez par exemple « 1 h 30 » ou « 2 semaines ».',
})
