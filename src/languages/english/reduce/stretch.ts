import {
  inRange,
  instantAt,
  placeWall,
  right,
  wallOf,
  zoneOfInstant,
  type Instant,
  type Span,
  type WallTime,
} from '../../../core/index.js'
import type { EnglishPeriod } from '../expression.js'
import { DAY, endOfNumber, HOUR, numberAt, seriesOf, startOfNumber, type Series } from '../periods.js'
import type { Resolved, Scope } from './scope.js'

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

/** `count` periods of a series, from the one with this number. */
export function stretchOf(series: Series, number: number, count = 1): Stretch {
  const start = startOfNumber(series, number)
  return stretchBetween(start, endOfNumber(series, number + count - 1), start + series.usual)
}

/** The period that holds `wall`, or one so many after it. */
export function holding(period: EnglishPeriod, wall: WallTime, { weekStart }: Scope, offset = 0): Stretch {
  const series = seriesOf(period, weekStart)
  return stretchOf(series, numberAt(series, wall) + offset)
}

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
