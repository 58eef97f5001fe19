import { epochDay, weekdayOnOrBefore } from './calendar.js'
import { dateOf, SECONDS_PER_DAY, type WallTime } from './wall.js'
import { fixedZone, type Zone } from './zone.js'

/** The wall time at which the clocks change in a year. */
export type Changeover = (year: number) => WallTime

export const TWO_AM = 7200

/** The weekday in a week of a month, where week 5 is the last. */
export const onWeekday =
  (month: number, week: number, weekday: number, time = TWO_AM): Changeover =>
  (year) =>
    weekdayOnOrBefore(week === 5 ? epochDay(year, month + 1, 0) : epochDay(year, month, 7 * week), weekday) *
      SECONDS_PER_DAY +
    time

const US_START = /* @__PURE__ */ onWeekday(3, 2, 7)
const US_END = /* @__PURE__ */ onWeekday(11, 1, 7)

/** A zone by POSIX rules, with offsets east of Greenwich positive. The default dates are those of the US. */
export function posixZone(
  standard: number,
  daylight: number | null,
  startIn: Changeover = US_START,
  endIn: Changeover = US_END,
): Zone {
  if (daylight === null) return fixedZone(standard)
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
