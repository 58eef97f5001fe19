/** A spreadsheet's dates as it stores them: days since its epoch, with the time as a fraction. */
import type { Either } from 'fp-ts/lib/Either.js'
import { checkRange, left, outOfRange, right, type TextError } from '../../../combinators/errors.js'
import { civilDate, epochDay } from '../../../time/calendar.js'
import type { PatternValue } from '../value-types.js'

/** Eight digits are a date such as 20240605. */
const DAY_NUMBER = /^\s*(\d{1,7})(?:[.,](\d+))?\s*$/

export const isDayNumber = (text: string): boolean => DAY_NUMBER.test(text)

/** Five digits are the years 1927 to 2173. */
export const looksLikeDayNumber = (text: string): boolean => /^\s*\d{5}(?:[.,]\d+)?\s*$/.test(text)

/** Excel counts a 29 February 1900, which never was. */
const FALSE_LEAP_DAY = 60

/** With fewer decimals than this, a fraction of a day does not show milliseconds, and is rounded to a second. */
const DECIMALS_FOR_MILLISECONDS = 9

const MILLISECONDS_PER_DAY = 86_400_000

export function readDayNumber(text: string, epoch: 1900 | 1904): Either<TextError, PatternValue> {
  const [, whole = '', decimals = ''] = DAY_NUMBER.exec(text) ?? []
  const unit = decimals.length < DECIMALS_FOR_MILLISECONDS ? 1000 : 1
  const rounded = Math.round((Number(`0.${decimals}`) * MILLISECONDS_PER_DAY) / unit) * unit
  const number = Number(whole) + Math.floor(rounded / MILLISECONDS_PER_DAY)
  const milliseconds = rounded % MILLISECONDS_PER_DAY
  const time = {
    hour: Math.floor(milliseconds / 3_600_000),
    minute: Math.floor(milliseconds / 60_000) % 60,
    second: Math.floor(milliseconds / 1000) % 60,
    nanosecond: (milliseconds % 1000) * 1e6,
  }
  if (number === 0 && milliseconds > 0) return right({ _tag: 'PlainTime', ...time })

  const span = { start: 0, end: text.length }
  if (epoch === 1900 && number === FALSE_LEAP_DAY) {
    return left(outOfRange(span, 'Day 60 is 29 February 1900, which never was.'))
  }
  const dayZero =
    epoch === 1904 ? epochDay(1904, 1, 1) : epochDay(1899, 12, number < FALSE_LEAP_DAY ? 31 : 30)
  const fault = checkRange(
    'day number',
    number,
    epoch === 1904 ? 0 : 1,
    epochDay(9999, 12, 31) - dayZero,
    span,
  )
  if (fault) return left(fault)
  const { year, month, day } = civilDate(dayZero + number)
  return right(
    milliseconds === 0
      ? { _tag: 'PlainDate', year, month, day }
      : { _tag: 'PlainDateTime', year, month, day, ...time },
  )
}
