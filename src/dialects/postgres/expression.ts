import type { Span } from '../../combinators/errors.js'
import type { Meridian } from '../../combinators/vocabulary/clock.js'
import {
  secondOfDay,
  type Abbreviation,
  type NamedZone,
  type Offset,
  type OrdinalDate,
  type PartialDate,
  type Time,
} from '../../combinators/vocabulary/items.js'
import { SECONDS_PER_DAY } from '../../time/wall.js'

/**
 * A text as `postgres`, `postgresTimestamp` and `postgresDate` parse it.
 *
 * @category Expressions
 */
export type PostgresExpression = Fields | Special

/**
 * The decoded fields of a timestamp. One that was not written is null.
 *
 * @category Expressions
 */
export interface Fields {
  readonly _tag: 'Fields'
  /** With `era` applied: 1 BC is the year 0. */
  readonly date: PartialDate | OrdinalDate | JulianDay | NamedDay
  /** With `meridian` applied, and rounded to microseconds. */
  readonly time: Time | null
  readonly zone: PostgresZone | null
  /** "DST" follows the zone, and adds an hour to its offset. */
  readonly daylight: boolean
  readonly meridian: Meridian | null
  readonly era: 'AD' | 'BC' | null
  /** PostgreSQL reads a day's name and ignores it. */
  readonly weekday: { readonly weekday: number; readonly span: Span } | null
  /** The punctuation that PostgreSQL skips makes a range of the text: ">=2024-01-01" or "[2024-01-01,)". */
  readonly isRange?: true
  readonly span: Span
}

/**
 * A Julian day number: "J2451187".
 *
 * @category Expressions
 */
export interface JulianDay {
  readonly _tag: 'JulianDay'
  readonly day: number
  readonly span: Span
}

/**
 * "now" brings its time and zone with it.
 *
 * @category Expressions
 */
export interface NamedDay {
  readonly _tag: 'NamedDay'
  readonly word: 'now' | 'today' | 'tomorrow' | 'yesterday'
  readonly span: Span
}

/**
 * A zone as an offset, an abbreviation, a name or a POSIX rule.
 *
 * @category Expressions
 */
export type PostgresZone = Offset | Abbreviation | NamedZone | PosixZone

/**
 * "UTC+3" or "ABC5DEF". The text counts hours west; these offsets count east, like all others.
 *
 * @category Expressions
 */
export interface PosixZone {
  readonly _tag: 'PosixZone'
  readonly standardSeconds: number
  readonly daylightSeconds: number | null
  /** The "EST" of "EST5", in capitals. Absent for UTC and GMT, and where there is a daylight time. */
  readonly abbreviation?: string
  readonly span: Span
}

/**
 * A word that is a whole value.
 *
 * @category Expressions
 */
export interface Special {
  readonly _tag: 'Special'
  readonly word: 'epoch' | 'infinity' | '-infinity'
  /** Where other fields stand, which the word overrides. */
  readonly ignored: readonly Span[]
  readonly span: Span
}

/**
 * The decoded fields of a `time`.
 *
 * @category Expressions
 */
export interface PostgresTimeExpression {
  readonly _tag: 'TimeFields'
  /** A `Time` has `meridian` applied, and is rounded to microseconds. */
  readonly time: Time | Now
  readonly meridian: Meridian | null
  /** PostgreSQL checks the zone, and then ignores it. */
  readonly zone: PostgresZone | null
  /** Where a date stands, which is ignored as well. */
  readonly ignored: readonly Span[]
  readonly span: Span
}

export interface Now {
  readonly _tag: 'Now'
  readonly span: Span
}

export type PostgresVersion = 15 | 16 | 17 | 18

export type DateOrder = 'MDY' | 'DMY' | 'YMD'

/**
 * The options of PostgreSQL's dialects for dates and times.
 *
 * @category Notations
 */
export interface PostgresOptions {
  /** As in the DateStyle setting. MDY when absent, with a warning where it decides. */
  readonly dateOrder?: DateOrder | undefined
  /** Added to the default set, or overriding it. Each is an IANA name, an offset, or seconds east of UTC. */
  readonly abbreviations?: Readonly<Record<string, string | number>> | undefined
  /** The major version of PostgreSQL to follow. 15 when absent. */
  readonly version?: PostgresVersion | undefined
}

/** "24:00:00" and "23:59:60" end the day, and nothing may pass them. */
export const isPastMidnight = (time: Time): boolean =>
  secondOfDay(time) + time.nanosecond / 1e9 > SECONDS_PER_DAY

/** Only packed and labelled times can be off the clock, since PostgreSQL checks no range in them. */
export const isOnClock = (time: Time): boolean =>
  (time.minute ?? 0) < 60 && (time.second ?? 0) <= 60 && !isPastMidnight(time)
