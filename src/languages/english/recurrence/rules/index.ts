/** The syntax of a recurrence's clauses. The rule that reads the most wins, and of equals the first. */
import type { Tokens } from '../../../../phrases/index.js'
import { listsOf } from '../lists.js'
import type { ClauseRules, Parts } from './rule.js'
import { frequencyRules } from './frequencies.js'
import { dayRules } from './days.js'
import { timeRules } from './times.js'
import { limitRules } from './limits.js'
import { exceptionRules } from './exceptions.js'

export function clauseRules(tokens: Tokens, date: Parts['date'], dates: Parts['dates']): ClauseRules {
  const parts = { ...tokens, ...listsOf(tokens), date, dates }
  return {
    ...frequencyRules(parts),
    ...dayRules(parts),
    ...timeRules(parts),
    ...limitRules(parts),
    ...exceptionRules(parts),
  }
}
