import type { Interval, OpenInterval, RepeatingInterval } from '../../../core/index.js'

export { occurrences, type RepeatingInterval } from '../../../core/index.js'

/** What `isoInterval` gives. */
export type IsoIntervalValue = Interval | OpenInterval | RepeatingInterval
