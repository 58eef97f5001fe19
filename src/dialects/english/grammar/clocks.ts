/**
 * clock   = [ minutes ( "past" | "to" ) ] reading | "half" reading
 * reading = hour [ ":" minute [ ":" second [ fraction ] ] | ( "." | "h" ) minute ] [ "o'clock" ] [ am/pm ]
 *         | hour and minute in 3 or 4 digits [ am/pm ] | spelled hour [ spelled minute ] …
 *         | "noon" | "midnight"
 *
 * A reading with nothing to show that it is a time stays a bare number.
 */
import {
  before,
  checkRange,
  choice,
  digits,
  filter,
  fraction,
  map,
  notBefore,
  optional,
  pick,
  refine,
  sequence,
  skip,
  within,
  words,
  type Parser,
  type Span,
  type TextError,
} from '../../../combinators/index.js'
import { left, right } from '../../../core/index.js'
import type { Either } from 'fp-ts/lib/Either.js'
import type { EnglishClock } from '../expression.js'
import type { BareNumber, Wanted } from '../pieces.js'
import { clock } from '../terms.js'
import { maybe, meaning, table, tokens, word } from './tokens.js'
import { offsetAfterSeconds } from './zones.js'

/** What follows the hour. With `is24`, the notation itself says that the clock has 24 hours. */
type Minutes = Partial<Pick<EnglishClock, 'minute' | 'second' | 'nanosecond' | 'zone'>> & {
  readonly is24?: boolean
}

type Suffix = 'am' | 'pm' | 'oclock' | 'hours'

interface Reading {
  readonly number: BareNumber
  readonly minutes: Minutes | null
  readonly suffix: Suffix | null
}

/** A bare number as a time: "5", "09", "730". */
export function clockOfNumber({ value, isPadded, span }: BareNumber): EnglishClock {
  const isJoined = value > 99 || (isPadded && span.end - span.start > 2)
  const hour = isJoined ? Math.floor(value / 100) : value
  return clock(hour, isJoined ? value % 100 : null, !isPadded && hour >= 1 && hour <= 12, span)
}

function clockOfReading(
  { number, minutes, suffix }: Reading,
  span: Span,
): Either<TextError, EnglishClock | BareNumber> {
  if (!minutes && !suffix) return right(number)
  const guess = clockOfNumber(number)
  const written = guess.minute === null ? number.value : Math.floor(number.value / 100)
  const minute = minutes?.minute ?? guess.minute
  const isHalved = suffix === 'am' || suffix === 'pm'
  // "15:30 pm" and "0:01 am" say the same thing twice, but "13pm" is a slip.
  const isRedundant = minute !== null && (suffix === 'pm' ? written > 12 : written === 0)
  const fault = isHalved && !isRedundant && checkRange('hour', written, 1, 12, span)
  if (fault) return left(fault)
  const assumedHalf = guess.assumedHalf && !isHalved && suffix !== 'hours' && !minutes?.is24
  const hour =
    isHalved && !isRedundant
      ? (written % 12) + (suffix === 'pm' ? 12 : 0)
      : assumedHalf
        ? guess.hour
        : written
  const { second = null, nanosecond = 0, zone = null } = minutes ?? {}
  return right({ _tag: 'Clock', hour, minute, second, nanosecond, assumedHalf, zone, span })
}

export function meridian(): Parser<'am' | 'pm'> {
  const spellings = (letter: string) =>
    ['m', '.m.', '.m', ' m', '. m.', ' . m .'].map((rest) => letter + rest).join('|')
  return words(meaning({ am: spellings('a'), pm: spellings('p') }), { expected: 'am/pm' })
}

