import { defineLengths, type LanguageDialects, type LengthDialect } from '../../phrases/index.js'
import { dialects, DUTCH } from './language.js'

export { dutchRecurrence } from './repeats.js'

/**
 * A date as people type it in Dutch: "vrijdagavond", "2 uur geleden", "half vier".
 *
 * @category Languages
 * @example
 * ```ts
 * import { dutch, toISOString } from 'datelect'
 *
 * const result = dutch.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('morgen om 17 uur')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-06T17:00:00+00:00'
 * ```
 */
export const dutch: LanguageDialects['instant'] = /* @__PURE__ */ (() => dialects.instant)()

/**
 * The whole of what `dutch` reads, and ranges. "t/m" takes in its last day, and "tot" does not.
 *
 * @category Languages
 * @example
 * ```ts
 * import { dutchInterval, toISOString } from 'datelect'
 *
 * const result = dutchInterval.evaluate({ now: new Date('2024-06-05T10:20:00Z') })('13 t/m 15 juli')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-07-13T00:00:00+00:00/2024-07-16T00:00:00+00:00'
 * ```
 */
export const dutchInterval: LanguageDialects['interval'] = /* @__PURE__ */ (() => dialects.interval)()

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
