import type { Offset, PartialDate, Time, Timestamp } from '../../combinators/vocabulary/items.js'
import { exactSum, sizeOf } from '../../time/units.js'
import type { GnuItem, Shift, Weekday, Year, ZoneWord } from './expression.js'

/**
 * What the items add up to. Whatever their order, the date is set first, then the weekday, then the
 * steps.
 */
export interface Plan {
  timestamp: Timestamp | null
  date: PartialDate | null
  year: Year | null
  time: Time | null
  zone: Offset | ZoneWord | null
  weekday: Weekday | null
  /** The last step by days or more. */
  calendarShift: Shift | null
  /** The last step of any size. */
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
      const { months, days, seconds } = sizeOf(item.unit)
      plan.months = exactSum(plan.months, item.amount * months)
      plan.days = exactSum(plan.days, item.amount * days)
      plan.seconds = exactSum(plan.seconds, item.amount * seconds)
      plan.nanoseconds += item.nanoseconds
      plan.shift = item
      if (seconds === 0) plan.calendarShift = item
    }
  }
}