function reading(isAfterAt: boolean): Parser<EnglishClock | BareNumber> {
  const { gap, hyphen, spelled, numberEnd, counted, month, apostrophe } = tokens()
  const sixtieths = (field: string) => within(digits(2), field, 0, 59)
  const seconds = sequence(
    [':', sixtieths('second'), optional(fraction('.,'), 0), optional(offsetAfterSeconds())],
    (second, nanosecond, zone) => ({ second, nanosecond, zone, is24: true }),
  )
  const apart = pick(
    ' ',
    digits(2, 2, { upTo: 59 }),
    notBefore(skip(gap, month)),
    isAfterAt ? gap : before(skip(gap, meridian())),
  )
  const minutes = choice<Parser<Minutes>[]>([
    sequence([':', sixtieths('minute'), optional(seconds)], (minute, rest) => ({ minute, ...rest })),
    sequence([maybe(' '), 'h', maybe(' '), digits(2, 2, { upTo: 59 })], (minute) => ({ minute, is24: true })),
    map((minute: number) => ({ minute }))(choice([pick('.', digits(2, 2, { upTo: 59 })), apart])),
  ])
  const spelledMinute = choice([
    filter(spelled, (minute) => minute > 9 && minute < 60),
    pick(
      word('oh|o|zero'),
      hyphen,
      filter(spelled, (minute) => minute < 10),
    ),
  ])
  const oclock = skip('o', maybe(apostrophe), gap, word('clock'))
  const suffix = choice([
    pick(gap, maybe(oclock, gap), meridian()),
    words({ a: 'am', p: 'pm' }, { expected: 'am/pm' }),
    sequence([gap, oclock], () => 'oclock'),
  ])
  const hours = sequence([gap, word('h|hrs|hours', 'am/pm')], () => 'hours')
  const end = choice([
    pick(suffix, maybe(word('ish'))),
    sequence([maybe(word('ish')), numberEnd, notBefore(skip(gap, counted))], () => null),
  ])
  const number = (value: number, isPadded: boolean, span: Span): BareNumber => ({
    _tag: 'Number',
    value,
    isPadded,
    span,
  })
  const inDigits = sequence([digits(1, 4)], (value, span) =>
    number(value, String(value).length < span.end - span.start, span),
  )
  const inWords = sequence([filter(spelled, (value) => value < 32)], (value, span) =>
    number(value, false, span),
  )
  const readingOf = (number: BareNumber, minutes: Minutes | null, suffix: Suffix | null): Reading => ({
    number,
    minutes,
    suffix,
  })
  return refine(
    choice([
      filter(sequence([inDigits, optional(minutes), choice([end, hours])], readingOf), isPlausible),
      sequence(
        [inWords, optional(sequence([hyphen, spelledMinute], (minute) => ({ minute }))), end],
        readingOf,
      ),
    ]),
    // Without minutes, "8h" may be a length, so it too needs a neighbour.
    (found, span) =>
      found.suffix === 'hours' && !found.minutes && found.number.value < 25 && !isAfterAt
        ? right({ ...found.number, isPadded: true })
        : clockOfReading(found, span),
  )
}

/** "130:15" is no time, and "2 hours" is an amount. */
const isPlausible = ({ number: { span }, minutes }: Reading): boolean => !minutes || span.end - span.start < 3

/** So many minutes from a whole hour. */
function movedBy(minutes: number, base: EnglishClock, span: Span): EnglishClock {
  const hour = (base.hour + (minutes < 0 ? 23 : 0)) % 24
  return { ...base, hour, minute: (minutes + 60) % 60, span }
}

export function clocks(wanted: Wanted, isAfterAt: boolean): Parser<EnglishClock | BareNumber> {
  const { gap, hyphen, count } = tokens()
  const expected = 'a time such as 5pm'
  const named = words(table(['noon|midday|mid-day', 12], ['midnight', 24]), { expected })
  const plain = choice([
    sequence([maybe(word('12|twelve|12:00|this', expected), gap), named], (hour, span) =>
      clock(hour, null, false, span),
    ),
    reading(isAfterAt),
  ])
  const onTheHour = filter(
    map((found: EnglishClock | BareNumber) => (found._tag === 'Number' ? clockOfNumber(found) : found))(
      plain,
    ),
    ({ hour, minute }) => !minute && hour <= 24,
  )
  const past = words({ past: 1, after: 1 }, { expected: '"past"' })
  const side = choice([past, words(table(['to|till|til|before|of', -1]), { expected: '"past"' })])
  const share = pick(maybe(word('a', expected), gap), words({ quarter: 15, half: 30 }, { expected }))
  // In digits, "10 to 5" is a range.
  const spoken = words(
    table(
      ['five', 5],
      ['ten', 10],
      ['twenty|20', 20],
      ['twenty-five|twenty five|25', 25],
      ['fifteen|15', 15],
    ),
    { expected },
  )
  const times = (minutes: number, side: number) => minutes * side
  const offset = choice([
    sequence([share, hyphen, side], times),
    sequence([count, gap, word('minutes|minute|mins|min'), gap, side], times),
    sequence([count, gap, word('past')], (minutes) => minutes),
    filter(
      sequence([spoken, gap, choice([past, words({ to: -1 }, { expected: '"past"' })])], times),
      () => wanted === 'instant',
    ),
    words({ half: 30 }, { expected }),
  ])
  const { month } = tokens()
  return choice([
    sequence(
      [
        filter(offset, (minutes) => Math.abs(minutes) < 60),
        hyphen,
        onTheHour,
        notBefore(skip(gap, maybe('of '), month)),
      ],
      movedBy,
    ),
    plain,
  ])
}
