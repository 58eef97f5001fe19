/** The weeks, months or years that a rule steps through, numbered in order. */
import { civilDate, epochDay, weekdayOnOrBefore } from '../calendar.js'
import { dayFinder, placeTest } from './days.js'
import type { RecurrenceRule } from './value.js'

interface Numbering {
  readonly periodOf: (day: number) => number
  readonly firstDayOf: (period: number) => number
}

export interface Periods extends Numbering {
  /** The days of a period that fit the rule. */
  readonly daysIn: (period: number) => number[]
}

function numberingOf({ frequency, weeks, weekStart = 1 }: RecurrenceRule): Numbering {
  if (frequency === 'week') {
    const origin = weekdayOnOrBefore(0, weekStart)
    return { periodOf: (day) => Math.floor((day - origin) / 7), firstDayOf: (week) => origin + 7 * week }
  }
  if (frequency === 'month') {
    const periodOf = (day: number): number => {
      const { year, month } = civilDate(day)
      return 12 * year + month
    }
    return { periodOf, firstDayOf: (month) => epochDay(0, month, 1) }
  }
  if (!weeks) return { periodOf: (day) => civilDate(day).year, firstDayOf: (year) => epochDay(year, 1, 1) }
  // A week belongs, whole, to the year that holds four of its days.
  return {
    periodOf: (day) => civilDate(weekdayOnOrBefore(day, weekStart) + 3).year,
    firstDayOf: (year) => weekdayOnOrBefore(epochDay(year, 1, 4), weekStart),
  }
}

/** For a weekly, monthly or yearly rule. */
export function periodsOf(rule: RecurrenceRule): Periods {
  const { periodOf, firstDayOf } = numberingOf(rule)
  const daysBetween = dayFinder(rule)
  const isWeek = placeTest(rule.weeks)
  function daysIn(period: number): number[] {
    const first = firstDayOf(period)
    const end = firstDayOf(period + 1)
    const days = daysBetween(first, end)
    return rule.weeks
      ? days.filter((day) => isWeek(Math.floor((day - first) / 7) + 1, (end - first) / 7))
      : days
  }
  return { periodOf, firstDayOf, daysIn }
}
