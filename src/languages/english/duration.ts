import { defineLengths, type LengthDialect } from '../../phrases/index.js'
import { MESSAGES } from './messages.js'
import { VOCABULARY } from './vocabulary.js'
import { printAmounts } from './words.js'

/**
 * Lengths of time as people write them: "1h30m", "2 weeks and 3 days".
 *
 * @category Languages
 * @example
 * ```ts
 * import { englishDuration, toISOString } from 'datelect'
 *
 * const result = englishDuration.evaluate({ now: new Date() })('an hour and a half')
 *
 * result._tag === 'Right' && toISOString(result.right) // => 'PT1H30M'
 * ```
 */
export const englishDuration: LengthDialect = /* @__PURE__ */ defineLengths(
  { vocabulary: VOCABULARY, wording: { amounts: printAmounts }, messages: MESSAGES },
  {
    agoAfter: 'ago',
    blank: 'Type a length of time with its unit, such as "1h 30m" or "2 weeks".',
    misplaced: '{0} does not fit in a length of time; type one such as "1h 30m" or "2 weeks".',
  },
)
