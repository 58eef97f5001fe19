import type { Instant } from './instant.js'
import type { Interval } from './interval.js'
import { instantsOf } from './recurrence/instants.js'
import type { Recurrence } from './recurrence/value.js'
import { intervalsOf, type RepeatingInterval } from './repeating-interval.js'

/**
 * Which of a recurrence's `occurrences` to list.
 *
 * @category Values
 */
export interface OccurrenceOptions {
  /** Only those at or after this moment. */
  readonly from?: Date | Instant | undefined
}

/** The first whole second that is not before `from`. */
function firstSecondOf(from: Date | Instant): number {
  const second = '_tag' in from ? from.epochSeconds + Math.sign(from.nanosecond) : Math.ceil(+from / 1000)
  if (Number.isNaN(second)) throw new TypeError('"from" must be a valid Date or an Instant.')
  return second
}

/**
 * The instants of a recurrence, lazily and in order. They stop at the end of the year 9999.
 *
 * @category Values
 * @example
 * ```ts
 * import { occurrences, rrule, toISOString } from 'datelect'
 *
 * const rent = rrule.evaluate({ now: new Date('2024-06-05T09:00Z') })('FREQ=MONTHLY;BYMONTHDAY=-1')
 * const [next] = rent._tag === 'Right' ? occurrences(rent.right, { from: new Date('2028-02-01') }) : []
 * next && toISOString(next) // => '2028-02-29T09:00:00+00:00'
 * ```
 */
export function occurrences(value: Recurrence, options?: OccurrenceOptions): Generator<Instant, void>
// This one stays last, since `list.map(occurrences)` takes its type from the last signature.
/** The intervals of a repeating interval, lazily. Each starts where the last one ended. */
export function occurrences(value: Interval | RepeatingInterval): Generator<Interval, void>
export function occurrences(
  value: Recurrence | Interval | RepeatingInterval,
  options?: OccurrenceOptions,
): Generator<Instant | Interval, void> {
  if (value._tag !== 'Recurrence') return intervalsOf(value)
  return instantsOf(value, options?.from === undefined ? -Infinity : firstSecondOf(options.from))
}
