import { checkRange, type Span } from '../../../combinators/errors.js'
import { offsetOf } from '../../../combinators/vocabulary/items.js'
import { withSign } from '../../../combinators/vocabulary/numbers.js'
import { unknownZone } from '../../../combinators/vocabulary/zones.js'
import { parseSeconds, secondsOf } from '../../../time/wall.js'
import { namedZone } from '../../../time/zone.js'
import type { PosixZone, PostgresZone } from '../expression.js'
import { claim, ZONE, type Decoder, type Fault } from './decoder.js'
import type { OffsetToken } from './tokens.js'

export function setZone(decoder: Decoder, zone: PostgresZone, isFixed: boolean, fields = ZONE): Fault {
  decoder.zone = zone
  decoder.isZoneFixed = isFixed
  return claim(decoder, fields, zone.span)
}

export const decodeOffset = (
  decoder: Decoder,
  { sign, hours, minutes, seconds }: OffsetToken,
  span: Span,
): Fault =>
  checkRange("offset's hour", hours, 0, 15, span) ??
  checkRange("offset's minute", minutes, 0, 59, span) ??
  checkRange("offset's second", seconds, 0, 59, span) ??
  setZone(decoder, offsetOf(withSign(sign, secondsOf(hours, minutes, seconds)), span), true)

/** Up to 167 hours. Any other characters make a name. */
const WEST = String.raw`([+-]?0*(?:1[0-5]\d|16[0-7]|\d?\d)(?::0*[0-5]?\d(?::0*(?:60|[0-5]?\d))?)?)(?![\d:])`
const POSIX = new RegExp(String.raw`^[^\d+-]+${WEST}(?:([^\d+-]+)(?:${WEST})?)?$`)

function posixZoneOf(text: string, span: Span): PosixZone | undefined {
  const [, standard, daylightName, daylight] = POSIX.exec(text) ?? []
  if (standard === undefined) return undefined
  const standardSeconds = 0 - parseSeconds(standard)
  const daylightSeconds = daylight === undefined ? standardSeconds + 3600 : 0 - parseSeconds(daylight)
  return {
    _tag: 'PosixZone',
    standardSeconds,
    daylightSeconds: daylightName === undefined ? null : daylightSeconds,
    span,
  }
}

/** An IANA name, or else POSIX rules. */
export function decodeZoneName(decoder: Decoder, text: string, span: Span): Fault {
  const name = namedZone(text)?.name
  const zone = name === undefined ? posixZoneOf(text, span) : ({ _tag: 'NamedZone', name, span } as const)
  return zone ? setZone(decoder, zone, false) : unknownZone(text, span)
}
