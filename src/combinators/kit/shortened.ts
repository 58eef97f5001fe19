import { FAILED } from '../engine/cursor.js'
import { parserOf, ruleOf, type Parser } from '../engine/rule.js'
import { scanUpTo } from './edges.js'

/**
 * Runs `parser`, and shortens the text until its value is good. Where the parser finds an error, or `findCut` gives
 * an offset, it runs again as though the text ended there.
 */
export function shortened<Value>(
  parser: Parser<Value>,
  findCut: (value: Value, text: string) => number | undefined,
): Parser<Value> {
  const { scan, outline } = ruleOf(parser)
  return parserOf((cursor, at) => {
    const earlier = cursor.problem
    let limit = cursor.length
    while (limit > at) {
      cursor.problem = earlier
      const end = scanUpTo(scan, cursor, at, limit)
      const cut =
        end === FAILED
          ? cursor.problemBeyond(at)?.error.span.start
          : findCut(cursor.value as Value, cursor.text)
      if (cut === undefined) return end
      limit = Math.min(cut, limit - 1)
    }
    return FAILED
  }, outline)
}
