/**
 * amounts  = amount { [ "," ] [ "and" ] amount }                          "1h30m", "2 weeks and 3 days"
 * amount   = quantity [ "more" ] unit [ "and" fraction ]                   "an hour and a half"
 *          | number "h" two digits                                         "1h30"
 * quantity = fraction [ "of" ] [ "a" ] | whole [ [ "and" ] fraction ]      "half an", "2 1/2"
 * whole    = decimal | spelled number | "a" | "a couple of"
 * fraction = digits "/" digits | [ "a" | "three" ] ( "half" | "quarter" )
 */
import {
  anyChars,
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
  WHITESPACE,
  words,
  type Parser,
  type Span,
} from '../../../combinators/index.js'
import { left, right } from '../../../core/index.js'
import type { EnglishAmount, EnglishPeriod } from '../expression.js'
import { maybe, table, tokens, word } from './tokens.js'

function quantities(): { quantity: Parser<number>; fraction: Parser<number> } {
  const { gap, hyphen, spelled, counted } = tokens()
  const expected = 'a number'
  const article = word('a|an', expected)
  const decimals = skip('.', chars(DIGITS, { max: 30 }))
  const thousands = skip(',', chars(DIGITS, { min: 3 }), notBefore(chars(DIGITS)))
  const decimal = textOf(
    choice([skip(chars(DIGITS, { max: 15 }), maybe(thousands), maybe(decimals)), decimals]),
  )
  const share = words(table(['half', 1 / 2], ['quarter|quarters', 1 / 4], ['third|thirds', 1 / 3]), {
    expected,
  })
  const sharer = words(table(['a|one|1', 1], ['two', 2], ['three|3', 3]), { expected })
  const fraction = filter(
    choice([
      sequence([digits(1, 2), '/', digits(1, 2)], (above, below) => above / below),
      sequence([sharer, hyphen, share], (count, share) => count * share),
      filter(share, (share) => share !== 1 / 3),
      words({ '½': 1 / 2, '¼': 1 / 4, '¾': 3 / 4 }, { expected }),
    ]),
    (value) => value > 0 && value < 1,
  )
  const whole = choice([
    map((text: string) => Number(text.replace(',', '')))(decimal),
    spelled,
    pick(maybe(article, gap), words(table(['couple|pair', 2]), { expected }), maybe(gap, word('of'))),
    words(table(['a|an|another', 1]), { expected }),
  ])
  // With no unit after it, "a quarter" is three months.
  const part = pick(fraction, maybe(gap, word('of')), maybe(hyphen, article), before(skip(hyphen, counted)))
  const extra = optional(pick(gap, maybe(word('and'), gap), part), 0)
  return {
    quantity: label(choice([part, sequence([whole, extra], (whole, extra) => whole + extra)]), expected),
    fraction,
  }
}

/** One more than there are units, so that a repeated one is always seen. */
const MAX_AMOUNTS = 10

/** Amounts of `periods`, each at most once. */
export function amounts(periods: Parser<EnglishPeriod>): Parser<EnglishAmount[]> {
  const { gap, numberEnd, counted } = tokens()
  const { quantity, fraction } = quantities()
  const extra = optional(
    pick(gap, word('and'), gap, fraction, notBefore(skip(gap, choice([counted, word('of|a|an')])))),
    0,
  )
  const amount = sequence(
    [quantity, anyChars(WHITESPACE), maybe(word('more|full|calendar'), gap), periods, extra],
    (count, period, extra, span) => ({ count: count + extra, period, span }),
  )
  const hoursAndMinutes = sequence(
    [digits(1, 3), 'h', digits(2, 2, { upTo: 59 }), numberEnd, notBefore(skip(gap, counted))],
    (hours, minutes, span) => ({ count: hours * 60 + minutes, period: 'minute', span }),
  )
  return gather(
    choice([hoursAndMinutes, amount]),
    skip(maybe(','), gap, maybe(word('and|&'), gap)),
    (list: readonly (EnglishAmount & { span: Span })[]) => {
      for (const { period, span } of list) {
        const first = list.find((other) => other.period === period)?.span ?? span
        if (first !== span) return left(conflict(period, first, span, `The text gives the ${period}s twice.`))
      }
      return right(list.map(({ count, period }) => ({ count, period })))
    },
    MAX_AMOUNTS,
  )
}
