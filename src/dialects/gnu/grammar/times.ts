/**
 * time       = clock meridian | isoTime
 * isoTime    = unsigned correction | unsigned ':' unsigned (':' (unsigned | decimal))? correction?
 * correction = signed (':' unsigned)?
 */
import { choice, optional } from '../../../combinators/kit/choice.js'
import { numerals } from '../../../combinators/kit/numerals.js'
import type { Parser } from '../../../combinators/kit/rule.js'
import { notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { hourOfDay, meridian, type Meridian } from '../../../combinators/vocabulary/clock.js'
import { offsetOf, timeOf, type Offset, type Time } from '../../../combinators/vocabulary/items.js'
import { integer, withSign } from '../../../combinators/vocabulary/numbers.js'
import type { Edition } from './edition.js'
import { endOfNumber, unsignedDecimal, WHOLE_WORD } from './tokens.js'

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

export const timeOfDay = ({ time, half }: Clock): Time =>
  half ? { ...time, hour: hourOfDay(time.hour, half) } : time

const afterColon = ({ gap }: Edition): Parser<number> => pick(gap, ':', gap, integer, endOfNumber)

/** "+5" and "+05:30" start with hours; "+530" ends in minutes. */
export const correction = (edition: Edition): Parser<Offset> =>
  sequence([edition.signed, optional(afterColon(edition))], ({ sign, value, width }, minutes, span) => {
    const total =
      minutes === null && width > 2
        ? Math.floor(value / 100) * 60 + (value % 100)
        : value * 60 + (minutes ?? 0)
    return offsetOf(withSign(sign, total * 60), span)
  })

const hourAlone = sequence([integer], (hour, span) => timeOf(hour, null, null, 0, span))

const seconds = choice([
  sequence([integer, endOfNumber], (whole) => ({ whole, nanoseconds: 0 })),
  unsignedDecimal,
])

export function times(edition: Edition): {
  readonly isoTime: Parser<Clock>
  readonly meridianTime: Parser<Clock>
} {
  const { gap } = edition
  const withMinutes = choice([
    // The second rule covers this one too, which only spares the usual spelling its search for gaps.
    sequence([numerals(':'), endOfNumber, notBefore(skip(gap, ':'))], ([hour, minute, second], span) =>
      timeOf(hour.value, minute.value, second?.value ?? null, 0, span),
    ),
    sequence(
      [integer, afterColon(edition), optional(pick(gap, ':', gap, seconds))],
      (hour, minute, second, span) =>
        timeOf(hour, minute, second?.whole ?? null, second?.nanoseconds ?? 0, span),
    ),
  ])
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
