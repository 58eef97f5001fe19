/** Working days follow the options, so they are counted one by one. */
import { dateOf, dayOfWeek, type WallTime } from '../../core/index.js'
import { DAY, WEEK } from '../periods.js'
import type { Customs } from './scope.js'

/** About 270 years, which takes some milliseconds. A count that needs more is a slip, or `isDayOff` always holds. */
const MAX_DAYS_ASKED = 100_000

export const isWorkday = (day: WallTime, { weekend, isDayOff }: Customs): boolean =>
  !weekend.includes(dayOfWeek(day)) && !isDayOff?.({ _tag: 'PlainDate', ...dateOf(day) })

/** The start of the working day that lies so many after `day`, or before it. NaN if that is too far to find. */
export function workdayFrom(day: WallTime, count: number, direction: 1 | -1, customs: Customs): WallTime {
  const perWeek = 7 - customs.weekend.length
  const weeks = customs.isDayOff ? 0 : Math.floor((count - 1) / perWeek)
  let left = count - weeks * perWeek
  for (let days = 1; days <= MAX_DAYS_ASKED; days++) {
    const next = day + direction * (weeks * WEEK + days * DAY)
    if (isWorkday(next, customs) && --left === 0) return next
  }
  return NaN
}

/** The starts of the working days from `start` up to `end`. */
export function workdaysIn(start: WallTime, end: WallTime, customs: Customs): WallTime[] {
  const days = []
  for (let day = Math.ceil(start / DAY) * DAY; day < end; day += DAY) {
    if (isWorkday(day, customs)) days.push(day)
  }
  return days
}
