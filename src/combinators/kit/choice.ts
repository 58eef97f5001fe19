import { FAILED } from '../engine/cursor.js'
import { aheadOf, AHEADS, mayStartWith, mustTryAll } from '../engine/lookahead.js'
import { EMPTY } from '../engine/outline.js'
import { isWorthTrying, parserOf, ruleOf, type Parser } from '../engine/rule.js'

export type ValueOf<Alternative> = Alternative extends Parser<infer Value> ? Value : never

/**
 * `parser`, or else `fallback` without reading anything.
 *
 * @category Writing a dialect
 */
export function optional<Value>(parser: Parser<Value>): Parser<Value | null>
export function optional<Value, const Fallback>(
  parser: Parser<Value>,
  fallback: Fallback,
): Parser<Value | Fallback>
export function optional(parser: Parser<unknown>, fallback: unknown = null): Parser<unknown> {
  const rule = ruleOf(parser)
  return parserOf(
    (cursor, at) => {
      const end = mustTryAll(cursor, at) || isWorthTrying(rule, cursor, at) ? rule.scan(cursor, at) : FAILED
      if (end !== FAILED) return end
      cursor.value = fallback
      return at
    },
    { any: [rule.outline, EMPTY] },
  )
}

/** A choice keeps one bit for each alternative in a 32-bit number, of which the lowest says that the rest are known. */
const MAX_ALTERNATIVES = 31

/** Most texts reach few of a grammar's choices, so each gets its own table only when it is first run. */
const UNUSED = /* @__PURE__ */ new Int32Array(AHEADS)

/**
 * The first alternative that matches. Only those that can start with the next characters are tried.
 *
 * @category Writing a dialect
 */
export function choice<const Alternatives extends readonly Parser<unknown>[]>(
  alternatives: Alternatives,
): Parser<ValueOf<Alternatives[number]>> {
  if (alternatives.length > MAX_ALTERNATIVES) {
    const half = alternatives.length >> 1
    const halves = [choice(alternatives.slice(0, half)), choice(alternatives.slice(half))]
    return choice(halves) as Parser<ValueOf<Alternatives[number]>>
  }
  const rules = alternatives.map(ruleOf)
  const scans = rules.map(({ scan }) => scan)
  const all = 2 ** rules.length - 1
  let byAhead = UNUSED
  function startingAt(ahead: number): number {
    if (byAhead === UNUSED) byAhead = UNUSED.slice()
    const bits = rules.reduce(
      (sum, { outline }, place) => (mayStartWith(outline, ahead) ? sum | (2 << place) : sum),
      1,
    )
    return (byAhead[ahead] = bits)
  }
  return parserOf(
    (cursor, at) => {
      const ahead = aheadOf(cursor, at)
      let bits = mustTryAll(cursor, at) ? all : (byAhead[ahead] || startingAt(ahead)) >>> 1
      for (let place = 0; bits !== 0; place++, bits >>= 1) {
        const end = bits & 1 ? (scans[place]?.(cursor, at) ?? FAILED) : FAILED
        if (end !== FAILED) return end
      }
      return FAILED
    },
    { any: rules.map(({ outline }) => outline) },
  )
}
