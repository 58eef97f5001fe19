/** The weeks of `%U` and `%W`. Week 1 starts on the year's first Sunday or Monday, and the days before are week 0. */
import { civilDate, epochDay, weekdayOnOrBefore } from '../../time/calendar.js'
import { hasUnit, type PatternPart } from './parts.js'

/** The ISO weekday on which the pattern's weeks start. Undefined if it has none of this kind. */
export const weekStartOf = (parts: readonly PatternPart[]): number | undefined =>
  hasUnit(parts, 'sundayWeek') ? 7 : hasUnit(parts, 'mondayWeek') ? 1 : undefined

export function weekInYear(daysSinceEpoch: number, weekStart: number): number {
  const newYear = epochDay(civilDate(daysSinceEpoch).year, 1, 1)
  return Math.floor((weekdayOnOrBefore(daysSinceEpoch, weekStart) - newYear) / 7) + 1
}
