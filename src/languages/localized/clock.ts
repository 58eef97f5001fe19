/** Times and offsets in a form that every locale reads. */
import type { Time } from '../../combinators/index.js'

export const secondsOfTime = ({ hour, minute, second }: Omit<Time, '_tag'>): number =>
  hour * 3600 + (minute ?? 0) * 60 + (second ?? 0)

const isoClock = (seconds: number, length: number): string =>
  new Date(1000 * seconds).toISOString().slice(11, 11 + length)

/** "14:30:00", or "14:30:00.250000000" */
export const clockOf = (time: Omit<Time, '_tag'>): string =>
  isoClock(secondsOfTime(time), 8) + (time.nanosecond ? `.${String(time.nanosecond).padStart(9, '0')}` : '')

/** "+05:30" */
export const offsetOf = (seconds: number): string =>
  (seconds < 0 ? '-' : '+') + isoClock(Math.abs(seconds), 5)
