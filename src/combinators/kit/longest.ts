import { reachOf } from './automaton.js'
import type { ValueOf } from './choice.js'
import { FAILED, parserOf, ruleOf, type Cursor, type Parser, type Rule } from './rule.js'

function tryAll(rules: readonly Rule[], cursor: Cursor, at: number): number {
  let longestEnd = FAILED
  let value: unknown
  for (const { scan } of rules) {
    const end = scan(cursor, at)
    if (end <= longestEnd) continue
    longestEnd = end
    value = cursor.value
  }
  cursor.value = value
  return longestEnd
}

/** The alternative that reads the most text; of equals, the first. */
export function longest<const Alternatives extends readonly Parser<unknown>[]>(
  alternatives: Alternatives,
): Parser<ValueOf<Alternatives[number]>> {
  const rules = alternatives.map(ruleOf)
  let measure: ReturnType<typeof reachOf> | undefined
  return parserOf(
    (cursor, at) => {
      // None can read further than its outline, so the first to get as far as any outline does has won.
      const reach = cursor.diagnosis ? undefined : (measure ??= reachOf(rules))(cursor.text, at)
      if (reach) {
        if (reach.rules.length === 0) return FAILED
        for (const { scan } of reach.rules) if (scan(cursor, at) === reach.end) return reach.end
      }
      return tryAll(rules, cursor, at)
    },
    { any: rules.map(({ outline }) => outline) },
  )
}
