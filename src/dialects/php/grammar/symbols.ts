/**
 * The symbols that PHP's formats are written in. A word needs no break after it: "satz" is Saturday in
 * UTC.
 */
import { once } from '../../../combinators/engine/once.js'
import type { Parser, Silent } from '../../../combinators/engine/rule.js'
import { filter } from '../../../combinators/kit/checks.js'
import { choice } from '../../../combinators/kit/choice.js'
import { digits, numeral } from '../../../combinators/kit/digits.js'
import { anyChars, chars } from '../../../combinators/kit/text.js'
import { numbered, words } from '../../../combinators/kit/words.js'
import {
  fullAndShortNames,
  MONTH_NAMES,
  monthName,
  shortNames,
} from '../../../combinators/vocabulary/names.js'
import { ordinalDigits } from '../../../combinators/vocabulary/numbers.js'

export const AS_PREFIX = { prefix: true }

export const punctuation = (set: string): Silent => chars(set, { expected: 'a separator' })

/** One or two digits, as many as stay within `upTo`: in "12:61" the minute is 6. */
const short = (expected: string, upTo: number): Parser<number> => digits(1, 2, { expected, upTo })
const padded = (expected: string, upTo: number): Parser<number> => digits(2, 2, { expected, upTo })

export const spacing = /* @__PURE__ */ once(() => ({
  space: chars(' \t', { max: Infinity, expected: 'a space' }),
  optionalSpace: anyChars(' \t'),
}))

export const timeSymbols = /* @__PURE__ */ once(() => ({
  hour: short('an hour', 24),
  paddedHour: padded('an hour', 24),
  hourOfHalfDay: filter(short('an hour', 12), (value) => value > 0),
  minute: short('minutes', 59),
  paddedMinute: padded('minutes', 59),
  second: short('seconds', 60),
  paddedSecond: padded('seconds', 60),
  colon: punctuation(':.'),
  optionalT: chars('tT', { min: 0 }),
}))

export const dateSymbols = /* @__PURE__ */ once(() => {
  const bareDay = short('a day', 31)
  const anyMonthName = monthName({ ...fullAndShortNames(MONTH_NAMES), Sept: 9 }, AS_PREFIX)
  const romanMonth = words(numbered('I II III IV V VI VII VIII IX X XI XII'.split(' ')), {
    expected: 'a month such as May',
    caseSensitive: true,
    prefix: true,
  })
  return {
    year: numeral(1, 4),
    fourDigitYear: numeral(4, 4, 'a year'),
    month: short('a month', 12),
    paddedMonth: padded('a month', 12),
    anyMonthName,
    shortMonthName: monthName({ ...shortNames(MONTH_NAMES), Sept: 9 }, AS_PREFIX),
    monthInLetters: choice([anyMonthName, romanMonth]),
    bareDay,
    day: ordinalDigits(bareDay, { caseSensitive: true }),
    paddedDay: padded('a day', 31),
    gap: anyChars(' \t.-'),
    /** The letters are those of "st", "nd", "rd" and "th", in any order. */
    afterDay: chars(',. \tstndrh', { max: Infinity, expected: 'a space' }),
  }
})
