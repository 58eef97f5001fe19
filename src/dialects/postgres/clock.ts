import { secondOfDay, type Time } from '../../combinators/vocabulary/items.js'
import { SECONDS_PER_DAY } from '../../time/wall.js'

/** "24:00:00" and "23:59:60" end the day, and nothing may pass them. */
export const isPastMidnight = (time: Time): boolean =>
  secondOfDay(time) + time.nanosecond / 1e9 > SECONDS_PER_DAY

/** Only packed and labelled times can be off the clock, since PostgreSQL checks no range in them. */
export const isOnClock = (time: Time): boolean =>
  (time.minute ?? 0) < 60 && (time.second ?? 0) <= 60 && !isPastMidnight(time)
