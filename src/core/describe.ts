import type {
  Abbreviation,
  DateTime,
  NamedZone,
  Offset,
  PartialDate,
  Time,
  Timestamp,
} from '../combinators/vocabulary/items.js'
import { DAY_NAMES, MONTH_NAMES, nameOf } from '../combinators/vocabulary/names.js'
import { formatFraction, formatOffset, formatYear, pad } from '../time/format.js'

/** "1 day", "3 days" */
export const countOf = (amount: number, unit: string): string =>
  `${amount} ${unit}${Math.abs(amount) === 1 ? '' : 's'}`

/**
 * "add 3 days", "subtract 1 day"
 *
 * @category Writing a dialect
 */
export const describeShift = (amount: number, unit: string): string =>
  `${amount < 0 ? 'subtract' : 'add'} ${countOf(Math.abs(amount), unit)}`

/** "go to 5 May 2024", with the fields that were written. */
export const describeDate = ({ year, month, day }: PartialDate): string =>
  ['go to', day, month === null ? null : nameOf(MONTH_NAMES, month), year]
    .filter((field) => field !== null)
    .join(' ')

/** "go forward 3 Mondays" */
export function describeWeekday(weekday: number, nth: number | null): string {
  const name = nameOf(DAY_NAMES, weekday)
  if (!nth) return `go forward to ${name}, unless that is the day`
  return `go ${nth < 0 ? 'back' : 'forward'} ${countOf(Math.abs(nth), name)}`
}

export const describeZone = (zone: Offset | Abbreviation | NamedZone): string =>
  `read the time in ${zone._tag === 'Offset' ? `UTC${formatOffset(zone.seconds)}` : zone.name}`

/** The fields that were written, from "14" to "14:30:15.25". */
const printTime = ({ hour, minute, second, nanosecond }: Time): string =>
  [hour, minute, second].flatMap((field) => (field === null ? [] : pad(field))).join(':') +
  formatFraction(nanosecond)

/** At least hours and minutes: "14:00". */
export const printClock = (time: Time): string => printTime({ ...time, minute: time.minute ?? 0 })

export function printTimestamp({
  epochSeconds,
  nanosecond,
}: Pick<Timestamp, 'epochSeconds' | 'nanosecond'>): string {
  if (epochSeconds >= 0 || nanosecond === 0) return `@${epochSeconds}${formatFraction(nanosecond)}`
  return `@-${-epochSeconds - 1}${formatFraction(1e9 - nanosecond)}`
}

function printDate(date: DateTime['date']): string {
  const year = formatYear(date.year)
  switch (date._tag) {
    case 'CalendarDate':
      return [year, ...[date.month, date.day].flatMap((field) => (field === null ? [] : pad(field)))].join(
        '-',
      )
    case 'WeekDate':
      return `${year}-W${pad(date.week)}${date.weekday === null ? '' : `-${date.weekday}`}`
    case 'OrdinalDate':
      return `${year}-${pad(date.dayOfYear, 3)}`
  }
}

/**
 * ISO 8601's extended form, at the precision that was written.
 *
 * @category Writing a dialect
 */
export const printDateTime = ({ date, time, offset, zone }: DateTime): string =>
  printDate(date) +
  (time ? `T${printTime(time)}` : '') +
  (offset ? (offset._tag === 'Zulu' ? 'Z' : formatOffset(offset.seconds)) : '') +
  (zone ? `[${zone.name}]` : '')
