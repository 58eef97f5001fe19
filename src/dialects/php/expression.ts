import type { Span } from '../../combinators/errors.js'
import type {
  Abbreviation,
  NamedZone,
  Offset,
  OrdinalDate,
  PartialDate,
  Time,
  Timestamp,
  WeekDate,
} from '../../combinators/vocabulary/items.js'

/**
 * The items of a `strtotime` text, in the order written. Order matters: "11:00 tomorrow" is midnight.
 *
 * @category Expressions
 */
export interface PhpExpression {
  readonly _tag: 'Php'
  readonly items: readonly PhpItem[]
  readonly span: Span
}

/**
 * One format of a text, as PHP's manual divides them.
 *
 * @category Expressions
 */
export type PhpItem =
  | PartialDate
  | MonthDay
  | OrdinalDate
  | WeekDate
  | Year
  | Time
  | QuarterHour
  | Timestamp
  | ZoneItem
  | ZonedDateTime
  | IgnoredWord
  | Keyword
  | Shift
  | WeekShift
  | Weekday
  | WeekdayOfMonth
  | EdgeOfMonth
  | Ago

/**
 * A zone as an offset, an abbreviation or a name.
 *
 * @category Expressions
 */
export type ZoneItem = Offset | Abbreviation | NamedZone

/**
 * A compound format that ends in a zone. Unlike a zone on its own, this one replaces an earlier one,
 * and yields to a later.
 *
 * @category Expressions
 */
export interface ZonedDateTime {
  readonly _tag: 'ZonedDateTime'
  readonly date: PartialDate
  readonly time: Time
  readonly zone: ZoneItem
  readonly span: Span
}

/**
 * A word that PHP takes for a second zone, which it neither looks up nor uses.
 *
 * @category Expressions
 */
export interface IgnoredWord {
  readonly _tag: 'IgnoredWord'
  readonly word: string
  readonly span: Span
}

/**
 * "May 5", with no time after it. Unlike "5 May", it goes back to the current year.
 *
 * @category Expressions
 */
export interface MonthDay {
  readonly _tag: 'MonthDay'
  readonly month: number
  readonly day: number
  readonly span: Span
}

/**
 * Four digits on their own. They replace the year and, unlike a date, leave the time of day alone.
 *
 * @category Expressions
 */
export interface Year {
  readonly _tag: 'Year'
  readonly year: number
  readonly span: Span
}

/**
 * "back of 7pm" is 19:15, and "front of 7pm" is 18:45.
 *
 * @category Expressions
 */
export interface QuarterHour {
  readonly _tag: 'QuarterHour'
  readonly side: 'back' | 'front'
  readonly hour: number
  readonly span: Span
}

/**
 * A word that names a day or a time by itself.
 *
 * @category Expressions
 */
export interface Keyword {
  readonly _tag: 'Keyword'
  readonly word: 'now' | 'today' | 'midnight' | 'noon' | 'tomorrow' | 'yesterday'
  readonly span: Span
}

/**
 * The unit of a relative item. 'weekday' is a working day.
 *
 * @category Expressions
 */
export type PhpUnit =
  | 'year'
  | 'month'
  | 'fortnight'
  | 'week'
  | 'day'
  | 'weekday'
  | 'hour'
  | 'minute'
  | 'second'
  | 'millisecond'
  | 'microsecond'

/**
 * "+3 days", "next month".
 *
 * @category Expressions
 */
export interface Shift {
  readonly _tag: 'Shift'
  readonly amount: number
  readonly unit: PhpUnit
  /** "next weekday" starts at midnight, while "+1 weekday" keeps the time. */
  readonly inWords: boolean
  /** The amount is the tail of a decimal number, whose head PHP read as something else. */
  readonly splitsDecimal: boolean
  readonly span: Span
}

/**
 * "last week", "this week", "next week". The day is the one named beside it, or else Monday.
 *
 * @category Expressions
 */
export interface WeekShift {
  readonly _tag: 'WeekShift'
  readonly amount: number
  readonly span: Span
}

/**
 * "monday", "third monday", "+2 monday".
 *
 * @category Expressions
 */
export interface Weekday {
  readonly _tag: 'Weekday'
  /** Monday is 1 and Sunday is 7. */
  readonly weekday: number
  /** "last" is -1, "this" is 0 and "next" is 1. */
  readonly nth: number | null
  /** "first monday" never means today, and starts at midnight; "1 monday" may, and keeps the time. */
  readonly inWords: boolean
  readonly span: Span
}

/**
 * "first sat of".
 *
 * @category Expressions
 */
export interface WeekdayOfMonth {
  readonly _tag: 'WeekdayOfMonth'
  readonly weekday: number
  readonly nth: number
  readonly span: Span
}

/**
 * "first day of", "last day of".
 *
 * @category Expressions
 */
export interface EdgeOfMonth {
  readonly _tag: 'EdgeOfMonth'
  readonly edge: 'first' | 'last'
  readonly span: Span
}

/**
 * Turns round every relative item before it.
 *
 * @category Expressions
 */
export interface Ago {
  readonly _tag: 'Ago'
  readonly span: Span
}

/**
 * The options of `php`.
 *
 * @category Notations
 */
export interface PhpOptions {
  /** 'classic' follows the older manual, where "first day" and "last day" need no "of". */
  readonly edition?: 'current' | 'classic' | undefined
}
