/**
 * Offsets, and zones written as one word.
 *
 * posix = name hours (name hours?)?          counted west
 * name  = (letter | '/' | '_' | '.' | ':')+
 * hours = sign? digits (':' digits (':' digits)?)?
 */
import { LETTERS } from '../../../combinators/engine/characters.js'
import { once } from '../../../combinators/engine/once.js'
import { checkRange, type Span } from '../../../combinators/errors.js'
import { within } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { map } from '../../../combinators/kit/pipeable.js'
import { attempt } from '../../../combinators/kit/run.js'
import { both, notBefore, pick, sequence } from '../../../combinators/kit/sequence.js'
import { chars, textOf } from '../../../combinators/kit/text.js'
import { offsetOf, type NamedZone } from '../../../combinators/vocabulary/items.js'
import { integer, sign, withSign } from '../../../combinators/vocabulary/numbers.js'
import { unknownZone } from '../../../combinators/vocabulary/zones.js'
import { secondsOf } from '../../../time/wall.js'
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

const posixReader = /* @__PURE__ */ once(() => {
  const name = textOf(chars(`${LETTERS}/_.:`, { max: Infinity }))
  const later = (max: number) => pick(':', within(integer, 'offset', 0, max))
  const orNone = map((): [number, number] => [0, 0])(notBefore(':'))
  const minutesAndSeconds = sequence([later(59), choice([later(60), map(() => 0)(notBefore(':'))])], both)
  const secondsEast = sequence(
    [optional(sign, 1), within(integer, 'offset', 0, 167), choice([minutesAndSeconds, orNone])],
    (direction, hours, rest) => withSign(-direction, secondsOf(hours, ...rest)),
  )
  const daylight = optional(pick(name, optional(secondsEast, 'anHourAhead')))
  return attempt(
    sequence([name, secondsEast, daylight], (abbreviation, standardSeconds, summer) => ({
      standardSeconds,
      daylightSeconds: summer === 'anHourAhead' ? standardSeconds + 3600 : summer,
      ...(summer === null &&
        !/^(?:UTC|GMT)$/i.test(abbreviation) && { abbreviation: abbreviation.toUpperCase() }),
    })),
  )
})

/** An IANA name, or else a POSIX rule. */
export function zoneWritten(text: string, span: Span): NamedZone | PosixZone | undefined {
  const named = namedZone(text)
  if (named) return { _tag: 'NamedZone', name: named.name, span }
  const rule = posixReader()(text)
  return rule && { _tag: 'PosixZone', ...rule, span }
}

export function addZoneWord(draft: Draft, span: Span): Fault {
  const text = textAt(draft, span)
  const zone = zoneWritten(text, span)
  return zone ? setZone(draft, zone, 'place', span) : unknownZone(text, span)
}
