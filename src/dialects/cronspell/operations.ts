import { isoWeekOf, modulo, weeksInYear } from '../../time/calendar.js'
import {
  addToWall,
  dateOf,
  epochDayOf,
  floorToMonths,
  floorWall,
  wallTime,
  type WallTime,
} from '../../time/wall.js'
import type { CronspellOperation, CronspellModulo } from './expression.js'

/** Weeks and months are numbered from 1, so early in a year the latest multiple lies in the year before. */
function floorToMultiple(wall: WallTime, { unit, modulus }: CronspellModulo): WallTime {
  if (unit === 'week') {
    const { weekYear, week } = isoWeekOf(epochDayOf(wall))
    const weeksBack = week >= modulus ? week % modulus : week + (weeksInYear(weekYear - 1) % modulus)
    return addToWall(floorWall(wall, 'week'), -weeksBack, 'week')
  }
  const { year, month } = dateOf(wall)
  if (unit === 'year') return wallTime(year - modulo(year, modulus), 1, 1)
  return wallTime(year, month >= modulus ? month - (month % modulus) : -(12 % modulus), 1)
}

/** Every operation works on the wall clock, hours included. */
export function apply(wall: WallTime, operation: CronspellOperation): WallTime {
  switch (operation._tag) {
    case 'Shift':
      return addToWall(wall, operation.amount, operation.unit)
    case 'Floor':
      return floorWall(wall, operation.unit)
    case 'WeekdayFloor':
      return floorWall(wall, 'week', operation.weekday)
    case 'MonthFloor':
      return floorToMonths(wall, 12, operation.month)
    case 'Modulo':
      return floorToMultiple(wall, operation)
  }
}
