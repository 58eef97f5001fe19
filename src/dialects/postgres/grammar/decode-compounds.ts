import type { Span } from '../../../combinators/errors.js'
import { isDigit, plainSlice } from '../../../combinators/engine/characters.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { numeral, type Numeral } from '../../../combinators/kit/numerals.js'
import { attempt } from '../../../combinators/kit/run.js'
import { many, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars, charsExcept, endOfText } from '../../../combinators/kit/text.js'
import { decodeDateField, decodePacked } from './decode-numbers.js'
import { decodeOffset, decodeZoneName } from './decode-zones.js'
import {
  claim,
  DATE,
  DAY,
  has,
  MONTH,
  refuse,
  secondOf,
  TIME,
  WHOLE_DATE,
  ZONE,
  type Decoder,
  type Fault,
} from './decoder.js'
import { month, offset, type Compound, type OffsetToken } from './tokens.js'

/** PostgreSQL drops the character after each part unseen, so "02-Apr23" is in the year 3. */
const dateParts = attempt(
  many(pick(anyChars('+-/_.:'), choice([numeral(), month]), skip(choice([endOfText, charsExcept('', 1)])))),
)

/** "-" and "--00" both come to no offset at all. */
const bareMinus = sequence(
  ['-', skip(optional(skip('-', chars('0', { max: Infinity }))))],
  (span): OffsetToken => ({
    _tag: 'OffsetToken',
    sign: -1,
    hours: 0,
    minutes: 0,
    seconds: 0,
    span,
  }),
)

const numberAndOffset = attempt(
  sequence([numeral(), choice([offset, bareMinus])], (number, zone) => ({ number, zone })),
)

/** A date in one token. It must be whole, and only a zone may come before it. */
export function decodeDate(decoder: Decoder, parts: readonly (Numeral | number)[], span: Span): Fault {
  let isMonthInLetters = false
  for (const part of parts) {
    if (typeof part !== 'number') continue
    decoder.month = part
    isMonthInLetters = true
    const fault = claim(decoder, MONTH, span)
    if (fault) return fault
  }
  for (const part of parts) {
    const fault =
      typeof part === 'number' ? undefined : decodeDateField(decoder, part, isMonthInLetters, span)
    if (fault) return fault
  }
  if (!has(decoder, DATE)) return refuse(decoder, WHOLE_DATE, span)
  if ((decoder.given & ~ZONE) === DATE) return undefined
  return {
    ...refuse(decoder, 'the date first', span),
    message: 'A date written as one word must come before all but a zone.',
  }
}

/** "141516-08", or "2451187-08" after "J". */
function decodeNumberAndOffset(decoder: Decoder, text: string, span: Span): Fault {
  const { label } = decoder
  const found = label === null || label === 'time' || label === 'julian' ? numberAndOffset(text) : undefined
  decoder.label = null
  if (!found) return label === null ? secondOf(decoder, DATE, span) : refuse(decoder, 'a number', span)
  if (label !== 'julian') {
    return decodeOffset(decoder, found.zone, span) ?? decodePacked(decoder, found.number, null, span)
  }
  decoder.wholeDate = { _tag: 'JulianDay', day: found.number.value, span }
  return decodeOffset(decoder, found.zone, span) ?? claim(decoder, DATE | TIME, span)
}

/** A date, unless the month and day are known: then a zone, or a time with its offset. */
export function decodeCompound(decoder: Decoder, token: Compound): Fault {
  const { span } = token
  const textOfToken = (): string => plainSlice(decoder.text, span.start, span.end)
  if (decoder.label === null && !has(decoder, MONTH | DAY)) {
    const parts = token.parts ?? dateParts(textOfToken())
    return parts ? decodeDate(decoder, parts, span) : refuse(decoder, 'a date such as 1999-01-08', span)
  }
  const isName = decoder.label === null && !isDigit(decoder.text.charCodeAt(span.start))
  return (isName ? decodeZoneName : decodeNumberAndOffset)(decoder, textOfToken(), span)
}
