/**
 * dateTime = date ([T ] time offset?)?
 * time     = hh (':' mm (':' ss)? | mm ss?)? ([.,] digits)?
 * offset   = 'Z' | [+-] hh (':' mm (':' ss)? | mm ss?)?
 */
import { checkRange, unexpectedInput, type Span } from '../errors.js'
import { check } from '../kit/checks.js'
import { choice, optional } from '../kit/choice.js'
import { digits } from '../kit/digits.js'
import type { Parser } from '../engine/rule.js'
import { sequence } from '../kit/sequence.js'
import { chars } from '../kit/text.js'
import { isoDate } from './iso-dates.js'
import { dateTimeOf, timeOf, type DateTime, type Time, type Zulu } from './items.js'
import { fraction } from './numbers.js'
import { minutesAndSeconds, sixtieths, utcOffset } from './zones.js'

/** A fraction belongs to the last field written: "10:30.5" is 10:30:30. */
function timeWithFraction(
  hour: number,
  [minute, second]: readonly [number | null, number | null],
  part: number | null,
  span: Span,
): Time {
  // A leap second is read as :59, as Temporal reads it.
  if (second !== null || part === null) {
    return timeOf(hour, minute, second === 60 ? 59 : second, part ?? 0, span)
  }
  const nanoseconds = part * (minute === null ? 3600 : 60)
  const seconds = Math.floor(nanoseconds / 1e9)
  return timeOf(hour, minute ?? Math.floor(seconds / 60), seconds % 60, nanoseconds % 1e9, span)
}

/** A time whose fraction follows one of `decimalMarks`. */
export const isoTimeWith = (decimalMarks: string): Parser<Time> =>
  check(
    sequence(
      [
        digits(2, 2, { expected: 'a time such as 14:30' }),
        minutesAndSeconds(sixtieths('minute'), sixtieths('second', 60)),
        optional(fraction(decimalMarks)),
      ],
      timeWithFraction,
    ),
    ({ hour, minute, second, nanosecond }, span) =>
      checkRange('hour', hour, 0, hour === 24 && !minute && !second && !nanosecond ? 24 : 23, span),
  )

/**
 * "10:30:15.25" or "103015,25", down to "10". "24:00" is the end of the day.
 *
 * @category Writing a dialect
 */
export const isoTime = (): Parser<Time> => isoTimeWith('.,')

/**
 * "Z", or an offset such as "+05:30".
 *
 * @category Writing a dialect
 */
export const isoOffset = (): Parser<NonNullable<DateTime['offset']>> =>
  choice([sequence(['Z'], (span): Zulu => ({ _tag: 'Zulu', span })), utcOffset()])

/**
 * Whether a date names one day, and so can take a time.
 *
 * @category Writing a dialect
 */
export const isWholeDay = (date: DateTime['date']): boolean =>
  date._tag === 'OrdinalDate' || (date._tag === 'WeekDate' ? date.weekday : date.day) !== null

/**
 * A date, then optionally "T" or a space, a time and an offset.
 *
 * @category Writing a dialect
 */
export function isoDateTime(): Parser<DateTime> {
  const timeAndOffset = sequence(
    [chars('Tt ', { expected: '"T"' }), isoTime(), optional(isoOffset())],
    (time, offset) => ({ time, offset }),
  )
  return check(
    sequence([isoDate(), optional(timeAndOffset)], (date, rest, span) =>
      dateTimeOf(date, rest?.time ?? null, rest?.offset ?? null, span),
    ),
    ({ date, time }) =>
      time && !isWholeDay(date)
        ? unexpectedInput('T', ['a day before the time'], { start: date.span.end, end: time.span.start })
        : undefined,
  )
}
