import type { EdgeOfMonth, PhpItem, ZoneItem } from './expression.js'

/** What the items add up to. PHP reads them all first, and only then moves the date. */
export interface Plan {
  year: number | null
  month: number | null
  day: number | null
  /** A date with no time of day starts at midnight. */
  hasDate: boolean
  secondOfDay: number | null
  nanosecond: number
  zone: ZoneItem | null
  /** Only the first zone that stands on its own counts. */
  hasLoneZone: boolean
  years: number
  months: number
  days: number
  seconds: number
  microseconds: number
  /** The day of the week to go to, from Monday 1 to Sunday 7. "ago" makes it negative. */
  weekday: number | null
  /** How `weekday` is looked for. 'afterToday' skips today, unless the day steps add up to less than 0. */
  search: 'fromToday' | 'afterToday' | 'inThisWeek' | 'fromTomorrow'
  /** The month whose first day that search starts from, for "first monday of" and "last monday of". */
  searchFrom: 'thisMonth' | 'nextMonth' | null
  workingDays: number | null
  edge: EdgeOfMonth['edge'] | null
}

export const emptyPlan = (): Plan => ({
  year: null,
  month: null,
  day: null,
  hasDate: false,
  secondOfDay: null,
  nanosecond: 0,
  zone: null,
  hasLoneZone: false,
  years: 0,
  months: 0,
  days: 0,
  seconds: 0,
  microseconds: 0,
  weekday: null,
  search: 'afterToday',
  searchFrom: null,
  workingDays: null,
  edge: null,
})

/** Whether an item goes back to midnight, and so lets another time follow. */
export function clearsTime(item: PhpItem): boolean {
  switch (item._tag) {
    case 'Keyword':
      return item.word !== 'now'
    case 'Weekday':
      return item.inWords
    case 'Shift':
      return item.inWords && item.unit === 'weekday'
    default:
      return item._tag === 'WeekdayOfMonth' || item._tag === 'QuarterHour' || item._tag === 'Timestamp'
  }
}
