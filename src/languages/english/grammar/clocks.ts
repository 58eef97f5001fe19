/**
 * clock = reading | "noon" | "midnight" | minutes ( "past" | "to" ) hour | "half" hour | "at" hour minute
 */
import {
  choice,
  filter,
  label,
  longest,
  map,
  notBefore,
  once,
  pick,
  sequence,
  skip,
  type Parser,
  type Span,
} from '../../../combinators/index.js'
import type { EnglishClock } from '../expression.js'
import { clockOfNumber, type BareNumber } from '../pieces.js'
import { clock } from '../terms.js'
import { readings, sixtieths } from './readings.js'
import { tokens } from './tokens.js'
import { A_DATE, A_NUMBER, maybe, valued, word } from './words.js'

const NAMED_HOURS = [
  ["noon|midday|mid-day|noonish|lunchtime|12 noon|twelve noon|12:00 noon|12 o'clock noon", 12],
  ["midnight|12 midnight|twelve midnight|12:00 midnight|12 o'clock midnight", 24],
  ['close of business|COB|EOB|end of business|end of business day|close of play', 17],
] as const

const namedHours = /* @__PURE__ */ once(() =>
  sequence(
    [
      maybe(word('this'), tokens().gap),
      valued(A_DATE, ...NAMED_HOURS),
      maybe(tokens().gap, label(word('sharp'), A_DATE)),
    ],
    (hour, span) => clock(hour, null, false, span),
  ),
)

/** A time or a bare number, where no month follows to make it a day. */
export const hours: () => Parser<EnglishClock> = /* @__PURE__ */ once(() => {
  const { gap, month, small } = tokens()
  const number = filter(readings(), (found) => found._tag === 'Clock' || found.value < 25)
  const asClock = map((found: EnglishClock | BareNumber) =>
    found._tag === 'Number' ? clockOfNumber(found) : found,
  )
  return pick(
    choice([namedHours(), asClock(number)]),
    notBefore(skip(gap, maybe(word('of'), gap), month, notBefore(skip(gap, small)))),
  )
})

/** So many minutes from a whole hour. */
function fromHour(minutes: Parser<number>): Parser<EnglishClock> {
  const moved = (minutes: number, base: EnglishClock, span: Span): EnglishClock => ({
    ...base,
    hour: (base.hour + (minutes < 0 ? 23 : 0)) % 24,
    minute: (minutes + 60) % 60,
    span,
  })
  const onTheHour = filter(hours(), ({ hour, minute, second }) => !minute && second === null && hour <= 24)
  return sequence([filter(minutes, (count) => Math.abs(count) < 60), tokens().hyphen, onTheHour], moved)
}

const times = (minutes: number, side: number): number => minutes * side

/** "ten to five". In digits, and wherever a range may stand, that is a range. */
export function minutesTo(): Parser<EnglishClock> {
  const spoken = valued(
    A_NUMBER,
    ['five', -5],
    ['ten', -10],
    ['fifteen|15', -15],
    ['twenty|20', -20],
    ['twenty-five|twenty five|25', -25],
  )
  return fromHour(pick(spoken, tokens().gap, word('to')))
}

export const clocks: () => Parser<EnglishClock | BareNumber> = /* @__PURE__ */ once(() => {
  const { gap, hyphen, count, oneOrTwoDigits, numberEnd, month, meridian, counted } = tokens()
  const side = valued('"past"', ['past|after', 1], ['to|till|til|before', -1])
  const share = valued(A_DATE, ['quarter|a quarter', 15], ['half|a half', 30])
  const minutes = choice([
    sequence([share, hyphen, side], times),
    sequence([count, gap, word('minutes|minute|mins|min'), gap, side], times),
    pick(count, gap, word('past|after')),
    valued(A_DATE, ['half', 30]),
  ])
  const apart = sequence(
    [
      word('at|@'),
      gap,
      oneOrTwoDigits,
      ' ',
      sixtieths(),
      numberEnd,
      notBefore(skip(gap, choice([month, meridian, counted]))),
    ],
    (hour, minute, span) => clock(hour, minute, hour > 0 && hour <= 12, span),
  )
  return longest([fromHour(minutes), namedHours(), readings(), apart])
})
