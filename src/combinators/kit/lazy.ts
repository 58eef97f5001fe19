import { remembering, scanNested } from '../engine/nesting.js'
import { once } from '../engine/once.js'
import { parserOf, ruleOf, type Parser } from '../engine/rule.js'

/** A parser that is built on first use, and so may refer to itself. Past 100 levels it fails with `OutOfRange`. */
export function lazy<Value>(build: () => Parser<Value>): Parser<Value> {
  const rule = once(() => ruleOf(build()))
  const scan = remembering((cursor, at) => rule().scan(cursor, at))
  return parserOf((cursor, at) => scanNested(scan, cursor, at), { nested: () => rule().outline })
}
