/** The terms that pick a part of a wider stretch, the frame. */
import * as E from 'fp-ts/lib/Either.js'
import { checkRange } from '../../combinators/index.js'
import { dateOf, daysInMonth, placeWall, wallOf, wallTime, type Instant } from '../../core/index.js'
import { andThen } from '../../core/results.js'
import type { CalendarDate, Clock, Nth, Recurring } from '../expression.js'
import { DAY, HOUR, MONTH, numberFrom, seriesOf } from '../periods.js'
import { grainOf } from '../shape.js'
import { FIRST_WAKING_HOUR } from '../terms.js'
import { calendarOf, doubts, type Resolved, type Scope, type Stretch } from './scope.js'
import { momentAt, periodAt, startOfDay, stretchBetween, stretchOf, wholeDay } from './stretch.js'
import { workdaysIn } from './workdays.js'
import { zoneOf } from './zones.js'

/** Few plans reach further, so a short year beyond this may be a date of birth. */
const MAX_YEARS_AHEAD = 10

/** A short year further back than a lifetime may be one to come. */
const MAX_YEARS_BACK = 75

function fullYear({ assumedCentury, span }: CalendarDate, year: number, scope: Scope): number {
  if (!assumedCentury) return year
  const ahead = year - dateOf(wallOf(scope.now)).year
  const isDoubtful = ahead < -MAX_YEARS_BACK || ahead > (scope.direction > 0 ? MAX_YEARS_AHEAD : 0)
  const prefersOther = scope.direction < 0 && ahead > MAX_YEARS_AHEAD
  return isDoubtful && prefersOther !== doubts(scope, 'century', span) ? year - Math.sign(ahead) * 100 : year
}

export function placeDate(term: CalendarDate, frame: Stretch, scope: Scope): Resolved<Stretch> {
  const around = dateOf(term.month === null ? frame.point : frame.start)
  const ownYear = term.year === null ? null : fullYear(term, term.year, scope)
  const isSwapped = term.assumedOrder && doubts(scope, 'order', term.span)
  const [written, day] = isSwapped ? [term.day, term.month] : [term.month, term.day]
  const month = written ?? around.month
  // A fiscal year has its last months in the calendar's next.
  const year = ownYear ?? around.year + (month < around.month ? 1 : 0)
  if (day === null) {
    const calendar = calendarOf(term, scope)
    return E.right(periodAt(written === null ? 'year' : 'month', wallTime(year, written ?? 1, 1), calendar))
  }
  const fault = checkRange('day', day, 1, daysInMonth(year, month), term.span)
  return fault
    ? E.left({ ...fault, message: scope.customs.say.outOfRange({ ...fault, field: 'day' }) })
    : E.right(wholeDay(wallTime(year, month, day)))
}

export function placeRecurring(
  { period }: Recurring,
  frame: Stretch,
  { customs: { calendar } }: Scope,
): Stretch {
  const series = seriesOf(period, calendar)
  return series.cycle
    ? stretchOf(series, numberFrom(series, periodAt(series.cycle, frame.point, calendar).start))
    : frame
}

/** How many periods a frame holds, and the stretch of some of them, by their places from 0. */
type Periods = readonly [total: number, stretchAt: (place: number, count: number) => Stretch]

function workdaysOf({ start, end }: Stretch, scope: Scope): Periods {
  const days = workdaysIn(start, end, scope.customs)
  return [
    days.length,
    (place, count) => stretchBetween(days[place] ?? NaN, (days[place + count - 1] ?? NaN) + DAY),
  ]
}

function periodsOf({ period, span }: Nth, { start, end }: Stretch, scope: Scope): Periods {
  // The quarters of a fiscal year start with it.
  const yearStart = dateOf(start).month
  const { calendar } = scope.customs
  const series = seriesOf(period, yearStart === 1 ? calendar : { ...calendar, yearStart })
  // As in ISO 8601, a week belongs where most of its days are. In less than a year, some count only whole weeks.
  const isWhole = period === 'week' && Math.round((end - start) / MONTH) < 12 && doubts(scope, 'week', span)
  const [early, late] = period !== 'week' ? [0, 0] : isWhole ? [0, 6 * DAY] : [3 * DAY, 3 * DAY]
  const first = numberFrom(series, start - early)
  return [numberFrom(series, end - late) - first, (place, count) => stretchOf(series, first + place, count)]
}

export function placeNth(term: Nth, frame: Stretch, scope: Scope): Resolved<Stretch> {
  const { period, index, count, span } = term
  const [total, stretchAt] = period === 'workday' ? workdaysOf(frame, scope) : periodsOf(term, frame, scope)
  const needed = Math.abs(index) + count - 1
  const fault = needed > total && checkRange(`number of the ${fieldOf(period)}`, needed, 1, total, span)
  return fault
    ? E.left({ ...fault, message: scope.customs.say.tooFew(period, total) })
    : E.right(stretchAt(index > 0 ? index - 1 : total + index + 1 - count, count))
}

/** A period as the `field` of an error names it. */
const fieldOf = (period: Nth['period']): string =>
  period === 'workday' ? 'working day' : period.replace(/^.(?=.+day$)/, (first) => first.toUpperCase())

/** What a phrase has said of the day before its clock. A night runs into the next day. */
export type ClockSetting = 'none' | 'day' | 'night'

export function placeClock(
  term: Clock,
  frame: Stretch,
  setting: ClockSetting,
  scope: Scope,
): Resolved<Stretch> {
  const { minute, second, nanosecond, span } = term
  let { hour } = term
  if (term.assumedHalf && hour !== 12 && doubts(scope, 'half', span)) hour = (hour + 12) % 24
  if (hour === 24 && setting === 'day' && minute === null && doubts(scope, 'midnight', span)) hour = 0
  if (hour < FIRST_WAKING_HOUR && setting === 'night') hour += 24
  const wall = startOfDay(frame.point) + hour * HOUR + (minute ?? 0) * 60 + (second ?? 0)
  const placed = andThen(term.zone ? zoneOf(term.zone, wall, scope) : E.right(scope.zone), (zone) =>
    placeWall(zone, wall, nanosecond, span, scope.listener?.trace),
  )
  return E.map((exact: Instant) => momentAt(exact, grainOf(term), scope))(placed)
}
