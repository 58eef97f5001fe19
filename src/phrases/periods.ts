/**
 * Each kind of period is numbered along the wall clock, so "next", "3rd" and "2 later" are arithmetic on those numbers.
 */
import { once } from '../combinators/index.js'
import { dateOf, dayOfWeek, wallTime, type WallTime } from '../core/index.js'
import type { DayName, DayPart, MonthName, Period, Unit } from './expression.js'

export const HOUR = 3600
export const DAY = 86_400
export const WEEK = 604_800
/** The mean month, for comparing sizes only. */
export const MONTH = 2_629_746
export const YEAR = 31_556_952
/** 5 January 1970. */
const A_MONDAY = 345_600

/**
 * From Monday.
 *
 * @category Writing a language
 */
export const DAYS: readonly DayName[] = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
]

/**
 * From January.
 *
 * @category Writing a language
 */
export const MONTHS: readonly MonthName[] = [
  'january',
  'february',
  'march',
  'april',
  'may',
  'june',
  'july',
  'august',
  'september',
  'october',
  'november',
  'december',
]

export interface Series {
  readonly kind: 'unit' | 'dayName' | 'monthName' | 'dayPart' | 'weekend' | 'workday'
  /** What `step`, `phase` and `length` count. */
  readonly scale: 'seconds' | 'months'
  /** From one start to the next. */
  readonly step: number
  /** The start of number 0. */
  readonly phase: number
  readonly length: number
  /** About how many seconds one lasts. */
  readonly size: number
  /** The seconds from the period's start to the instant that stands for it, such as 09:00 for the morning. */
  readonly usual: number
  /** For a named period, the unit in which it comes once. */
  readonly cycle: Unit | null
}

/** The hours at which a part of the day starts, is taken as one instant, and ends. */
const DAY_PARTS: Readonly<Record<DayPart, readonly [start: number, usual: number, end: number]>> = {
  morning: [6, 9, 12],
  afternoon: [12, 15, 18],
  evening: [18, 19, 24],
  night: [18, 21, 30],
}

const series = (
  kind: Series['kind'],
  scale: Series['scale'],
  step: number,
  phase = 0,
  length = step,
  cycle: Series['cycle'] = null,
): Series => ({
  kind,
  scale,
  step,
  phase,
  length,
  size: scale === 'months' ? length * MONTH : length,
  usual: 0,
  cycle,
})

export const allSeries: () => ReadonlyMap<string, Series> = /* @__PURE__ */ once(() => {
  const seconds = { millisecond: 0.001, second: 1, minute: 60, hour: HOUR, day: DAY }
  const months = { month: 1, quarter: 3, half: 6, year: 12, decade: 120, century: 1200 }
  return new Map<string, Series>([
    ...Object.entries(seconds).map(([name, step]) => [name, series('unit', 'seconds', step)] as const),
    ...Object.entries(months).map(([name, step]) => [name, series('unit', 'months', step)] as const),
    ...DAYS.map(
      (name, day) => [name, series('dayName', 'seconds', WEEK, A_MONDAY + day * DAY, DAY, 'week')] as const,
    ),
    ...MONTHS.map((name, month) => [name, series('monthName', 'months', 12, month, 1, 'year')] as const),
    ...Object.entries(DAY_PARTS).map(
      ([name, [start, usual, end]]) =>
        [
          name,
          {
            ...series('dayPart', 'seconds', DAY, start * HOUR, (end - start) * HOUR, 'day'),
            usual: (usual - start) * HOUR,
          },
        ] as const,
    ),
    ['week', series('unit', 'seconds', WEEK, A_MONDAY)],
    ['fortnight', series('unit', 'seconds', 2 * WEEK, A_MONDAY)],
    ['weekend', series('weekend', 'seconds', WEEK, A_MONDAY + 5 * DAY, 2 * DAY, 'week')],
    ['workday', series('workday', 'seconds', DAY, A_MONDAY)],
  ])
})

/** Where the periods that differ from place to place start. Monday is 1, and so is January. */
export interface Calendar {
  readonly weekStart: number
  readonly yearStart: number
  readonly weekendStart: number
  readonly weekendDays: number
}

export const USUAL_CALENDAR: Calendar = { weekStart: 1, yearStart: 1, weekendStart: 6, weekendDays: 2 }

export function seriesOf(period: Period, calendar = USUAL_CALENDAR): Series {
  const found = allSeries().get(period) as Series
  if (calendar === USUAL_CALENDAR) return found
  const { weekStart, yearStart, weekendStart, weekendDays } = calendar
  if (period === 'week') return { ...found, phase: A_MONDAY + (weekStart - 1) * DAY }
  if (period === 'weekend') {
    return { ...found, phase: A_MONDAY + (weekendStart - 1) * DAY, length: weekendDays * DAY }
  }
  return found.kind === 'unit' && found.scale === 'months' ? { ...found, phase: yearStart - 1 } : found
}

/**
 * About how many seconds a period lasts.
 *
 * @category Writing a language
 */
export const sizeOf = (period: Period): number => seriesOf(period).size

/**
 * Whether a period is a unit, a day's name, a month's name, a part of the day, the weekend or a working day.
 *
 * @category Writing a language
 */
export const kindOf = (period: Period): Series['kind'] => seriesOf(period).kind

export const dayNameOf = (wall: WallTime): DayName => DAYS[dayOfWeek(wall) - 1] ?? 'monday'

/** The number of the latest period that starts at or before `wall`. */
export function numberAt({ scale, step, phase }: Series, wall: WallTime): number {
  if (scale === 'seconds') return Math.floor((wall - phase) / step)
  const { year, month } = dateOf(wall)
  return Math.floor((year * 12 + month - 1 - phase) / step)
}

/** The number of the earliest period that starts at or after `wall`. */
export const numberFrom = (series: Series, wall: WallTime): number => numberAt(series, wall - 1) + 1

function wallIn({ scale, step, phase }: Series, number: number, into: number): WallTime {
  const place = phase + number * step + into
  return scale === 'months' ? wallTime(0, place + 1, 1) : place
}

export const startOfNumber = (series: Series, number: number): WallTime => wallIn(series, number, 0)

export const endOfNumber = (series: Series, number: number): WallTime => wallIn(series, number, series.length)
