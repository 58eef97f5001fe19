/**
 * signedDuration = [+-]? duration
 * duration       = 'P' (n 'Y')? (n 'M')? (n 'W')? (n 'D')? ('T' (n 'H')? (n 'M')? (n 'S')?)?
 * n              = '-'? digits ([.,] digits)?
 *
 * It needs one field at least. The last may have a fraction, unless it counts years or months.
 * Signs are those of ISO 8601-2, and the duration of an interval has none.
 */
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import {
  before,
  filter,
  fraction,
  integer,
  label,
  literal,
  map,
  of,
  optional,
  pick,
  refine,
  sequence,
  sign,
  skip,
  unexpectedInput,
  type Parser,
  type Span,
  type TextError,
} from '../../../combinators/index.js'
import type { IsoDurationExpression } from './expression.js'

/** A number with its unit letter. */
interface LetteredNumber {
  readonly direction: number
  readonly whole: number
  readonly billionths: number | null
  /** The unit's length in seconds, if it has a fixed one. */
  readonly length: number | null
  readonly span: Span
}

/** From years to seconds, with null for each that was left out. */
type Amounts = readonly (LetteredNumber | null)[]

function amounts(amountSign: Parser<number>): Parser<Amounts> {
  const decimals = optional(fraction('.,'))
  const amountOf =
    (units: string) =>
    (letter: string, length: number | null): Parser<LetteredNumber | null> =>
      optional(
        sequence(
          [amountSign, integer, decimals, skip(label(literal(letter), units))],
          (direction, whole, billionths, span) => ({
            direction,
            whole,
            billionths,
            length,
            span,
          }),
        ),
      )
  const [ofDate, ofTime] = [amountOf('a unit (Y, M, W or D)'), amountOf('a unit (H, M or S)')]
  const hasAny = (found: Amounts): boolean => found.some((each) => each !== null)
  const time = sequence(
    ['T', ofTime('H', 3600), ofTime('M', 60), ofTime('S', 1)],
    (hours, minutes, seconds) => [hours, minutes, seconds],
  )
  const all = sequence(
    [
      'P',
      ofDate('Y', null),
      ofDate('M', null),
      ofDate('W', 604_800),
      ofDate('D', 86_400),
      optional(filter(time, hasAny), []),
    ],
    (years, months, weeks, days, rest) => [years, months, weeks, days, ...rest],
  )
  return filter(all, hasAny)
}

function expressionOf(
  direction: number,
  found: Amounts,
  span: Span,
  text: string,
): E.Either<TextError, IsoDurationExpression> {
  const last = found.findLast((each) => each !== null)
  const misplaced = found.find(
    (each) => each && each.billionths !== null && (each !== last || each.length === null),
  )
  if (misplaced) {
    const written = text.slice(misplaced.span.start, misplaced.span.end)
    return E.left(unexpectedInput(written, ['a whole number here'], misplaced.span))
  }
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  const [years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = found.map(
    (each) => (each ? direction * each.direction * each.whole + 0 : 0),
  )
  const rest = last?.billionths ? direction * last.direction * last.billionths * (last.length ?? 0) : 0
  return E.right({
    _tag: 'Duration',
    years,
    months,
    weeks,
    days,
    hours,
    minutes,
    seconds: seconds + Math.trunc(rest / 1e9),
    nanoseconds: (rest % 1e9) + 0,
    span,
  })
}

const EXAMPLE = 'a duration such as P1D'

export const unsignedDuration = (): Parser<IsoDurationExpression> =>
  label(
    refine(amounts(of(1)), (found, span, text) => expressionOf(1, found, span, text)),
    EXAMPLE,
  )

export function signedDuration(): Parser<IsoDurationExpression> {
  const minus = pipe(
    label(literal('-'), 'a number'),
    map(() => -1),
  )
  const parts = sequence([optional(sign, 1), amounts(optional(minus, 1))], (direction, found) => ({
    direction,
    found,
  }))
  return label(
    refine(parts, ({ direction, found }, span, text) => expressionOf(direction, found, span, text)),
    EXAMPLE,
  )
}

/** In running text the "P" is a capital, which leaves out the "p99s" of a latency report. */
export const durationInProse = (): Parser<IsoDurationExpression> =>
  pick(before(skip(optional(sign), literal('P', { caseSensitive: true }))), signedDuration())
