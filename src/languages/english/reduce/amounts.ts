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
  type Span,
  type Trace,
} from '../../../core/index.js'
import type { EnglishAmount } from '../expression.js'
import { DAY, numberAt, numberFrom, seriesOf, startOfNumber } from '../periods.js'
import { andThen, type Resolved } from './scope.js'
import { startOfDay } from './stretch.js'

/** A count's whole part and the rest, less the error that "a third" or "0.1" has as a float. */
function split(count: number): [whole: number, rest: number] {
  const whole = Math.floor(count + 1e-11)
  return [whole, Math.max(count - whole, 0)]
}

/** Amounts of units as a duration. A part of a month is so much of 30 days, and of a day, of 24 hours. */
export function lengthOf(amounts: readonly EnglishAmount[], direction: 1 | -1): Duration {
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
  amounts: readonly EnglishAmount[],
  direction: 1 | -1,
  span: Span,
  trace?: Trace,
): Resolved<Instant> {
  const { months, days, seconds, nanoseconds } = lengthOf(amounts, direction)
  const zone = zoneOfInstant(from)
  let wall = (months === 0 ? wallOf(from) : addToWall(wallOf(from), months, 'month')) + days * DAY
  for (const { count, period } of amounts) {
    const series = seriesOf(period)
    if (series.kind === 'unit') continue
    const day = startOfDay(wall)
    wall +=
      startOfNumber(series, direction > 0 ? numberAt(series, day) + count : numberFrom(series, day) - count) -
      day
  }
  return andThen(
    wall === wallOf(from) ? right(from) : placeWall(zone, wall, from.nanosecond, span, trace),
    (start) => inRange(addPeriod(zone, start, { months: 0, days: 0, seconds, nanoseconds }), span),
  )
}
