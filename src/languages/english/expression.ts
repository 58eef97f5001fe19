/** The names under which English's types were first released. All languages share the types themselves. */
import type { Span } from '../../core/index.js'
import type * as Shared from '../../phrases/index.js'

/**
 * A day of the week.
 *
 * @category Expressions
 */
export type EnglishDayName = Shared.DayName
/**
 * A month of the year.
 *
 * @category Expressions
 */
export type EnglishMonthName = Shared.MonthName
/**
 * A part of the day.
 *
 * @category Expressions
 */
export type EnglishDayPart = Shared.DayPart
/**
 * A length of time.
 *
 * @category Expressions
 */
export type EnglishUnit = Shared.Unit
/**
 * A stretch of time that comes round again.
 *
 * @category Expressions
 */
export type EnglishPeriod = Shared.Period
/**
 * "3 days"
 *
 * @category Expressions
 */
export type EnglishAmount = Shared.Amount
/**
 * "now"
 *
 * @category Expressions
 */
export type EnglishNow = Shared.Now
/**
 * "5pm"
 *
 * @category Expressions
 */
export type EnglishClock = Shared.Clock
/**
 * "friday"
 *
 * @category Expressions
 */
export type EnglishRecurring = Shared.Recurring
/**
 * "next May"
 *
 * @category Expressions
 */
export type EnglishRelative = Shared.Relative
/**
 * "2nd Sunday"
 *
 * @category Expressions
 */
export type EnglishNth = Shared.Nth
/**
 * "3 days ago"
 *
 * @category Expressions
 */
export type EnglishShift = Shared.Shift
/**
 * "the end of next month"
 *
 * @category Expressions
 */
export type EnglishEdge = Shared.Edge
/**
 * One part of a phrase.
 *
 * @category Expressions
 */
export type EnglishTerm = Shared.Term
/**
 * Terms from the widest to the narrowest.
 *
 * @category Expressions
 */
export type EnglishPhrase = Shared.Phrase
/**
 * One side of a range.
 *
 * @category Expressions
 */
export type EnglishBound = Shared.Bound
/**
 * "July 13 to 15"
 *
 * @category Expressions
 */
export type EnglishRange = Shared.Range
/**
 * "last 7 days"
 *
 * @category Expressions
 */
export type EnglishLasting = Shared.Lasting
/**
 * What `english` parses.
 *
 * @category Expressions
 */
export type EnglishExpression = Shared.Phrase
/**
 * What `englishInterval` parses.
 *
 * @category Expressions
 */
export type EnglishIntervalExpression = Shared.IntervalExpression
/**
 * The options of `english` and `englishInterval`.
 *
 * @category Languages
 */
export type EnglishOptions = Shared.LanguageOptions

/**
 * What `englishDuration` parses.
 *
 * @category Expressions
 */
export interface EnglishDurationExpression {
  readonly _tag: 'Amounts'
  readonly amounts: readonly EnglishAmount[]
  readonly direction: 1 | -1
  readonly span: Span
}
