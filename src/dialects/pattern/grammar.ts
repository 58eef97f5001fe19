/** Reads a pattern's cells, and puts their values together. */
import type { Either } from 'fp-ts/lib/Either.js'
import type { Parser } from '../../combinators/engine/rule.js'
import { checkRange, left, right, type FieldOutOfRange, type Span } from '../../combinators/errors.js'
import { slotted, type Slots } from '../../combinators/kit/slots.js'
import {
  civilDate,
  daysInMonth,
  daysInYear,
  epochDay,
  epochDayOfWeekDate,
  modulo,
  weekdayOf,
  weeksInYear,
  type CivilDate,
} from '../../time/calendar.js'
import { NANOSECONDS_PER_SECOND } from '../../time/instant.js'
import { secondsOf } from '../../time/wall.js'
import { cellsOf } from './cells.js'
import { TAGS, type PatternEpoch, type PatternExpression, type PatternFields } from './expression.js'
import type { LocaleNames } from './names.js'
import { hasField, hasUnit, SLOT, valueTagOf, type FieldName, type PatternPart } from './parts.js'
import { weekInYear, weekStartOf } from './weeks.js'
import type { WrittenZone } from './zones.js'

type Values = {
  readonly [Field in FieldName as (typeof SLOT)[Field]]: (Field extends 'zone' ? WrittenZone : number) | null
}

type Build<Result> = (slots: Slots, span: Span) => Either<FieldOutOfRange, Result>

const valuesOf = ({ values }: Slots): Values => values as unknown as Values

/** Two digits stand for a year in the hundred that start here: as in `english`, and as POSIX says for `%y`. */
const FIRST_SHORT_YEAR = 1950
const FIRST_POSIX_YEAR = 1969

/** With no year, February may have 29 days. */
const A_LEAP_YEAR = 2000

const PM = 2

/** What turns the fraction that was read into nanoseconds. */
function fractionScaleOf(parts: readonly PatternPart[]): number {
  const digits = parts.find((part) => part._tag === 'Fraction')?.digits ?? 9
  return Number(`1e${9 - digits}`)
}

/** An offset that is written out says more than an abbreviation beside it. */
const offsetOf = (values: Values): number | null => values[SLOT.offset] ?? values[SLOT.zone]?.offset ?? null

function epochBuilder(parts: readonly PatternPart[]): Build<PatternEpoch> {
  const inMilliseconds = hasUnit(parts, 'epochMilliseconds')
  const perSecond = inMilliseconds ? 1000 : 1
  const scale = fractionScaleOf(parts)
  return (slots, span) => {
    const values = valuesOf(slots)
    const count = values[SLOT['epoch time']] ?? 0
    const whole = Math.floor(count / perSecond)
    const rest =
      (count % perSecond) * (NANOSECONDS_PER_SECOND / perSecond) + (values[SLOT.fraction] ?? 0) * scale
    const isNegative = values[SLOT.sign] === -1
    return right({
      _tag: 'PatternEpoch',
      epochSeconds: isNegative ? 0 - whole - Math.sign(rest) : whole,
      inMilliseconds,
      nanosecond: isNegative && rest > 0 ? NANOSECONDS_PER_SECOND - rest : rest,
      offset: offsetOf(values),
      zone: values[SLOT.zone]?.zone ?? null,
      abbreviation: values[SLOT.zone]?.abbreviation ?? null,
      span,
    })
  }
}

/** The date that a week or a day of the year stands for. */
function countedDate(slots: Slots, year: number, weekStart: number | undefined): CivilDate | FieldOutOfRange {
  const values = valuesOf(slots)
  const week = values[SLOT.week]
  if (week === null) {
    const day = values[SLOT['day of the year']] ?? 1
    const fault = checkRange(
      'day of the year',
      day,
      1,
      daysInYear(year),
      slots.spanOf(SLOT['day of the year']),
    )
    return fault ?? civilDate(epochDay(year, 1, day))
  }
  const weekday = (values[SLOT.weekday] ?? 1) || 7
  const checkWeek = (min: number, max: number) => checkRange('week', week, min, max, slots.spanOf(SLOT.week))
  if (weekStart === undefined) {
    return checkWeek(1, weeksInYear(year)) ?? civilDate(epochDayOfWeekDate(year, week, weekday))
  }
  // The weeks of %U and %W end with the year, so the first and the last may lack this weekday.
  const newYear = epochDay(year, 1, 1)
  const first = newYear + modulo(weekday - weekdayOf(newYear), 7)
  const firstWeek = weekInYear(first, weekStart)
  const lastWeek = firstWeek + Math.floor((newYear + daysInYear(year) - 1 - first) / 7)
  return checkWeek(firstWeek, lastWeek) ?? civilDate(first + (week - firstWeek) * 7)
}

function fieldsBuilder(parts: readonly PatternPart[]): Build<PatternFields> {
  const [tag] = TAGS[valueTagOf(parts)]
  const assumedCentury = hasUnit(parts, 'shortYear', 'posixYear') && !hasField(parts, 'century')
  const firstYear = hasUnit(parts, 'posixYear') ? FIRST_POSIX_YEAR : FIRST_SHORT_YEAR
  const isCounted = hasField(parts, 'week', 'day of the year')
  const weekStart = weekStartOf(parts)
  const scale = fractionScaleOf(parts)
  return (slots, span) => {
    const values = valuesOf(slots)
    const written = values[SLOT.year]
    const quarter = values[SLOT.quarter]
    let year = written !== null && assumedCentury ? firstYear + ((written + 2000 - firstYear) % 100) : written
    if (year !== null) year += 100 * (values[SLOT.century] ?? 0)
    let month = quarter === null ? values[SLOT.month] : 3 * quarter - 2
    let day = values[SLOT.day]
    if (isCounted && year !== null) {
      const date = countedDate(slots, year, weekStart)
      if ('_tag' in date) return left(date)
      ;({ year, month, day } = date)
    } else if (day !== null && day > 28 && month !== null) {
      const fault = checkRange('day', day, 1, daysInMonth(year ?? A_LEAP_YEAR, month), slots.spanOf(SLOT.day))
      if (fault) return left(fault)
    }
    const onDial = values[SLOT.hour]
    const half = values[SLOT['AM or PM']]
    const hour = onDial === null ? null : half === null ? onDial % 24 : (onDial % 12) + (half === PM ? 12 : 0)
    const weekday = values[SLOT.weekday]
    return right({
      _tag: tag,
      year,
      assumedCentury,
      month,
      day,
      weekday: weekday === 0 ? 7 : weekday,
      time: hour === null ? null : secondsOf(hour, values[SLOT.minute] ?? 0, values[SLOT.second] ?? 0),
      nanosecond: (values[SLOT.fraction] ?? 0) * scale,
      offset: offsetOf(values),
      zone: values[SLOT.zone]?.zone ?? null,
      abbreviation: values[SLOT.zone]?.abbreviation ?? null,
      span,
    })
  }
}

export const grammarOf = (parts: readonly PatternPart[], names: LocaleNames): Parser<PatternExpression> =>
  slotted<PatternExpression>(
    cellsOf(parts, names),
    Object.keys(SLOT).length,
    hasField(parts, 'epoch time') ? epochBuilder(parts) : fieldsBuilder(parts),
  )
