/** Which days a rule's lists let through. Days are counted from 1970-01-01. */
import { civilDate, daysInMonth, daysInYear, epochDay, weekdayOf } from '../calendar.js'
import { dateOf, dayOfWeek, type WallTime } from '../wall.js'
import type { RecurrenceRule } from './value.js'

/** The rule with the days that it takes from its start spelled out. */
export function withDaysOfStart(rule: RecurrenceRule, start: WallTime): RecurrenceRule {
  if (rule.yearDays ?? rule.monthDays ?? rule.weekdays) return rule
  if (rule.frequency === 'week' || rule.weeks) return { ...rule, weekdays: [{ weekday: dayOfWeek(start) }] }
  const { month, day } = dateOf(start)
  if (rule.frequency === 'month') return { ...rule, monthDays: [day] }
  return rule.frequency === 'year' ? { ...rule, months: rule.months ?? [month], monthDays: [day] } : rule
}

/** Whether a list holds the item at `place` of `length`, counted from either end. No list holds them all. */
export type PlaceTest = (place: number, length: number) => boolean

const anyPlace: PlaceTest = () => true

export function placeTest(list: readonly number[] | undefined): PlaceTest {
  if (!list) return anyPlace
  const places = new Set(list)
  return (place, length) => places.has(place) || places.has(place - length - 1)
}

/** For each day of the week from Monday, a test of which such day of its month or year a day is. */
function weekdayTests({ weekdays }: RecurrenceRule): (PlaceTest | undefined)[] {
  return [1, 2, 3, 4, 5, 6, 7].map((weekday) => {
    if (!weekdays) return anyPlace
    const nths = weekdays.filter((each) => each.weekday === weekday).map(({ nth = 0 }) => nth)
    if (nths.length === 0) return undefined
    if (nths.includes(0)) return anyPlace
    const isNth = placeTest(nths)
    return (place, length) => {
      const nth = Math.ceil(place / 7)
      return isNth(nth, nth + Math.floor((length - place) / 7))
    }
  })
}

/** Lists the days from `first` up to, but without, `end` that fit. It leaves `weeks` to the rule's periods. */
export function dayFinder(rule: RecurrenceRule): (first: number, end: number) => number[] {
  const isMonth = placeTest(rule.months)
  const isMonthDay = placeTest(rule.monthDays)
  const isYearDay = placeTest(rule.yearDays)
  const byWeekday = weekdayTests(rule)
  const countsInYear = rule.frequency === 'year' && !rule.months

  return (first, end) => {
    const found = []
    for (let from = first; from < end;) {
      const { year, month, day: dayOfMonth } = civilDate(from)
      const monthLength = daysInMonth(year, month)
      const beforeMonth = from - dayOfMonth
      const stop = Math.min(end, beforeMonth + monthLength + 1)
      if (isMonth(month, 12)) {
        const beforeYear = epochDay(year, 1, 0)
        const yearLength = daysInYear(year)
        for (let day = from; day < stop; day++) {
          const isWeekday = byWeekday[weekdayOf(day) - 1]
          const inMonth = day - beforeMonth
          const inYear = day - beforeYear
          if (!isWeekday || !isMonthDay(inMonth, monthLength) || !isYearDay(inYear, yearLength)) continue
          if (countsInYear ? isWeekday(inYear, yearLength) : isWeekday(inMonth, monthLength)) found.push(day)
        }
      }
      from = stop
    }
    return found
  }
}
