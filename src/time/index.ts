/** What `datelect/core` offers of the calendar, zones and values. */
export {
  eqInstant,
  instantAt,
  ordInstant,
  showInstant,
  toDate,
  toISOString,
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
export { epochOfWall, type ClockChangePolicy } from './clock-change.js'
export { addPeriod, type Duration, type Period } from './period.js'
export {
  addToWall,
  dateOf,
  floorToMonths,
  floorWall,
  wallTime,
  type TimeUnit,
  type WallTime,
} from './wall.js'
export { findZone, type Zone } from './zone.js'
export type { CivilDate } from './calendar.js'

export type { PlainDate, PlainDateTime, PlainTime } from './plain.js'
