/**
 * The manual's time formats.
 *
 * time12  = hh ([:.] MM | [:.] mm [:.] SS)? space? meridian | hh ':' MM ':' SS [:.] digits meridian
 * time24  = 't' hh | 't'? hh [:.] mm ([:.] ss fraction?)? | 't'? HH MM SS?
 * quarter = ('back of' | 'front of') hh (space? meridian)?
 */
import { pipe } from 'fp-ts/lib/function.js'
import { once } from '../../../combinators/engine/once.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import type { Span } from '../../../combinators/errors.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { fractionDigits } from '../../../combinators/kit/digits.js'
import { map } from '../../../combinators/kit/pipeable.js'
import { pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { chars, endOfText, literal } from '../../../combinators/kit/text.js'
import { spellings, words } from '../../../combinators/kit/words.js'
import { hourOfDay, inHalf, meridian, type Meridian } from '../../../combinators/vocabulary/clock.js'
import { timeOf, type Time } from '../../../combinators/vocabulary/items.js'
import { fraction } from '../../../combinators/vocabulary/numbers.js'
import type { QuarterHour } from '../expression.js'
import { spacing, timeSymbols } from './symbols.js'

/** Four digits are a time, or the year once a time has been given. */
export interface FourDigits {
  readonly _tag: 'FourDigits'
  readonly time: Time
}

const hourAlone = (hours: number, span: Span): Time => timeOf(hours, null, null, 0, span)

const hourMinute = (hours: number, minutes: number, span: Span): Time => timeOf(hours, minutes, null, 0, span)

export const hourMinuteSecond = (hours: number, minutes: number, seconds: number, span: Span): Time =>
  timeOf(hours, minutes, seconds, 0, span)

/** PHP keeps whole microseconds. */
export const withFraction = (
  hours: number,
  minutes: number,
  seconds: number,
  nanoseconds: number,
  span: Span,
): Time => timeOf(hours, minutes, seconds, nanoseconds - (nanoseconds % 1000), span)

/** PHP takes "am" and "pm" only before a space or the end of the text. */
export const spacedMeridian = /* @__PURE__ */ once(() =>
  pick(
    meridian(spellings({ am: 'am am. a.m a.m.', pm: 'pm pm. p.m p.m.' })),
    skip(choice([chars(' \t', { expected: 'a space' }), endOfText])),
  ),
)

/** "7:05pm" and "7:05:09pm". Of the twelve-hour times, only these join a month and day before them. */
export function twelveHourClocks(half: Parser<Meridian>): readonly Parser<Time>[] {
  const { hourOfHalfDay, minute, paddedMinute, paddedSecond, colon } = timeSymbols()
  return [
    sequence([hourOfHalfDay, colon, paddedMinute], hourMinute),
    sequence([hourOfHalfDay, colon, minute, colon, paddedSecond], hourMinuteSecond),
  ].map((clock) => sequence([clock, spacing().optionalSpace, half], inHalf))
}

export function quarterHour(half: Parser<Meridian>): Parser<QuarterHour> {
  // PHP tells the two apart by a small "b", so "Back of" means "front of".
  const anySide = choice([
    pipe(
      skip(literal('b', { caseSensitive: true }), 'ack of '),
      map(() => 'back' as const),
    ),
    words({ 'back of ': 'front', 'front of ': 'front' }, { expected: '"back of"', prefix: true }),
  ])
  return sequence(
    [anySide, timeSymbols().hour, optional(pick(spacing().optionalSpace, half))],
    (side, hours, itsHalf, span): QuarterHour => {
      // PHP steps back an hour before it looks at the meridian, so "front of 12pm" is 23:45.
      const back = side === 'front' ? 1 : 0
      return { _tag: 'QuarterHour', side, hour: hourOfDay(hours - back, itsHalf) + back, span }
    },
  )
}

/** Every time that may end in "am" or "pm". */
export function twelveHourFormats(half: Parser<Meridian>): readonly Parser<Time | QuarterHour>[] {
  const { hourOfHalfDay, paddedMinute, paddedSecond, colon } = timeSymbols()
  const sqlServerClock = sequence(
    [hourOfHalfDay, ':', paddedMinute, ':', paddedSecond, colon, fractionDigits()],
    withFraction,
  )
  return [
    sequence([sequence([hourOfHalfDay], hourAlone), spacing().optionalSpace, half], inHalf),
    ...twelveHourClocks(half),
    sequence([sqlServerClock, half], inHalf),
    quarterHour(half),
  ]
}

export function twentyFourHourFormats(): readonly Parser<Time | FourDigits>[] {
  const { hour, paddedHour, minute, paddedMinute, second, paddedSecond, colon, optionalT } = timeSymbols()
  return [
    sequence(['t', hour], hourAlone),
    sequence([optionalT, hour, colon, minute], hourMinute),
    sequence([optionalT, hour, colon, minute, colon, second, optional(fraction(), 0)], withFraction),
    sequence([optionalT, paddedHour, paddedMinute], (hours, minutes, span): FourDigits => ({
      _tag: 'FourDigits',
      time: hourMinute(hours, minutes, span),
    })),
    sequence([optionalT, paddedHour, paddedMinute, paddedSecond], hourMinuteSecond),
  ]
}
