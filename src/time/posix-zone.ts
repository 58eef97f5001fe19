import { daysInYear, epochDay, weekdayOnOrAfter, weekdayOnOrBefore } from './calendar.js'
import { dateOf, parseSeconds, SECONDS_PER_DAY, type WallTime } from './wall.js'
import { fixedZone, type Zone } from './zone.js'

/** The wall time at which the clocks change in a year. */
type Changeover = (year: number) => WallTime

/** "M3.5.0" is March's last Sunday; "J60" counts days without 29 February; "59" counts them from 0. */
function dayOf(rule: string, year: number): number {
  const [first = 0, week = 0, weekday = 0] = rule.replace(/^[JM]/, '').split('.').map(Number)
  if (rule.startsWith('J')) return epochDay(year, 1, first) + (first >= 60 ? daysInYear(year) - 365 : 0)
  if (!rule.startsWith('M')) return epochDay(year, 1, first + 1)
  if (week === 5) return weekdayOnOrBefore(epochDay(year, first + 1, 0), weekday)
  return weekdayOnOrAfter(epochDay(year, first, 1), weekday) + (week - 1) * 7
}

function changeoverOf(text: string): Changeover {
  const [rule = '', time = '2'] = text.split('/')
  return (year) => dayOf(rule, year) * SECONDS_PER_DAY + parseSeconds(time)
}

/** A zone by POSIX rules, with offsets east of Greenwich positive. The default dates are those of the US. */
export function posixZone(
  standard: number,
  daylight: number | null,
  start = 'M3.2.0',
  end = 'M11.1.0',
): Zone {
  if (daylight === null) return fixedZone(standard)
  const [startIn, endIn] = [changeoverOf(start), changeoverOf(end)]
  return {
    name: '',
    offsetAt(moment) {
      const { year } = dateOf(moment)
      const [from, until] = [startIn(year) - standard, endIn(year) - daylight]
      const isDaylight = from <= until ? moment >= from && moment < until : moment >= from || moment < until
      return isDaylight ? daylight : standard
    },
  }
}
