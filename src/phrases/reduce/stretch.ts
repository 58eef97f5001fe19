import { inRange, instantAt, placeWall, right, wallOf, zoneOfInstant } from '../../core/index.js'
import type { Instant, Span, WallTime } from '../../core/index.js'
import { andThen } from '../../core/results.js'
import type { Period } from '../expression.js'
import { DAY, endOfNumber, HOUR, numberAt, seriesOf, startOfNumber } from '../periods.js'
import type { Calendar, Series } from '../periods.js'
import type { Resolved, Scope, Stretch } from './scope.js'

export const stretchBetween = (start: WallTime, end: WallTime, point = start): Stretch => ({
  start,
  end,
  point,
  exact: null,
  zone: null,
  kind: 'period',
})

export const wholeDay = (start: WallTime): Stretch => stretchBetween(start, start + DAY)

/** `count` periods of a series, from the one with this number. */
export function stretchOf(series: Series, number: number, count = 1): Stretch {
  const start = startOfNumber(series, number)
  return stretchBetween(start, endOfNumber(series, number + count - 1), start + series.usual)
}

/** The period that holds `wall`, or one so many after it. */
export function periodAt(period: Period, wall: WallTime, calendar: Calendar, offset = 0): Stretch {
  const series = seriesOf(period, calendar)
  return stretchOf(series, numberAt(series, wall) + offset)
}

export function momentAt(exact: Instant, grain: Period, { customs }: Scope): Stretch {
  const point = wallOf(exact)
  const { start, end } = periodAt(grain, point, customs.calendar)
  return { start, end, point, exact, zone: null, kind: 'moment' }
}

export const secondsAfter = (from: Instant, seconds: number, span: Span): Resolved<Instant> =>
  inRange(instantAt(zoneOfInstant(from), from.epochSeconds + seconds), span)

/** The instant at which the clocks show `wall`, which lies in or at the end of `stretch`. */
export function instantIn(stretch: Stretch, wall: WallTime, scope: Scope, span: Span): Resolved<Instant> {
  const { start, end, point, exact, kind } = stretch
  // Counting from the exact instant tells apart the two occurrences of a repeated hour.
  if (exact && end - start <= HOUR) return secondsAfter(exact, wall - point, span)
  const zone = exact ? zoneOfInstant(exact) : (stretch.zone ?? scope.zone)
  // Counting back from the end keeps a day's last hour within the day, also where the clocks skip that hour.
  return kind === 'lastSecond' && end - wall <= HOUR
    ? andThen(placeWall(zone, end, 0, span), (after) => secondsAfter(after, wall - end, span))
    : placeWall(zone, wall, 0, span)
}

export const pointOf = (stretch: Stretch, scope: Scope, span: Span): Resolved<Instant> =>
  stretch.exact ? right(stretch.exact) : instantIn(stretch, stretch.point, scope, span)

/** The instant at which a range starts or ends, if this stretch is its start or end. */
export function sideOf(stretch: Stretch, side: 'start' | 'end', scope: Scope, span: Span): Resolved<Instant> {
  if (stretch.kind === 'moment') return pointOf(stretch, scope, span)
  return instantIn(stretch, stretch.kind === 'period' ? stretch[side] : stretch.point + 1, scope, span)
}

export const startOfDay = (wall: WallTime): WallTime => Math.floor(wall / DAY) * DAY

/** An instant that shows `wall`, for comparing with other wall times only. */
export const showing = (like: Instant, wall: WallTime): Instant => ({
  ...like,
  epochSeconds: wall - like.offsetSeconds,
})
