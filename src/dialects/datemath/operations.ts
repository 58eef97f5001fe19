/** What each operation does to an instant. */
import type { Either } from 'fp-ts/lib/Either.js'
import {
  addToWall,
  epochOfWall,
  floorToMonths,
  floorWall,
  inRange,
  instantAt,
  placeWall,
  right,
  wallOf,
  type Instant,
  type OutOfRange,
  type Span,
  type Trace,
  type WallTime,
  type Zone,
} from '../../core/index.js'
import type { DatemathOperation, DatemathOptions, DatemathUnit } from './expression.js'

/** In nanoseconds. */
export const MILLISECOND = 1_000_000

/** Hours and smaller are elapsed time, so many milliseconds each. */
const ELAPSED = { hour: 3_600_000, minute: 60_000, second: 1000, millisecond: 1 }
const MONTHS = { month: 1, quarter: 3, 'fiscal quarter': 3, year: 12, 'fiscal year': 12 }

export const WEEKDAYS = {
  monday: 1,
  tuesday: 2,
  wednesday: 3,
  thursday: 4,
  friday: 5,
  saturday: 6,
  sunday: 7,
}

type CalendarUnit = Exclude<DatemathUnit, keyof typeof ELAPSED>

const isElapsed = (unit: DatemathUnit): unit is keyof typeof ELAPSED =>
  unit === 'hour' || unit === 'minute' || unit === 'second' || unit === 'millisecond'

/** When the clocks show `wall`. Where they show it twice, the offset of `from` is kept, as in java.time. */
function momentOf(wall: WallTime, zone: Zone, from: Instant): number {
  const atSameOffset = wall - from.offsetSeconds
  return zone.offsetAt(atSameOffset) === from.offsetSeconds ? atSameOffset : epochOfWall(zone, wall)
}

const moveWall = (wall: WallTime, amount: number, unit: CalendarUnit): WallTime =>
  unit === 'day' || unit === 'week'
    ? addToWall(wall, amount, unit)
    : addToWall(wall, amount * MONTHS[unit], 'month')

function startOfUnit(wall: WallTime, unit: CalendarUnit, options: DatemathOptions): WallTime {
  const { weekStart = 1, fiscalYearStart = 1 } = options
  if (unit === 'day' || unit === 'week') {
    return floorWall(wall, unit, typeof weekStart === 'number' ? weekStart : WEEKDAYS[weekStart])
  }
  const isFiscal = unit === 'fiscal year' || unit === 'fiscal quarter'
  return floorToMonths(wall, MONTHS[unit], isFiscal ? fiscalYearStart : 1)
}

function round(zone: Zone, from: Instant, unit: DatemathUnit, options: DatemathOptions): Instant | undefined {
  if (unit === 'millisecond') {
    return instantAt(zone, from.epochSeconds, from.nanosecond - (from.nanosecond % MILLISECOND))
  }
  const start = isElapsed(unit) ? floorWall(wallOf(from), unit) : startOfUnit(wallOf(from), unit, options)
  if (!options.roundUp) return instantAt(zone, momentOf(start, zone, from))
  // An hour ends in the same pass that it started in. A day ends when the next one first begins.
  const end = isElapsed(unit)
    ? momentOf(addToWall(start, 1, unit) - 1, zone, from) + 1
    : epochOfWall(zone, moveWall(start, 1, unit))
  return instantAt(zone, end, -MILLISECOND)
}

function shift(
  zone: Zone,
  from: Instant,
  amount: number,
  unit: DatemathUnit,
  span: Span,
  trace?: Trace,
): Either<OutOfRange, Instant> {
  if (isElapsed(unit)) {
    const milliseconds = amount * ELAPSED[unit]
    const seconds = from.epochSeconds + Math.trunc(milliseconds / 1000)
    return inRange(instantAt(zone, seconds, from.nanosecond + (milliseconds % 1000) * MILLISECOND), span)
  }
  if (amount === 0) return right(from)
  const wall = moveWall(wallOf(from), amount, unit)
  // Called for its warning of a skipped or repeated time.
  if (trace) placeWall(zone, wall, 0, span, trace)
  return inRange(instantAt(zone, momentOf(wall, zone, from), from.nanosecond), span)
}

export const apply = (
  zone: Zone,
  from: Instant,
  operation: DatemathOperation,
  options: DatemathOptions,
  trace?: Trace,
): Either<OutOfRange, Instant> =>
  operation._tag === 'Shift'
    ? shift(zone, from, operation.amount, operation.unit, operation.span, trace)
    : inRange(round(zone, from, operation.unit, options), operation.span)
