import type { CivilDate } from './calendar.js'
import { wallOf, type Instant } from './instant.js'
import { dateOf, secondOfDayOf } from './wall.js'

/**
 * A date in no zone.
 *
 * @category Values
 */
export interface PlainDate extends CivilDate {
  readonly _tag: 'PlainDate'
}

/**
 * A time of day in no zone. The end of the day, 24:00, has hour 24.
 *
 * @category Values
 */
export interface PlainTime {
  readonly _tag: 'PlainTime'
  readonly hour: number
  readonly minute: number
  readonly second: number
  readonly nanosecond: number
}

/**
 * A date and a time of day, in no zone.
 *
 * @category Values
 */
export interface PlainDateTime extends CivilDate, Omit<PlainTime, '_tag'> {
  readonly _tag: 'PlainDateTime'
}

/**
 * The date on the instant's own clock.
 *
 * @category Values
 */
export const toPlainDate = (instant: Instant): PlainDate => ({
  _tag: 'PlainDate',
  ...dateOf(wallOf(instant)),
})

/**
 * The time of day on the instant's own clock.
 *
 * @category Values
 */
export function toPlainTime(instant: Instant): PlainTime {
  const seconds = secondOfDayOf(wallOf(instant))
  return {
    _tag: 'PlainTime',
    hour: Math.floor(seconds / 3600),
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
    nanosecond: instant.nanosecond,
  }
}

/**
 * The date and time on the instant's own clock.
 *
 * @category Values
 */
export function toPlainDateTime(instant: Instant): PlainDateTime {
  const { hour, minute, second, nanosecond } = toPlainTime(instant)
  return { _tag: 'PlainDateTime', ...dateOf(wallOf(instant)), hour, minute, second, nanosecond }
}
