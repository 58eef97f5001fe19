import type { Either } from 'fp-ts/lib/Either.js'
import type { Instant, PlainDate, ResolveError, Span, Trace, Zone } from '../../core/index.js'
import type { Lasting, Phrase, Term } from '../expression.js'
import type { ReducerMessages } from '../messages.js'
import type { Calendar } from '../periods.js'

export type Resolved<Value> = Either<ResolveError, Value>

/** Each way in which people read one text differently. */
export type Doubt =
  'order' | 'century' | 'half' | 'midnight' | 'nearest' | 'week' | 'today' | 'zone' | 'count'

/** How the reducer speaks. */
export interface Voice {
  readonly say: ReducerMessages
  /** The step of an explanation that a term makes. */
  readonly describe: (term: Term | Lasting) => string
}

/** What a name stands for, with any phrase parsed and any list in order. */
export type Meaning = Phrase | readonly PlainDate[] | ((year: number) => PlainDate | undefined)

/** What the options say, worked out once. */
export interface Customs extends Voice {
  readonly calendar: Calendar
  /** Null where `fiscalYearStart` is not set. */
  readonly fiscalCalendar: Calendar | null
  /** Monday is 1. */
  readonly weekend: readonly number[]
  readonly isDayOff: ((date: PlainDate) => boolean) | undefined
  readonly meanings: ReadonlyMap<string, Meaning>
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
  /** The pivot may also be the other `side` of a range, or a `limit` that a result starts at or after, or else before. */
  readonly pivotIs: 'now' | 'side' | 'limit'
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
