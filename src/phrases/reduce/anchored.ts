/** The terms that count from now or from an anchor, which is given here as a stretch. */
import * as E from 'fp-ts/lib/Either.js'
import { addToWall, dateOf, floorWall, wallOf, type Instant, type WallTime } from '../../core/index.js'
import { andThen } from '../../core/results.js'
import type { Edge, Relative, Shift } from '../expression.js'
import {
  DAY,
  endOfNumber,
  HOUR,
  kindOf,
  MONTH,
  numberAt,
  numberFrom,
  seriesOf,
  sizeOf,
  WEEK,
} from '../periods.js'
import { finestOf, grainOf, lastOf } from '../shape.js'
import { moved } from './amounts.js'
import { calendarOf, doubts, noteVague, type Resolved, type Scope, type Stretch } from './scope.js'
import {
  instantIn,
  momentAt,
  periodAt,
  pointOf,
  secondsAfter,
  startOfDay,
  stretchBetween,
  stretchOf,
  wholeDay,
} from './stretch.js'
import { isWorkday, workdayFrom } from './workdays.js'

/** "next minute" is a minute away, whatever the clocks do meanwhile. */
function elapsedPeriod({ period, offset, span }: Relative, scope: Scope): Resolved<Stretch> {
  const [size, wall] = [sizeOf(period), wallOf(scope.now)]
  const start = secondsAfter(scope.now, (Math.floor(wall / size) + offset) * size - wall, span)
  return E.map((exact: Instant) => ({ ...stretchBetween(wallOf(exact), wallOf(exact) + size), exact }))(start)
}

function nearbyWorkday({ offset }: Relative, wall: WallTime, { customs, direction }: Scope): Stretch {
  const day = startOfDay(wall)
  if (offset === 0) return wholeDay(isWorkday(day, customs) ? day : workdayFrom(day, 1, direction, customs))
  return wholeDay(workdayFrom(day, Math.abs(offset), offset > 0 ? 1 : -1, customs))
}

/**
 * "next Friday", "last May", "this weekend". Each has two readings: the one in the next, last or present week or year,
 * and the nearest one.
 */
function nearbyNamed(
  { period, offset, span }: Relative,
  wall: WallTime,
  isAnchored: boolean,
  scope: Scope,
): Stretch {
  const { calendar } = scope.customs
  const series = seriesOf(period, calendar)
  const isWeekend = series.kind === 'weekend'
  const latest = numberAt(series, wall)
  const isInside = wall < endOfNumber(series, latest)
  const looksBack = offset < 0 || (offset === 0 && scope.direction < 0)
  const nearest =
    isInside || offset > 0 ? latest + offset : looksBack ? latest + Math.min(offset + 1, 0) : latest + 1
  if (!series.cycle || (isAnchored && isWeekend && offset !== 0)) return stretchOf(series, nearest)
  // A weekend belongs to the days before it, whichever day starts the week.
  const weekStart = isWeekend ? calendar.weekendStart + calendar.weekendDays : calendar.weekStart
  const inCycle = numberFrom(series, periodAt(series.cycle, wall, { ...calendar, weekStart }, offset).start)
  if (isAnchored || series.kind === 'dayPart' || nearest === inCycle) return stretchOf(series, inCycle)
  // "next Friday" is likelier that of next week, but "next May" the nearest.
  const prefersNearest = series.kind === 'monthName' && offset !== 0
  return stretchOf(series, prefersNearest === doubts(scope, 'nearest', span) ? inCycle : nearest)
}

/**
 * The time to count from within an anchor: its last day for a period after it, its middle for a week's weekend, and
 * otherwise its point.
 */
function wallFor({ period, offset }: Relative, { start, end, point, kind }: Stretch): WallTime {
  if (offset === 0 && period === 'weekend' && end - start === WEEK) return start + 3 * DAY
  return offset > 0 && kind === 'period' ? Math.max(start, end - DAY) : point
}

export function placeRelative(term: Relative, anchor: Stretch | null, scope: Scope): Resolved<Stretch> {
  const { kind, size } = seriesOf(term.period)
  if (!anchor && kind === 'unit' && size < DAY) return elapsedPeriod(term, scope)
  const wall = anchor ? wallFor(term, anchor) : wallOf(scope.now)
  if (kind === 'unit') return E.right(periodAt(term.period, wall, calendarOf(term, scope), term.offset))
  return E.right(
    kind === 'workday' ? nearbyWorkday(term, wall, scope) : nearbyNamed(term, wall, anchor !== null, scope),
  )
}

const WEDNESDAY = 3

/** The start of the month, day or hour that is the fraction `share` of the way through a stretch. */
function shareInto({ start, end }: Stretch, share: number, step: number): WallTime {
  const months = Math.round((end - start) / MONTH) * share
  const isByMonths = months >= 1 && Number.isInteger(months) && dateOf(start).day === 1
  return isByMonths
    ? addToWall(start, months, 'month')
    : start + Math.floor(((end - start) * share) / step) * step
}

/** Wednesday in a week, the 15th in a month, 1 July in a year, and otherwise the day or hour that is halfway. */
function middleOf(anchor: Stretch, step: number): WallTime {
  const { start, end } = anchor
  if (end - start === WEEK) return floorWall(end - 1, 'week', WEDNESDAY)
  const months = Math.round((end - start) / MONTH)
  const isOddMonths = months % 2 === 1 && dateOf(start).day === 1
  return isOddMonths
    ? addToWall(start, Math.floor(months / 2), 'month') + 14 * DAY
    : shareInto(anchor, 1 / 2, step)
}

/** A third of a stretch, in whole days or hours where it has three of them. */
function thirdOf(anchor: Stretch, place: number): Stretch {
  const step = [DAY, HOUR].find((each) => anchor.end - anchor.start >= 3 * each) ?? 1
  return stretchBetween(shareInto(anchor, place / 3, step), shareInto(anchor, (place + 1) / 3, step))
}

/** An edge is a day of a longer period, and an hour of a day. A vague one is a third. */
export function placeEdge({ edge, vague, span }: Edge, anchor: Stretch, scope: Scope): Stretch {
  if (vague) {
    noteVague(scope, span)
    return thirdOf(anchor, ['start', 'middle', 'end'].indexOf(edge))
  }
  const { start, end } = anchor
  const length = end - start > DAY ? DAY : Math.min(HOUR, end - start)
  if (edge === 'end') return { ...stretchBetween(end - length, end, end - 1), kind: 'lastSecond' }
  const first = edge === 'start' ? start : middleOf(anchor, length)
  return stretchBetween(first, first + length)
}

export function placeShift(term: Shift, anchor: Stretch | null, scope: Scope): Resolved<Stretch> {
  const { amounts, direction, span } = term
  const grain = grainOf(term)
  const finest = finestOf(amounts)
  const isNamed = kindOf(finest) === 'dayName' || finest === 'weekend'
  const isTimed = sizeOf(finest) < DAY || (anchor ? anchor.kind === 'moment' : !isNamed)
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
    const period = periodAt(sizeOf(grain) === DAY ? 'day' : grain, point, scope.customs.calendar)
    if (anchor?.kind === 'lastSecond') return { ...period, point, kind: 'lastSecond' }
    if (!anchor || seriesOf(grain).scale === 'months' || sizeOf(grain) === DAY) return period
    const days = startOfDay(point) - startOfDay(anchor.point)
    return stretchBetween(anchor.start + days, anchor.end + days, anchor.point + days)
  }
  return E.map(stretchAt)(
    andThen(from, (from) => moved(from, term, scope, isTimed ? scope.listener?.trace : undefined)),
  )
}
