/** How each item changes the plan. */
import { offsetOf, secondOfDay, type Timestamp } from '../../combinators/vocabulary/items.js'
import { epochDay, epochDayOfWeekDate } from '../../time/calendar.js'
import { exactSum, sizeOf } from '../../time/units.js'
import { secondsOf } from '../../time/wall.js'
import type { PhpItem, Shift, Weekday } from './expression.js'
import { clearsTime, type Plan } from './plan.js'

function shift(plan: Plan, { amount, unit }: Shift): void {
  if (unit === 'weekday') {
    plan.workingDays = amount
    plan.searchFrom = null
  } else if (unit === 'year') plan.years += amount
  else if (unit === 'millisecond' || unit === 'microsecond') {
    plan.microseconds = exactSum(plan.microseconds, unit === 'millisecond' ? amount * 1000 : amount)
  } else {
    const { months, days, seconds } = sizeOf(unit)
    plan.months = exactSum(plan.months, amount * months)
    plan.days = exactSum(plan.days, amount * days)
    plan.seconds = exactSum(plan.seconds, amount * seconds)
  }
}

function seekWeekday(plan: Plan, weekday: number, nth: number, search: Plan['search']): void {
  plan.weekday = weekday
  plan.search = search
  plan.days = exactSum(plan.days, (nth > 0 ? nth - 1 : nth) * 7)
}

function goToWeekday(plan: Plan, { weekday, nth, inWords }: Weekday): void {
  if (nth === null) seekWeekday(plan, weekday, 0, plan.search === 'inThisWeek' ? 'inThisWeek' : 'fromToday')
  else seekWeekday(plan, weekday, nth, inWords && nth !== 0 ? 'afterToday' : 'fromToday')
}

function setDate(plan: Plan, year: number | null, month: number | null, day: number | null): void {
  plan.year = year ?? plan.year
  plan.month = month ?? plan.month
  plan.day = day ?? plan.day
  plan.hasDate = true
}

/**
 * A timestamp is so many seconds after 1970 in UTC. After another zone, PHP is left with the day
 * 0000-00-00.
 */
function goToTimestamp(plan: Plan, { epochSeconds, nanosecond, span }: Timestamp): void {
  if (plan.hasLoneZone) {
    setDate(plan, 0, 0, 0)
    return
  }
  // The two parts keep the written sign, since "ago" negates the seconds but not the microseconds.
  const borrowed = epochSeconds < 0 && nanosecond > 0 ? 1 : 0
  setDate(plan, 1970, 1, 1)
  plan.seconds = exactSum(plan.seconds, epochSeconds + borrowed)
  plan.microseconds += nanosecond / 1000 - borrowed * 1_000_000
  plan.zone = offsetOf(0, span)
  plan.hasLoneZone = true
}

/** "ago" negates every step so far, but for milliseconds and microseconds. */
function reverseSteps(plan: Plan): void {
  plan.years = -plan.years
  plan.months = -plan.months
  plan.days = -plan.days
  plan.seconds = -plan.seconds
  // After a second "ago", PHP looks for Sunday from tomorrow on.
  if (plan.weekday === -7 && plan.search !== 'inThisWeek') plan.search = 'fromTomorrow'
  if (plan.weekday !== null) plan.weekday = -plan.weekday
  if (plan.workingDays !== null) plan.workingDays = -plan.workingDays
}

export function addItem(plan: Plan, item: PhpItem): void {
  if (clearsTime(item)) plan.secondOfDay = plan.nanosecond = 0
  switch (item._tag) {
    case 'PartialDate':
      setDate(plan, item.year, item.month, item.day ?? (item.year === null ? null : 1))
      break
    case 'MonthDay':
      setDate(plan, null, item.month, item.day)
      plan.year = null
      break
    case 'OrdinalDate':
      setDate(plan, item.year, 1, item.dayOfYear)
      break
    case 'WeekDate':
      // The week is kept as days from 1 January, so it replaces earlier day steps and "ago" negates it.
      setDate(plan, item.year, 1, 1)
      plan.days = epochDayOfWeekDate(item.year, item.week, item.weekday ?? 1) - epochDay(item.year, 1, 1)
      break
    case 'Year':
      plan.year = item.year
      break
    case 'Time':
      plan.secondOfDay = secondOfDay(item)
      plan.nanosecond = item.nanosecond
      break
    case 'QuarterHour':
      plan.secondOfDay = secondsOf(item.hour, item.side === 'back' ? 15 : -15, 0)
      break
    case 'Timestamp':
      goToTimestamp(plan, item)
      break
    case 'Offset':
    case 'Abbreviation':
    case 'NamedZone':
      if (!plan.hasLoneZone) plan.zone = item
      plan.hasLoneZone = true
      break
    case 'ZonedDateTime':
      addItem(plan, item.date)
      addItem(plan, item.time)
      plan.zone = item.zone
      break
    case 'IgnoredWord':
      break
    case 'Keyword':
      if (item.word === 'noon') plan.secondOfDay = secondsOf(12, 0, 0)
      if (item.word === 'tomorrow') plan.days = 1
      if (item.word === 'yesterday') plan.days = -1
      break
    case 'Shift':
      shift(plan, item)
      break
    case 'WeekShift':
      plan.days = exactSum(plan.days, item.amount * 7)
      plan.search = 'inThisWeek'
      plan.weekday ??= 1
      break
    case 'Weekday':
      goToWeekday(plan, item)
      break
    case 'WeekdayOfMonth':
      seekWeekday(plan, item.weekday, item.nth, item.nth >= 0 ? 'fromToday' : 'afterToday')
      plan.searchFrom = item.nth > 0 ? 'thisMonth' : 'nextMonth'
      plan.workingDays = null
      break
    case 'EdgeOfMonth':
      plan.edge = item.edge
      break
    case 'Ago':
      reverseSteps(plan)
  }
}
