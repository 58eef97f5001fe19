/** Which days a rule's lists let through. Days are counted from 1970-01-01. */
import { civilDate, daysInMonth, daysInYear, epochDay, weekdayOf } from '../calendar.js'
import { dateOf, dayOfWeek, type WallTime } from '../wall.js'
import type { RecurrenceRule } from './value.js'

/** Writes in the days that a rule takes from its start: a monthly rule from the 5th gets `monthDays: [5]`. */
export function withDaysOfStart(rule: RecurrenceRule, start: WallTime): RecurrenceRule {
  if (rule.yearDays ?? rule.monthDays ?? rule.weekdays) return rule
  if (rule.frequency === 'week' || rule.weeks) return { ...rule, weekdays: [{ weekday: dayOfWeek(start) }] }
  const { month, day } = dateOf(start)
  if (rule.frequency === 'month') return { ...rule, monthDays: [day] }
  return rule.frequency === 'year' ? { ...rule, months: rule.months ?? [month], monthDays: [day] } : rule
}

/** Whether a list names the item at `place` among `length`: [-1] names the 31st of 31. With no list, all pass. */
export type PlaceTest = (place: number, length: number) => boolean

const anyPlace: PlaceTest = () => true

export function placeTest(list: readonly number[] | undefined): PlaceTest {
  if (!list) return anyPlace
  const places = new Set(list)
  return (place, length) => places.has(place) || places.has(place - length - 1)
}

/** A test for each weekday from Monday. For "2MO", Monday's passes the days 8 to 14, and the others have none. */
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

/** Lists the days that fit a rule, from `first` to before `end`. `periodsOf` checks `weeks`. */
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
