/** From a finished draft to the fields of an expression: steps 4 and 5 of the manual, and the checks of range. */
import { checkRange, outOfRange, type Span } from '../../../combinators/errors.js'
import { hourOfDay } from '../../../combinators/vocabulary/clock.js'
import { checkMonth } from '../../../combinators/vocabulary/hints.js'
import {
  timeOf,
  type OrdinalDate,
  type PartialDate,
  type Time,
} from '../../../combinators/vocabulary/items.js'
import { checkCalendarDate } from '../../../combinators/vocabulary/validity.js'
import { expectedAt, writtenHour, type DateParts, type Draft, type Fault } from './draft.js'
import { MAX_NUMBER } from './lexemes.js'

/** 1 BC is the year 0. Otherwise a year of two digits is from 1970 to 2069. */
function fullYear(year: number, isShort: boolean, isBc: boolean): number {
  if (isBc) return 1 - year
  return isShort ? year + (year < 70 ? 2000 : 1900) : year
}

const isBc = ({ era }: Draft): boolean => era?.value === 'BC'

/** Checks the parts that there are, even of a date that is not whole. */
function checkParts(draft: Draft, parts: DateParts): Fault {
  const { year, month, day, isYearShort, span } = parts
  const firstYear = isYearShort && !isBc(draft) ? 0 : 1
  const fault =
    (year === 0 ? checkRange('year', year, firstYear, MAX_NUMBER, span) : undefined) ??
    checkMonth(month ?? 1, day ?? 0, span) ??
    checkRange('day', day ?? 1, 1, 31, span)
  if (fault || year === null || month === null || day === null) return fault
  return (
    checkCalendarDate(fullYear(year, isYearShort, isBc(draft)), month, day, span) ??
    (year > MAX_NUMBER ? outOfRange(span) : undefined)
  )
}

export function checkRanges(draft: Draft): Fault {
  const { date, time, meridian } = draft
  const fault = date?._tag === 'DateParts' ? checkParts(draft, date) : undefined
  return (
    fault ?? (meridian && time ? checkRange('hour', writtenHour(draft) ?? 0, 0, 12, time.span) : undefined)
  )
}

/** "DST" adds an hour to a fixed offset, so there must be one. */
export const checkDst = (draft: Draft): Fault =>
  draft.dst && draft.zone?.offsetKind !== 'standard'
    ? expectedAt(draft, 'an offset or a standard time before it', draft.dst)
    : undefined

export function settleDate(draft: Draft, parts: DateParts): PartialDate | OrdinalDate {
  const { month, day, dayOfYear, isYearShort, isMonthNamed, isOrderAssumed, span } = parts
  const year = fullYear(parts.year ?? 0, isYearShort, isBc(draft))
  if (dayOfYear !== null) return { _tag: 'OrdinalDate', year, dayOfYear, span }
  const assumedCentury = isYearShort && !isBc(draft)
  const assumedOrder = isOrderAssumed && !isMonthNamed
  return { _tag: 'PartialDate', year, month, day, assumedCentury, assumedOrder, span }
}

/** "pm", or a fraction in another field, gives a time by itself. `span` is the whole text's. */
export function settleTime({ time, nanosecond, meridian }: Draft, span: Span): Time | null {
  if (time?._tag === 'Now' || (!time && meridian?.value !== 'pm' && !nanosecond)) return null
  const hour = hourOfDay(time?.hour ?? 0, meridian?.value ?? null)
  const second = time?.second ?? null
  return nanosecond === 1e9
    ? timeOf(hour, time?.minute ?? null, (second ?? 0) + 1, 0, time?.span ?? span)
    : timeOf(hour, time?.minute ?? null, second, nanosecond ?? 0, time?.span ?? span)
}
