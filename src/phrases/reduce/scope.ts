import type { Either } from 'fp-ts/lib/Either.js'
import type { Instant, PlainDate, ResolveError, Span, Trace, WallTime, Zone } from '../../core/index.js'
import type { Lasting, Term } from '../expression.js'
import type { ReducerMessages } from '../messages.js'
import type { Calendar } from '../periods.js'

export type Resolved<Value> = Either<ResolveError, Value>

/** Each way in which people read one text differently. */
export type Doubt =
  'order' | 'century' | 'half' | 'midnight' | 'nearest' | 'week' | 'today' | 'zone' | 'count' | 'reach'

/** The time that a term covers, on the wall clock. */
export interface Stretch {
  readonly start: WallTime
  readonly end: WallTime
  /** What it stands for as one instant. */
  readonly point: WallTime
  /** The instant at `point`, where the wall clock alone does not fix it. */
  readonly exact: Instant | null
  /** Whose wall clock, if not the context's. */
  readonly zone: Zone | null
  /**
   * How a range uses it: a `period` by its start or end, a `moment` by its point, and a `lastSecond` by the second
   * after its point.
   */
  readonly kind: 'period' | 'moment' | 'lastSecond'
}

/**
 * How the reducer speaks.
 *
 * @category Writing a language
 */
export interface Voice {
  readonly say: ReducerMessages
  /** The step of an explanation that a term makes. */
  readonly describe: (term: Term | Lasting) => string
}

/** A name where it stands in a text. */
export interface Named {
  readonly name: string
  readonly span: Span
  readonly scope: Scope
}

/** A name's first date that starts at or after `wall`, or with -1 its last that starts before. Null if it has none. */
export type Meaning = (named: Named, wall: WallTime, direction: 1 | -1) => Resolved<Stretch | null>

/** The names that a dialect knows. */
export interface KnownNames {
  readonly meaningOf: (name: string) => Meaning | undefined
  /** As people write it, where an expression holds the rule of a built-in day. */
  readonly spell: (name: string) => string
}

/** What the options say, worked out once. */
export interface Customs extends Voice {
  readonly calendar: Calendar
  /** Null where `fiscalYearStart` is not set. */
  readonly fiscalCalendar: Calendar | null
  /** Monday is 1. */
  readonly weekend: readonly number[]
  readonly isDayOff: ((date: PlainDate) => boolean) | undefined
  readonly names: KnownNames | undefined
}

export interface Listener {
  readonly trace: Trace
  readonly doubts: Map<Doubt, Span>
  /** The first words that are vague. */
  vague: Span | null
}

export interface Scope {
  readonly now: Instant
  readonly zone: Zone
  readonly customs: Customs
  /** "friday" is the first after this moment, or with a `direction` of -1 the last before it. */
  readonly pivot: Instant
  readonly direction: 1 | -1
  /**
   * What the pivot is: now, the other `side` of a range, or a `limit`. A result starts at or after a limit, or before
   * it when searching back.
   */
  readonly pivotIs: 'now' | 'side' | 'limit'
  /** Whether "friday", said on a Friday, is today. */
  readonly takesToday: boolean
  /** The doubts whose less likely reading is being worked out. */
  readonly flipped: readonly Doubt[]
  /** Absent where nobody listens, and while candidates are only tried. */
  readonly listener: Listener | undefined
}

/** Notes a doubt, and says whether to take its less likely reading. */
export function doubts({ listener, flipped }: Scope, doubt: Doubt, span: Span): boolean {
  if (listener && !listener.doubts.has(doubt)) listener.doubts.set(doubt, span)
  return flipped.includes(doubt)
}

export function noteVague({ listener }: Scope, span: Span): void {
  if (listener) listener.vague ??= span
}

export const silent = (scope: Scope): Scope => (scope.listener ? { ...scope, listener: undefined } : scope)

export const reversed = (scope: Scope): Scope => ({ ...scope, direction: scope.direction > 0 ? -1 : 1 })

export const calendarOf = (term: Term, { customs }: Scope): Calendar =>
  ('fiscal' in term && customs.fiscalCalendar) || customs.calendar
