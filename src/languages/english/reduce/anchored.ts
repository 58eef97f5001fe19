/** The terms that count from now or from an anchor, which is given here as a stretch. */
import * as E from 'fp-ts/lib/Either.js'
import { addToWall, dateOf, floorWall, wallOf, type Instant, type WallTime } from '../../../core/index.js'
import type { EnglishEdge, EnglishRelative, EnglishShift } from '../expression.js'
import { DAY, endOfNumber, HOUR, MONTH, numberAt, numberFrom, seriesOf, sizeOf, WEEK } from '../periods.js'
import { finestOf, grainOf, lastOf } from '../shape.js'
import { moved } from './amounts.js'
import { andThen, doubts, type Resolved, type Scope } from './scope.js'
import {
  holding,
  instantIn,
  momentAt,
  pointOf,
  startOfDay,
  stretchBetween,
  stretchOf,
  type Stretch,
} from './stretch.js'

export function placeRelative(
  { period, offset, span }: EnglishRelative,
  anchor: Stretch | null,
  scope: Scope,
): Stretch {
  const wall = !anchor
    ? wallOf(scope.now)
    : offset > 0 && anchor.kind === 'period'
      ? Math.max(anchor.start, anchor.end - DAY)
      : anchor.point
  const series = seriesOf(period)
  if (series.kind === 'unit') return holding(period, wall, scope, offset)
  const latest = numberAt(series, wall)
  const isInside = wall < endOfNumber(series, latest)
  const looksBack = offset < 0 || (offset === 0 && scope.direction < 0)
  const nearest =
    isInside || offset > 0 ? latest + offset : looksBack ? latest + Math.min(offset + 1, 0) : latest + 1
  if (!series.cycle || (anchor && series.kind === 'weekend' && offset !== 0)) {
    return stretchOf(series, nearest)
  }
  // A Sunday belongs to the weekend that it ends, whichever day starts the week.
  const cycle = holding(
    series.cycle,
    wall,
    series.kind === 'weekend' ? { ...scope, weekStart: 1 } : scope,
    offset,
  )
  const inCycle = numberFrom(series, cycle.start)
  if (anchor || series.kind === 'dayPart' || nearest === inCycle) return stretchOf(series, inCycle)
  // "next Friday" is likelier that of next week, but "next May" the nearest.
  const prefersNearest = series.kind === 'monthName' && offset !== 0
  return stretchOf(series, prefersNearest === doubts(scope, 'nearest', span) ? inCycle : nearest)
}

/** Wednesday in a week, the 15th in a month, 1 July in a year, and otherwise the day or hour that is halfway. */
function middleOf({ start, end }: Stretch, step: number): WallTime {
  if (end - start === WEEK) return floorWall(end - 1, 'week', 3)
  const months = Math.round((end - start) / MONTH)
  if (months === 0 || dateOf(start).day !== 1) return start + Math.floor((end - start) / 2 / step) * step
  return addToWall(start, Math.floor(months / 2), 'month') + (months % 2) * 14 * DAY
}

/** An edge is a day of a longer period, and an hour of a day. */
export function placeEdge({ edge }: EnglishEdge, anchor: Stretch): Stretch {
  const { start, end } = anchor
  const length = end - start > DAY ? DAY : Math.min(HOUR, end - start)
  if (edge === 'end') return { start: end - length, end, point: end - 1, exact: null, kind: 'lastSecond' }
  const first = edge === 'start' ? start : middleOf(anchor, length)
  return stretchBetween(first, first + length)
}

export function placeShift(term: EnglishShift, anchor: Stretch | null, scope: Scope): Resolved<Stretch> {
  const { amounts, direction, span } = term
  const grain = grainOf(term)
  const finest = finestOf(amounts)
  const isTimed =
    sizeOf(finest) < DAY || (anchor ? anchor.kind === 'moment' : seriesOf(finest).kind !== 'dayName')
  // Days after a month count from its last day, and hours after a day from its end.
  const isFromEnd =
    anchor?.kind === 'period' &&
    direction > 0 &&
    term.anchor !== null &&
    sizeOf(finest) < sizeOf(grainOf(lastOf(term.anchor)))
  const from = !anchor
    ? E.right(scope.now)
    : isFromEnd
      ? instantIn(anchor, anchor.end - (isTimed ? 0 : DAY), scope, span)
      : pointOf(anchor, scope, span)
  const stretchAt = (instant: Instant): Stretch => {
    if (isTimed) return momentAt(instant, grain, scope)
    const point = wallOf(instant)
    if (anchor?.kind === 'lastSecond') return { ...holding(grain, point, scope), point, kind: 'lastSecond' }
    if (!anchor || seriesOf(grain).scale === 'months' || sizeOf(grain) === DAY) {
      return holding(sizeOf(grain) === DAY ? 'day' : grain, point, scope)
    }
    const days = startOfDay(point) - startOfDay(anchor.point)
    return stretchBetween(anchor.start + days, anchor.end + days, anchor.point + days)
  }
  return E.map(stretchAt)(
    andThen(from, (from) =>
      moved(from, amounts, direction, span, isTimed ? scope.listener?.trace : undefined),
    ),
  )
}
