import { once } from '../engine/once.js'
import { parserOf, ruleOf, type Parser } from '../engine/rule.js'
import { outOfRange } from '../errors.js'
import { FAILED, type Cursor, type Scan } from '../engine/cursor.js'

/** Far more than any date needs, and far less than the call stack holds. */
const MAX_DEPTH = 100

/** Counted here and not on the cursor, since a stock parser in the loop would start a new cursor. */
let depth = 0
/** Where the limit was passed. From then on every nested scan fails at once, up to the outermost. */
let tooDeepAt = FAILED

function scanDeeper(scan: Scan, cursor: Cursor, at: number): number {
  depth++
  try {
    return scan(cursor, at)
  } finally {
    depth--
  }
}

/** Runs a scan that may lead back to its caller. */
export function scanNested(scan: Scan, cursor: Cursor, at: number): number {
  if (depth === 0) tooDeepAt = FAILED
  else if (depth === MAX_DEPTH) tooDeepAt = at
  const end = tooDeepAt === FAILED ? scanDeeper(scan, cursor, at) : FAILED
  if (tooDeepAt === FAILED) return end
  if (depth > 0) return FAILED
  const error = outOfRange(
    { start: at, end: tooDeepAt },
    `The text nests more than ${MAX_DEPTH} levels deep.`,
  )
  return cursor.refuse(error, cursor.length)
}

/** Up to this depth, reading the same text again costs less than storing the result. */
const UNREMEMBERED_DEPTH = 3

/**
 * Stores a scan's result at each offset, for one pass. Without that, two alternatives that start with the same
 * recursive rule would double the time at each level of nesting.
 */
function remembering(scan: Scan): Scan {
  const passes = new WeakMap<Cursor, Map<number, readonly [end: number, value: unknown]>>()
  return (cursor, at) => {
    if (depth <= UNREMEMBERED_DEPTH) return scan(cursor, at)
    const results = passes.get(cursor) ?? new Map<number, readonly [number, unknown]>()
    passes.set(cursor, results)
    const result = results.get(at) ?? [scan(cursor, at), cursor.value]
    results.set(at, result)
    cursor.value = result[1]
    return result[0]
  }
}

/**
 * A parser that is built on first use, and so may refer to itself. Past 100 levels it fails with `OutOfRange`.
 *
 * @category Writing a dialect
 */
export function lazy<Value>(build: () => Parser<Value>): Parser<Value> {
  const rule = once(() => ruleOf(build()))
  const scan = remembering((cursor, at) => rule().scan(cursor, at))
  return parserOf((cursor, at) => scanNested(scan, cursor, at), { nested: () => rule().outline })
}
