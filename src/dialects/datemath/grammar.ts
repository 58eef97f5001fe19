/**
 * text      = 'now' operation* | ISO date ('||' operation*)?
 * operation = [+-] digits? unit | '/' '1'? unit
 *
 * Spaces may stand between any two tokens.
 */
import {
  anyChars,
  chars,
  choice,
  integer,
  label,
  many,
  optional,
  pick,
  rfc9557DateTime,
  sequence,
  sign,
  words,
  type Parser,
  type Span,
} from '../../combinators/index.js'
import type { DatemathExpression, DatemathOperation, DatemathUnit } from './expression.js'

const spaces = anyChars(' \t')

const size = words<DatemathUnit>(
  {
    y: 'year',
    Q: 'quarter',
    M: 'month',
    w: 'week',
    d: 'day',
    h: 'hour',
    H: 'hour',
    m: 'minute',
    s: 'second',
    ms: 'millisecond',
    fQ: 'fiscal quarter',
    fy: 'fiscal year',
  },
  { expected: 'a unit (y, Q, M, w, d, h, m, s, ms, fy or fQ)', caseSensitive: true },
)

/** Adding 0 turns -0, which JSON cannot hold, into 0. */
const shiftOf = (direction: number, amount: number, name: DatemathUnit, span: Span): DatemathOperation => ({
  _tag: 'Shift',
  amount: direction * amount + 0,
  unit: name,
  span,
})

const roundOf = (name: DatemathUnit, span: Span): DatemathOperation => ({ _tag: 'Round', unit: name, span })

/** The forms with no spaces come first only because they are quicker. */
const operation: Parser<DatemathOperation> = label(
  choice([
    sequence([sign, integer, size], shiftOf),
    sequence([sign, spaces, optional(integer, 1), spaces, size], shiftOf),
    sequence(['/', size], roundOf),
    sequence(['/', spaces, chars('1', { min: 0 }), size], roundOf),
  ]),
  'an operation such as -7d or /d',
)

const operations = many(operation, spaces)

const now = sequence([words({ now: 'Now' }, { expected: '"now"', caseSensitive: true })], (_tag, span) => ({
  _tag,
  span,
}))

const expressionOf = (
  anchor: DatemathExpression['anchor'],
  found: readonly DatemathOperation[],
  span: Span,
): DatemathExpression => ({
  _tag: 'Datemath',
  anchor,
  operations: found,
  span,
})

export const grammar: Parser<DatemathExpression> = choice([
  sequence([now, spaces, operations], expressionOf),
  sequence([rfc9557DateTime(), optional(pick(spaces, '||', spaces, operations), [])], expressionOf),
])
