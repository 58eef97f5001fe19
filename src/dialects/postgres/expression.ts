import type { Span } from '../../combinators/errors.js'
import type { Meridian } from '../../combinators/vocabulary/clock.js'
import type {
  Abbreviation,
  NamedZone,
  Offset,
  OrdinalDate,
  PartialDate,
  Time,
} from '../../combinators/vocabulary/items.js'

export type PostgresExpression = Fields | Special

/** The decoded fields of a timestamp. One that was not written is null. */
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
  readonly span: Span
}

export interface JulianDay {
  readonly _tag: 'JulianDay'
  readonly day: number
  readonly span: Span
}

/** "now" brings its time and zone with it. */
export interface NamedDay {
  readonly _tag: 'NamedDay'
  readonly word: 'now' | 'today' | 'tomorrow' | 'yesterday'
  readonly span: Span
}

export type PostgresZone = Offset | Abbreviation | NamedZone | PosixZone

/** "UTC+3" or "ABC5DEF". The text counts hours west; these offsets count east, like all others. */
export interface PosixZone {
  readonly _tag: 'PosixZone'
  readonly standardSeconds: number
  readonly daylightSeconds: number | null
  readonly span: Span
}

export interface Special {
  readonly _tag: 'Special'
  readonly word: 'epoch' | 'infinity' | '-infinity'
  /** Where other fields stand, which the word overrides. */
  readonly ignored: readonly Span[]
  readonly span: Span
}

export type DateOrder = 'MDY' | 'DMY' | 'YMD'

export interface PostgresOptions {
  /** As in the DateStyle setting. MDY when absent, with a warning where it decides. */
  readonly dateOrder?: DateOrder | undefined
  /** Added to the default set, or overriding it. Each is an IANA name, an offset, or seconds east of UTC. */
  readonly abbreviations?: Readonly<Record<string, string | number>> | undefined
}
