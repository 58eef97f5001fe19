import type { Time } from '../../combinators/vocabulary/items.js'
import { DAY_NAMES, nameOf } from '../../combinators/vocabulary/names.js'
import { printClock } from '../../core/describe.js'
import { formatFraction, formatOffset, pad } from '../../time/format.js'
import {
  isOnClock,
  type Fields,
  type PostgresExpression,
  type PostgresOptions,
  type PostgresTimeExpression,
  type PostgresZone,
} from './expression.js'

/** A year of four digits comes first in every date order. */
const printYear = (year: number): string => pad(year > 0 ? year : 1 - year, 4)

function printDate(date: Fields['date']): string {
  switch (date._tag) {
    case 'PartialDate':
      return `${printYear(date.year ?? 1)}-${pad(date.month ?? 1)}-${pad(date.day ?? 1)}`
    case 'OrdinalDate':
      return `${printYear(date.year)}.${pad(date.dayOfYear, 3)}`
    case 'JulianDay':
      return `J${date.day}`
    case 'NamedDay':
      return date.word
  }
}

/** Only labelled and packed fields may run past their range, and from version 16 on only packed ones. */
function printTime(time: Time, { version = 15 }: PostgresOptions): string {
  const { hour, nanosecond } = time
  const [minute, second] = [time.minute ?? 0, time.second ?? 0]
  if (isOnClock(time)) return printClock(nanosecond === 0 ? time : { ...time, second })
  const fraction = formatFraction(nanosecond)
  if (version < 16) return `h${hour} mm${minute} s${second}${fraction}`
  // Two digits cannot hold second 100, so it is written as a fraction that rounds up to it.
  return `T${pad(hour)}${pad(minute)}${second < 100 ? pad(second) + fraction : '99.9999999'}`
}

function printZone(zone: PostgresZone): string {
  if (zone._tag === 'Offset') return formatOffset(zone.seconds)
  if (zone._tag !== 'PosixZone') return zone.name
  const { standardSeconds, daylightSeconds } = zone
  return `UTC${formatOffset(-standardSeconds)}${daylightSeconds === null ? '' : `DST${formatOffset(-daylightSeconds)}`}`
}

export function print(expression: PostgresExpression, options: PostgresOptions): string {
  if (expression._tag === 'Special') return expression.word
  const { date, time, zone, daylight, meridian, era, weekday } = expression
  return [
    printDate(date),
    time ? printTime(time, options) : meridian,
    zone && printZone(zone),
    daylight && 'DST',
    era,
    weekday && nameOf(DAY_NAMES, weekday.weekday),
  ]
    .filter(Boolean)
    .join(' ')
}

/** The ignored fields are left out, except a zone abbreviation, which a context that does not know it would refuse. */
export function printTimeFields(
  { time, meridian, zone }: PostgresTimeExpression,
  options: PostgresOptions,
): string {
  const clock = time._tag === 'Now' ? ['now', meridian] : [printTime(time, options)]
  return [...clock, zone?._tag === 'Abbreviation' && zone.name].filter(Boolean).join(' ')
}
