import type { CivilDate } from './calendar.js'

/** A date in no zone. */
export interface PlainDate extends CivilDate {
  readonly _tag: 'PlainDate'
}

/** A time of day in no zone. The end of the day, 24:00, has hour 24. */
export interface PlainTime {
  readonly _tag: 'PlainTime'
  readonly hour: number
  readonly minute: number
  readonly second: number
  readonly nanosecond: number
}

export interface PlainDateTime extends CivilDate, Omit<PlainTime, '_tag'> {
  readonly _tag: 'PlainDateTime'
}
