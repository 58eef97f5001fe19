/**
 * duration = 'P' (n 'Y')? (n 'M')? (n 'W')? (n 'D')? ('T' (n 'H')? (n 'M')? (n 'S')?)?
 *
 * It needs one field at least. The last may have a fraction, unless it counts years or months.
 */
import type { Either } from 'fp-ts/lib/Either.js'
import {
  filter,
  fraction,
  integer,
  label,
  optional,
  refine,
  sequence,
  unexpectedInput,
  type Parser,
  type Span,
  type TextError,
} from '../../../combinators/index.js'
import { left, right, type Period } from '../../../core/index.js'
import type { IsoDuration } from './expression.js'

interface Field {
  readonly whole: number
  readonly billionths: number | null
  /** The unit's length in seconds, if it has a fixed one. */
  readonly length: number | null
  readonly span: Span
}

const field = (letter: string, length: number | null): Parser<Field | null> =>
  optional(
    sequence([integer, optional(fraction('.,')), letter], (whole, billionths, span) => ({
      whole,
      billionths,
      length,
      span,
    })),
  )

const hasAny = (fields: readonly (Field | null)[]): boolean => fields.some((each) => each !== null)

const timeFields = filter(
  sequence(['T', field('H', 3600), field('M', 60), field('S', 1)], (hours, minutes, seconds) => [
    hours,
    minutes,
    seconds,
  ]),
  hasAny,
)

const fields = filter(
  sequence(
    [
      'P',
      field('Y', null),
      field('M', null),
      field('W', 604_800),
      field('D', 86_400),
      optional(timeFields, []),
    ],
    (years, months, weeks, days, time) => [years, months, weeks, days, ...time],
  ),
  hasAny,
)

function durationOf(
  found: readonly (Field | null)[],
  span: Span,
  text: string,
): Either<TextError, IsoDuration> {
  const last = found.findLast((each) => each !== null)
  const misplaced = found.find(
    (each) => each && each.billionths !== null && (each !== last || each.length === null),
  )
  if (misplaced) {
    return left(
      unexpectedInput(
        text.slice(misplaced.span.start, misplaced.span.end),
        ['a whole number here'],
        misplaced.span,
      ),
    )
  }
  const [years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = found.map(
    (each) => each?.whole,
  )
  const rest = (last?.billionths ?? 0) * (last?.length ?? 0)
  return right({
    _tag: 'Duration',
    years,
    months,
    weeks,
    days,
    hours,
    minutes,
    seconds: seconds + Math.floor(rest / 1e9),
    nanoseconds: rest % 1e9,
    span,
  })
}

export const isoDuration: Parser<IsoDuration> = label(refine(fields, durationOf), 'a duration such as P1D')

export const periodOf = ({
  years,
  months,
  weeks,
  days,
  hours,
  minutes,
  seconds,
  nanoseconds,
}: IsoDuration): Period => ({
  months: years * 12 + months,
  days: weeks * 7 + days,
  seconds: hours * 3600 + minutes * 60 + seconds,
  nanoseconds,
})

export function printDuration({
  years,
  months,
  weeks,
  days,
  hours,
  minutes,
  seconds,
  nanoseconds,
}: IsoDuration): string {
  const part = (amount: number, letter: string): string => (amount === 0 ? '' : `${amount}${letter}`)
  const lastPart =
    nanoseconds === 0
      ? part(seconds, 'S')
      : `${seconds}.${String(nanoseconds).padStart(9, '0').replace(/0+$/, '')}S`
  const time = part(hours, 'H') + part(minutes, 'M') + lastPart
  return `P${part(years, 'Y') + part(months, 'M') + part(weeks, 'W') + part(days, 'D') + (time && `T${time}`) || '0D'}`
}
