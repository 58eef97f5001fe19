import { daysInYear, epochDay, weekdayOnOrBefore } from './calendar.js'
import { dateOf, parseSeconds, SECONDS_PER_DAY, type WallTime } from './wall.js'
import { fixedZone, type Zone } from './zone.js'

/** The wall time at which the clocks change in a year. */
type Changeover = (year: number) => WallTime

/**
 * "M3.5.0" is March's last Sunday; "J60" counts days without 29 February; "59" counts them from 0.
 * "/3" adds the time.
 */
function changeoverOf(text: string): Changeover {
  const [, kind, ...fields] = /^(\D?)(\d+)\.?(\d*)\.?(\d*)\/?(.*)/.exec(text) ?? []
  const [first = 0, week = 0, weekday = 0] = fields.map(Number)
  const time = fields[3] ? parseSeconds(fields[3]) : 7200
  const dayIn = (year: number): number => {
    if (kind === 'J') return epochDay(year, 1, first) + (first >= 60 ? daysInYear(year) - 365 : 0)
    if (kind !== 'M') return epochDay(year, 1, first + 1)
    return weekdayOnOrBefore(
      week === 5 ? epochDay(year, first + 1, 0) : epochDay(year, first, 7 * week),
      weekday,
    )
  }
  return (year) => dayIn(year) * SECONDS_PER_DAY + time
}

const US_START = /* @__PURE__ */ changeoverOf('M3.2.0')
const US_END = /* @__PURE__ */ changeoverOf('M11.1.0')

/** A zone by POSIX rules, with offsets east of Greenwich positive. The default dates are those of the US. */
export function posixZone(standard: number, daylight: number | null, start?: string, end?: string): Zone {
  if (daylight === null) return fixedZone(standard)
  const startIn = start ? changeoverOf(start) : US_START
  const endIn = end ? changeoverOf(end) : US_END
  return {
    name: '',
    offsetAt(moment) {
      const { year } = dateOf(moment)
      const from = startIn(year) - standard
      const until = endIn(year) - daylight
      const isDaylight = from <= until ? moment >= from && moment < until : moment >= from || moment < until
      return isDaylight ? daylight : standard
    },
  }
}
