/**
 * amounts  = amount { [ "," ] [ "and" ] amount }                       "1h30m", "2 weeks and 3 days"
 * amount   = quantity [ "more" ] unit [ "and" fraction ]               "an hour and a half"
 *          | fraction [ "of" ] "an hour"
 *          | number "h" two digits                                     "1h30"
 * quantity = whole [ [ "and" ] part ] | part                           "2 1/2", "half a"
 * part     = fraction [ "of" ] [ "a" ]
 * whole    = decimal | spelled number | "a" | "a couple of"
 * fraction = digits "/" digits | [ "a" | "three" ] ( "half" | "quarter" )
 */
import {
  before,
  chars,
  choice,
  conflict,
  digits,
  DIGITS,
  filter,
  gather,
  label,
  map,
  notBefore,
  optional,
  pick,
  sequence,
  skip,
  textOf,
  type Parser,
  type Span,
} from '../../../combinators/index.js'
import { left, right } from '../../../core/index.js'
import type { EnglishAmount, EnglishPeriod } from '../expression.js'
import { tokens } from './tokens.js'
import { A_NUMBER, A_UNIT, maybe, valued, word } from './words.js'

function fractions(): Parser<number> {
  const { hyphen, oneOrTwoDigits } = tokens()
  const sharer = valued(A_NUMBER, ['a|one|1', 1], ['two', 2], ['three|3', 3])
  const fraction = choice([
    sequence([oneOrTwoDigits, '/', oneOrTwoDigits], (above, below) => above / below),
    sequence(
      [sharer, hyphen, valued(A_UNIT, ['half', 2], ['quarter|quarters', 4], ['third|thirds', 3])],
      (above, below) => above / below,
    ),
    valued(A_NUMBER, ['half', 1 / 2], ['quarter', 1 / 4]),
    map((sign: string) => ('¼½¾'.indexOf(sign) + 1) / 4)(textOf(chars('¼½¾'))),
  ])
  return label(
    filter(fraction, (value) => value > 0 && value < 1),
    '"1/2"',
  )
}

function quantity(fraction: Parser<number>): Parser<number> {
  const { gap, hyphen, spelled, unit, units, counted } = tokens()
  const decimals = skip('.', chars(DIGITS, { max: 30, expected: A_NUMBER }))
  const thousands = skip(',', chars(DIGITS, { min: 3, expected: A_NUMBER }), notBefore(chars(DIGITS)))
  const decimal = textOf(
    choice([skip(chars(DIGITS, { max: 15 }), maybe(thousands), maybe(decimals)), decimals]),
  )
  // People do write "in a weeks time".
  const singular = notBefore(skip(gap, notBefore(unit), units, notBefore(skip(gap, word('time')))))
  const whole = choice([
    map((text: string) => Number(text.replace(',', '')))(decimal),
    spelled,
    pick(valued(A_NUMBER, ['a couple|couple|a pair', 2]), maybe(gap, word('of'))),
    pick(valued(A_NUMBER, ['a|an|another', 1]), singular),
  ])
  // With no unit after it, "a quarter" is three months.
  const part = pick(
    fraction,
    maybe(gap, word('of')),
    skip(choice([skip(hyphen, word('a'), singular), before(skip(gap, counted))])),
  )
  const extra = optional(pick(gap, maybe(word('and'), gap), part), 0)
  return label(choice([part, sequence([whole, extra], (whole, extra) => whole + extra)]), A_NUMBER)
}

const MAX_AMOUNTS = 10

type Written = EnglishAmount & { readonly span: Span }

function distinct(list: readonly Written[]) {
  for (const { period, span } of list) {
    const first = list.find((other) => other.period === period)?.span ?? span
    if (first !== span) return left(conflict(period, first, span, `The text counts the ${period} twice.`))
  }
  return right(list.map(({ count, period }) => ({ count, period })))
}

/** Amounts of `periods`, each at most once. */
export function amounts(periods: Parser<EnglishPeriod>): Parser<EnglishAmount[]> {
  const { gap, hyphen, numberEnd, counted } = tokens()
  const fraction = fractions()
  const extra = pick(
    gap,
    word('and'),
    gap,
    fraction,
    notBefore(skip(gap, choice([counted, word('of|a|an')]))),
  )
  const amount = sequence(
    [quantity(fraction), gap, maybe(word('more|calendar'), gap), label(periods, A_UNIT), optional(extra, 0)],
    (count, period, extra, span) => ({ count: count + extra, period, span }),
  )
  const hoursAndMinutes = sequence(
    [
      digits(1, 3),
      'h',
      digits(2, 2, { upTo: 59, expected: A_NUMBER }),
      numberEnd,
      notBefore(skip(gap, counted)),
    ],
    (hours, minutes, span) => ({ count: hours * 60 + minutes, period: 'minute', span }),
  )
  const ofAnHour = sequence(
    [fraction, maybe(gap, word('of')), hyphen, word('an hour|an-hour|an hr')],
    (count, span) => ({ count, period: 'hour', span }),
  )
  return gather(
    choice([hoursAndMinutes, ofAnHour, amount]),
    skip(maybe(','), gap, maybe(word('and|&'), gap)),
    distinct,
    MAX_AMOUNTS,
  )
}
