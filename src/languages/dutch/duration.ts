import { defineLengths, type LengthDialect } from '../../phrases/index.js'
import { DUTCH } from './language.js'

/**
 * Lengths of time in Dutch: "anderhalf uur", "2 weken en 3 dagen".
 *
 * @category Languages
 * @example
 * ```ts
 * import { dutchDuration, toISOString } from 'datelect'
 *
 * const result = dutchDuration.evaluate({ now: new Date() })('anderhalf uur')
 *
 * result._tag === 'Right' && toISOString(result.right) // => 'PT1H30M'
 * ```
 */
export const dutchDuration: LengthDialect = /* @__PURE__ */ defineLengths(DUTCH, {
  before: 'gedurende; voor',
  after: 'lang',
  agoAfter: 'geleden',
  whole: 'hele|heel; volle|vol|gehele|volledige',
  one: 'een',
  blank: 'Vul een tijdsduur met een eenheid in, bijvoorbeeld ‘90 minuten’ of ‘2 weken’.',
  misplaced: '{0} past niet bij een tijdsduur. Typ bijvoorbeeld ‘90 minuten’ of ‘2 weken’.',
})
