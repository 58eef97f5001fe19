/**
 * Offsets, and zones written as one word.
 *
 * posix = name hours (name hours?)?          counted west
 * name  = (letter | '/' | '_' | '.' | ':')+
 * hours = sign? digits (':' digits (':' digits)?)?
 */
import { once } from '../../../combinators/engine/once.js'
import { checkRange, type Span } from '../../../combinators/errors.js'
import { offsetOf } from '../../../combinators/vocabulary/items.js'
import { withSign } from '../../../combinators/vocabulary/numbers.js'
import { unknownZone } from '../../../combinators/vocabulary/zones.js'
import { parseSeconds, secondsOf } from '../../../time/wall.js'
import { namedZone } from '../../../time/zone.js'
import type { PosixZone } from '../expression.js'
import { setZone, textAt, type Draft, type Fault } from './draft.js'
import type { OffsetToken } from './tokens.js'

export function addOffset(draft: Draft, token: Omit<OffsetToken, '_tag'>): Fault {
  const { value, width } = token.hours
  const { seconds, span } = token
  const isPacked = token.minutes === null && width > 2
  const hours = isPacked ? Math.floor(value / 100) : value
  const minutes = token.minutes ?? (isPacked ? value % 100 : 0)
  return (
    checkRange("offset's hour", hours, 0, 15, span) ??
    checkRange("offset's minute", minutes, 0, 59, span) ??
    checkRange("offset's second", seconds, 0, 59, span) ??
    setZone(draft, offsetOf(withSign(token.sign, secondsOf(hours, minutes, seconds)), span), 'standard', span)
  )
}

export function addOffsetAfterDash(draft: Draft, digits: string, span: Span): Fault {
  const hours = { value: Number(digits), width: digits.length }
  return addOffset(draft, { sign: -1, hours, minutes: null, seconds: 0, span })
}

/** A rule's `hours`. A colon straight after the hours or the minutes starts no name. */
const HOURS = '([+-]?\\d+(?::\\d+:\\d+|(?::\\d+)?(?![:\\d])))'

const posixRule = /* @__PURE__ */ once(() => new RegExp(`^([^\\d+-]+)${HOURS}(?:([^\\d+-]+)${HOURS}?)?$`))

function isInRange(hours = '0'): boolean {
  const [hour = 0, minute = 0, second = 0] = hours.split(':').map(Number)
  return Math.abs(hour) < 168 && minute < 60 && second <= 60
}

function posixZoneOf(text: string, span: Span): PosixZone | undefined {
  const [, name = '', standard, daylightName, daylight] = posixRule().exec(text) ?? []
  if (!standard || !isInRange(standard) || !isInRange(daylight)) return undefined
  const standardSeconds = 0 - parseSeconds(standard)
  const daylightSeconds = daylight ? 0 - parseSeconds(daylight) : daylightName ? standardSeconds + 3600 : null
  const zone = { _tag: 'PosixZone', standardSeconds, daylightSeconds, span } as const
  return daylightName || /^(?:UTC|GMT)$/i.test(name) ? zone : { ...zone, abbreviation: name.toUpperCase() }
}

export function addZoneWord(draft: Draft, span: Span): Fault {
  const text = textAt(draft, span)
  const name = namedZone(text)?.name
  const zone = name ? ({ _tag: 'NamedZone', name, span } as const) : posixZoneOf(text, span)
  return zone ? setZone(draft, zone, 'place', span) : unknownZone(text, span)
}
