import type { CivilDate, RecurrenceRule, Span } from '../../core/index.js'

/** A DATE or a DATE-TIME. */
export interface RRuleDate extends CivilDate {
  /** Seconds after midnight, or null for a date alone. */
  readonly time: number | null
  /** "UTC" for a Z, or the zone that TZID names. Null for a date alone and for a floating time. */
  readonly zone: string | null
  readonly span: Span
}

/** A DURATION. It is below zero if it was written with a minus sign. */
export interface RRuleDuration {
  readonly days: number
  readonly seconds: number
  readonly span: Span
}

/** An RRULE line. */
export interface RRuleLine extends Omit<RecurrenceRule, 'until' | 'times'> {
  readonly until?: RRuleDate
  /** RFC 7529's SKIP: where a day goes that its month lacks. Without it, that month is left out. */
  readonly skip?: 'backward' | 'forward'
  readonly span: Span
}

/**
 * What iCalendar text says of a recurrence. It has a start, a rule or both.
 *
 * @category Expressions
 */
export interface RRuleExpression {
  readonly _tag: 'RRule'
  /** DTSTART, or else a to-do's DUE. Null to start now. */
  readonly start: RRuleDate | null
  /** DTEND, or the DUE of a to-do that has a DTSTART. */
  readonly end?: RRuleDate
  readonly duration?: RRuleDuration
  readonly rule: RRuleLine | null
  /** RDATE. */
  readonly added: readonly RRuleDate[]
  /** EXDATE. */
  readonly excluded: readonly RRuleDate[]
  readonly span: Span
}
