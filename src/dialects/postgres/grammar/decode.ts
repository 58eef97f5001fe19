/** Steps 2 and 3 of the manual's procedure: each token in turn gives one or more fields. */
import { checkRange, type Span } from '../../../combinators/errors.js'
import { offsetOf, type Time } from '../../../combinators/vocabulary/items.js'
import { isPastMidnight } from '../clock.js'
import { decodeCompound, decodeDate } from './decode-compounds.js'
import { decodeDateField, decodeLabelled, decodePacked, setDay } from './decode-numbers.js'
import { decodeOffset, setZone } from './decode-zones.js'
import {
  claim,
  DATE,
  DAY,
  DAYLIGHT,
  ERA,
  has,
  MERIDIAN,
  MONTH,
  PLACE,
  refuse,
  SPECIAL,
  TIME,
  WEEKDAY,
  ZONE,
  type Decoder,
  type Fault,
} from './decoder.js'
import { nanosecondsOf, type NumberToken, type Token, type Word } from './tokens.js'

function decodeTime(decoder: Decoder, time: Time): Fault {
  const { hour, minute, second, nanosecond, span } = time
  if (decoder.label !== null && decoder.label !== 'time') return refuse(decoder, 'a number', span)
  decoder.label = null
  decoder.hour = hour
  decoder.minute = minute
  decoder.second = second
  decoder.nanosecond = nanosecond
  const isLate = isPastMidnight(time)
  return (
    checkRange('minute', minute ?? 0, 0, 59, span) ??
    checkRange('second', (second ?? 0) + (isLate && hour === 23 ? nanosecond / 1e9 : 0), 0, 60, span) ??
    checkRange('hour', hour, 0, isLate ? 23 : 24, span) ??
    claim(decoder, TIME, span)
  )
}

function decodeNumber(decoder: Decoder, token: NumberToken): Fault {
  const { width, fraction, length, span } = token
  if (decoder.label !== null) return decodeLabelled(decoder, token)
  if (fraction !== null && (decoder.given & DATE) === 0) {
    // Before any date, "1999.008" is a year and a day of it.
    const tail = {
      value: Number(decoder.text.slice(span.start + width + 1, span.end)),
      width: length - width - 1,
    }
    return decodeDate(
      decoder,
      [token, tail].filter((part) => part.width > 0),
      span,
    )
  }
  const isPacked =
    (fraction !== null && width > 2) || (length >= 6 && !(decoder.given & DATE && decoder.given & TIME))
  if (isPacked) return decodePacked(decoder, token, fraction, span)
  if (width === 0) return refuse(decoder, 'a digit before the dot', span)
  if (fraction === null) return decodeDateField(decoder, token, decoder.isMonthInLetters, span)
  // The fraction of a date's field is taken for that of the seconds, and counts towards its width.
  decoder.nanosecond = nanosecondsOf(fraction)
  if (has(decoder, DATE)) return refuse(decoder, 'a time', span)
  return decodeDateField(decoder, { value: token.value, width: length }, decoder.isMonthInLetters, span)
}

function decodeMonth(decoder: Decoder, month: number, span: Span): Fault {
  const earlier = decoder.month
  // In "8 Jan", what MDY took for the month turns out to be the day.
  const wasDay =
    (decoder.given & (MONTH | DAY)) === MONTH && !decoder.isMonthInLetters && earlier >= 1 && earlier <= 31
  decoder.month = month
  decoder.isMonthInLetters = true
  decoder.usedOrder = false
  return wasDay ? setDay(decoder, earlier, span) : claim(decoder, MONTH, span)
}

const isNumeric = (token: Token | undefined): boolean =>
  token?._tag === 'Number' || token?._tag === 'Time' || token?._tag === 'Compound'

const ABBREVIATION_FIELDS = { standard: ZONE, daylight: ZONE | DAYLIGHT, place: ZONE | PLACE }

function decodeWord(decoder: Decoder, { keyword, span }: Word, next: Token | undefined): Fault {
  switch (keyword.kind) {
    case 'month':
      return decodeMonth(decoder, keyword.value, span)
    case 'weekday':
      decoder.weekday = { weekday: keyword.value, span }
      return claim(decoder, WEEKDAY, span)
    case 'meridian':
      decoder.meridian = keyword.value
      return claim(decoder, MERIDIAN, span)
    case 'era':
      decoder.era = keyword.value
      return claim(decoder, ERA, span)
    case 'special':
      decoder.special = keyword.value
      return claim(decoder, SPECIAL, span)
    case 'namedDay':
      decoder.special = null
      decoder.wholeDate = { _tag: 'NamedDay', word: keyword.value, span }
      decoder.isZoneFixed ||= keyword.value === 'now'
      return claim(decoder, keyword.value === 'now' ? DATE | TIME | ZONE : DATE, span)
    case 'label':
      decoder.label = keyword.value
      if (keyword.value !== 'time' || (has(decoder, DATE) && isNumeric(next))) return undefined
      return {
        ...refuse(decoder, 'a date, "T" and a time', span),
        message: '"T" must stand between a whole date and a time.',
      }
    case 'standard':
    case 'daylight':
    case 'place':
      return setZone(
        decoder,
        { _tag: 'Abbreviation', name: keyword.value, span },
        keyword.kind !== 'place',
        ABBREVIATION_FIELDS[keyword.kind],
      )
    case 'other':
      if (keyword.value === 'noise') return undefined
      if (keyword.value === 'dst') {
        decoder.dst = { span, follows: has(decoder, ZONE) }
        return claim(decoder, DAYLIGHT, span)
      }
      decoder.special = null
      return setZone(decoder, offsetOf(0, span), true, TIME | ZONE)
  }
}

export function decodeToken(decoder: Decoder, token: Token, next: Token | undefined): Fault {
  switch (token._tag) {
    case 'Number':
      return decodeNumber(decoder, token)
    case 'Time':
      return decodeTime(decoder, token)
    case 'Compound':
      return decodeCompound(decoder, token)
    case 'OffsetToken':
      return decodeOffset(decoder, token, token.span)
    case 'NamedZone':
      return setZone(decoder, token, false)
    case 'Word':
      return decodeWord(decoder, token, next)
  }
}
