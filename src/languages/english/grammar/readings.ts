/**
 * reading = hour [ ":" minute [ ":" second [ fraction ] ] | ( "." | "h" ) minute ] [ "o'clock" ] [ am/pm ]
 *         | hour and minute in 3 or 4 digits [ am/pm ] | spelled hour [ spelled minute ] [ am/pm ]
 *
 * A reading with nothing to show that it is a time stays a bare number.
 */
import type { Either } from 'fp-ts/lib/Either.js'
import {
  before,
  chars,
  checkRange,
  choice,
  digits,
  filter,
  fraction,
  label,
  notBefore,
  once,
  optional,
  pick,
  refine,
  sequence,
  skip,
  within,
  type Parser,
  type Span,
  type TextError,
} from '../../../combinators/index.js'
import { left, right } from '../../../core/index.js'
import type { EnglishClock } from '../expression.js'
import { bareNumber, clockOfNumber, type BareNumber } from '../pieces.js'
import { tokens } from './tokens.js'
import { A_DATE, A_NUMBER, maybe, named, word } from './words.js'
import { offset } from './zones.js'

/** What follows the hour. */
interface Minutes extends Pick<EnglishClock, 'second' | 'nanosecond' | 'zone'> {
  readonly minute: number
  /** The notation itself says that the clock has 24 hours. */
  readonly is24: boolean
}

type Suffix = 'am' | 'pm' | 'oclock' | 'hours'

const minutesOf = (minute: number, is24 = false, zone: Minutes['zone'] = null): Minutes => ({
  minute,
  second: null,
  nanosecond: 0,
  zone,
  is24,
})

function readingOf(
  number: BareNumber,
  minutes: Minutes | null,
  suffix: Suffix | null,
  span: Span,
): Either<TextError, EnglishClock | BareNumber> | undefined {
  if (minutes && number.isLong) return undefined
  if (!minutes && !suffix) return right(number)
  // Without minutes, "8h" may be a length, so it too needs a neighbour.
  if (!minutes && suffix === 'hours' && !number.isLong) return right(bareNumber(number.value, true, span))
  const guess = clockOfNumber(number)
  const written = guess.minute === null ? number.value : Math.floor(number.value / 100)
  const minute = minutes ? minutes.minute : guess.minute
  const isHalved = suffix === 'am' || suffix === 'pm'
  // "15:30 pm" and "0:01 am" say the same thing twice, but "13pm" is a slip.
  const isTwelveHour = isHalved && !(minute !== null && (suffix === 'pm' ? written > 12 : written === 0))
  const fault = isTwelveHour && checkRange('hour', written, 1, 12, span)
  if (fault) return left(fault)
  const assumedHalf = guess.assumedHalf && !isHalved && suffix !== 'hours' && !minutes?.is24
  const hour = isTwelveHour ? (written % 12) + (suffix === 'pm' ? 12 : 0) : assumedHalf ? guess.hour : written
  const { second, nanosecond, zone } = minutes ?? minutesOf(0)
  return right({ _tag: 'Clock', hour, minute, second, nanosecond, assumedHalf, zone, span })
}

export const sixtieths = (): Parser<number> => digits(2, 2, { upTo: 59, expected: '"30"' })

function minutes(): Parser<Minutes> {
  const { gap, twoDigits, fourDigits, meridian } = tokens()
  const field = (name: string) => pick(':', within(twoDigits, name, 0, 59))
  const zone = offset(twoDigits)
  // Only after seconds does "-05:00" read as an offset rather than as the end of a range.
  const seconds = sequence(
    [field('second'), optional(label(fraction('.,'), '"."'), 0), optional(pick(maybe(' '), zone))],
    (second, nanosecond, zone) => ({ second, nanosecond, zone }),
  )
  const mailZone = optional(pick(' ', before(skip('-', fourDigits)), zone))
  return choice([
    sequence([field('minute'), optional(seconds), mailZone], (minute, rest, zone) =>
      rest
        ? { minute, second: rest.second, nanosecond: rest.nanosecond, zone: rest.zone, is24: true }
        : minutesOf(minute, zone !== null, zone),
    ),
    sequence([maybe(' '), 'h', maybe(' '), sixtieths()], (minute) => minutesOf(minute, true)),
    sequence(
      [choice([pick('.', sixtieths()), pick(' ', sixtieths(), before(skip(gap, meridian)))])],
      (minute) => minutesOf(minute),
    ),
  ])
}

export const oclock = (): Parser<null> => skip('o', maybe(tokens().apostrophe), tokens().gap, word('clock'))

export const readings: () => Parser<EnglishClock | BareNumber> = /* @__PURE__ */ once(() => {
  const { gap, hyphen, spelledIn, spelledPair, numberEnd, count, counted, meridian } = tokens()
  const comma = chars(', ', { max: 2 })
  const hedge = maybe(gap, label(word('sharp|ish|approximately|exactly'), A_DATE))
  const suffix = choice([
    pick(gap, meridian),
    sequence([gap, skip(oclock()), optional(pick(gap, meridian), 'oclock')], (suffix) => suffix),
    pick(word('ish'), gap, meridian),
    named('am/pm', { am: 'a', pm: 'p' }),
    pick(gap, named('am/pm', { hours: 'h|hrs' }), notBefore(digits(1))),
    before(word('Z|UTC|GMT|ish')),
    // A bare number is not the start of an amount, nor of a list of numbers.
    skip(numberEnd, notBefore(choice([skip(gap, counted), skip(comma, count, comma, count, numberEnd)]))),
  ])
  const inDigits = sequence([digits(1, 4)], (value, span) => {
    const width = span.end - span.start
    return bareNumber(value, width > 1 && value < 10 ** (width - 1), span, width > 2)
  })
  const inWords = sequence([spelledIn(0, 31)], (value, span) => bareNumber(value, false, span))
  const spelledMinutes = sequence(
    [
      hyphen,
      label(
        filter(spelledPair, (minute) => minute < 60),
        A_NUMBER,
      ),
    ],
    (minute) => minutesOf(minute),
  )
  const reading = choice([
    sequence([inDigits, optional(minutes()), suffix, hedge], readingOf),
    sequence([inWords, optional(spelledMinutes), suffix, hedge], readingOf),
  ])
  return refine(reading, (result) => result)
})
