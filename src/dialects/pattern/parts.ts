/** What both notations are turned into: a list of fields and texts. */
import type { ValueTag } from './expression.js'

/** Each field with its place among the values that the grammar reads. */
export const SLOT = {
  year: 0,
  quarter: 1,
  month: 2,
  week: 3,
  day: 4,
  'day of the year': 5,
  weekday: 6,
  hour: 7,
  'AM or PM': 8,
  minute: 9,
  second: 10,
  fraction: 11,
  offset: 12,
  zone: 13,
  "zone's long name": 14,
  'epoch time': 15,
  sign: 16,
  century: 17,
} as const

export type FieldName = keyof typeof SLOT

/** Each way to count: its field, its full width in digits, and its least and greatest value. */
export const UNITS = {
  year: ['year', 4, 0, 9999],
  shortYear: ['year', 2, 0, 99],
  posixYear: ['year', 2, 0, 99],
  century: ['century', 2, 0, 99],
  weekYear: ['year', 4, 0, 9999],
  quarter: ['quarter', 1, 1, 4],
  month: ['month', 2, 1, 12],
  isoWeek: ['week', 2, 1, 53],
  sundayWeek: ['week', 2, 0, 53],
  mondayWeek: ['week', 2, 0, 53],
  day: ['day', 2, 1, 31],
  dayOfYear: ['day of the year', 3, 1, 366],
  isoWeekday: ['weekday', 1, 1, 7],
  weekdayFromZero: ['weekday', 1, 0, 6],
  hour: ['hour', 2, 0, 23],
  hourFromOne: ['hour', 2, 1, 24],
  hour12: ['hour', 2, 1, 12],
  hour12FromZero: ['hour', 2, 0, 11],
  minute: ['minute', 2, 0, 59],
  second: ['second', 2, 0, 59],
  // These reach the year 5138, and leave today's milliseconds too long to pass for seconds.
  epochSeconds: ['epoch time', 11, 0, Infinity],
  epochMilliseconds: ['epoch time', 14, 0, Infinity],
} as const satisfies Record<string, readonly [FieldName, number, number, number]>

export type NumberUnit = keyof typeof UNITS

export interface TextPart {
  readonly _tag: 'Text'
  readonly field?: undefined
  readonly text: string
  /** A space that may be left out. */
  readonly isOptional?: boolean
}

export interface NumberPart {
  readonly _tag: 'Number'
  readonly field: FieldName
  readonly unit: NumberUnit
  readonly width: number
  /** What fills the width. Empty for a number that has only the digits it needs. */
  readonly padding: '0' | ' ' | ''
  readonly isOrdinal: boolean
}

export type NamedField = 'month' | 'weekday' | 'AM or PM' | 'quarter'

export interface NamePart {
  readonly _tag: 'Name'
  readonly field: NamedField
  /** How it is printed. Either length reads a short name. */
  readonly length: 'short' | 'long'
  readonly readsLong?: boolean
  /** Luxon's `E` is a number where that of date-fns is a name. */
  readonly orNumber?: boolean
}

export interface FractionPart {
  readonly _tag: 'Fraction'
  readonly field: 'fraction'
  /** Null for any number of them. */
  readonly digits: number | null
  /** The decimal mark of a fraction that may be left out, mark and all. */
  readonly optionalMark?: string
}

export interface OffsetPart {
  readonly _tag: 'Offset'
  readonly field: 'offset'
  /** From 1 to 5 for the forms of `X` to `XXXXX`. */
  readonly form: number | 'any' | 'afterGMT'
  readonly allowsZ: boolean
}

export type PatternPart =
  | TextPart
  | NumberPart
  | NamePart
  | FractionPart
  | OffsetPart
  | { readonly _tag: 'Zone'; readonly field: 'zone'; readonly isOnlyIana: boolean }
  | { readonly _tag: 'ZoneLabel'; readonly field: "zone's long name" }

export const numberPart = (
  unit: NumberUnit,
  padding: NumberPart['padding'],
  isOrdinal = false,
): NumberPart => ({
  _tag: 'Number',
  field: UNITS[unit][0],
  unit,
  width: UNITS[unit][1],
  padding,
  isOrdinal,
})

export const hasField = (parts: readonly PatternPart[], ...fields: readonly FieldName[]): boolean =>
  parts.some(({ field }) => field !== undefined && fields.includes(field))

export const hasUnit = (parts: readonly PatternPart[], ...units: readonly NumberUnit[]): boolean =>
  parts.some((part) => part._tag === 'Number' && units.includes(part.unit))

export const hasDate = (parts: readonly PatternPart[]): boolean => hasField(parts, 'year', 'month')

export function valueTagOf(parts: readonly PatternPart[]): ValueTag {
  if (hasField(parts, 'offset', 'zone', 'epoch time')) return 'Instant'
  if (!hasField(parts, 'hour')) return 'PlainDate'
  return hasDate(parts) ? 'PlainDateTime' : 'PlainTime'
}

/** How many digits a part starts with: null if that varies, and 0 if it starts with something else. */
export function leadingDigitsOf(part: PatternPart | undefined): number | null {
  if (part?._tag === 'Number') return part.padding === '0' || part.width === 1 ? part.width : null
  if (part?._tag === 'Fraction') return part.optionalMark === undefined ? part.digits : 0
  return part?._tag === 'Text' ? part.text.search(/\D|$/) : 0
}

export function endsInDigit(part: PatternPart | undefined): boolean {
  if (part?._tag === 'Text') return /\d$/.test(part.text)
  return part?._tag === 'Fraction' || (part?._tag === 'Number' && !part.isOrdinal)
}

/** The widths of the parts whose digits follow those of the part at `place`, with nothing between. */
export function digitsAfter(parts: readonly PatternPart[], place: number): (number | null)[] {
  const width = endsInDigit(parts[place]) ? leadingDigitsOf(parts[place + 1]) : 0
  if (width === 0) return []
  const next = parts[place + 1]
  return next?._tag === 'Text' && next.text.length !== width
    ? [width]
    : [width, ...digitsAfter(parts, place + 1)]
}

/** A piece of a pattern. */
export interface PatternToken {
  readonly written: string
  /** What it is in Unicode's letters. Absent for a text. */
  readonly letters?: string | undefined
  /** Undefined if it means nothing. */
  readonly part: PatternPart | undefined
}
