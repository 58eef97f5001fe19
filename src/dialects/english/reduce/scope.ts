import type { Either } from 'fp-ts/lib/Either.js'
import {
  inRange,
  instantAt,
  placeWall,
  right,
  wallOf,
  zoneOfInstant,
  type Instant,
  type ResolveError,
  type Span,
  type Trace,
  type WallTime,
  type Zone,
} from '../../../core/index.js'
import type { EnglishPeriod } from '../expression.js'
import {
  DAY,
  DAY_PARTS,
  endOfNumber,
  HOUR,
  isDayPart,
  numberAt,
  seriesOf,
  startOfNumber,
} from '../periods.js'

export type Resolved<Value> = Either<ResolveError, Value>

/** Each way in which people read one text differently. */
export type Doubt = 'order' | 'century' | 'half' | 'midnight' | 'nearest' | 'week' | 'today' | 'zone'

export interface Scope {
  readonly now: Instant
  readonly zone: Zone
  /** Monday is 1. */
  readonly weekStart: number
  /** "friday" is the first after this moment, or with a `direction` of -1 the last before it. */
  readonly pivot: Instant
  readonly direction: 1 | -1
  /** The doubt whose less likely reading is being worked out. */
  readonly flipped: Doubt | null
  /** Absent where nobody listens, and while candidates are only tried. */
  readonly listener: { readonly trace: Trace; readonly doubts: Map<Doubt, Span> } | undefined
}

/** Notes a doubt, and says whether to take its less likely reading. */
export function doubts({ listener, flipped }: Scope, doubt: Doubt, span: Span): boolean {
  if (listener && !listener.doubts.has(doubt)) listener.doubts.set(doubt, span)
  return flipped === doubt
}

export const silent = (scope: Scope): Scope => (scope.listener ? { ...scope, listener: undefined } : scope)

/** The time that a term covers, on the wall clock. */
export interface Stretch {
  readonly start: WallTime
  readonly end: WallTime
  /** What it stands for as one instant. */
  readonly point: WallTime
  /** The instant at `point`, where the wall clock alone does not fix it. */
  readonly exact: Instant | null
  /** What a range uses: a period's start and end, a moment's point, or the end of a last second. */
  readonly kind: 'period' | 'moment' | 'lastSecond'
}

export const stretchBetween = (start: WallTime, end: WallTime, point = start): Stretch => ({
  start,
  end,
  point,
  exact: null,
  kind: 'period',
})

/** `count` periods, from the one with this number. */
export function stretchOf(period: EnglishPeriod, number: number, { weekStart }: Scope, count = 1): Stretch {
  const series = seriesOf(period, weekStart)
  const start = startOfNumber(series, number)
  const usual = isDayPart(period) ? (DAY_PARTS[period][1] - DAY_PARTS[period][0]) * HOUR : 0
  return stretchBetween(start, endOfNumber(series, number + count - 1), start + usual)
}

export const holding = (period: EnglishPeriod, wall: WallTime, scope: Scope, offset = 0): Stretch =>
  stretchOf(period, numberAt(seriesOf(period, scope.weekStart), wall) + offset, scope)

export function momentAt(exact: Instant, grain: EnglishPeriod, scope: Scope, point = wallOf(exact)): Stretch {
  const { start, end } = holding(grain, point, scope)
  return { start, end, point, exact, kind: 'moment' }
}

/** The instant at which the clocks show `wall`, which lies in or at the end of `stretch`. */
export function instantIn(
  { start, end, point, exact }: Stretch,
  wall: WallTime,
  scope: Scope,
  span: Span,
): Resolved<Instant> {
  if (!exact) return placeWall(scope.zone, wall, 0, span)
  const zone = zoneOfInstant(exact)
  // Counting from the exact instant keeps a repeated hour apart from its twin.
  return end - start <= HOUR
    ? inRange(instantAt(zone, exact.epochSeconds + wall - point), span)
    : placeWall(zone, wall, 0, span)
}

export const pointOf = (stretch: Stretch, scope: Scope, span: Span): Resolved<Instant> =>
  stretch.exact ? right(stretch.exact) : placeWall(scope.zone, stretch.point, 0, span)

/** Where a range starts or ends that takes this side of a stretch. */
export function sideOf(stretch: Stretch, side: 'start' | 'end', scope: Scope, span: Span): Resolved<Instant> {
  if (stretch.kind === 'moment') return pointOf(stretch, scope, span)
  return instantIn(stretch, stretch.kind === 'period' ? stretch[side] : stretch.point + 1, scope, span)
}

export const startOfDay = (wall: WallTime): WallTime => Math.floor(wall / DAY) * DAY

/** fp-ts's `flatMap` without the cost of its two calling styles. */
export const andThen = <From, To>(
  result: Resolved<From>,
  next: (value: From) => Resolved<To>,
): Resolved<To> => (result._tag === 'Left' ? result : next(result.right))
