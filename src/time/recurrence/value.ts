import type { Instant } from '../instant.js'
import type { Duration } from '../period.js'
import type { PlainDate } from '../plain.js'
import type { TimeUnit } from '../wall.js'

/**
 * Every such day of the week, or with `nth` only one of them.
 *
 * @category Values
 */
export interface RecurrenceWeekday {
  /** Monday is 1 and Sunday is 7. */
  readonly weekday: number
  /** 2 is the second and -1 the last: of the month, or of the year in a yearly rule with no `months`. */
  readonly nth?: number
}

/**
 * A rule of RFC 5545. A time must fit every list that is there, and no list is empty. What the lists leave open
 * comes from the start: a monthly rule with none keeps the start's day of the month and its time of day.
 *
 * @category Values
 */
export interface RecurrenceRule {
  readonly frequency: TimeUnit
  /** 2 for every other period, counted from the one that holds the start. */
  readonly interval: number
  /** How many times the rule gives, those that are `excluded` among them. Never with `until`. */
  readonly count?: number
  /** The last moment that may be an occurrence. */
  readonly until?: Instant
  /** January is 1. */
  readonly months?: readonly number[]
  /** Weeks of the year, in a yearly rule. Here and in the next two, -1 is the last. */
  readonly weeks?: readonly number[]
  readonly yearDays?: readonly number[]
  readonly monthDays?: readonly number[]
  readonly weekdays?: readonly RecurrenceWeekday[]
  readonly hours?: readonly number[]
  readonly minutes?: readonly number[]
  readonly seconds?: readonly number[]
  /**
   * Times of day as seconds after midnight, in place of `hours`, `minutes` and `seconds`, which give every
   * combination and so cannot say "9:00 and 17:30". The frequency is a day or longer.
   */
  readonly times?: readonly number[]
  /** Keeps these of each period's times: 1 is the first and -1 the last. With `times`, it counts days. */
  readonly positions?: readonly number[]
  /** The day on which weeks start. Monday, 1, when absent. */
  readonly weekStart?: number
}

/**
 * A start in a zone, a rule, and dates added or left out. It is plain JSON, and `occurrences` lists it.
 *
 * @category Values
 */
export interface Recurrence {
  readonly _tag: 'Recurrence'
  /**
   * The first time that the rule gives, in the zone whose clocks the rule follows. If they skip that time, it has
   * the offset from before the change, and so still shows the time of day that was meant.
   */
  readonly start: Instant
  /** The occurrences stand for whole days, and each is its day's start. */
  readonly allDay: boolean
  readonly rule: RecurrenceRule
  /** Occurrences besides those of the rule. */
  readonly added: readonly Instant[]
  /** Occurrences to leave out. A date leaves out all of that day's. */
  readonly excluded: readonly (Instant | PlainDate)[]
  /** How long each occurrence lasts, in days and whole seconds. With `allDay`, it is in days alone. */
  readonly duration?: Duration
}
