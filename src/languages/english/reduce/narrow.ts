/** The terms that pick a part of a wider stretch, the frame. */
import * as E from 'fp-ts/lib/Either.js'
import { checkRange, type PartialDate } from '../../../combinators/index.js'
import {
  dateOf,
  daysInMonth,
  findZone,
  placeWall,
  wallOf,
  wallTime,
  type Instant,
  type Zone,
} from '../../../core/index.js'
import type { EnglishClock, EnglishNth, EnglishRecurring } from '../expression.js'
import { DAY, HOUR, numberFrom, seriesOf, YEAR } from '../periods.js'
import { printPeriod } from '../print.js'
import { grainOf } from '../shape.js'
import { abbreviations } from '../zones.js'
import { andThen, doubts, type Resolved, type Scope } from './scope.js'
import { holding, momentAt, startOfDay, stretchBetween, stretchOf, type Stretch } from './stretch.js'

/** A year of two digits is taken without a word from 75 years back to 10 years on. */
function fullYear({ assumedCentury, span }: PartialDate, year: number, scope: Scope): number {
  if (!assumedCentury) return year
  const ahead = year - dateOf(wallOf(scope.now)).year
  const isDoubtful = ahead < -75 || ahead > (scope.direction > 0 ? 10 : 0)
  // Where the past is wanted, a year far ahead is likelier a date of birth.
  const prefersOther = scope.direction < 0 && ahead > 10
  return isDoubtful && prefersOther !== doubts(scope, 'century', span) ? year - Math.sign(ahead) * 100 : year
}

export function placeDate(term: PartialDate, frame: Stretch, scope: Scope): Resolved<Stretch> {
  const around = dateOf(frame.point)
  const year = term.year === null ? around.year : fullYear(term, term.year, scope)
  const isSwapped = term.assumedOrder && doubts(scope, 'order', term.span)
  const written = isSwapped ? term.day : term.month
  const day = isSwapped ? term.month : term.day
  const month = written ?? (day === null ? 1 : around.month)
  const start = wallTime(year, month, day ?? 1)
  if (day === null) {
    return E.right(stretchBetween(start, wallTime(year, month + (written === null ? 12 : 1), 1)))
  }
  const fault = day > 28 && checkRange('day', day, 1, daysInMonth(year, month), term.span)
  return fault ? E.left(fault) : E.right(stretchBetween(start, start + DAY))
}

export function placeRecurring({ period }: EnglishRecurring, frame: Stretch, scope: Scope): Stretch {
  const series = seriesOf(period)
  if (!series.cycle) return frame
  const cycle = holding(series.cycle, frame.point, scope)
  return stretchOf(series, numberFrom(series, cycle.start))
}

export function placeNth(
  { period, index, count, span }: EnglishNth,
  { start, end }: Stretch,
  scope: Scope,
): Resolved<Stretch> {
  const series = seriesOf(period, scope.weekStart)
  // As in ISO 8601, a week belongs where most of its days are. In a month, some count only whole weeks.
  const isWhole = period === 'week' && end - start < YEAR / 2 + 7 * DAY && doubts(scope, 'week', span)
  const [early, late] = period !== 'week' ? [0, 0] : isWhole ? [0, 6 * DAY] : [3 * DAY, 3 * DAY]
  const first = numberFrom(series, start - early)
  const total = numberFrom(series, end - late) - first
  const fault = checkRange(
    `number of the ${printPeriod(period)}`,
    Math.abs(index) + count - 1,
    1,
    total,
    span,
  )
  return fault
    ? E.left(total > 0 ? fault : { ...fault, message: `That period has no ${printPeriod(period)}.` })
    : E.right(stretchOf(series, first + (index > 0 ? index - 1 : total + index + 1 - count), count))
}

export function zoneOfClock({ zone }: EnglishClock, scope: Scope): Resolved<Zone> {
  if (!zone) return E.right(scope.zone)
  const [usual = zone.name, other] = (zone._tag === 'Abbreviation' && abbreviations().get(zone.name)) || []
  const found = findZone(other && doubts(scope, 'zone', zone.span) ? other : usual)
  return found
    ? E.right(found)
    : E.left({
        _tag: 'UnknownZone',
        message: `There is no time zone "${zone.name}".`,
        span: zone.span,
        zone: zone.name,
      })
}

/** What a phrase has said of the day before its clock. A night runs into the next day. */
export type ClockSetting = 'none' | 'day' | 'night'

export function placeClock(
  term: EnglishClock,
  frame: Stretch,
  setting: ClockSetting,
  scope: Scope,
): Resolved<Stretch> {
  const { minute, second, nanosecond, span } = term
  let { hour } = term
  if (term.assumedHalf && hour !== 12 && doubts(scope, 'half', span)) hour = (hour + 12) % 24
  if (hour === 24 && setting === 'day' && minute === null && doubts(scope, 'midnight', span)) hour = 0
  if (hour < 7 && setting === 'night') hour += 24
  const wall = startOfDay(frame.point) + hour * HOUR + (minute ?? 0) * 60 + (second ?? 0)
  const placed = andThen(zoneOfClock(term, scope), (zone) =>
    placeWall(zone, wall, nanosecond, span, scope.listener?.trace),
  )
  return E.map((exact: Instant) => momentAt(exact, grainOf(term), scope))(placed)
}
