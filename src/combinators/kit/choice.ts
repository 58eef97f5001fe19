import { advance, automatonOf, mayStartWith, type Automaton } from './automaton.js'
import { codeAt, END } from './characters.js'
import { anyOf, NON_ASCII, nothing } from './outline.js'
import { FAILED, parserOf, ruleOf, type Cursor, type Parser, type Rule } from './rule.js'

export type ValueOf<Alternative> = Alternative extends Parser<infer Value> ? Value : never

/** `parser`, or else `fallback` without reading anything. */
export function optional<Value>(parser: Parser<Value>): Parser<Value | null>
export function optional<Value, const Fallback>(
  parser: Parser<Value>,
  fallback: Fallback,
): Parser<Value | Fallback>
export function optional(parser: Parser<unknown>, fallback: unknown = null): Parser<unknown> {
  const { scan, outline } = ruleOf(parser)
  return parserOf(
    (cursor, at) => {
      const end = scan(cursor, at)
      if (end !== FAILED) return end
      cursor.value = fallback
      return at
    },
    anyOf([outline, nothing]),
  )
}

/** The first alternative that matches. Only those that can start with the next character are tried. */
export function choice<const Alternatives extends readonly Parser<unknown>[]>(
  alternatives: Alternatives,
): Parser<ValueOf<Alternatives[number]>> {
  const rules = alternatives.map(ruleOf)
  const byFirstCode = new Array<Rule[] | undefined>(NON_ASCII + 1)
  let automata: { rule: Rule; automaton: Automaton }[] | undefined
  const startingWith = (code: number): Rule[] =>
    (automata ??= rules.map((rule) => ({ rule, automaton: automatonOf([rule]) })))
      .filter(({ automaton }) => mayStartWith(automaton, code))
      .map(({ rule }) => rule)
  return parserOf(
    (cursor, at) => {
      const code = Math.min(codeAt(cursor.text, at), NON_ASCII)
      for (const { scan } of cursor.diagnosis ? rules : (byFirstCode[code] ??= startingWith(code))) {
        const end = scan(cursor, at)
        if (end !== FAILED) return end
      }
      return FAILED
    },
    anyOf(rules.map(({ outline }) => outline)),
  )
}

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

/** Lets the outlines find the furthest that any rule could reach. The first rule to get there has won. */
function tryLikeliest(rules: readonly Rule[], automaton: Automaton, cursor: Cursor, at: number): number {
  let state = automaton.start
  let likeliest = state.ending
  let reach = at
  for (let index = at; state.waiting.length > 0 && !state.isUnknown;) {
    const code = codeAt(cursor.text, index++)
    if (code === END) break
    state = advance(automaton, state, code)
    if (state.ending.length === 0) continue
    likeliest = state.ending
    reach = index
  }
  if (!state.isUnknown) {
    if (likeliest.length === 0) return FAILED
    for (const { scan } of likeliest) if (scan(cursor, at) === reach) return reach
  }
  return tryAll(rules, cursor, at)
}

/** The alternative that reads the most text; of equals, the first. */
export function longest<const Alternatives extends readonly Parser<unknown>[]>(
  alternatives: Alternatives,
): Parser<ValueOf<Alternatives[number]>> {
  const rules = alternatives.map(ruleOf)
  let automaton: Automaton | undefined
  return parserOf(
    (cursor, at) =>
      cursor.diagnosis
        ? tryAll(rules, cursor, at)
        : tryLikeliest(rules, (automaton ??= automatonOf(rules)), cursor, at),
    anyOf(rules.map(({ outline }) => outline)),
  )
}
