import type { Span } from '../errors.js'
import { anyOf, inOrder, nothing, repeated } from './outline.js'
import { FAILED, parserOf, ruleOf, silentOf, type Parser, type Rule, type Silent } from './rule.js'
import { literal } from './text.js'

/** A parser, or a string that stands for its `literal`. */
export type Part = Parser<unknown> | string

/** The values of the parts that have one. */
export type ValuesOf<Parts extends readonly Part[]> = Parts extends readonly [
  infer First,
  ...infer Rest extends readonly Part[],
]
  ? First extends string | Silent
    ? ValuesOf<Rest>
    : [First extends Parser<infer Value> ? Value : never, ...ValuesOf<Rest>]
  : []

const ruleOfPart = (part: Part): Rule => ruleOf(typeof part === 'string' ? literal(part) : part)

/** The parts in order. `build` gets their values, less those of strings and silent parsers, then the span. */
export function sequence<const Parts extends readonly Part[], const Result>(
  parts: Parts,
  build: (...values: [...ValuesOf<Parts>, span: Span]) => Result,
): Parser<Result> {
  const steps = parts.map((part) => ({
    ...ruleOfPart(part),
    isKept: typeof part !== 'string' && !('silent' in part),
  }))
  const count = steps.filter(({ isKept }) => isKept).length
  const apply = build as (...values: unknown[]) => Result
  return parserOf(
    (cursor, at) => {
      const values = new Array<unknown>(count + 1)
      let kept = 0
      let end = at
      for (const { scan, isKept } of steps) {
        end = scan(cursor, end)
        if (end === FAILED) return FAILED
        if (isKept) values[kept++] = cursor.value
      }
      values[count] = { start: at, end }
      cursor.value = apply(...values)
      return end
    },
    inOrder(steps.map(({ outline }) => outline)),
  )
}

/** The parts in order, with no value. */
export function skip(...parts: readonly Part[]): Silent {
  const rules = parts.map(ruleOfPart)
  return silentOf(
    (cursor, at) => {
      let end = at
      for (const { scan } of rules) {
        end = scan(cursor, end)
        if (end === FAILED) return FAILED
      }
      cursor.value = null
      return end
    },
    inOrder(rules.map(({ outline }) => outline)),
  )
}

/** Reads nothing, and fails where `part` would match. */
export function notBefore(part: Part): Silent {
  const { scan } = ruleOfPart(part)
  return silentOf((cursor, at) => {
    // What the unwanted part expected is no help to the reader of an error.
    const end = scan(cursor.diagnosis ? { ...cursor, diagnosis: undefined } : cursor, at)
    cursor.value = null
    return end === FAILED ? at : FAILED
  }, nothing)
}

/** Reads nothing, and fails unless `part` would match. */
export const before = (part: Part): Silent => notBefore(notBefore(part))

/** `part` as often as it matches, with no value. */
export function skipMany(part: Part): Silent {
  const { scan, outline } = ruleOfPart(part)
  return silentOf((cursor, at) => {
    let end = at
    for (let next = scan(cursor, end); next > end; next = scan(cursor, end)) end = next
    cursor.value = null
    return end
  }, repeated(outline))
}

/** `item` as often as it matches, with `separator` between. A separator after the last item is left. */
export function many<Value>(item: Parser<Value>, separator: Part = ''): Parser<Value[]> {
  const { scan, outline } = ruleOf(item)
  const between = ruleOfPart(separator)
  return parserOf(
    (cursor, at) => {
      const values: unknown[] = []
      let end = at
      for (let start = at; start !== FAILED; start = between.scan(cursor, end)) {
        const itemEnd = scan(cursor, start)
        // An item that reads nothing would match for ever.
        if (itemEnd <= start) break
        values.push(cursor.value)
        end = itemEnd
      }
      cursor.value = values
      return end
    },
    repeated(anyOf([outline, inOrder([between.outline, outline])])),
  )
}
