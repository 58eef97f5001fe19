import { automatonOf, type Measure, type Reach } from '../engine/automaton.js'
import type { ValueOf } from './choice.js'
import {
  Cursor,
  FAILED,
  newDiagnosis,
  type Diagnosis,
  type Expectations,
  type Scan,
} from '../engine/cursor.js'
import { mayStartWith } from '../engine/lookahead.js'
import { OTHER } from '../engine/outline.js'
import { parserOf, ruleOf, type Parser, type Rule } from '../engine/rule.js'

/** What the rules that cannot start with a character expect instead. */
function expectedInsteadOf(code: number, rules: readonly Rule[]): Expectations {
  const diagnosis = newDiagnosis(0)
  for (const { scan, outline } of rules) {
    if (!mayStartWith(outline, code)) scan(new Cursor(String.fromCharCode(code), diagnosis), 0)
  }
  return {
    expected: [...new Set(diagnosis.expected)],
    vocabulary: [[...new Set(diagnosis.vocabulary.flat())]],
  }
}

/** Following every item in a long run of digits to the end of the run would take quadratic time. */
const MAX_FOLLOWED = 64

/** A control character, which stands in for a word that no rule knows. */
const NO_RULES_CODE = 1

/** The alternatives of each `longest`, so that one within another needs no automaton of its own. */
const members = new WeakMap<Scan, readonly Rule[]>()

/** The alternative that reads the most text; of equals, the first. */
export function longest<const Alternatives extends readonly Parser<unknown>[]>(
  alternatives: Alternatives,
): Parser<ValueOf<Alternatives[number]>> {
  const rules = alternatives.map(ruleOf).flatMap((rule) => members.get(rule.scan) ?? rule)
  const scans = rules.map(({ scan }) => scan)
  let measure: Measure | undefined
  let follow: Measure | undefined
  const insteadOf: Expectations[] = []

  /** The rules that get far enough for their failures to explain anything. The others need not run. */
  function suspectsAt(cursor: Cursor, at: number, { floor }: Diagnosis): Reach['alive'] {
    if (at === cursor.length) return scans
    follow ??= automatonOf(rules, true)
    if (at >= floor) {
      // No rule gets through an unknown word, so all of them fail at its start, as they do on any other.
      let wordEnd = at + 1
      while (wordEnd < at + MAX_FOLLOWED && cursor.isInsideWord(wordEnd)) wordEnd++
      const { alive, possible } = follow(cursor, at, wordEnd)
      const isUnknown = !alive && !possible && wordEnd > at + 1
      const code = isUnknown ? NO_RULES_CODE : Math.min(cursor.codeAt(at), OTHER)
      cursor.missLike(at, (insteadOf[code] ??= expectedInsteadOf(code, rules)))
      if (isUnknown) return undefined
    }
    return follow(cursor, at, at + Math.min(Math.max(floor - at, 1), MAX_FOLLOWED)).alive
  }

  function tryEach(
    cursor: Cursor,
    at: number,
    possible: number,
    suspects: Reach['alive'],
    failed?: Scan,
  ): number {
    let longestEnd = FAILED
    let value: unknown
    for (let place = 0, suspect = 0; place < scans.length; place++) {
      const scan = scans[place]
      if (suspects && suspects[suspect] === scan) suspect++
      else if (!(possible & (1 << place)) || scan === failed) continue
      const end = scan?.(cursor, at) ?? FAILED
      if (end <= longestEnd) continue
      longestEnd = end
      value = cursor.value
    }
    cursor.value = value
    return longestEnd
  }

  const scanLongest: Scan = (cursor, at) => {
    const suspects = cursor.diagnosis && suspectsAt(cursor, at, cursor.diagnosis)
    measure ??= automatonOf(rules, false)
    const { end, ending, possible } = measure(cursor, at, cursor.length)
    let failed
    if (!suspects && end > at) {
      for (const scan of ending) {
        const reached = scan(cursor, at)
        // No other can read further than its outline, so the first to get as far as those do has won.
        if (reached >= end) return reached
        if (reached === FAILED) failed = scan
      }
    }
    return possible || suspects ? tryEach(cursor, at, possible, suspects, failed) : FAILED
  }
  members.set(scanLongest, rules)
  return parserOf(scanLongest, { any: rules.map(({ outline }) => outline) })
}
