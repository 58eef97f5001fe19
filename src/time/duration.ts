import type { Either } from 'fp-ts/lib/Either.js'
import { formatFraction } from './format.js'
import { NANOSECONDS_PER_SECOND, zoneOfInstant, type Instant } from './instant.js'
import { addPeriod, type Duration, type Period } from './period.js'

/**
 * A sum that no instant can hold. It has no span, since it blames no text.
 *
 * @category Errors
 */
export interface Overflow {
  readonly _tag: 'Overflow'
  readonly message: string
}

/**
 * A Duration from whole numbers. Whole seconds leave `nanoseconds`, and the two end up with one sign.
 *
 * @category Values
 */
export function durationOf({
  months = 0,
  days = 0,
  seconds = 0,
  nanoseconds = 0,
}: Partial<Period>): Duration {
  const whole = seconds + Math.trunc(nanoseconds / NANOSECONDS_PER_SECOND)
  const rest = nanoseconds % NANOSECONDS_PER_SECOND
  const borrowed = whole * rest < 0 ? Math.sign(whole) : 0
  // Adding 0 turns -0, which JSON cannot hold, into 0.
  return {
    _tag: 'Duration',
    months: months + 0,
    days: days + 0,
    seconds: whole - borrowed + 0,
    nanoseconds: rest + borrowed * NANOSECONDS_PER_SECOND,
  }
}

const partsOf = ({ months, days, seconds, nanoseconds }: Period): number[] => [
  months,
  days,
  seconds,
  nanoseconds,
]

const overflow = (message: string): Either<Overflow, never> => ({
  _tag: 'Left',
  left: { _tag: 'Overflow', message },
})

const moveBy =
  (period: Period, direction: 1 | -1) =>
  (instant: Instant): Either<Overflow, Instant> => {
    if (!partsOf(period).every(Number.isSafeInteger)) {
      return overflow('The parts of a duration must be whole numbers below 2^53.')
    }
    const moved = addPeriod(zoneOfInstant(instant), instant, period, direction)
    return moved
      ? { _tag: 'Right', right: moved }
      : overflow('The result is outside the years -271821 to 275760.')
  }

/**
 * Moves on the instant's own zone: by the months (stopping at a month's end), the days, then the time.
 *
 * @category Values
 * @example
 * ```ts
 * import { addDuration, durationOf, iso, toISOString } from 'datelect'
 *
 * const start = iso.evaluate({ now: new Date() })('2024-01-31')
 * const end = start._tag === 'Right' ? addDuration(durationOf({ months: 1 }))(start.right) : start
 *
 * end._tag === 'Right' && toISOString(end.right) // => '2024-02-29T00:00:00+00:00'
 * ```
 */
export const addDuration = (duration: Period): ((instant: Instant) => Either<Overflow, Instant>) =>
  moveBy(duration, 1)

/**
 * Subtracts a duration, by adding it with every sign reversed.
 *
 * @category Values
 */
export const subtractDuration = (duration: Period): ((instant: Instant) => Either<Overflow, Instant>) =>
  moveBy(duration, -1)

/**
 * "P1Y2M3DT4H5M6.7S". With no part above zero it has one sign in front, "-P1DT2H", as Temporal writes it.
 * Parts that differ in sign each keep their own, "P1M-3D", as PostgreSQL writes them.
 */
export function formatDuration(duration: Period): string {
  const parts = partsOf(duration)
  if (parts.every((part) => part === 0)) return 'PT0S'
  const hasOneMinus = parts.every((part) => part <= 0)
  const field = (amount: number, designator: string, nanoseconds = 0): string => {
    if (amount === 0 && nanoseconds === 0) return ''
    const sign = !hasOneMinus && (amount < 0 || nanoseconds < 0) ? '-' : ''
    return `${sign}${Math.abs(amount)}${formatFraction(Math.abs(nanoseconds))}${designator}`
  }
  const { months, days, seconds, nanoseconds } = duration
  const date = field(Math.trunc(months / 12), 'Y') + field(months % 12, 'M') + field(days, 'D')
  const time =
    field((seconds - (seconds % 3600)) / 3600, 'H') +
    field(Math.trunc((seconds % 3600) / 60), 'M') +
    field(seconds % 60, 'S', nanoseconds)
  return `${hasOneMinus ? '-' : ''}P${date}${time && `T${time}`}`
}
