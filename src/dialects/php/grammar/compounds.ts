/** Formats that give a date and a time at once. Without a zone, they yield the two as items of their own. */
import type { Span } from '../../../combinators/errors.js'
import { filter } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { digits, fractionDigits } from '../../../combinators/kit/digits.js'
import { longest } from '../../../combinators/kit/longest.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { both, notBefore, pick, sequence } from '../../../combinators/kit/sequence.js'
import { literal } from '../../../combinators/kit/text.js'
import { timestampOf, type PartialDate, type Time } from '../../../combinators/vocabulary/items.js'
import { fraction, integer } from '../../../combinators/vocabulary/numbers.js'
import type { ZonedDateTime, ZoneItem } from '../expression.js'
import { dayMonthYear, monthDay, yearMonthDay } from './dates.js'
import {
  day,
  fourDigitYear,
  hour,
  minute,
  month,
  optionalSpace,
  paddedDay,
  paddedHour,
  paddedMinute,
  paddedMonth,
  paddedSecond,
  second,
  shortMonthName,
  space,
} from './symbols.js'
import { hourMinuteSecond, minute24, timeBeforeZone, timesAfterDay, withFraction } from './times.js'
import { correction, type zone } from './zones.js'

const capitalT = literal('T', { caseSensitive: true })

const zoned = (date: PartialDate, time: Time, itsZone: ZoneItem, span: Span): ZonedDateTime => ({
  _tag: 'ZonedDateTime',
  date,
  time,
  zone: itsZone,
  span,
})

const packedDate = sequence([fourDigitYear, paddedMonth, paddedDay], yearMonthDay)
const paddedTime = sequence([paddedHour, ':', paddedMinute, ':', paddedSecond], hourMinuteSecond)

/** 20080701T22:38:07 */
const xmlRpc = sequence(
  [packedDate, capitalT, sequence([hour, ':', paddedMinute, ':', paddedSecond], hourMinuteSecond)],
  both,
)

/** 20080701t223807 */
const packedXmlRpc = sequence(
  [
    packedDate,
    't',
    choice([
      sequence([paddedHour, paddedMinute, paddedSecond], hourMinuteSecond),
      // Five digits are let in as a one-digit hour, and then read two at a time.
      sequence([filter(digits(5), (value) => value % 10_000 < 6000 && value % 100 <= 60)], (value, span) =>
        hourMinuteSecond(Math.floor(value / 1000), Math.floor(value / 10) % 100, value % 10, span),
      ),
    ]),
  ],
  both,
)

/** 2008-07-01T22:35:17.03+08:00 */
const soap = sequence(
  [
    sequence([fourDigitYear, '-', paddedMonth, '-', paddedDay], yearMonthDay),
    capitalT,
    sequence([paddedHour, ':', paddedMinute, ':', paddedSecond, fraction()], withFraction),
    optional(correction),
  ],
  (date, time, offset, span) => (offset ? zoned(date, time, offset, span) : both(date, time)),
)

/** 2008-7-1T9:3:37 */
const wddx = sequence(
  [
    sequence([fourDigitYear, '-', month, '-', day], yearMonthDay),
    capitalT,
    sequence([hour, ':', minute, ':', second], hourMinuteSecond),
  ],
  both,
)

/** 2008:08:07 18:11:31 */
const exif = sequence(
  [sequence([fourDigitYear, ':', paddedMonth, ':', paddedDay], yearMonthDay), ' ', paddedTime],
  both,
)

/** 10/Oct/2000:13:55:36 -0700 */
const commonLog = sequence(
  [
    sequence([day, '/', shortMonthName, '/', fourDigitYear], dayMonthYear),
    ':',
    paddedTime,
    space,
    correction,
  ],
  zoned,
)

export const compoundFormats = [xmlRpc, packedXmlRpc, soap, wddx, exif, commonLog] as const

/** May 5 10:30 */
export const monthDayTime = sequence([monthDay, longest(timesAfterDay)], both)

/** May 5 10:30:15 EST */
export const monthDayTimeZone = (anyZone: typeof zone): Parser<ZonedDateTime> =>
  sequence(
    [monthDay, timeBeforeZone, optionalSpace, filter(anyZone, (word) => word._tag !== 'IgnoredWord')],
    zoned,
  )

/** PHP takes whatever follows the seconds here for a zone, and refuses the text when it is none. */
export const monthDayTimeThen = (word: Parser<unknown>): Parser<null> =>
  longest([
    sequence([monthDay, timeBeforeZone, optionalSpace, word], () => null),
    sequence([monthDay, minute24, '.', second], () => null),
  ])

/** '@' '-'? digits ('.' digits{1,6})? */
export const timestamp = sequence(
  [
    '@',
    optional(
      sequence(['-'], () => -1),
      1,
    ),
    integer,
    choice([pick('.', fractionDigits(1, 6)), sequence([notBefore('.')], () => 0)]),
  ],
  timestampOf,
)
