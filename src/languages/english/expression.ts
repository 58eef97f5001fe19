/** The names under which English's types were first released. All languages share the types themselves. */
import type { Span } from '../../core/index.js'
import type * as Shared from '../../phrases/index.js'

/** A day of the week. */
export type EnglishDayName = Shared.DayName
/** A month of the year. */
export type EnglishMonthName = Shared.MonthName
/** A part of the day. */
export type EnglishDayPart = Shared.DayPart
/** A length of time. */
export type EnglishUnit = Shared.Unit
/** A stretch of time that comes round again. */
export type EnglishPeriod = Shared.Period
/** "3 days" */
export type EnglishAmount = Shared.Amount
/** "now" */
export type EnglishNow = Shared.Now
/** "5pm" */
export type EnglishClock = Shared.Clock
/** "friday" */
export type EnglishRecurring = Shared.Recurring
/** "next May" */
export type EnglishRelative = Shared.Relative
/** "2nd Sunday" */
export type EnglishNth = Shared.Nth
/** "3 days ago" */
export type EnglishShift = Shared.Shift
/** "the end of next month" */
export type EnglishEdge = Shared.Edge
/** One part of a phrase. */
export type EnglishTerm = Shared.Term
/** Terms from the widest to the narrowest. */
export type EnglishPhrase = Shared.Phrase
/** One side of a range. */
export type EnglishBound = Shared.Bound
/** "July 13 to 15" */
export type EnglishRange = Shared.Range
/** "last 7 days" */
export type EnglishLasting = Shared.Lasting
/** What `english` parses. */
export type EnglishExpression = Shared.Phrase
/** What `englishInterval` parses. */
export type EnglishIntervalExpression = Shared.IntervalExpression
/** The options of `english` and `englishInterval`. */
export type EnglishOptions = Shared.LanguageOptions

/** What `englishDuration` parses. */
export interface EnglishDurationExpression {
  readonly _tag: 'Amounts'
  readonly amounts: readonly EnglishAmount[]
  readonly direction: 1 | -1
  readonly span: Span
}
