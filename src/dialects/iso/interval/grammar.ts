/**
 * text    = ('R' digits? '/')? bounded | date | date '/..' | '../' date
 * bounded = date '/' (date | shortEnd | duration) | duration '/' date
 *
 * "--" may stand for "/", as in file names.
 */
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import {
  before,
  choice,
  digits,
  integer,
  isoDate,
  isoInProse,
  label,
  literal,
  map,
  notBefore,
  optional,
  pick,
  refine,
  rfc9557DateTime,
  sequence,
  skip,
  unexpectedInput,
  type DateTime,
  type Parser,
  type Span,
  type TextError,
} from '../../../combinators/index.js'
import type { IsoDurationExpression } from '../duration/expression.js'
import { unsignedDuration } from '../duration/grammar.js'
import type { IsoBoundedInterval, IsoIntervalExpression } from './expression.js'
import { fullEnd } from './full-end.js'
import { moreOfTime, shortEnd, type ShortEnd } from './short-end.js'

type End = DateTime | ShortEnd | IsoDurationExpression | { readonly _tag: 'Open' }

function startingAt(
  start: DateTime,
  end: End | null,
  span: Span,
  text: string,
): E.Either<TextError, IsoIntervalExpression> {
  if (end === null) return E.right({ _tag: 'IsoDate', date: start, span })
  if (end._tag === 'Open') return E.right({ _tag: 'IsoOpenEnd', start, span })
  if (end._tag === 'Duration') return E.right({ _tag: 'IsoFrom', start, duration: end, span })
  return pipe(
    fullEnd(start, end, text),
    E.map((full) => ({ _tag: 'IsoDates', start, end: full, span })),
  )
}

const isBounded = (interval: IsoIntervalExpression): interval is IsoBoundedInterval =>
  interval._tag === 'IsoDates' || interval._tag === 'IsoFrom' || interval._tag === 'IsoUntil'

function intervalsOver(date: Parser<DateTime>): Parser<IsoIntervalExpression> {
  const solidus = skip(choice([skip('/'), label(skip('--'), '"/"')]))
  const duration = unsignedDuration()
  const open = pipe(
    literal('..'),
    map(() => ({ _tag: 'Open' }) as const),
  )
  // "1530Z" starts as a year does, but "2024-06" is no time with an offset.
  const fourDigitTime = skip(digits(4), notBefore(choice([skip('-'), digits(1)])), moreOfTime())
  const end = label(
    choice([duration, open, pick(notBefore(fourDigitTime), date), shortEnd()]),
    'a date, a duration or ".."',
  )

  const single = choice([
    refine(
      sequence([date, optional(pick(solidus, end))], (start, rest) => ({ start, rest })),
      ({ start, rest }, span, text) => startingAt(start, rest, span, text),
    ),
    sequence([duration, solidus, date], (length, last, span) => ({
      _tag: 'IsoUntil',
      duration: length,
      end: last,
      span,
    })),
    sequence(['..', solidus, date], (last, span) => ({ _tag: 'IsoOpenStart', end: last, span })),
  ])

  const bounded = refine(single, (interval, span, text) =>
    isBounded(interval)
      ? E.right(interval)
      : E.left(
          unexpectedInput(text.slice(span.start, span.end), ['an interval with two ends to repeat'], span),
        ),
  )

  const repeating = sequence(['R', optional(integer), solidus, bounded], (count, interval, span) => ({
    _tag: 'IsoRepeating',
    count,
    interval,
    span,
  }))

  return label(choice([single, repeating]), 'an interval such as 2024-06-01/P1M')
}

export const grammar = (): Parser<IsoIntervalExpression> => intervalsOver(rfc9557DateTime())

/** A year or a month counts only as one end of an interval, and "8080/8081" or "../2024" not even then. */
export function prose(): Parser<IsoIntervalExpression> {
  const clearDate = isoInProse()
  const bareDate = sequence([before(digits(4)), isoDate()], (date, span): DateTime => ({
    _tag: 'DateTime',
    date,
    time: null,
    offset: null,
    zone: null,
    span,
  }))
  return choice([
    refine(intervalsOver(choice([clearDate, bareDate])), (interval, { start, end }, text) =>
      interval._tag === 'IsoDate' || /^[\d/.]+$/.test(text.slice(start, end)) ? undefined : E.right(interval),
    ),
    sequence([clearDate], (date, span) => ({ _tag: 'IsoDate', date, span })),
  ])
}
