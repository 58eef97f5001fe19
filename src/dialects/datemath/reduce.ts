import type { Either } from 'fp-ts/lib/Either.js'
import { DAY_NAMES } from '../../combinators/index.js'
import {
  addToWall,
  describeShift,
  epochOfWall,
  floorToMonths,
  floorWall,
  inRange,
  instantAt,
  placeWall,
  resolveDateTime,
  right,
  wallOf,
  zoneOfInstant,
  type Instant,
  type Reducer,
  type ResolveError,
  type Setting,
  type Span,
  type Trace,
  type WallTime,
  type Zone,
} from '../../core/index.js'
import type { DatemathExpression, DatemathOperation, DatemathOptions, DatemathUnit } from './expression.js'

const MILLISECOND = 1_000_000

/** Hours and smaller are elapsed time, so many milliseconds each. */
const ELAPSED = { hour: 3_600_000, minute: 60_000, second: 1000, millisecond: 1 }
const MONTHS = { month: 1, quarter: 3, 'fiscal quarter': 3, year: 12, 'fiscal year': 12 }

type CalendarUnit = Exclude<DatemathUnit, keyof typeof ELAPSED>

const isElapsed = (unit: DatemathUnit): unit is keyof typeof ELAPSED =>
  unit === 'hour' || unit === 'minute' || unit === 'second' || unit === 'millisecond'

const later = (
  zone: Zone,
  { epochSeconds }: Instant,
  nanosecond: number,
  milliseconds: number,
): Instant | undefined =>
  instantAt(
    zone,
    epochSeconds + Math.trunc(milliseconds / 1000),
    nanosecond + (milliseconds % 1000) * MILLISECOND,
  )

const moveWall = (wall: WallTime, amount: number, unit: CalendarUnit): WallTime =>
  unit === 'day' || unit === 'week'
    ? addToWall(wall, amount, unit)
    : addToWall(wall, amount * MONTHS[unit], 'month')

export const WEEK_STARTS: readonly string[] = DAY_NAMES.map((name) => name.toLowerCase())

function startOfUnit(
  wall: WallTime,
  unit: CalendarUnit,
  { weekStart = 1, fiscalYearStart = 1 }: DatemathOptions,
): WallTime {
  if (unit === 'day' || unit === 'week') {
    return floorWall(
      wall,
      unit,
      typeof weekStart === 'number' ? weekStart : WEEK_STARTS.indexOf(weekStart) + 1,
    )
  }
  return floorToMonths(
    wall,
    MONTHS[unit],
    unit === 'fiscal year' || unit === 'fiscal quarter' ? fiscalYearStart : 1,
  )
}

function round(zone: Zone, from: Instant, unit: DatemathUnit, options: DatemathOptions): Instant | undefined {
  const wall = wallOf(from)
  if (isElapsed(unit)) {
    const past = unit === 'millisecond' ? 0 : (wall - floorWall(wall, unit)) * 1000
    const nanosecond = unit === 'millisecond' ? from.nanosecond - (from.nanosecond % MILLISECOND) : 0
    return later(zone, from, nanosecond, (options.roundUp ? ELAPSED[unit] - 1 : 0) - past)
  }
  const start = startOfUnit(wall, unit, options)
  if (!options.roundUp) return instantAt(zone, epochOfWall(zone, start))
  return instantAt(zone, epochOfWall(zone, moveWall(start, 1, unit)), -MILLISECOND)
}

function shift(
  zone: Zone,
  from: Instant,
  amount: number,
  unit: DatemathUnit,
  span: Span,
  trace?: Trace,
): Either<ResolveError, Instant> {
  if (isElapsed(unit)) return inRange(later(zone, from, from.nanosecond, amount * ELAPSED[unit]), span)
  return amount === 0
    ? right(from)
    : placeWall(zone, moveWall(wallOf(from), amount, unit), from.nanosecond, span, trace)
}

/** The operations work in the context's zone, unless the date names one in brackets. */
function originOf(
  { anchor }: DatemathExpression,
  { now, zone }: Setting,
  trace?: Trace,
): Either<ResolveError, Instant> {
  if (anchor._tag === 'Now') {
    trace?.step('take the current time', anchor.span, now)
    return right(now)
  }
  const start = resolveDateTime(anchor, zone, trace)
  if (start._tag === 'Left' || anchor.zone || !anchor.offset) return start
  return inRange(instantAt(zone, start.right.epochSeconds, start.right.nanosecond), anchor.span)
}

const describe = (operation: DatemathOperation, { roundUp }: DatemathOptions): string =>
  operation._tag === 'Shift'
    ? describeShift(operation.amount, operation.unit)
    : `go to the ${roundUp ? 'last millisecond' : 'start'} of the ${operation.unit}`

export const reduce: Reducer<DatemathExpression, Instant, DatemathOptions> = (
  expression,
  setting,
  trace,
  options,
) => {
  let result = originOf(expression, setting, trace)
  if (result._tag === 'Left') return result
  const zone = result.right.zone === setting.zone.name ? setting.zone : zoneOfInstant(result.right)
  for (const operation of expression.operations) {
    const { unit, span } = operation
    result =
      operation._tag === 'Shift'
        ? shift(zone, result.right, operation.amount, unit, span, trace)
        : inRange(round(zone, result.right, unit, options), span)
    if (result._tag === 'Left') return result
    trace?.step(describe(operation, options), span, result.right)
  }
  return result
}
