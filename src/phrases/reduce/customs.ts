/** What a set of options means for the reducer. */
import type { DayName } from '../expression.js'
import type { LanguageOptions } from '../options.js'
import { DAYS, USUAL_CALENDAR, type Calendar } from '../periods.js'
import type { Customs, KnownNames, Voice } from './scope.js'

const numberOf = (day: DayName | number): number =>
  typeof day === 'number' ? day || 7 : DAYS.indexOf(day) + 1

const dayAfter = (day: number, days: number): number => ((day + days + 6) % 7) + 1

/** "The weekend" is the last unbroken run of days off. */
function weekendOf(days: readonly number[]): Partial<Calendar> {
  const weekendStart = days.findLast((day) => !days.includes(dayAfter(day, -1)))
  if (!weekendStart) return {}
  let weekendDays = 1
  while (days.includes(dayAfter(weekendStart, weekendDays))) weekendDays++
  return { weekendStart, weekendDays }
}

export function customsOf(
  { weekStart = 1, weekend, fiscalYearStart, isDayOff }: LanguageOptions,
  { say, describe }: Voice,
  names?: KnownNames,
): Customs {
  const days = weekend ? [...new Set(weekend.map(numberOf))].sort() : [6, 7]
  const isUsual = numberOf(weekStart) === 1 && !weekend
  const calendar = isUsual
    ? USUAL_CALENDAR
    : { ...USUAL_CALENDAR, weekStart: numberOf(weekStart), ...weekendOf(days) }
  const fiscalCalendar = fiscalYearStart ? { ...calendar, yearStart: fiscalYearStart } : null
  return { say, describe, calendar, fiscalCalendar, weekend: days, isDayOff, names }
}
