import type { Time } from '../../combinators/vocabulary/items.js'
import { DAY_NAMES, nameOf } from '../../combinators/vocabulary/names.js'
import { printClock } from '../../core/describe.js'
import { formatFraction, formatOffset, pad } from '../../time/format.js'
import { isOnClock } from './clock.js'
import type { Fields, PostgresExpression, PostgresZone } from './expression.js'

/** A year of four digits comes first in every date order. */
const printYear = (year: number): string => pad(year > 0 ? year : 1 - year, 4)

function printDate(date: Fields['date']): string {
  switch (date._tag) {
    case 'PartialDate':
      return `${printYear(date.year ?? NaN)}-${pad(date.month ?? 1)}-${pad(date.day ?? 1)}`
    case 'OrdinalDate':
      return `${printYear(date.year)}.${pad(date.dayOfYear, 3)}`
    case 'JulianDay':
      return `J${date.day}`
    case 'NamedDay':
      return date.word
  }
}

/** Only labelled fields may run past their range. */
function printTime(time: Time): string {
  const { hour, nanosecond } = time
  const second = time.second ?? 0
  if (isOnClock(time)) return printClock(nanosecond === 0 ? time : { ...time, second })
  return `h${hour} mm${time.minute ?? 0} s${second}${formatFraction(nanosecond)}`
}

function printZone(zone: PostgresZone): string {
  if (zone._tag === 'Offset') return formatOffset(zone.seconds)
  if (zone._tag !== 'PosixZone') return zone.name
  const { standardSeconds, daylightSeconds } = zone
  return `UTC${formatOffset(-standardSeconds)}${daylightSeconds === null ? '' : `DST${formatOffset(-daylightSeconds)}`}`
}

export function print(expression: PostgresExpression): string {
  if (expression._tag === 'Special') return expression.word
  const { date, time, zone, daylight, meridian, era, weekday } = expression
  return [
    printDate(date),
    time ? printTime(time) : meridian,
    zone && printZone(zone),
    daylight && 'DST',
    era,
    weekday && nameOf(DAY_NAMES, weekday.weekday),
  ]
    .filter(Boolean)
    .join(' ')
}
