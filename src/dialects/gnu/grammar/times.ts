/**
 * time       = clock meridian | unsigned meridian | isoTime
 * isoTime    = clock correction? | unsigned correction
 * clock      = unsigned ':' unsigned (':' (unsigned | decimal))?
 * correction = signed (':' unsigned)?
 */
import type { Parser } from '../../../combinators/engine/rule.js'
import type { Span } from '../../../combinators/errors.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { both, pick, sequence } from '../../../combinators/kit/sequence.js'
import { inHalf, meridian, type Meridian } from '../../../combinators/vocabulary/clock.js'
import { offsetOf, timeOf, type Offset, type Time } from '../../../combinators/vocabulary/items.js'
import { fraction, integer, withSign } from '../../../combinators/vocabulary/numbers.js'
import type { Edition } from './edition.js'
import { WHOLE_WORD, type Signed } from './tokens.js'

/** A time whose hour is still as written, so that its range can be checked once it is known to be a time. */
export interface UncheckedTime {
  readonly _tag: 'Clock'
  readonly time: Time
  readonly half: Meridian | null
  readonly offset: Offset | null
}

export const clockOf = (time: Time, half: Meridian | null, offset: Offset | null): UncheckedTime => ({
  _tag: 'Clock',
  time,
  half,
  offset,
})

export const timeOfDay = ({ time, half }: UncheckedTime): Time =>
  half ? inHalf(time, half, time.span) : time

/** "+5" and "+05:30" start with hours; "+530" ends in minutes. */
function correctionOf({ sign, value, width }: Signed, minutes: number | null, span: Span): Offset {
  const total =
    minutes === null && width > 2 ? Math.floor(value / 100) * 60 + (value % 100) : value * 60 + (minutes ?? 0)
  return offsetOf(withSign(sign, total * 60), span)
}

const afterColon = ({ gap, endOfNumber }: Edition): Parser<number> =>
  pick(gap, ':', gap, integer, endOfNumber)

export const correction = (edition: Edition): Parser<Offset> =>
  sequence([edition.signed, optional(afterColon(edition))], correctionOf)

export function times(edition: Edition): {
  readonly isoTime: Parser<UncheckedTime>
  readonly meridianTime: Parser<UncheckedTime>
} {
  const { gap } = edition
  const hourAlone = sequence([integer], (hour, span) => timeOf(hour, null, null, 0, span))
  const seconds = sequence([gap, ':', gap, integer, optional(fraction('.,'), 0)], both)
  const clock = sequence([integer, afterColon(edition), optional(seconds)], (hour, minute, second, span) =>
    timeOf(hour, minute, second?.[0] ?? null, second?.[1] ?? 0, span),
  )
  const offset = pick(gap, correction(edition))
  const withOffset = (time: Time, found: Offset | null) => clockOf(time, null, found)
  return {
    isoTime: choice([
      sequence([clock, optional(offset)], withOffset),
      sequence([hourAlone, offset], withOffset),
    ]),
    meridianTime: sequence(
      [choice([clock, hourAlone]), gap, meridian(undefined, WHOLE_WORD)],
      (time, half, span) =>
        clockOf(timeOf(time.hour, time.minute, time.second, time.nanosecond, span), half, null),
    ),
  }
}
