import { formatDuration } from './duration.js'
import { formatCivilDate, formatClock, formatFraction, formatOffset } from './format.js'
import { formatInstant, wallOf, type Instant } from './instant.js'
import type { Duration } from './period.js'
import type { PlainDate, PlainDateTime, PlainTime } from './plain.js'
import { dateOf, secondOfDayOf } from './wall.js'

const [ZERO, HYPHEN, COLON, T] = [48, 45, 58, 84]

/** The character code of a number's digit in the place of ones, tens, hundreds or thousands. */
const digit = (value: number, place: number): number => ZERO + (((value / place) | 0) % 10)

/** `formatInstant` for programs that write many: one call makes the text faster than joining its fields. */
function formatInstantQuickly(instant: Instant): string {
  const wall = wallOf(instant)
  const { year, month, day } = dateOf(wall)
  if (!(year >= 0 && year <= 9999)) return formatInstant(instant)
  const time = secondOfDayOf(wall) | 0
  const hour = (time / 3600) | 0
  const minute = ((time / 60) | 0) % 60
  const second = time % 60
  // prettier-ignore
  const local = String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), HYPHEN,
    digit(month, 10), digit(month, 1), HYPHEN,
    digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON,
    digit(minute, 10), digit(minute, 1), COLON,
    digit(second, 10), digit(second, 1),
  )
  return local + formatFraction(instant.nanosecond) + formatOffset(instant.offsetSeconds)
}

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
      return formatInstantQuickly(value)
  }
}
