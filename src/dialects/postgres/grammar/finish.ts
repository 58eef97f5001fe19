/** Steps 4 and 5 of the manual's procedure, and the checks that need every field. */
import type { Either } from 'fp-ts/lib/Either.js'
import { checkRange, left, right, type Span, type TextError } from '../../../combinators/errors.js'
import { hourOfDay } from '../../../combinators/vocabulary/clock.js'
import { timeOf, type Time } from '../../../combinators/vocabulary/items.js'
import { checkCalendarDate } from '../../../combinators/vocabulary/validity.js'
import type { Fields, PostgresExpression } from '../expression.js'
import {
  DATE,
  DAY,
  has,
  MONTH,
  refuse,
  spanOf,
  TIME,
  WEEKDAY,
  YEAR,
  ZONE,
  type Decoder,
  type Fault,
} from './decoder.js'

const LAST_YEAR = 294_276

const isCenturyAssumed = ({ isShortYear, era }: Decoder): boolean => isShortYear && era !== 'BC'

function fullYear(decoder: Decoder): number {
  const { year, era } = decoder
  if (isCenturyAssumed(decoder)) return year + (year < 70 ? 2000 : 1900)
  return era === 'BC' ? 1 - year : year
}

/** Even beside "epoch" or "infinity", the fields that are given must be in range. */
function checkFields(decoder: Decoder, dateSpan: Span, span: Span): Fault {
  const { year, month, day, meridian, hour } = decoder
  const hourFault = meridian ? checkRange('hour', hour, 0, 12, spanOf(decoder, TIME) ?? span) : undefined
  if (decoder.wholeDate) return hourFault
  const yearFault =
    has(decoder, YEAR) && year < 1 && !isCenturyAssumed(decoder)
      ? checkRange('year', year, 1, LAST_YEAR, dateSpan)
      : undefined
  if (decoder.dayOfYear !== null) return yearFault ?? hourFault
  const dateFault = has(decoder, DATE)
    ? checkCalendarDate(fullYear(decoder), month, day, dateSpan)
    : (checkCalendarDate(2000, has(decoder, MONTH) ? month : 1, 1, dateSpan) ??
      checkCalendarDate(2000, 1, has(decoder, DAY) ? day : 1, dateSpan))
  return yearFault ?? dateFault ?? hourFault
}

function dateOf(decoder: Decoder, span: Span): Fields['date'] {
  const { wholeDate, dayOfYear, month, day } = decoder
  if (wholeDate) return wholeDate
  const year = fullYear(decoder)
  if (dayOfYear !== null) return { _tag: 'OrdinalDate', year, dayOfYear, span }
  return {
    _tag: 'PartialDate',
    year,
    month,
    day,
    assumedCentury: isCenturyAssumed(decoder),
    assumedOrder: decoder.usedOrder,
    span,
  }
}

function timeIn(decoder: Decoder, whole: Span): Time | null {
  const { hour, minute, second, nanosecond, meridian } = decoder
  const span = spanOf(decoder, TIME)
  if (decoder.wholeDate?._tag === 'NamedDay' && decoder.wholeDate.word === 'now') return null
  if (!span && nanosecond === 0 && meridian !== 'pm') return null
  const roundsUp = nanosecond === 1e9
  return timeOf(
    hourOfDay(hour, meridian),
    minute,
    roundsUp ? (second ?? 0) + 1 : second,
    roundsUp ? 0 : nanosecond,
    span ?? whole,
  )
}

export function finish(decoder: Decoder, span: Span): Either<TextError, PostgresExpression> {
  const { special, zone, dst, meridian, era, weekday } = decoder
  const dateSpan = spanOf(decoder, DATE) ?? span
  const fault = checkFields(decoder, dateSpan, span)
  if (fault) return left(fault)
  if (special) {
    const ignored = [DATE, TIME, ZONE, WEEKDAY]
      .map((fields) => spanOf(decoder, fields))
      .filter((found) => found !== undefined)
    return right({ _tag: 'Special', word: special, ignored, span })
  }
  if (dst && !decoder.isZoneFixed) {
    return left(refuse(decoder, 'an offset or a standard time before it', dst.span))
  }
  const date = dateOf(decoder, dateSpan)
  return right({
    _tag: 'Fields',
    date,
    time: timeIn(decoder, span),
    zone,
    daylight: dst?.follows ?? false,
    meridian,
    era,
    weekday,
    span,
  })
}
