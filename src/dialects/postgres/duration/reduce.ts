/** Adds up an interval's items into months, days and microseconds, as PostgreSQL stores them. */
import * as E from 'fp-ts/lib/Either.js'
import { outOfRange } from '../../../combinators/errors.js'
import type { Reducer } from '../../../core/dialect.js'
import { warnOfIgnored } from '../../../core/suspicions.js'
import type { Trace } from '../../../core/trace.js'
import { durationOf } from '../../../time/duration.js'
import { addPeriod, type Duration } from '../../../time/period.js'
import type { Setting } from '../../../core/context.js'
import { roundHalfToEven } from '../grammar/lexemes.js'
import type {
  IntervalUnit,
  PostgresDurationExpression,
  PostgresDurationItem,
  PostgresDurationOptions,
} from './expression.js'
import { printItem } from './print.js'

/** Years are kept apart from months, since each may overflow by itself. */
interface Sum {
  readonly years: number
  readonly months: number
  readonly days: number
  readonly microseconds: bigint
}

const DAY = 86_400e6

/** Each unit as a multiple of the field that it counts in. */
const SIZES: Readonly<Record<IntervalUnit, readonly [field: keyof Sum, size: number]>> = {
  millennium: ['years', 1000],
  century: ['years', 100],
  decade: ['years', 10],
  year: ['years', 1],
  month: ['months', 1],
  week: ['days', 7],
  day: ['days', 1],
  hour: ['microseconds', 3600e6],
  minute: ['microseconds', 60e6],
  second: ['microseconds', 1e6],
  millisecond: ['microseconds', 1000],
  microsecond: ['microseconds', 1],
}

const sumOf = (years: number, months: number, days: number, microseconds: bigint): Sum => ({
  years,
  months,
  days,
  microseconds,
})

/** Here a half goes towards zero. */
const roundMicroseconds = (value: number): bigint =>
  BigInt(Math.trunc(value) + (Math.abs(value % 1) > 0.5 ? Math.sign(value) : 0))

/** A fraction of a year is rounded to months. Any other spills into smaller units, with 30 days to a month. */
function valueOfAmount(whole: bigint, fraction: number, unit: IntervalUnit): Sum {
  const [field, size] = SIZES[unit]
  const spilled = fraction * (field === 'months' ? 30 : size)
  if (field === 'microseconds') return sumOf(0, 0, 0, whole * BigInt(size) + roundMicroseconds(spilled))
  const count = Number(whole) * size
  if (field === 'years') return sumOf(count, roundHalfToEven(spilled * 12), 0, 0n)
  const [days, rest] = [Math.trunc(spilled), roundMicroseconds((spilled % 1) * DAY)]
  return field === 'months' ? sumOf(0, count, days, rest) : sumOf(0, 0, count + days, rest)
}

function valueOfItem(item: PostgresDurationItem): Sum {
  switch (item._tag) {
    case 'YearsAndMonths':
      return sumOf(0, item.months, 0, 0n)
    case 'ElapsedTime':
      return sumOf(0, 0, 0, BigInt(item.seconds) * 1_000_000n + BigInt(Math.trunc(item.nanoseconds / 1000)))
    case 'IsoQuantity':
      return valueOfAmount(BigInt(Math.trunc(item.amount)), item.amount % 1, item.unit)
    case 'Quantity': {
      const { amount, unit } = item
      const dot = amount.indexOf('.')
      if (dot === -1) return valueOfAmount(BigInt(amount), 0, unit)
      return valueOfAmount(
        BigInt(amount.slice(0, dot)),
        Number(amount.slice(dot)) * (amount.startsWith('-') ? -1 : 1),
        unit,
      )
    }
  }
}

const isInt32 = (value: number): boolean => (value | 0) === value

const fits = ({ years, months, days, microseconds }: Sum): boolean =>
  isInt32(years) && isInt32(months) && isInt32(days) && BigInt.asIntN(64, microseconds) === microseconds

const plus = (first: Sum, second: Sum): Sum =>
  sumOf(
    first.years + second.years,
    first.months + second.months,
    first.days + second.days,
    first.microseconds + second.microseconds,
  )

const negated = ({ years, months, days, microseconds }: Sum): Sum =>
  sumOf(-years, -months, -days, -microseconds)

const durationOfSum = ({ years, months, days, microseconds }: Sum): Duration =>
  durationOf({
    months: years * 12 + months,
    days,
    seconds: Number(microseconds / 1_000_000n),
    nanoseconds: Number(microseconds % 1_000_000n) * 1000,
  })

/** What an item adds. After a time with colons, PostgreSQL drops the hours that a fraction spills. */
function contribution(item: PostgresDurationItem, isAfterClock: boolean, trace: Trace | undefined): Sum {
  const value = valueOfItem(item)
  if (trace && item._tag === 'IsoQuantity' && item.unit === 'microsecond') {
    warnOfIgnored(trace, 'the fraction of a packed time is lost', item.span)
  }
  if (!isAfterClock || value.microseconds === 0n) return value
  if (trace) warnOfIgnored(trace, 'the time before it replaces the fraction of a day', item.span)
  return { ...value, microseconds: 0n }
}

/** A step shows now, moved by the sum so far. */
const fromNow = (sum: Sum, { now, zone }: Setting) => addPeriod(zone, now, durationOfSum(sum))

const TOO_LARGE = 'An interval holds at most 2^31 months, 2^31 days and 2^63 microseconds.'

export const reduce: Reducer<PostgresDurationExpression, Duration, PostgresDurationOptions> = (
  expression,
  setting,
  trace,
) => {
  let sum = sumOf(0, 0, 0, 0n)
  let isAfterClock = false
  for (const item of expression.items) {
    const value = contribution(item, isAfterClock, trace)
    sum = plus(sum, value)
    if (!fits(value) || !fits(sum)) return E.left(outOfRange(item.span, TOO_LARGE))
    isAfterClock ||= item._tag === 'ElapsedTime'
    trace?.step(`add ${printItem(item)}`, item.span, fromNow(sum, setting))
  }
  if (trace && expression._tag === 'Quantities') {
    for (const unit of expression.ignored) {
      warnOfIgnored(trace, 'a unit counts only after a plain number', unit)
    }
  }
  if (expression._tag === 'Quantities' && expression.ago) {
    sum = negated(sum)
    trace?.step('turn every sign round', expression.span, fromNow(sum, setting))
  }
  return fits(sum) && isInt32(sum.years * 12 + sum.months)
    ? E.right(durationOfSum(sum))
    : E.left(outOfRange(expression.span, TOO_LARGE))
}
