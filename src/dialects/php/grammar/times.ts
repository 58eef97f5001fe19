/**
 * time12 = hh ([:.] MM | [:.] mm [:.] SS)? space? meridian | hh ':' MM ':' SS [:.] digits meridian
 * time24 = 't' hh | 't'? hh [:.] mm ([:.] ss fraction?)? | 't'? HH MM SS?
 */
import type { Span } from '../../../combinators/errors.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { fractionDigits } from '../../../combinators/kit/digits.js'
import { pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { chars, endOfText, literal } from '../../../combinators/kit/text.js'
import { spellings, words } from '../../../combinators/kit/words.js'
import { hourOfDay, inHalf, meridian } from '../../../combinators/vocabulary/clock.js'
import { timeOf, type Time } from '../../../combinators/vocabulary/items.js'
import { fraction } from '../../../combinators/vocabulary/numbers.js'
import type { QuarterHour } from '../expression.js'
import {
  hour,
  hourOfHalfDay,
  minute,
  optionalSpace,
  paddedHour,
  paddedMinute,
  paddedSecond,
  punctuation,
  second,
} from './symbols.js'

const colon = punctuation(':.')
const optionalT = chars('tT', { min: 0 })

const halfOfDay = pick(
  meridian(spellings({ am: 'am am. a.m a.m.', pm: 'pm pm. p.m p.m.' })),
  skip(choice([chars(' \t', { expected: 'a space' }), endOfText])),
)

const toMicroseconds = (nanosecond: number): number => nanosecond - (nanosecond % 1000)

const hourMinute = (hours: number, minutes: number, span: Span): Time => timeOf(hours, minutes, null, 0, span)

export const hourMinuteSecond = (hours: number, minutes: number, seconds: number, span: Span): Time =>
  timeOf(hours, minutes, seconds, 0, span)

export const withFraction = (
  hours: number,
  minutes: number,
  seconds: number,
  part: number,
  span: Span,
): Time => timeOf(hours, minutes, seconds, toMicroseconds(part), span)

const hour12 = sequence([hourOfHalfDay, optionalSpace, halfOfDay], (hours, half, span) =>
  timeOf(hourOfDay(hours, half), null, null, 0, span),
)
const minute12 = sequence(
  [sequence([hourOfHalfDay, colon, paddedMinute], hourMinute), optionalSpace, halfOfDay],
  inHalf,
)
const second12 = sequence(
  [sequence([hourOfHalfDay, colon, minute, colon, paddedSecond], hourMinuteSecond), optionalSpace, halfOfDay],
  inHalf,
)
const sqlServer = sequence(
  [
    sequence([hourOfHalfDay, ':', paddedMinute, ':', paddedSecond, colon, fractionDigits()], withFraction),
    halfOfDay,
  ],
  inHalf,
)

const hour24 = sequence(['t', hour], (hours, span) => timeOf(hours, null, null, 0, span))
export const minute24 = sequence([optionalT, hour, colon, minute], hourMinute)
const second24 = sequence([optionalT, hour, colon, minute, colon, second], hourMinuteSecond)
const fraction24 = sequence([optionalT, hour, colon, minute, colon, second, fraction()], withFraction)

const secondAfterDay = sequence([optionalT, hour, colon, minute, ':', second], hourMinuteSecond)
export const timeBeforeZone = sequence([optionalT, hour, colon, minute, ':', paddedSecond], hourMinuteSecond)

/** Four digits are a time, or the year once a time has been given. */
export interface FourDigits {
  readonly _tag: 'FourDigits'
  readonly time: Time
  readonly span: Span
}

const fourDigits = sequence([optionalT, paddedHour, paddedMinute], (hours, minutes, span): FourDigits => ({
  _tag: 'FourDigits',
  time: hourMinute(hours, minutes, span),
  span,
}))
const sixDigits = sequence([optionalT, paddedHour, paddedMinute, paddedSecond], hourMinuteSecond)

/** ('back of' | 'front of') hour meridian? */
export const quarterHour = sequence(
  [
    // PHP tells the two apart by a small "b", so "Back of" means "front of".
    choice([
      sequence([literal('b', { caseSensitive: true }), 'ack of '], () => 'back'),
      words({ 'back of ': 'front', 'front of ': 'front' }, { expected: '"back of"', prefix: true }),
    ]),
    hour,
    optional(pick(optionalSpace, halfOfDay)),
  ],
  (side, hours, half, span): QuarterHour => {
    // PHP steps back an hour before it looks at the meridian, so "front of 12pm" is 23:45.
    const back = side === 'front' ? 1 : 0
    return { _tag: 'QuarterHour', side, hour: hourOfDay(hours - back, half) + back, span }
  },
)

export const timeFormats = [
  hour12,
  minute12,
  second12,
  sqlServer,
  hour24,
  minute24,
  second24,
  fraction24,
  fourDigits,
  sixDigits,
] as const

/** The times that may follow "May 5" without being taken for its year. */
export const timesAfterDay = [minute12, second12, minute24, secondAfterDay] as const
