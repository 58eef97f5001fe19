/**
 * The manual's compound formats, which give a date and a time at once.
 *
 * standard  = YY MM DD 'T' hh ':' II ':' SS | YY MM DD 't' hh II SS | YY '-' mm '-' dd 'T' hh ':' ii ':' ss
 *           | YY '-' MM '-' DD 'T' HH ':' II ':' SS fraction correction?
 *           | YY ':' MM ':' DD ' ' HH ':' II ':' SS | dd '/' M '/' YY ':' HH ':' II ':' SS space correction
 * dayTime   = m gap dd afterDay (time12 | 't'? hh [:.] ii (':' ss)? | 't'? hh [:.] ii ':' SS space? zone)
 * timestamp = '@' '-'? digits ('.' digits{1,6})?
 */
import { pipe } from 'fp-ts/lib/function.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import type { Span } from '../../../combinators/errors.js'
import { filter } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { digits } from '../../../combinators/kit/digits.js'
import { map } from '../../../combinators/kit/pipeable.js'
import { pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { literal } from '../../../combinators/kit/text.js'
import {
  timeOf,
  timestampOf,
  type PartialDate,
  type Time,
  type Timestamp,
} from '../../../combinators/vocabulary/items.js'
import { fraction, integer } from '../../../combinators/vocabulary/numbers.js'
import type { IgnoredWord, ZonedDateTime, ZoneItem } from '../expression.js'
import { dayMonthYear, monthAndDay, yearMonthDay } from './dates.js'
import { dateSymbols, spacing, timeSymbols } from './symbols.js'
import { hourMinuteSecond, withFraction } from './times.js'
import { correction } from './zones.js'

/** With no zone, the date and the time become two items of the expression. */
export interface DateAndTime {
  readonly _tag: 'DateAndTime'
  readonly date: PartialDate
  readonly time: Time
}

const dateAndTime = (date: PartialDate, time: Time): DateAndTime => ({ _tag: 'DateAndTime', date, time })

const zoned = (date: PartialDate, time: Time, zone: ZoneItem, span: Span): ZonedDateTime => ({
  _tag: 'ZonedDateTime',
  date,
  time,
  zone,
  span,
})

/** PHP accepts five digits as a time with a one-digit hour, but then reads them two at a time. */
const fiveDigitTime = (): Parser<Time> =>
  sequence([filter(digits(5), (value) => value % 10_000 < 6000 && value % 100 <= 60)], (value, span) =>
    hourMinuteSecond(Math.floor(value / 1000), Math.floor(value / 10) % 100, value % 10, span),
  )

export function standardFormats(): readonly Parser<DateAndTime | ZonedDateTime>[] {
  const { fourDigitYear, month, paddedMonth, shortMonthName, day, paddedDay } = dateSymbols()
  const { hour, paddedHour, minute, paddedMinute, second, paddedSecond } = timeSymbols()
  const capitalT = literal('T', { caseSensitive: true })
  const paddedDate = (mark: string) =>
    sequence([fourDigitYear, mark, paddedMonth, mark, paddedDay], yearMonthDay)
  const paddedTime = (mark: string) =>
    sequence([paddedHour, mark, paddedMinute, mark, paddedSecond], hourMinuteSecond)

  /** 20080701T22:38:07 */
  const xmlRpc = sequence(
    [paddedDate(''), capitalT, sequence([hour, ':', paddedMinute, ':', paddedSecond], hourMinuteSecond)],
    dateAndTime,
  )
  /** 20080701t223807 */
  const packedXmlRpc = sequence([paddedDate(''), 't', choice([paddedTime(''), fiveDigitTime()])], dateAndTime)
  /** 2008-7-1T9:3:37 */
  const wddx = sequence(
    [
      sequence([fourDigitYear, '-', month, '-', day], yearMonthDay),
      capitalT,
      sequence([hour, ':', minute, ':', second], hourMinuteSecond),
    ],
    dateAndTime,
  )
  /** 2008-07-01T22:35:17.03+08:00 */
  const soap = sequence(
    [
      paddedDate('-'),
      capitalT,
      sequence([paddedHour, ':', paddedMinute, ':', paddedSecond, fraction()], withFraction),
      optional(correction()),
    ],
    (date, time, offset, span) => (offset ? zoned(date, time, offset, span) : dateAndTime(date, time)),
  )
  /** 2008:08:07 18:11:31 */
  const exif = sequence([paddedDate(':'), ' ', paddedTime(':')], dateAndTime)
  /** 10/Oct/2000:13:55:36 -0700 */
  const commonLog = sequence(
    [
      sequence([day, '/', shortMonthName, '/', fourDigitYear], dayMonthYear),
      ':',
      paddedTime(':'),
      spacing().space,
      correction(),
    ],
    zoned,
  )
  return [xmlRpc, packedXmlRpc, wddx, soap, exif, commonLog]
}

const dayBeforeTime = (): Parser<PartialDate> =>
  pipe(
    pick(monthAndDay(), dateSymbols().afterDay),
    map(({ month, day, span }) => yearMonthDay(null, month, day, span)),
  )

/** "May 5 10:30", where the hour would otherwise be read as the year. */
export function dayWithTime(twelveHourClocks: readonly Parser<Time>[]): Parser<DateAndTime> {
  const { hour, minute, second, colon, optionalT } = timeSymbols()
  const clock = sequence([optionalT, hour, colon, minute, optional(pick(':', second))], (h, m, s, span) =>
    timeOf(h, m, s, 0, span),
  )
  return sequence([dayBeforeTime(), choice([...twelveHourClocks, clock])], dateAndTime)
}

function timeBeforeZone(): Parser<Time> {
  const { hour, minute, paddedSecond, colon, optionalT } = timeSymbols()
  const clock = sequence([optionalT, hour, colon, minute, ':', paddedSecond], hourMinuteSecond)
  return pick(clock, spacing().optionalSpace)
}

/** "May 5 10:30:15 EST" */
export const dayWithTimeAndZone = (zone: Parser<ZoneItem | IgnoredWord>): Parser<ZonedDateTime> =>
  sequence([dayBeforeTime(), timeBeforeZone(), filter(zone, (word) => word._tag !== 'IgnoredWord')], zoned)

/** PHP takes whatever follows the time here for a zone, and refuses the text when it is none. */
export function dayWithTimeAndFalseZone(word: Parser<unknown>): Parser<null> {
  const { hour, minute, second, colon, optionalT } = timeSymbols()
  return skip(
    dayBeforeTime(),
    choice([skip(timeBeforeZone(), word), skip(optionalT, hour, colon, minute, '.', second)]),
  )
}

/** `fractionPart` gives the billionths, and says what may follow the whole seconds. */
export function timestamp(fractionPart: Parser<number>): Parser<Timestamp> {
  const minus = pipe(
    literal('-'),
    map(() => -1),
  )
  return sequence(['@', optional(minus, 1), integer, fractionPart], timestampOf)
}
