/** A date that is put together from a year, a month and a day, which may stand apart and in several orders. */
import { conflict, type Span } from '../../../combinators/errors.js'
import type { Numeral } from '../../../combinators/kit/digits.js'
import type { DateOrder } from '../expression.js'
import { through, type DateParts, type Draft, type Fault } from './draft.js'

export type DateField = 'year' | 'month' | 'day'

const ORDERS: Readonly<Record<DateOrder, readonly DateField[]>> = {
  MDY: ['month', 'day', 'year'],
  DMY: ['day', 'month', 'year'],
  YMD: ['year', 'month', 'day'],
}

/** These two name each field, since `parts[name]` is slow in V8 once it has seen several names. */
const partOf = ({ year, month, day }: DateParts, name: DateField): number | null =>
  name === 'year' ? year : name === 'month' ? month : day

function putPart(parts: DateParts, name: DateField, value: number): void {
  if (name === 'year') parts.year = value
  else if (name === 'month') parts.month = value
  else parts.day = value
}

/**
 * The draft's year, month and day so far, with their span extended to `span`. Undefined if the date is complete or of
 * another kind.
 */
export function openParts(draft: Draft, span: Span): DateParts | undefined {
  const { date } = draft
  if (!date) {
    return (draft.date = {
      _tag: 'DateParts',
      year: null,
      month: null,
      day: null,
      dayOfYear: null,
      isYearShort: false,
      isMonthNamed: false,
      order: null,
      isOrderAssumed: false,
      span,
    })
  }
  return date._tag === 'DateParts' && !isWholeDate(date) ? date : undefined
}

export const hasMonthAndDay = (date: Draft['date']): boolean =>
  date !== null &&
  (date._tag !== 'DateParts' || date.dayOfYear !== null || (date.month !== null && date.day !== null))

export const isWholeDate = (date: Draft['date']): boolean =>
  hasMonthAndDay(date) && (date?._tag !== 'DateParts' || date.year !== null)

export const secondDate = ({ date }: Draft, span: Span): Fault => conflict('date', date?.span ?? span, span)

function stretch(parts: DateParts, span: Span): void {
  if (parts.span.end < span.end) parts.span = through(parts.span, span)
}

/** Sets a part whose meaning does not hang on the order. */
export function setPart(draft: Draft, name: DateField, value: number, span: Span): Fault {
  const parts = openParts(draft, span)
  if (!parts || partOf(parts, name) !== null) return secondDate(draft, span)
  putPart(parts, name, value)
  if (!parts.isMonthNamed) parts.order ??= name === 'year' ? 'YMD' : 'MDY'
  stretch(parts, span)
  return undefined
}

/** In "8 Jan", the 8 was taken for the month until the name came. */
export function addMonthName(draft: Draft, month: number, span: Span): Fault {
  const parts = openParts(draft, span)
  if (!parts) return secondDate(draft, span)
  if (!parts.isMonthNamed && parts.day === null && parts.month && parts.month <= 31) {
    parts.day = parts.month
    parts.month = null
  }
  parts.isMonthNamed = true
  return setPart(draft, 'month', month, span)
}

const hasOnlyYear = ({ year, month, day }: DateParts): boolean =>
  year !== null && month === null && day === null

/** Step 3b of the manual. */
const isDayOfYear = (parts: DateParts, { value, width }: Numeral): boolean =>
  width === 3 && value >= 1 && value <= 366 && hasOnlyYear(parts)

/** Steps 3d and 3e: the first number chooses the order, and each fills the first gap in it. */
function nextPart(parts: DateParts, { width }: Numeral, setting: DateOrder): DateField | undefined {
  // Only a name or a label gives the month last.
  if (parts.year !== null && parts.day !== null) return undefined
  if (parts.order === null) {
    parts.isOrderAssumed = width < 3
    parts.order = parts.isOrderAssumed ? setting : 'YMD'
  }
  for (const name of ORDERS[parts.order]) if (partOf(parts, name) === null) return name
  return undefined
}

/** Adds a number of the date. `width` is what decides between a year and the other parts. */
export function addDateNumber(draft: Draft, number: Numeral, span: Span): Fault {
  const parts = openParts(draft, span)
  const name = parts && nextPart(parts, number, draft.source.dateOrder)
  if (!name) return secondDate(draft, span)
  stretch(parts, span)
  if (isDayOfYear(parts, number)) {
    parts.dayOfYear = number.value
  } else if (name === 'day' && parts.isMonthNamed && parts.isYearShort && number.width >= 3) {
    // Even where years come first, "8 Jan 1999" is in 1999.
    parts.day = parts.year
    parts.year = number.value
    parts.isYearShort = false
  } else {
    putPart(parts, name, number.value)
    if (name === 'year') parts.isYearShort = number.width <= 2
  }
  return undefined
}

/** Step 3a: YYMMDD, where the year may have any number of digits from two up. */
export function addPackedDate(draft: Draft, { value, width }: Numeral, span: Span): Fault {
  const parts = draft.date ? undefined : openParts(draft, span)
  if (!parts) return secondDate(draft, span)
  parts.year = Math.floor(value / 10_000)
  parts.month = Math.floor(value / 100) % 100
  parts.day = value % 100
  parts.isYearShort = width === 6
  return undefined
}
