import { FAILED, type Scan } from '../engine/cursor.js'
import { aheadOf, AHEADS, mayStartWith } from '../engine/lookahead.js'
import { EMPTY } from '../engine/outline.js'
import { isWorthTrying, parserOf, ruleOf, type Parser } from '../engine/rule.js'

export type ValueOf<Alternative> = Alternative extends Parser<infer Value> ? Value : never

/** `parser`, or else `fallback` without reading anything. */
export function optional<Value>(parser: Parser<Value>): Parser<Value | null>
export function optional<Value, const Fallback>(
  parser: Parser<Value>,
  fallback: Fallback,
): Parser<Value | Fallback>
export function optional(parser: Parser<unknown>, fallback: unknown = null): Parser<unknown> {
  const rule = ruleOf(parser)
  return parserOf(
    (cursor, at) => {
      const end = cursor.diagnosis || isWorthTrying(rule, cursor, at) ? rule.scan(cursor, at) : FAILED
      if (end !== FAILED) return end
      cursor.value = fallback
      return at
    },
    { any: [rule.outline, EMPTY] },
  )
}

/** A few texts reach few of a grammar's choices, so each gets its own table only when it is first run. */
const UNUSED = /* @__PURE__ */ new Uint16Array(AHEADS)

/** The first alternative that matches. Only those that can start with what stands ahead are tried. */
export function choice<const Alternatives extends readonly Parser<unknown>[]>(
  alternatives: Alternatives,
): Parser<ValueOf<Alternatives[number]>> {
  const rules = alternatives.map(ruleOf)
  const scans = rules.map(({ scan }) => scan)
  // A large grammar waits mostly for memory, so the table holds numbers, and equal lists are kept once.
  let byAhead = UNUSED
  const lists = [scans]
  function startingAt(ahead: number): number {
    if (byAhead === UNUSED) byAhead = UNUSED.slice()
    const list = rules.flatMap(({ scan, outline }) => (mayStartWith(outline, ahead) ? scan : []))
    const isSame = (other: readonly Scan[]) =>
      other.length === list.length && other.every((scan, place) => scan === list[place])
    return (byAhead[ahead] = lists.findIndex(isSame) + 1 || lists.push(list))
  }
  return parserOf(
    (cursor, at) => {
      const ahead = aheadOf(cursor, at)
      for (const scan of cursor.diagnosis
        ? scans
        : (lists[(byAhead[ahead] || startingAt(ahead)) - 1] ?? scans)) {
        const end = scan(cursor, at)
        if (end !== FAILED) return end
      }
      return FAILED
    },
    { any: rules.map(({ outline }) => outline) },
  )
}
