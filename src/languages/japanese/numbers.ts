/** Numbers in digits or kanji, and the amounts that they count. */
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
  pick,
  skip,
  textOf,
} from '../../combinators/index.js'
import type { Parser } from '../../combinators/index.js'
import {
  form,
  maybe,
  part,
  valued,
  word,
  type Amount,
  type Period,
  type WordTokens,
} from '../../phrases/index.js'

const KANJI_DIGITS = '〇一二三四五六七八九'

const POWERS: Readonly<Partial<Record<string, number>>> = { 十: 10, 百: 100, 千: 1000 }

/** Digit by digit, as 二〇二四 is, or with its powers of ten, as 二千二十四 is. */
const WELL_FORMED =
  /^(?:[^十百千]{1,4}|(?:[^十百千〇]?千)?(?:[^十百千〇]?百)?(?:[^十百千〇]?十)?[^十百千〇]?)$/

/** As in 九千九百九十九. */
const MAX_KANJI = 7

function valueOfKanji(text: string): number {
  let [total, pending] = [0, 0]
  for (const char of text) {
    const power = POWERS[char]
    if (power) [total, pending] = [total + (pending || 1) * power, 0]
    else pending = pending * 10 + Math.max(0, KANJI_DIGITS.indexOf(char))
  }
  return total + pending
}

export function kanjiNumber(): Parser<number> {
  // These units start with a numeral, which in 第一四半期 is no part of the number.
  const numeral = skip(
    notBefore(word('; 四半期|十年紀')),
    chars(`${KANJI_DIGITS}零十百千`, { expected: 'a number' }),
  )
  const numerals = Array.from({ length: MAX_KANJI - 1 }).reduce<Parser<unknown>>(
    (rest) => skip(numeral, optional(rest)),
    numeral,
  )
  return map(valueOfKanji)(filter(textOf(numerals), (text) => WELL_FORMED.test(text)))
}

/** A whole number, in kanji or of at most so many digits. */
export const numberOf = ({ spelled }: WordTokens, maxDigits: number): Parser<number> =>
  label(
    choice([
      pick(digits(1, maxDigits), notBefore(digits(1))),
      filter(spelled, (value) => value < 10 ** maxDigits),
    ]),
    'a number',
  )

export function amounts(tokens: WordTokens, periods: Parser<Period>): Parser<Amount>[] {
  const { spelled, dayName, weekend } = tokens
  const decimal = textOf(
    skip(chars(DIGITS, { max: 15, expected: 'a number' }), optional(skip('.', chars(DIGITS, { max: 30 })))),
  )
  const count = choice([map(Number)(decimal), spelled])
  const half = part`${valued(['; 半|はん', 0.5])}${notBefore(word('; ば'))}`
  return [
    // A trip of "2泊3日" takes up all three days.
    filter(
      form`${tokens.nights} ${tokens.count} 日`(({ count: nights }, count) =>
        count > nights ? ({ count, period: 'day' } as const) : undefined,
      ),
      (days) => days !== undefined,
    ),
    form`${count} ${periods}${maybe(half)}`((count, period, half) => ({
      count: count + (half ?? 0),
      period,
    })),
    valued<Amount>(
      ['半年', { count: 6, period: 'month' }],
      ['; 半月', { count: 15, period: 'day' }],
      ['; 半日', { count: 12, period: 'hour' }],
      ['; 半時間', { count: 30, period: 'minute' }],
      ['; ひと月|ひとつき', { count: 1, period: 'month' }],
    ),
    form`${choice([dayName, weekend])}${count}(; 回分)`((period, count) => ({ count, period })),
    form`${choice([dayName, weekend])}(; 数回分)`((period) => ({ count: 3, period, vague: true })),
  ].map(map((amount: Amount) => ({ ...amount })))
}
