import type { CivilDate, RecurrenceRule, Span } from '../../core/index.js'

/** A DATE or a DATE-TIME. */
export interface RRuleDate extends CivilDate {
  /** Seconds after midnight, or null for a date alone. */
  readonly time: number | null
  /** "UTC" for a Z, or the zone that TZID names. Null for a date alone and for a floating time. */
  readonly zone: string | null
  readonly span: Span
}

/** An RRULE line. */
export interface RRuleLine extends Omit<RecurrenceRule, 'until' | 'times'> {
  readonly until?: RRuleDate
  readonly span: Span
}

/** What iCalendar text says of a recurrence. It has a start, a rule or both. */
export interface RRuleExpression {
  readonly _tag: 'RRule'
  /** DTSTART. Null to start now. */
  readonly start: RRuleDate | null
  readonly rule: RRuleLine | null
  /** RDATE. */
  readonly added: readonly RRuleDate[]
  /** EXDATE. */
  readonly excluded: readonly RRuleDate[]
  readonly span: Span
}
