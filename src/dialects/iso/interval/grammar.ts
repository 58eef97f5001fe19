/**
 * text    = ('R' digits? '/')? bounded | date | date '/..' | '../' date
 * bounded = date '/' (date | shortEnd | duration) | duration '/' date
 *
 * "--" may stand for "/", as in file names.
 */
import type { Either } from 'fp-ts/lib/Either.js'
import {
  choice,
  integer,
  label,
  longest,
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
import { left, right } from '../../../core/index.js'
import { isoDuration } from './duration.js'
import type { Bounded, IsoDuration, IsoIntervalExpression } from './expression.js'
import { complete, shortEnd, type ShortEnd } from './short-end.js'

const date = rfc9557DateTime()
const solidus = skip(choice([skip('/'), label(skip('--'), '"/"')]))

type End = DateTime | ShortEnd | IsoDuration | 'open'

/** Four digits are a year, except after a start in the basic format: "20180115/0220". */
function shortened(start: DateTime, end: DateTime, text: string): ShortEnd | undefined {
  const { span } = end
  const isAfterBasic =
    span.end - span.start === 4 && /^\d{8}/.test(text.slice(start.span.start, start.span.end))
  if (!isAfterBasic || (!start.time && end.date.year >= start.date.year)) return undefined
  return {
    _tag: 'ShortEnd',
    date: { _tag: 'Digits', digits: text.slice(span.start, span.end) },
    clock: null,
    span,
  }
}

function intervalOf(
  start: DateTime,
  end: End | null,
  span: Span,
  text: string,
): Either<TextError, IsoIntervalExpression> {
  if (end === null) return right({ _tag: 'IsoDate', date: start, span })
  if (end === 'open') return right({ _tag: 'IsoOpenEnd', start, span })
  if (end._tag === 'Duration') return right({ _tag: 'IsoFrom', start, duration: end, span })
  const written = end._tag === 'DateTime' ? (shortened(start, end, text) ?? end) : end
  const full = written._tag === 'ShortEnd' ? complete(start, written, text) : right(written)
  return full._tag === 'Left' ? full : right({ _tag: 'IsoDates', start, end: full.right, span })
}

const end = label(
  choice([isoDuration, sequence(['..'], () => 'open'), longest([date, shortEnd])]),
  'a date, a duration or ".."',
)

const once = choice([
  refine(
    sequence([date, optional(pick(solidus, end))], (start, rest) => ({
      start,
      rest,
    })),
    ({ start, rest }, span, text) => intervalOf(start, rest, span, text),
  ),
  sequence([isoDuration, solidus, date], (duration, last, span) => ({
    _tag: 'IsoUntil',
    duration,
    end: last,
    span,
  })),
  sequence(['..', solidus, date], (last, span) => ({ _tag: 'IsoOpenStart', end: last, span })),
])

const isBounded = (interval: IsoIntervalExpression): interval is Bounded =>
  interval._tag === 'IsoDates' || interval._tag === 'IsoFrom' || interval._tag === 'IsoUntil'

const bounded = refine(once, (interval, span, text) =>
  isBounded(interval)
    ? right(interval)
    : left(unexpectedInput(text.slice(span.start, span.end), ['an interval with two ends to repeat'], span)),
)

const repeating = sequence(['R', optional(integer), solidus, bounded], (count, interval, span) => ({
  _tag: 'IsoRepeating',
  count,
  interval,
  span,
}))

export const grammar: Parser<IsoIntervalExpression> = label(
  choice([once, repeating]),
  'an interval such as 2024-06-01/P1M',
)
