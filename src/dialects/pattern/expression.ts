import type { Span } from '../../core/index.js'

/**
 * The options of `pattern` and `strptime`.
 *
 * @category Notations
 */
export interface PatternOptions {
  /** The language of the names of months and days, such as "de" or "pt-BR". English when absent. */
  readonly locale?: string | undefined
  /** Where a date with no year lies. 'future' when absent; a log wants 'past'. */
  readonly prefer?: 'future' | 'past' | undefined
}

/** Null stands for what the pattern lacks. */
interface CommonFields {
  readonly nanosecond: number
  /** Seconds east of UTC. */
  readonly offset: number | null
  /** An IANA name. */
  readonly zone: string | null
  /** What `offset` was written as, such as "CEST". */
  readonly abbreviation: string | null
  readonly span: Span
}

/** A date, a time or both. A quarter, a week or a day of the year is kept as the month and day that it starts on. */
export interface PatternFields extends CommonFields {
  readonly _tag: 'PatternDate' | 'PatternTime' | 'PatternDateTime' | 'PatternInstant'
  readonly year: number | null
  /** The year had two digits. */
  readonly assumedCentury: boolean
  readonly month: number | null
  readonly day: number | null
  /** Monday is 1 and Sunday is 7. */
  readonly weekday: number | null
  /** Seconds after midnight. */
  readonly time: number | null
}

export interface PatternEpoch extends CommonFields {
  readonly _tag: 'PatternEpoch'
  readonly epochSeconds: number
  /** It was written as a count of milliseconds. */
  readonly inMilliseconds: boolean
}

/**
 * What a text says under a pattern.
 *
 * @category Expressions
 */
export type PatternExpression = PatternFields | PatternEpoch

/** The tags of the expressions behind each kind of value. The codecs tell a pattern's kind by these very arrays. */
export const TAGS = {
  PlainDate: ['PatternDate'],
  PlainTime: ['PatternTime'],
  PlainDateTime: ['PatternDateTime'],
  Instant: ['PatternInstant', 'PatternEpoch'],
} as const

export type ValueTag = keyof typeof TAGS
