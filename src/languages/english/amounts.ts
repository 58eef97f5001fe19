/**
 * amount   = quantity [ "more" ] unit [ "and" fraction ]               "an hour and a half"
 *          | fraction [ "of" ] "an hour"
 *          | number hour two digits                                    "1h30", "1hr 30"
 * quantity = whole [ [ "and" ] share ] | share                         "2 1/2", "half a"
 * share    = fraction [ "of" ] [ "a" ]
 * whole    = decimal | spelled number | "a" | "a couple of"
 * fraction = [ "a" ] digits "/" digits | [ "a" | "three" ] ( "half" | "quarter" )
 */
import {
  chars,
  choice,
  digits,
  DIGITS,
  filter,
  label,
  map,
  notBefore,
  optional,
  skip,
  textOf,
  tolerated,
  type Parser,
} from '../../combinators/index.js'
import {
  ahead,
  form,
  maybe,
  part,
  unless,
  valued,
  word,
  type Amount,
  type Period,
  type WordTokens,
} from '../../phrases/index.js'

const A_NUMBER = 'a number'

function fractions({ hyphen, oneOrTwoDigits }: WordTokens): Parser<number> {
  const divide = (above: number, below: number): number => above / below
  const sharer = valued(['a|one|1', 1], ['two', 2], ['three|3', 3])
  const fraction = choice([
    form`[a] ${oneOrTwoDigits}/${oneOrTwoDigits}`(divide),
    form`${sharer}${hyphen}${valued(['half', 2], ['quarter|quarters', 4], ['third|thirds', 3])}`(divide),
    valued(['half', 1 / 2], ['quarter', 1 / 4]),
    map((sign: string) => ('¼½¾'.indexOf(sign) + 1) / 4)(textOf(chars('¼½¾'))),
  ])
  return tolerated(
    label(
      filter(fraction, (value) => value > 0 && value < 1),
      '"1/2"',
    ),
  )
}

function quantity(
  { hyphen, spelled, unit, units, counted }: WordTokens,
  fraction: Parser<number>,
): Parser<number> {
  const decimals = skip('.', chars(DIGITS, { max: 30, expected: A_NUMBER }))
  const thousands = skip(',', chars(DIGITS, { min: 3, expected: A_NUMBER }), notBefore(chars(DIGITS)))
  const decimal = textOf(
    choice([skip(chars(DIGITS, { max: 15 }), optional(thousands), optional(decimals)), decimals]),
  )
  // People do write "in a weeks time".
  const singular = unless(part`${notBefore(unit)}${units} ${unless(word('time'))}`)
  const whole = choice([
    map((text: string) => Number(text.replace(',', '')))(decimal),
    spelled,
    part`${valued(['a couple; couple|a pair', 2])} [of]`,
    part`${valued(['a|an; another', 1])}${singular} ${unless(chars("'"))}`,
  ])
  // With no unit after it, "a quarter" is three months.
  const share = part`${fraction} [of]${skip(choice([skip(hyphen, word('a'), singular), ahead(counted)]))}`
  return label(
    choice([share, form`${whole} ${maybe(part`[; and] ${share}`)}`((whole, rest) => whole + (rest ?? 0))]),
    A_NUMBER,
  )
}

export function amounts(tokens: WordTokens, periods: Parser<Period>): Parser<Amount>[] {
  const { hyphen, numberEnd, counted, sixtieths, month, meridian } = tokens
  const fraction = fractions(tokens)
  const extra = part`(; and) ${fraction} ${unless(counted, word('of|a|an'))}`
  return [
    form`${digits(1, 3)} (; h|hr|hrs|hour|hours) ${sixtieths}${numberEnd} ${unless(counted, month, meridian, fraction)}`(
      (hours, minutes) => ({ count: hours * 60 + minutes, period: 'minute' }),
    ),
    form`${fraction} [of]${hyphen}(an hour; an-hour|an hr)`((count) => ({ count, period: 'hour' })),
    form`${quantity(tokens, fraction)} [; more|calendar] ${label(periods, 'a unit such as days')} ${maybe(extra)}`(
      (count, period, extra) => ({ count: count + (extra ?? 0), period }),
    ),
  ]
}
