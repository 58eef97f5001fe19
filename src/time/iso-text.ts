import { formatDuration } from './duration.js'
import { formatCivilDate, formatClock, formatFraction } from './format.js'
import { formatInstant, type Instant } from './instant.js'
import type { Duration } from './period.js'
import type { PlainDate, PlainDateTime, PlainTime } from './plain.js'

const formatTimeOfDay = ({ hour, minute, second, nanosecond }: PlainTime | PlainDateTime): string =>
  formatClock(hour, minute, second) + formatFraction(nanosecond)

/**
 * A value in ISO 8601. An instant is its local time with its offset, "2008-07-23T12:30:45+02:00"; the others
 * read "2008-07-23", "12:30:45", "2008-07-23T12:30:45" and "P1DT2H".
 */
export function toISOString(value: Instant | PlainDate | PlainTime | PlainDateTime | Duration): string {
  switch (value._tag) {
    case 'PlainDate':
      return formatCivilDate(value)
    case 'PlainTime':
      return formatTimeOfDay(value)
    case 'PlainDateTime':
      return `${formatCivilDate(value)}T${formatTimeOfDay(value)}`
    case 'Duration':
      return formatDuration(value)
    default:
      return formatInstant(value)
  }
}
