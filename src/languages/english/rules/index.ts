import { sharedRules, type Rules, type Tokens } from '../../../phrases/index.js'
import { clockRules } from './clocks.js'
import { edgeRules } from './edges.js'
import { lengthRules } from './lengths.js'
import { placeRules } from './places.js'
import { relativeRules } from './relatives.js'
import { shiftRules } from './shifts.js'
import { yearRules } from './years.js'

/** The syntax of English. The rule that reads the most text wins, and the first wins a tie. */
export const rules = (tokens: Tokens): Rules => ({
  ...shiftRules(tokens),
  ...yearRules(tokens),
  ...sharedRules(tokens),
  ...lengthRules(tokens),
  ...relativeRules(tokens),
  ...edgeRules(tokens),
  ...clockRules(tokens),
  ...placeRules(),
})
