/** What `datelect/core` offers of the calendar, zones and values. */
export {
  eqInstant,
  instantAt,
  ordInstant,
  showInstant,
  toDate,
  toRFC9557,
  wallOf,
  zoneOfInstant,
  type Infinite,
  type Instant,
} from './instant.js'
export {
  contains,
  duration,
  eqInterval,
  lastSecond,
  ordInterval,
  overlaps,
  showInterval,
  type Interval,
  type OpenInterval,
} from './interval.js'
export { epochOfWall, wallAt, type ClockChangePolicy } from './clock-change.js'
export { addPeriod, type Duration, type Period } from './period.js'
export {
  addToWall,
  dateOf,
  dayOfWeek,
  floorToMonths,
  floorWall,
  secondOfDayOf,
  wallTime,
  wallTimeOfWeek,
  weekOfYear,
  type TimeUnit,
  type WallTime,
} from './wall.js'
export { findZone, type Zone } from './zone.js'
export { daysInMonth, weeksInYear, type CivilDate } from './calendar.js'
export { addDuration, durationOf, subtractDuration, type Overflow } from './duration.js'
export { toISOString } from './iso-text.js'
export {
  toPlainDate,
  toPlainDateTime,
  toPlainTime,
  type PlainDate,
  type PlainDateTime,
  type PlainTime,
} from './plain.js'
export { toInstant, type NoInstant } from './placing.js'
export { occurrences, type OccurrenceOptions } from './occurrences.js'
export { recurrenceOf, type NoRecurrence } from './recurrence/start.js'
export type { Recurrence, RecurrenceRule, RecurrenceWeekday } from './recurrence/value.js'
export type { RepeatingInterval } from './repeating-interval.js'
