import { automatonOf, type Measure, type FurthestEnd, type PossibleEnd } from '../engine/automaton.js'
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
import { parserOf, ruleOf, type Parser, type Rival, type Rule } from '../engine/rule.js'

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

/** Indexes in order, with any of `others` that they lack. */
function withOthers(places: readonly number[], others: readonly number[]): readonly number[] {
  const lacking = others.filter((place) => !places.includes(place))
  return lacking.length === 0 ? places : [...places, ...lacking].sort((one, other) => one - other)
}

/**
 * A diagnosis runs the automaton over this many characters at most. Otherwise a long run of digits would take
 * quadratic time.
 */
const MAX_FOLLOWED = 64

/** A control character, which stands in for a word that no rule knows. */
const NO_RULES_CODE = 1

/** The alternatives of each `longest`, so that one within another needs no automaton of its own. */
const members = new WeakMap<Scan, readonly Rule[]>()

/**
 * The alternative that reads the most text; of equals, the first.
 *
 * @category Writing a dialect
 */
export function longest<const Alternatives extends readonly Parser<unknown>[]>(
  alternatives: Alternatives,
): Parser<ValueOf<Alternatives[number]>> {
  const rules = alternatives.map(ruleOf).flatMap((rule) => members.get(rule.scan) ?? rule)
  const scans = rules.map(({ scan }) => scan)
  const places = scans.map((_, place) => place)
  const outlines = rules.map(({ outline }) => outline)
  const sieve = rules.find(({ sieveOf }) => sieveOf)?.sieveOf?.(outlines)
  let measure: Measure | undefined
  let follow: Measure | undefined
  const insteadOf: Expectations[] = []

  function missInsteadOf(code: number, cursor: Cursor, at: number): void {
    cursor.missLike(at, (insteadOf[code] ??= expectedInsteadOf(code, rules)))
  }

  /**
   * The rules that a diagnosis must run: those that could read as far as the fault. What the others expect is known
   * beforehand.
   */
  function suspectsAt(cursor: Cursor, at: number, diagnosis: Diagnosis): FurthestEnd['alive'] {
    const { floor, onOffer } = diagnosis
    if (at === cursor.length && onOffer) return places
    follow ??= automatonOf(rules, true)
    if (at === cursor.length) {
      missInsteadOf(NO_RULES_CODE, cursor, at)
      // Rules that match any text, or an empty one, must run to say what they expect.
      const { alive = [], ending } = follow(new Cursor(String.fromCharCode(NO_RULES_CODE), diagnosis), 0, 1)
      return withOthers(alive, ending)
    }
    if (at >= floor) {
      // Every rule fails at the start of an unknown word, so what they expect is the same for all such words.
      let wordEnd = at + 1
      while (wordEnd < at + MAX_FOLLOWED && cursor.isInsideWord(wordEnd)) wordEnd++
      const { alive, ending } = follow(cursor, at, wordEnd)
      const isUnknown = !alive && ending.length === 0 && wordEnd > at + 1
      const code = isUnknown ? NO_RULES_CODE : Math.min(cursor.codeAt(at), OTHER)
      missInsteadOf(code, cursor, at)
      if (isUnknown) return undefined
    }
    return follow(cursor, at, at + Math.min(Math.max(floor - at, 1), MAX_FOLLOWED)).alive
  }

  /**
   * Runs some rules and keeps the longest match. Each comes with how far from `origin` it could read, and is skipped
   * if that cannot beat the best so far.
   */
  function bestOf(cursor: Cursor, at: number, rivals: Iterable<Rival>, origin = 0): number {
    let longestEnd = FAILED
    let winner = scans.length
    let value: unknown
    const wins = (end: number, place: number) => end > longestEnd || (end === longestEnd && place < winner)
    for (const [place, reach] of rivals) {
      const end = wins(origin + reach, place) ? (scans[place]?.(cursor, at) ?? FAILED) : FAILED
      if (!wins(end, place)) continue
      longestEnd = end
      winner = place
      value = cursor.value
    }
    cursor.value = value
    return longestEnd
  }

  /**
   * The rules that could match, each with its furthest possible end, the furthest first. The automaton may have
   * stopped early, so those at its last end have no limit.
   */
  function rivalsAt(cursor: Cursor, at: number, measure: Measure): Map<number, number> {
    const stops: PossibleEnd[] = []
    const rivals = new Map<number, number>()
    const last = measure(cursor, at, cursor.length, stops)
    for (const { end, ending } of stops.reverse()) {
      for (const place of ending) if (!rivals.has(place)) rivals.set(place, end === last.end ? Infinity : end)
    }
    return rivals
  }

  function scanDiagnosing(cursor: Cursor, at: number, diagnosis: Diagnosis): number {
    const suspects = suspectsAt(cursor, at, diagnosis)
    if (!suspects) {
      // No rule gets as far as the fault.
      if (at < diagnosis.floor) cursor.diagnosis = undefined
      const end = scanBest(cursor, at)
      cursor.diagnosis = diagnosis
      return end
    }
    // All of them run, in order, for what they expect.
    const rivals = rivalsAt(cursor, at, (measure ??= automatonOf(rules, false)))
    const all = withOthers(suspects, [...rivals.keys()])
    return bestOf(
      cursor,
      at,
      all.map((place) => [place, Infinity]),
    )
  }

  function scanBest(cursor: Cursor, at: number, limit = cursor.length): number {
    const sieved = !cursor.diagnosis && sieve?.(cursor, at)
    if (sieved) return bestOf(cursor, at, sieved, at)
    measure ??= automatonOf(rules, false)
    const { end, ending, enough, earlierEnd, isOpen } = measure(cursor, at, limit)
    if (ending.length === 0) return FAILED
    let failed: number[] | undefined
    for (const place of end > at && !isOpen ? ending : []) {
      const reached = scans[place]?.(cursor, at) ?? FAILED
      // No rule can read further than its outline allows, so one that gets this far has won.
      if (reached >= enough) return reached
      if (reached === FAILED) (failed ??= []).push(place)
    }
    // All the furthest rules failed, so try those at the possible end before. This is done only once, since a long
    // number has a possible end at each digit.
    if (failed?.length === ending.length && limit === cursor.length) return scanBest(cursor, at, earlierEnd)
    const rivals = rivalsAt(cursor, at, measure)
    for (const place of failed ?? []) rivals.delete(place)
    return bestOf(cursor, at, rivals)
  }

  const scanLongest: Scan = (cursor, at) =>
    cursor.diagnosis ? scanDiagnosing(cursor, at, cursor.diagnosis) : scanBest(cursor, at)
  members.set(scanLongest, rules)
  return parserOf(scanLongest, { any: outlines })
}
