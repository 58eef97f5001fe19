import type { Span } from '../combinators/errors.js'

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

/** A sign that the engine's answer is probably not what the writer meant. */
export type Warning = {
  readonly [Tag in WarningTag]: { readonly _tag: Tag; readonly message: string; readonly span: Span }
}[WarningTag]
