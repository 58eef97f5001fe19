import {
  addPeriod,
  addToWall,
  durationOf,
  inRange,
  placeWall,
  right,
  wallOf,
  zoneOfInstant,
  type Duration,
  type Instant,
  type Trace,
} from '../../core/index.js'
import type { Amount, Shift } from '../expression.js'
import { DAY, numberAt, numberFrom, seriesOf, startOfNumber } from '../periods.js'
import { andThen } from '../../core/results.js'
import { doubts, noteVague, type Resolved, type Scope } from './scope.js'
import { startOfDay } from './stretch.js'
import { workdayFrom } from './workdays.js'

/** More than the error that "a third" or "0.1" has as a float, and less than anyone writes. */
const FLOAT_ERROR = 1e-11

/** A count's whole part and the rest. */
function split(count: number): [whole: number, rest: number] {
  const whole = Math.floor(count + FLOAT_ERROR)
  return [whole, Math.max(count - whole, 0)]
}

/**
 * Amounts as a duration. A fraction of a month counts 30 days to the month, and a fraction of a day counts 24 hours.
 *
 * @category Writing a language
 */
export function lengthOf(amounts: readonly Amount[], direction: 1 | -1): Duration {
  let [months, days, seconds] = [0, 0, 0]
  for (const { count, period } of amounts) {
    const { kind, scale, step } = seriesOf(period)
    if (kind !== 'unit') continue
    if (scale === 'months') months += count * step
    else if (step >= DAY) days += count * (step / DAY)
    else seconds += count * step
  }
  const [wholeMonths, partMonth] = split(months)
  const [wholeDays, partDay] = split(days + partMonth * 30)
  const [wholeSeconds, partSecond] = split(seconds + Math.round(partDay * DAY * 1e3) / 1e3)
  return durationOf({
    months: direction * wholeMonths,
    days: direction * wholeDays,
    seconds: direction * wholeSeconds,
    nanoseconds: direction * Math.round(partSecond * 1e9),
  })
}

/** Moves on the calendar, then by working or named days, then by elapsed time. */
export function moved(
  from: Instant,
  { amounts: written, direction, span }: Omit<Shift, '_tag'>,
  scope: Scope,
  trace?: Trace,
): Resolved<Instant> {
  if (written.some(({ vague }) => vague)) noteVague(scope, span)
  const isOther = written.some(({ otherCount }) => otherCount) && doubts(scope, 'count', span)
  const amounts = isOther
    ? written.map(({ count, otherCount = count, period }) => ({ count: otherCount, period }))
    : written
  const { months, days, seconds, nanoseconds } = lengthOf(amounts, direction)
  const zone = zoneOfInstant(from)
  let wall = (months === 0 ? wallOf(from) : addToWall(wallOf(from), months, 'month')) + days * DAY
  for (const { count, period } of amounts) {
    const series = seriesOf(period, scope.customs.calendar)
    if (series.kind === 'unit') continue
    const day = startOfDay(wall)
    const target =
      series.kind === 'workday'
        ? workdayFrom(day, count, direction, scope.customs)
        : startOfNumber(
            series,
            direction > 0 ? numberAt(series, day) + count : numberFrom(series, day) - count,
          )
    wall += target - day
  }
  return andThen(
    wall === wallOf(from) ? right(from) : placeWall(zone, wall, from.nanosecond, span, trace),
    (start) => inRange(addPeriod(zone, start, { months: 0, days: 0, seconds, nanoseconds }), span),
  )
}
