/** Step 3 of the manual's procedure: what a number means, given the fields before it. */
import { outOfRange, type Span } from '../../../combinators/errors.js'
import type { Numeral } from '../../../combinators/kit/numerals.js'
import {
  claim,
  DATE,
  DAY,
  has,
  HOUR,
  MINUTE,
  MONTH,
  refuse,
  SECOND,
  secondOf,
  TIME,
  YEAR,
  type Decoder,
  type Fault,
} from './decoder.js'
import { nanosecondsOf, type NumberToken } from './tokens.js'

const INT_LIMIT = 2 ** 31

function setYear(decoder: Decoder, year: number, isShort: boolean, span: Span): Fault {
  decoder.year = year
  decoder.isShortYear = isShort
  return claim(decoder, YEAR, span)
}

function setMonth(decoder: Decoder, month: number, span: Span): Fault {
  decoder.month = month
  return claim(decoder, MONTH, span)
}

export function setDay(decoder: Decoder, day: number, span: Span): Fault {
  decoder.day = day
  return claim(decoder, DAY, span)
}

/** HHMMSS or HHMM. PostgreSQL checks no range here, so "2561" is 02:01 the next day. */
function decodePackedTime(
  decoder: Decoder,
  { value, width }: Numeral,
  part: number | null,
  span: Span,
): Fault {
  if (width !== 4 && width !== 6) return refuse(decoder, 'a time as HHMM or HHMMSS', span)
  const clock = width === 4 ? value * 100 : value
  decoder.hour = Math.floor(clock / 10_000)
  decoder.minute = Math.floor(clock / 100) % 100
  decoder.second = width === 4 ? null : clock % 100
  if (part !== null) decoder.nanosecond = nanosecondsOf(part)
  return claim(decoder, TIME, span)
}

/** YYYYMMDD or YYMMDD while the date is incomplete, and a time after that. */
export function decodePacked(decoder: Decoder, number: Numeral, part: number | null, span: Span): Fault {
  const { value, width } = number
  if (part !== null || has(decoder, DATE) || width < 6) return decodePackedTime(decoder, number, part, span)
  return (
    setYear(decoder, Math.floor(value / 10_000), width === 6, span) ??
    setMonth(decoder, Math.floor(value / 100) % 100, span) ??
    setDay(decoder, value % 100, span)
  )
}

/** One field of a date: three digits or more are a year, and otherwise the date order decides. */
export function decodeDateField(
  decoder: Decoder,
  number: Numeral,
  isMonthInLetters: boolean,
  span: Span,
): Fault {
  const { value, width } = number
  const isYear = width >= 3 || decoder.order === 'YMD'
  if (value >= INT_LIMIT) return outOfRange(span)
  switch (decoder.given & DATE) {
    case 0:
      decoder.usedOrder = width < 3
      if (isYear) return setYear(decoder, value, width < 3, span)
      return decoder.order === 'DMY' ? setDay(decoder, value, span) : setMonth(decoder, value, span)
    case YEAR:
      if (width !== 3 || value < 1 || value > 366) return setMonth(decoder, value, span)
      decoder.dayOfYear = value
      return claim(decoder, MONTH | DAY, span)
    case MONTH:
      return isMonthInLetters && isYear
        ? setYear(decoder, value, width < 3, span)
        : setDay(decoder, value, span)
    case YEAR | MONTH: {
      if (!isMonthInLetters || width < 3 || !decoder.isShortYear) return setDay(decoder, value, span)
      // In "08-Jan-1999", what YMD took for the year turns out to be the day.
      const day = decoder.year
      decoder.year = value
      decoder.isShortYear = false
      return setDay(decoder, day, span)
    }
    case DAY:
      return setMonth(decoder, value, span)
    case MONTH | DAY:
      return setYear(decoder, value, width < 3, span)
    case DATE:
      return decodePackedTime(decoder, number, null, span)
    default:
      return secondOf(decoder, DATE, span)
  }
}

function decodeJulian(decoder: Decoder, { value, fraction, span }: NumberToken): Fault {
  decoder.wholeDate = { _tag: 'JulianDay', day: value, span }
  if (fraction === null) return claim(decoder, DATE, span)
  const microseconds = Math.trunc(fraction * 86_400e6)
  const seconds = Math.floor(microseconds / 1e6)
  decoder.hour = Math.floor(seconds / 3600)
  decoder.minute = Math.floor(seconds / 60) % 60
  decoder.second = seconds % 60
  decoder.nanosecond = (microseconds % 1e6) * 1000
  return claim(decoder, DATE | TIME, span)
}

/** A number after a word such as the "y" of "y2001m02d04". */
export function decodeLabelled(decoder: Decoder, token: NumberToken): Fault {
  const { label } = decoder
  const { value, fraction, span } = token
  decoder.label = null
  decoder.special = null
  if (value >= INT_LIMIT) return outOfRange(span)
  if (label === 'julian') return decodeJulian(decoder, token)
  if (label === 'time') return decodePackedTime(decoder, token, fraction, span)
  if (label === 'second') {
    decoder.second = value
    if (fraction !== null) decoder.nanosecond = nanosecondsOf(fraction)
    return claim(decoder, SECOND, span)
  }
  if (label === 'unusable' || fraction !== null) {
    return refuse(decoder, 'a whole number after y, m, d, h or mm', span)
  }
  if (label === 'year') return setYear(decoder, value, false, span)
  if (label === 'day') return setDay(decoder, value, span)
  if (label === 'month' && !has(decoder, MONTH | HOUR)) return setMonth(decoder, value, span)
  decoder[label === 'hour' ? 'hour' : 'minute'] = value
  return claim(decoder, label === 'hour' ? HOUR : MINUTE, span)
}
