/**
 * time       = clock meridian | isoTime
 * isoTime    = unsigned correction | unsigned ':' unsigned (':' (unsigned | decimal))? correction?
 * correction = signed (':' unsigned)?
 */
import type { Span } from '../../../combinators/errors.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { threeNumerals } from '../../../combinators/kit/numerals.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { both, pick, sequence } from '../../../combinators/kit/sequence.js'
import { inHalf, meridian, type Meridian } from '../../../combinators/vocabulary/clock.js'
import { offsetOf, timeOf, type Offset, type Time } from '../../../combinators/vocabulary/items.js'
import { fraction, integer, withSign } from '../../../combinators/vocabulary/numbers.js'
import type { Edition } from './edition.js'
import { endOfNumber, WHOLE_WORD, type Signed } from './tokens.js'

/** A time whose hour is still as written, so that its range can be checked once it is known to be a time. */
export interface Clock {
  readonly _tag: 'Clock'
  readonly time: Time
  readonly half: Meridian | null
  readonly offset: Offset | null
}

export const clockOf = (time: Time, half: Meridian | null, offset: Offset | null): Clock => ({
  _tag: 'Clock',
  time,
  half,
  offset,
})

export const timeOfDay = ({ time, half }: Clock): Time => (half ? inHalf(time, half, time.span) : time)

/** "+5" and "+05:30" start with hours; "+530" ends in minutes. */
function correctionOf({ sign, value, width }: Signed, minutes: number | null, span: Span): Offset {
  const total =
    minutes === null && width > 2 ? Math.floor(value / 100) * 60 + (value % 100) : value * 60 + (minutes ?? 0)
  return offsetOf(withSign(sign, total * 60), span)
}

const afterColon = ({ gap }: Edition): Parser<number> => pick(gap, ':', gap, integer, endOfNumber)

export const correction = (edition: Edition): Parser<Offset> =>
  sequence([edition.signed, optional(afterColon(edition))], correctionOf)

const hourAlone = sequence([integer], (hour, span) => timeOf(hour, null, null, 0, span))

/** "10:30:15.25", as it is usually written. `spreadClock` covers it too, but has to look for gaps. */
const tightClock = sequence(
  [threeNumerals(':'), optional(fraction('.,'), 0)],
  ([hour, minute, second], nanosecond, span) =>
    timeOf(hour.value, minute.value, second.value, nanosecond, span),
)

function spreadClock(edition: Edition): Parser<Time> {
  const { gap } = edition
  const seconds = sequence([gap, ':', gap, integer, optional(fraction('.,'), 0)], both)
  return sequence([integer, afterColon(edition), optional(seconds)], (hour, minute, second, span) =>
    timeOf(hour, minute, second?.[0] ?? null, second?.[1] ?? 0, span),
  )
}

export function times(edition: Edition): {
  readonly isoTime: Parser<Clock>
  readonly meridianTime: Parser<Clock>
} {
  const { gap } = edition
  const withMinutes = choice([tightClock, spreadClock(edition)])
  const offset = pick(gap, correction(edition))
  return {
    isoTime: choice([
      sequence([withMinutes, optional(offset)], (time, found) => clockOf(time, null, found)),
      sequence([hourAlone, offset], (time, found) => clockOf(time, null, found)),
    ]),
    meridianTime: sequence(
      [choice([withMinutes, hourAlone]), gap, meridian(undefined, WHOLE_WORD)],
      (time, half, span) =>
        clockOf(timeOf(time.hour, time.minute, time.second, time.nanosecond, span), half, null),
    ),
  }
}
