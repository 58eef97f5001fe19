import type { Span } from '../combinators/errors.js'
import type { Instant } from '../time/instant.js'
import type { Interval, OpenInterval } from '../time/interval.js'
import type { Duration } from '../time/period.js'
import type { Recurrence } from '../time/recurrence/value.js'

/**
 * A later release may add tags.
 *
 * @category Errors
 */
export type WarningTag =
  | 'DayOverflow'
  | 'TimeOverflow'
  | 'MonthOverflow'
  | 'SkippedTime'
  | 'RepeatedTime'
  | 'ElapsedTimeDiffers'
  | 'NumberReadAsOffset'
  | 'SplitDecimal'
  | 'MilitaryZone'
  | 'WeekdayMismatch'
  | 'IgnoredItem'
  | 'BlankText'
  | 'AmbiguousDayMonth'
  | 'TwoDigitYear'
  | 'Ambiguous'
  | 'AmbiguousZone'
  | 'MisreadOffset'
  | 'MisreadEpoch'
  | 'MisreadPhrase'
  | 'YearReadAsTime'
  | 'RangeReadAsInstant'
  | 'ZoneOnly'
  | 'Vague'

/**
 * A value that the text could also mean.
 *
 * @category Errors
 */
export type Alternative = Instant | Interval | OpenInterval | Duration

interface Tagged<Tag> {
  readonly _tag: Tag
  readonly message: string
  readonly span: Span
  /**
   * The other readings, where the dialect knows them, so that a form can ask. One that is a recurrence comes as the
   * interval that it covers, with the whole of it in `recurrence`.
   */
  readonly alternatives?: readonly (Alternative & { readonly recurrence?: Recurrence })[]
}

/**
 * A sign that the answer is probably not what the writer meant.
 *
 * @category Errors
 */
export type Warning = { readonly [Tag in WarningTag]: Tagged<Tag> }[WarningTag]
