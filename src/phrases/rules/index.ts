import type { Rules } from '../grammar/pattern.js'
import type { Tokens } from '../grammar/tokens.js'
import { clockRules } from './clocks.js'
import { dateRules } from './dates.js'
import { littleWordRules } from './little-words.js'
import { numericRules } from './numeric.js'
import { nameRules, nearRules, partRules } from './periods.js'
import { runRules } from './runs.js'
import { zoneRules } from './zones.js'

/**
 * The rules that need only a vocabulary: names, runs and parts of periods, days near today, dates, times, zones and little
 * words. A language spreads them into its own table, where a rule of the same name replaces one.
 *
 * @category Writing a language
 */
export const sharedRules = (tokens: Tokens): Rules => ({
  ...nameRules(tokens),
  ...runRules(tokens),
  ...partRules(tokens),
  ...nearRules(tokens),
  ...numericRules(tokens),
  ...dateRules(tokens),
  ...clockRules(tokens),
  ...zoneRules(tokens),
  ...littleWordRules(tokens),
})

/**
 * The shared rules that name no month and count no place: names, runs of periods, dates in digits, zones and little
 * words. It is for a language whose dates have a word order of their own, whose bundle then leaves out the others.
 *
 * @category Writing a language
 */
export const basicRules = (tokens: Tokens): Rules => ({
  ...nameRules(tokens),
  ...runRules(tokens),
  ...numericRules(tokens),
  ...zoneRules(tokens),
  ...littleWordRules(tokens),
})
