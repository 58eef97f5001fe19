/**
 * time  = prefix (zone gap)? (period gap)? clock suffix (blank period suffix)? (blank zone suffix)?
 * clock = hour (separator minute (separator second)?)?
 * zone  = ('UTC' | 'GMT' | the locale's word for them) ([+-] hour (separator minute)?)?
 *
 * A separator is ":", "." or the locale's own, such as "h" or "時". An hour alone needs a period or its word.
 */
import type { Either } from 'fp-ts/lib/Either.js'
import {
  before,
  chars,
  checkRange,
  choice,
  notBefore,
  optional,
  pick,
  refine,
} from '../../../combinators/index.js'
import { sequence, skip, within, type Parser, type Time } from '../../../combinators/index.js'
import { left, right, type FieldOutOfRange, type Span } from '../../../core/index.js'
import type { Lexicon } from '../learn/index.js'
import type { Place } from '../learn/layouts.js'
import { DATE_FIELDS, hasLetter } from '../learn/samples.js'
import { suchAs, type Tokens } from './tokens.js'

export interface Clock {
  /** The likeliest first. */
  readonly times: readonly Time[]
  readonly offset: number | null
}

interface Written {
  readonly hour: number
  /** "05:30" is on the 24-hour clock in any locale. */
  readonly isPadded: boolean
  readonly minute: number | null
  readonly second: number | null
}

const TIME_FIELDS = ['hour', 'minute', 'second'] as const

const SEPARATORS = ':.：'
const isNoSeparator = (word: string): boolean => !SEPARATORS.includes(word)

/** How many hours lie between an hour and a part of the day, either way around the clock. */
const distance = (hour: number, period: readonly number[]): number =>
  Math.min(...period.map((each) => Math.min((hour - each + 24) % 24, (each - hour + 24) % 24)))

/** The hours that a number can mean in a part of the day: "11 at night" is 23, and "2 at night" is 2. */
function hoursIn(period: readonly number[], hour: number): number[] {
  const [early, late] = [hour % 12, (hour % 12) + 12]
  const lead = distance(late, period) - distance(early, period)
  const nearest = lead === 0 ? [early, late] : [lead > 0 ? early : late]
  return hour > 12 ? nearest.filter((each) => each === hour) : nearest
}

export const timeNode = (hour: number, minute: number | null, second: number | null, span: Span): Time => ({
  _tag: 'Time',
  hour,
  minute,
  second,
  nanosecond: 0,
  span: { ...span },
})

export function timeRule(lexicon: Lexicon, tokens: Tokens): Parser<Clock> {
  const { names, wordsBetween, hasTwelveHours, hidesDayPeriod } = lexicon
  const { blank, digit, filler, gap, numeral, prefix, suffix, wordOf } = tokens
  const expected = suchAs('a time', lexicon.write({ timeStyle: 'short' }))
  const period = wordOf(names.dayPeriod)

  /** The words that join a time to a date, less those that belong to the date. */
  const without = (ofDate: string[], words: string[]): string[] =>
    words.filter((word) => !ofDate.includes(word))
  const leading = [
    ...wordsBetween(['start'], ['hour']),
    ...without(wordsBetween(DATE_FIELDS, ['end']), wordsBetween(DATE_FIELDS, ['hour'])),
  ]
  const trailing = [
    ...wordsBetween(TIME_FIELDS, ['end']),
    ...wordsBetween(['minute'], ['second']).filter(isNoSeparator),
    ...without(wordsBetween(['start'], DATE_FIELDS), wordsBetween(TIME_FIELDS, DATE_FIELDS)),
  ]
  const [afterLead, end] = [gap(leading), suffix(trailing)]

  const separator = chars(SEPARATORS, { expected: '' })
  function field(last: Place, name: 'minute' | 'second'): Parser<number> {
    const own = wordsBetween([last], [name]).filter(isNoSeparator)
    const number = numeral(1, 2, `the ${name}s of ${expected}`)
    return pick(choice([separator, skip(blank, filler(own), suffix(own), blank)]), number)
  }
  const minutesEnd = wordsBetween(['minute'], ['end'])
  const secondsWord = filler(without(minutesEnd, wordsBetween(['second'], ['end']).filter(hasLetter)))
  const second = choice([field('minute', 'second'), pick(blank, numeral(2, 2, ''), blank, secondsWord)])
  const minute = field('hour', 'minute')
  const hour = numeral(1, 2, expected)
  const isPadded = optional(
    sequence([before(numeral(2, 2, ''))], () => true),
    false,
  )
  const rest = optional(
    sequence([minute, optional(second)], (minute, second) => ({ minute, second })),
    { minute: null, second: null },
  )
  const clock = sequence([isPadded, hour, rest], (isPadded, hour, { minute, second }): Written => {
    return { hour, isPadded, minute, second }
  })
  const hourWords = wordsBetween(['hour'], ['minute', 'end']).filter(hasLetter)
  const hourWord = optional(pick(blank, wordOf(hourWords.map((word) => [word, null]))))

  const sign = wordOf([
    ['+', 1],
    ['-', -1],
  ])
  const offset = sequence(
    [blank, sign, within(hour, 'offset hour', 0, 23), optional(within(minute, 'offset minute', 0, 59), 0)],
    ([sign = 1], hours, minutes) => sign * (hours * 3600 + minutes * 60) + 0,
  )
  const zone = pick(skip(wordOf(names.timeZoneName)), optional(offset, 0))

  function timesOf(
    { hour, isPadded, minute, second }: Written,
    period: readonly number[] | null,
    span: Span,
  ): Either<FieldOutOfRange, Time[]> {
    const looksLikeTwelve = hasTwelveHours && hour < 12 && !(isPadded && hour < 10)
    const isDoubtful = hour > 0 && hour <= 12 && (looksLikeTwelve || (hidesDayPeriod && second !== null))
    const hours = period ? hoursIn(period, hour) : isDoubtful ? [hour, (hour + 12) % 24] : [hour]
    const fault =
      checkRange('hour', hour, 0, hours.length > 0 ? 23 : 12, span) ??
      checkRange('minute', minute ?? 0, 0, 59, span) ??
      checkRange('second', second ?? 0, 0, 59, span)
    return fault ? left(fault) : right(hours.map((each) => timeNode(each, minute, second, span)))
  }

  const written = sequence(
    [
      prefix(leading),
      optional(pick(zone, afterLead)),
      optional(pick(period, afterLead)),
      clock,
      notBefore(skip(chars('.:/'), digit)),
      optional(pick(blank, zone)),
      hourWord,
      optional(pick(blank, period)),
      end,
      optional(pick(blank, period, end)),
      optional(pick(blank, zone, end)),
    ],
    (firstZone, firstPeriod, clock, zone, word, period, latePeriod, lateZone) => ({
      clock,
      word,
      periods: [firstPeriod, period, latePeriod].filter((each) => each !== null),
      offsets: [firstZone, zone, lateZone].filter((each) => each !== null),
    }),
  )
  return refine(written, ({ clock, word, periods, offsets }, span) => {
    const [period = null] = periods
    if (periods.length > 1 || offsets.length > 1 || (clock.minute === null && !period && !word)) {
      return undefined
    }
    const times = timesOf(clock, period, span)
    return times._tag === 'Left' ? times : right({ times: times.right, offset: offsets[0] ?? null })
  })
}
