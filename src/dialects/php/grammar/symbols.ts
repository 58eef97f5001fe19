/**
 * The symbols that PHP's formats are written in. A word needs no break after it: "satz" is Saturday in
 * UTC.
 */
import { filter } from '../../../combinators/kit/checks.js'
import { choice } from '../../../combinators/kit/choice.js'
import { digits } from '../../../combinators/kit/digits.js'
import { numeral } from '../../../combinators/kit/numerals.js'
import type { Parser, Silent } from '../../../combinators/engine/rule.js'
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

export const space = chars(' \t', { max: Infinity, expected: 'a space' })
export const optionalSpace = anyChars(' \t')

export const punctuation = (set: string): Silent => chars(set, { expected: 'a separator' })

/** One or two digits, as many as stay within `upTo`: in "12:61" the minute is 6. */
const short = (expected: string, upTo: number): Parser<number> => digits(1, 2, { expected, upTo })
const padded = (expected: string, upTo: number): Parser<number> => digits(2, 2, { expected, upTo })

export const hour = short('an hour', 24)
export const paddedHour = padded('an hour', 24)
export const hourOfHalfDay = filter(short('an hour', 12), (value) => value > 0)
export const minute = short('minutes', 59)
export const paddedMinute = padded('minutes', 59)
export const second = short('seconds', 60)
export const paddedSecond = padded('seconds', 60)

export const year = numeral(1, 4)
export const twoDigitYear = numeral(2, 2)
export const fourDigitYear = digits(4, 4, { expected: 'a year' })
export const month = short('a month', 12)
export const paddedMonth = padded('a month', 12)
export const bareDay = short('a day', 31)
export const day = ordinalDigits(bareDay, { caseSensitive: true })
export const paddedDay = padded('a day', 31)

export const shortMonthName = monthName({ ...shortNames(MONTH_NAMES), Sept: 9 }, AS_PREFIX)
export const anyMonthName = monthName({ ...fullAndShortNames(MONTH_NAMES), Sept: 9 }, AS_PREFIX)

const romanMonth = words(numbered('I II III IV V VI VII VIII IX X XI XII'.split(' ')), {
  expected: 'a month such as May',
  caseSensitive: true,
  prefix: true,
})

export const monthInLetters = choice([anyMonthName, romanMonth])
