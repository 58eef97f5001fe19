import { durationOf, formatDuration } from './duration.js'
import { formatCivilDate, formatClock, formatFraction, formatOffset } from './format.js'
import { formatInstant, wallOf, type Instant } from './instant.js'
import type { Interval, OpenInterval } from './interval.js'
import type { Duration } from './period.js'
import type { PlainDate, PlainDateTime, PlainTime } from './plain.js'
import type { RepeatingInterval } from './repeating-interval.js'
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

const formatEdge = (edge: Instant | null): string => (edge === null ? '..' : formatInstant(edge))

function formatRepeats({ first, count, period, direction }: RepeatingInterval): string {
  const length = formatDuration(durationOf(period))
  const once = direction > 0 ? `${formatEdge(first.start)}/${length}` : `${length}/${formatEdge(first.end)}`
  return `R${count ?? ''}/${once}`
}

type IsoValue =
  Instant | PlainDate | PlainTime | PlainDateTime | Duration | Interval | OpenInterval | RepeatingInterval

function formatValue(value: IsoValue): string {
  switch (value._tag) {
    case 'PlainDate':
      return formatCivilDate(value)
    case 'PlainTime':
      return formatTimeOfDay(value)
    case 'PlainDateTime':
      return `${formatCivilDate(value)}T${formatTimeOfDay(value)}`
    case 'Duration':
      return formatDuration(value)
    case 'Interval':
    case 'OpenInterval':
      return `${formatEdge(value.start)}/${formatEdge(value.end)}`
    case 'RepeatingInterval':
      return formatRepeats(value)
    default:
      return formatInstant(value)
  }
}

const isInstant = (value: unknown): value is Instant => {
  const { epochSeconds, offsetSeconds, nanosecond } = Object(value) as Instant
  return Number.isInteger(epochSeconds + offsetSeconds + nanosecond)
}

/**
 * A value in ISO 8601. An instant is its local time with its offset, "2008-07-23T12:30:45+02:00"; the others
 * read "2008-07-23", "12:30:45", "2008-07-23T12:30:45" and "P1DT2H". An interval is "start/end", with ".." for an
 * open end, and a repeating one is "R5/start/P1M".
 *
 * @category Start here
 * @throws TypeError for anything else, such as a `Date` or an `Either` that still holds the value.
 * @example
 * ```ts
 * import { isoInterval, toISOString } from 'datelect'
 *
 * const june = isoInterval.evaluate({ now: new Date() })('2024-06')
 * june._tag === 'Right' && toISOString(june.right) // => '2024-06-01T00:00:00+00:00/2024-07-01T00:00:00+00:00'
 * ```
 */
export function toISOString(value: IsoValue): string {
  if (isInstant(value)) return formatInstantQuickly(value)
  const text = Object(value) === value ? formatValue(value) : undefined
  // A field that is missing, or is no number, shows in the text.
  if (text !== undefined && !/NaN|undefined|null/.test(text)) return text
  throw new TypeError(
    'toISOString needs an Instant, an interval, a Duration, a PlainDate, a PlainTime or a PlainDateTime.',
  )
}
