/**
 * reading = hour [ ":" minute [ ":" second [ fraction ] ] | ( "." | "h" ) minute ] [ "o'clock" ] [ am/pm ]
 *         | hour and minute in 3 or 4 digits [ am/pm ] | spelled hour [ spelled minute ] [ am/pm ]
 *
 * A reading with nothing to show that it is a time stays a bare number.
 */
import type { Either } from 'fp-ts/lib/Either.js'
import {
  before,
  checkRange,
  choice,
  digits,
  filter,
  fraction,
  label,
  map,
  mistake,
  notBefore,
  optional,
  pick,
  refine,
  sequence,
  skip,
  tolerated,
  within,
} from '../../combinators/index.js'
import type { Parser, Span, TextError } from '../../combinators/index.js'
import { left, right } from '../../core/index.js'
import type { Clock } from '../expression.js'
import { ahead, form, gap, maybe, part, rule, space, unless, type Rules } from '../grammar/pattern.js'
import { byNumber, numberIn, type ClockTokens, type WordTokens } from '../grammar/tokens.js'
import { A_NUMBER, named, word } from '../grammar/words.js'
import { bareNumber, clockOfNumber, movable, type BareNumber } from '../pieces.js'
import { clock } from '../terms.js'
import { offset } from './zones.js'

/** What follows the hour. */
interface Minutes extends Pick<Clock, 'second' | 'nanosecond' | 'zone'> {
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

/** Hours from these on need no am or pm, without minutes and with them. */
const readingOf =
  (plainHoursFrom = 13, plainTimesFrom = plainHoursFrom) =>
  (
    number: BareNumber,
    minutes: Minutes | null,
    suffix: Suffix | null,
    span: Span,
  ): Either<TextError, Clock | BareNumber> | undefined => {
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
    const plainFrom = minutes ? plainTimesFrom : plainHoursFrom
    const assumedHalf =
      guess.assumedHalf && !isHalved && suffix !== 'hours' && !minutes?.is24 && written < plainFrom
    const hour = isTwelveHour
      ? (written % 12) + (suffix === 'pm' ? 12 : 0)
      : assumedHalf
        ? guess.hour
        : written
    const { second, nanosecond, zone } = minutes ?? minutesOf(0)
    const time: Clock = { _tag: 'Clock', hour, minute, second, nanosecond, assumedHalf, zone, span }
    // `is24` tells the other side of a range that the writer uses the 24-hour clock. Joining removes it.
    if (hour > 12 && !assumedHalf && !isHalved) return right({ ...time, is24: true })
    return right(assumedHalf || isHalved || number.is24 ? time : movable(time))
  }

function minutesInDigits(tokens: WordTokens): Parser<Minutes> {
  const { twoDigits, fourDigits, sixtieths, meridian, oclock, numberEnd, counted } = tokens
  const field = (name: string) => pick(':', within(twoDigits, name, 0, 59))
  const zone = offset(tokens, twoDigits)
  // Only after seconds does "-05:00" read as an offset rather than as the end of a range.
  const seconds = sequence(
    [field('second'), optional(label(fraction('.,'), '"."'), 0), optional(pick(gap, zone))],
    (second, nanosecond, zone) => ({ second, nanosecond, zone }),
  )
  const mailZone = optional(pick(space, before(skip('-', fourDigits)), zone))
  return choice([
    sequence([field('minute'), optional(seconds), mailZone], (minute, rest, zone) =>
      rest ? { ...rest, minute, is24: true } : minutesOf(minute, zone !== null, zone),
    ),
    sequence([gap, 'h', gap, sixtieths], (minute) => minutesOf(minute, true)),
    sequence([choice([pick('.', sixtieths), pick(space, sixtieths, ahead(meridian))])], (minute) =>
      minutesOf(minute),
    ),
    // "14h70" has a wrong minute, where "2h 90m" is a length.
    mistake(
      form` ${choice([word('h'), oclock])} ${before(part`${twoDigits}${numberEnd} ${unless(counted)}`)}${within(twoDigits, 'minute', 0, 59)}`(
        () => undefined,
      ),
    ),
  ])
}

function readings(tokens: WordTokens): Parser<Clock | BareNumber> {
  const { vocabulary, hyphen, spelled, numberEnd, count, counted, meridian, oclock } = tokens
  const comma = skip(choice([part` , `, space]))
  const hedge = tolerated(word(vocabulary.hedges))
  const suffix = choice([
    part`${maybe(hedge)} ${meridian}`,
    form` ${oclock} ${maybe(meridian)}`((half) => half ?? 'oclock'),
    named(vocabulary.meridians ? { am: '; a', pm: '; p' } : {}),
    part` ${named({ hours: '; h|hrs' })}${notBefore(digits(1))}`,
    before(word('Z|UTC|GMT')),
    sequence([before(hedge)], () => 'oclock'),
    // A bare number is not the start of an amount, nor of a list of numbers.
    skip(numberEnd, unless(counted), notBefore(skip(comma, count, comma, count, numberEnd))),
  ])
  const inDigits = sequence([digits(1, 4)], (value, span) => {
    const width = span.end - span.start
    return bareNumber(value, width > 1 && value < 10 ** (width - 1), span, width > 2)
  })
  const inWords = sequence([numberIn(spelled, 0, 31)], (value, span) => bareNumber(value, false, span))
  const afterZero = part`${word(vocabulary.zero)}${hyphen}${numberIn(spelled, 0, 9)}`
  const minutesInWords = form`${hyphen}${label(choice([numberIn(spelled, 10, 59), afterZero]), A_NUMBER)}`(
    (minute) => minutesOf(minute),
  )
  const reading = choice([
    sequence(
      [inDigits, optional(minutesInDigits(tokens)), suffix, maybe(hedge)],
      readingOf(vocabulary.plainHoursFrom, vocabulary.plainTimesFrom),
    ),
    sequence([inWords, optional(minutesInWords), suffix, maybe(hedge)], readingOf()),
  ])
  return refine(reading, (result) => result)
}

function namedHours({ vocabulary: { hours = {}, hedges } }: WordTokens): Parser<Clock> {
  return form`${byNumber(hours)} ${maybe(tolerated(word(hedges)))}`((hour, span) =>
    clock(hour, null, false, span),
  )
}

export function clockTokensOf(tokens: WordTokens): ClockTokens {
  const { month, small, of } = tokens
  const reading = readings(tokens)
  const asClock = map((found: Clock | BareNumber) => (found._tag === 'Number' ? clockOfNumber(found) : found))
  const time = choice([
    namedHours(tokens),
    asClock(filter(reading, (found) => found._tag === 'Clock' || found.value <= 24)),
  ])
  const hour = part`${time} ${unless(part`${maybe(of)} ${month} ${unless(small)}`)}`
  return {
    reading,
    hour,
    wholeHour: filter(hour, ({ hour, minute, second }) => !minute && second === null && hour <= 24),
  }
}

export const clockRules = (tokens: WordTokens & ClockTokens): Rules => ({
  'a time with a name': rule`${namedHours(tokens)}`((time) => time, 'noon | tomorrow at midnight'),
  'a time or a bare number': rule`${tokens.reading}`(
    (found) => found,
    '5pm | 17:30 | 5.30 p.m. | 17h30 | five thirty | tomorrow 9',
  ),
})
