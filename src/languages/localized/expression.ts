/** What a text says. Nothing in it depends on the locale that it was read in. */
import type { Time } from '../../combinators/index.js'
import type { Span, TimeUnit } from '../../core/index.js'

/**
 * The options of `localized`.
 *
 * @category Languages
 */
export interface LocalizedOptions {
  /** A BCP 47 tag such as "de" or "pt-BR", or a POSIX name such as "de_DE". "en-US" when absent. */
  readonly locale?: string | undefined
  /** Where to look for a date that the text leaves open, such as a weekday. "future" when absent. */
  readonly prefer?: 'future' | 'past' | 'nearest' | undefined
}

/**
 * What a relative phrase counts in.
 *
 * @category Expressions
 */
export type LocalizedUnit = TimeUnit | 'quarter'

/**
 * A day or a month of the Gregorian calendar, whichever calendar the text was in.
 *
 * @category Expressions
 */
export interface LocalizedDate {
  readonly _tag: 'Date'
  readonly year: number | null
  readonly month: number
  readonly day: number | null
  /** The weekday that was written beside the date. Monday is 1. */
  readonly weekday: number | null
  /** The year had fewer digits than the locale writes. */
  readonly assumedCentury: boolean
  /** The year had no century. It is held as 1950 to 2049, and `prefer: 'past'` may take a hundred years off. */
  readonly shortYear?: true
  readonly span: Span
}

/**
 * A day's name with no date.
 *
 * @category Expressions
 */
export interface LocalizedWeekday {
  readonly _tag: 'Weekday'
  /** Monday is 1. */
  readonly weekday: number
  readonly span: Span
}

/**
 * Now, moved by so many units: "vor 3 Tagen".
 *
 * @category Expressions
 */
export interface LocalizedShift {
  readonly _tag: 'Shift'
  readonly amount: number
  readonly unit: LocalizedUnit
  readonly span: Span
}

/**
 * The start of the unit that lies `amount` from the present one: "übermorgen", "来週".
 *
 * @category Expressions
 */
export interface LocalizedPeriod {
  readonly _tag: 'Period'
  readonly amount: number
  readonly unit: LocalizedUnit
  /** The first day of a week, where Monday is 1. Null for other units. */
  readonly weekStart: number | null
  /** One day of that week, as in "nächste Woche Freitag". Monday is 1. */
  readonly weekday?: number
  readonly span: Span
}

/**
 * All that a text says but its time of day.
 *
 * @category Expressions
 */
export type LocalizedDay = LocalizedDate | LocalizedWeekday | LocalizedShift | LocalizedPeriod

/**
 * One way to read a text. It has a day, a time or both.
 *
 * @category Expressions
 */
export interface LocalizedReading {
  readonly day: LocalizedDay | null
  readonly time: Time | null
  /** Of the time, in seconds east of Greenwich. */
  readonly offset: number | null
  /** The time is in the night that ends the day, at midnight or after it: "hoy a las 12 de la noche". */
  readonly overnight?: true
}

/**
 * What `localized` parses: the likeliest reading of a text, and the others.
 *
 * @category Expressions
 */
export interface LocalizedExpression extends LocalizedReading {
  readonly _tag: 'Phrase'
  /** The less likely readings of the same text. */
  readonly alternatives: readonly LocalizedReading[]
  readonly span: Span
}
