import { mayStartWith } from '../engine/lookahead.js'
import { once } from '../engine/once.js'
import { ANYTHING, NOT_ASCII, OTHER } from '../engine/outline.js'
import { parserOf, ruleOf, type Parser } from '../engine/rule.js'

/** `parser`, reading full-width characters as the ASCII ones. The parsers around it see the text as it is. */
export function inAnyWidth<Value>(parser: Parser<Value>): Parser<Value> {
  const { scan, outline } = ruleOf(parser)
  const first = once(() => {
    const codes = Array.from({ length: OTHER }, (_, code) => code)
    return String.fromCharCode(...codes.filter((code) => mayStartWith(outline, code))) + NOT_ASCII
  })
  return parserOf(
    (cursor, at) => {
      const { ignoresWidth } = cursor
      cursor.ignoresWidth = true
      const end = scan(cursor, at)
      cursor.ignoresWidth = ignoresWidth
      return end
    },
    // An outline knows nothing of full-width characters, so it can describe only the first character of a match.
    { any: [outline, { first, after: () => ANYTHING }] },
    { ignoresWidth: true },
  )
}

/** `outer`, which ignores width if the parser within it does. */
export const inWidthOf = <Value>(inner: Parser<unknown>, outer: Parser<Value>): Parser<Value> =>
  ruleOf(inner).ignoresWidth ? inAnyWidth(outer) : outer
