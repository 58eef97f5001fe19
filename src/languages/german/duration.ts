import { defineLengths, type LengthDialect } from '../../phrases/index.js'
import { GERMAN } from './language.js'

/**
 * Lengths of time in German: "anderthalb Stunden", "2 Wochen und 3 Tage".
 *
 * @category Languages
 * @example
 * ```ts
 * import { germanDuration, toISOString } from 'datelect'
 *
 * const result = germanDuration.evaluate({ now: new Date() })('anderthalb Stunden')
 *
 * result._tag === 'Right' && toISOString(result.right) // => 'PT1H30M'
 * ```
 */
export const germanDuration: LengthDialect = /* @__PURE__ */ defineLengths(GERMAN, {
  before: 'für',
  after: 'lang',
  agoBefore: 'vor',
  agoAfter: 'her',
  whole: 'ganze|ganzen|ganzes|ganzer; volle|vollen|volles|voller',
  one: 'ein|eine|einen',
  blank: 'Geben Sie eine Dauer mit Einheit ein, zum Beispiel „90 Minuten“ oder „2 Wochen“.',
  misplaced: '{0} passt nicht zu einer Dauer. Geben Sie zum Beispiel „90 Minuten“ oder „2 Wochen“ ein.',
})
