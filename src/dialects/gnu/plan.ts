import type { Offset, PartialDate, Time, Timestamp } from '../../combinators/vocabulary/items.js'
import type { GnuItem, GnuUnit, Shift, Weekday, Year, ZoneWord } from './expression.js'

/** What the items add up to. Whatever their order, the date is set first, then the weekday, then the steps. */
export interface Plan {
  timestamp: Timestamp | null
  date: PartialDate | null
  year: Year | null
  time: Time | null
  zone: Offset | ZoneWord | null
  weekday: Weekday | null
  /** The last step by days or more, and the last of any kind. */
  calendarShift: Shift | null
  shift: Shift | null
  months: number
  days: number
  seconds: number
  nanoseconds: number
}

export const emptyPlan = (): Plan => ({
  timestamp: null,
  date: null,
  year: null,
  time: null,
  zone: null,
  weekday: null,
  calendarShift: null,
  shift: null,
  months: 0,
  days: 0,
  seconds: 0,
  nanoseconds: 0,
})

/** The sum that each unit adds to, and how much of it. */
const UNIT_SIZES: Record<GnuUnit, readonly ['months' | 'days' | 'seconds', number]> = {
  year: ['months', 12],
  month: ['months', 1],
  fortnight: ['days', 14],
  week: ['days', 7],
  day: ['days', 1],
  hour: ['seconds', 3600],
  minute: ['seconds', 60],
  second: ['seconds', 1],
}

export function addItem(plan: Plan, item: GnuItem): void {
  switch (item._tag) {
    case 'Timestamp':
      plan.timestamp = item
      break
    case 'PartialDate':
      plan.date = item
      break
    case 'Year':
      plan.year = item
      break
    case 'Time':
      plan.time = item
      break
    case 'Offset':
    case 'ZoneWord':
      plan.zone = item
      break
    case 'Weekday':
      plan.weekday = item
      break
    case 'Shift': {
      const [sum, size] = UNIT_SIZES[item.unit]
      plan[sum] += item.amount * size
      plan.nanoseconds += item.nanoseconds
      plan.shift = item
      if (sum !== 'seconds') plan.calendarShift = item
    }
  }
}
