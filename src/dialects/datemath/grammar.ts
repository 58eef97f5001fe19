/**
 * text      = 'now' operation* | anchor ('||' operation*)?
 * operation = [+-] digits? unit | '/' '1'? unit
 *
 * Spaces may stand between any two tokens.
 */
import {
  anyChars,
  before,
  chars,
  choice,
  digits,
  integer,
  label,
  many,
  notBefore,
  once,
  optional,
  pick,
  refine,
  sequence,
  sign,
  skip,
  words,
  type DateTime,
  type Parser,
} from '../../combinators/index.js'
import { right } from '../../core/index.js'
import { datedAnchor, hasZeroFraction, isEpoch } from './anchor.js'
import type { DatemathExpression, DatemathOperation, DatemathUnit } from './expression.js'

const spaces = () => anyChars(' \t')

function operations(): Parser<DatemathOperation[]> {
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
  const shift = sequence(
    [sign, spaces(), optional(integer, 1), spaces(), size],
    // Adding 0 turns -0, which JSON cannot hold, into 0.
    (direction, amount, unit, span) => ({ _tag: 'Shift', amount: direction * amount + 0, unit, span }),
  )
  const round = sequence(['/', spaces(), chars('1', { min: 0 }), spaces(), size], (unit, span) => ({
    _tag: 'Round',
    unit,
    span,
  }))
  return many(label(choice([shift, round]), 'an operation such as -7d or /d'), spaces())
}

function fromNow(math: Parser<DatemathOperation[]>): Parser<DatemathExpression> {
  const now = sequence([words({ now: 'Now' }, { expected: '"now"', caseSensitive: true })], (_tag, span) => ({
    _tag,
    span,
  }))
  return sequence([now, spaces(), math], (anchor, found, span) => ({
    _tag: 'Datemath',
    anchor,
    operations: found,
    span,
  }))
}

/** Operations after bars, or null where there are no bars. */
type MathAfterBars = DatemathOperation[] | null

const afterBars = (math: Parser<DatemathOperation[]>): Parser<MathAfterBars> =>
  pick(spaces(), '||', spaces(), math)

function fromDate(anchor: Parser<DateTime>, math: Parser<MathAfterBars>): Parser<DatemathExpression> {
  return refine(
    sequence([anchor, math], (date, found) => ({ date, found })),
    ({ date, found }, span, text) => {
      const expression = { _tag: 'Datemath', anchor: date, operations: found ?? [], span } as const
      if (isEpoch(date)) return right({ ...expression, anchorForm: 'epoch' })
      const isExact = found ? found.length === 0 : hasZeroFraction(date, text)
      return right(isExact ? { ...expression, anchorForm: 'exact' } : expression)
    },
  )
}

/** Kept, since `with` would build it again for each set of options. */
export const grammar = /* @__PURE__ */ once((): Parser<DatemathExpression> => {
  const math = operations()
  return choice([fromNow(math), fromDate(datedAnchor(), optional(afterBars(math)))])
})

/** In running text, a date with no bars must have dashes, and a number after a space is not its time. */
export function prose(): Parser<DatemathExpression> {
  const dashedDay = skip(digits(4), '-', digits(2), '-', digits(2), notBefore(skip(' ', digits(1))))
  return pick(before(choice([skip('now'), dashedDay, skip(datedAnchor(), spaces(), '||')])), grammar())
}
