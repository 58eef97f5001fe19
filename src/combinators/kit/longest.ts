import { bitOf, reachOf } from './automaton.js'
import type { ValueOf } from './choice.js'
import { FAILED, type Cursor } from './cursor.js'
import { parserOf, ruleOf, type Parser, type Rule } from './rule.js'

const ALL = -1

function tryEach(rules: readonly Rule[], bits: number, cursor: Cursor, at: number): number {
  let longestEnd = FAILED
  let value: unknown
  let place = 0
  for (const { scan } of rules) {
    const end = bits & bitOf(place++) ? scan(cursor, at) : FAILED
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
      if (!reach) return tryEach(rules, ALL, cursor, at)
      for (const { scan } of reach.rules) if (scan(cursor, at) === reach.end) return reach.end
      return tryEach(rules, reach.possible, cursor, at)
    },
    { any: rules.map(({ outline }) => outline) },
  )
}
