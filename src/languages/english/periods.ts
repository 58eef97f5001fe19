/** Every period is a numbered series on the wall clock, so "next", "3rd" and "2 later" are sums on its number. */
import { once } from '../../combinators/index.js'
import { dateOf, dayOfWeek, wallTime, type WallTime } from '../../core/index.js'
import type {
  EnglishDayName,
  EnglishDayPart,
  EnglishMonthName,
  EnglishPeriod,
  EnglishUnit,
} from './expression.js'

export const HOUR = 3600
export const DAY = 86_400
export const WEEK = 604_800
/** The mean month, for comparing sizes only. */
export const MONTH = 2_629_746
export const YEAR = 31_556_952
/** 5 January 1970. */
const A_MONDAY = 345_600

export const DAYS: readonly EnglishDayName[] = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
]

export const MONTHS: readonly EnglishMonthName[] = [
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
  /** How many seconds into one its usual instant lies. */
  readonly usual: number
  /** For a named period, the unit in which it comes once. */
  readonly cycle: EnglishUnit | null
}

/** The hours at which a part of the day starts, is taken as one instant, and ends. */
const DAY_PARTS: Readonly<Record<EnglishDayPart, readonly [start: number, usual: number, end: number]>> = {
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

/** Weeks start on `weekStart`, where Monday is 1. */
export function seriesOf(period: EnglishPeriod, weekStart = 1): Series {
  const found = allSeries().get(period) as Series
  return period === 'week' && weekStart !== 1
    ? { ...found, phase: found.phase + (weekStart - 1) * DAY }
    : found
}

export const sizeOf = (period: EnglishPeriod): number => seriesOf(period).size

export const dayNameOf = (wall: WallTime): EnglishDayName => DAYS[dayOfWeek(wall) - 1] ?? 'monday'

/** The number of the latest period that starts at or before `wall`. */
export function numberAt({ kind, scale, step, phase }: Series, wall: WallTime): number {
  if (scale === 'months') {
    const { year, month } = dateOf(wall)
    return Math.floor((year * 12 + month - 1 - phase) / step)
  }
  const number = Math.floor((wall - phase) / step)
  if (kind !== 'workday') return number
  const weeks = Math.floor(number / 7)
  return weeks * 5 + Math.min(number - weeks * 7, 4)
}

/** The number of the earliest period that starts at or after `wall`. */
export const numberFrom = (series: Series, wall: WallTime): number => numberAt(series, wall - 1) + 1

function wallIn({ kind, scale, step, phase }: Series, number: number, into: number): WallTime {
  const steps = kind === 'workday' ? number + 2 * Math.floor(number / 5) : number
  const place = phase + steps * step + into
  return scale === 'months' ? wallTime(0, place + 1, 1) : place
}

export const startOfNumber = (series: Series, number: number): WallTime => wallIn(series, number, 0)

export const endOfNumber = (series: Series, number: number): WallTime => wallIn(series, number, series.length)
