import type { PartialDate } from '../../combinators/vocabulary/items.js'
import { DAY_NAMES, MONTH_NAMES, nameOf } from '../../combinators/vocabulary/names.js'
import { ORDINAL_WORDS } from '../../combinators/vocabulary/numbers.js'
import { countOf, printClock, printTimestamp } from '../../core/describe.js'
import { formatOffset, formatYear, pad } from '../../time/format.js'
import type { PhpExpression, PhpItem, ZonedDateTime, ZoneItem } from './expression.js'

const ordinalOf = (nth: number): string =>
  nth === 0 ? 'this' : nth < 0 ? 'last' : nameOf(ORDINAL_WORDS, nth)
const signed = (text: string): string => (text.startsWith('-') ? text : `+${text}`)

function printDate({ year, month, day }: PartialDate): string {
  if (year === null) return day === null ? nameOf(MONTH_NAMES, month ?? 1) : `${month ?? 1}/${day}`
  return `${formatYear(year)}-${pad(month ?? 1)}${day === null ? '' : `-${pad(day)}`}`
}

/** PHP reads a name with a slash only if its first part has one capital: "Us/Eastern". */
const printIdentifier = (name: string): string =>
  name.replace(/^(.)([^/]*)/, (_, head: string, tail: string) => head.toUpperCase() + tail.toLowerCase())

function printZone(zone: ZoneItem): string {
  if (zone._tag === 'Offset') return formatOffset(zone.seconds).replace(/^(.(?:2[5-9]|[3-9]\d)):00$/, '$1')
  // In brackets, "CAT" or "W" cannot run into its neighbours.
  return zone.name.includes('/') ? printIdentifier(zone.name) : `(${zone.name})`
}

function printZoned({ date, time, zone }: ZonedDateTime): string {
  const clock = printClock({ ...time, second: time.second ?? 0 })
  if (date.year === null) {
    return `${nameOf(MONTH_NAMES, date.month ?? 1)} ${date.day ?? 1} ${clock} ${printZone(zone)}`
  }
  return `${printDate(date)}T${clock}${time.nanosecond === 0 ? '.0' : ''}${printZone(zone)}`
}

function printItem(item: PhpItem): string {
  switch (item._tag) {
    case 'PartialDate':
      return printDate(item)
    case 'MonthDay':
      return `${nameOf(MONTH_NAMES, item.month)} ${item.day}`
    case 'OrdinalDate':
      return `${pad(item.year, 4)}.${pad(item.dayOfYear, 3)}`
    case 'WeekDate':
      return `${pad(item.year, 4)}-W${pad(item.week)}${item.weekday === null ? '' : `-${item.weekday}`}`
    case 'Year':
      return pad(item.year, 4)
    case 'Time':
      return printClock(item)
    case 'QuarterHour':
      return item.hour > 24 ? `${item.side} of ${item.hour - 12}pm` : `${item.side} of ${item.hour}`
    case 'Timestamp':
      return printTimestamp(item)
    case 'Offset':
    case 'Abbreviation':
    case 'NamedZone':
      return printZone(item)
    case 'ZonedDateTime':
      return printZoned(item)
    case 'IgnoredWord':
      return '(ignore)'
    case 'Keyword':
      return item.word
    case 'Shift':
      if (item.inWords && item.unit === 'weekday') return `${ordinalOf(item.amount)} weekday`
      return signed(countOf(item.amount, item.unit))
    case 'WeekShift':
      return `${item.amount === 1 ? 'next' : ordinalOf(item.amount)} week`
    case 'Weekday': {
      const name = nameOf(DAY_NAMES, item.weekday)
      if (item.nth === null) return name
      return `${item.inWords ? ordinalOf(item.nth) : signed(String(item.nth))} ${name}`
    }
    case 'WeekdayOfMonth':
      return `${ordinalOf(item.nth)} ${nameOf(DAY_NAMES, item.weekday)} of`
    case 'EdgeOfMonth':
      return `${item.edge} day of`
    case 'Ago':
      return 'ago'
  }
}

/** Commas keep neighbours from merging into one longer format; where none could, a space reads better. */
function separatorBetween(before: PhpItem, after: PhpItem): string {
  // "May 5" swallows commas and spaces, and then takes a number for its year.
  if (before._tag === 'MonthDay') return ' \n'
  const isPlain = after._tag === 'Ago' || before._tag === 'EdgeOfMonth' || before._tag === 'WeekdayOfMonth'
  return isPlain ? ' ' : ', '
}

/** Only five digits after a packed date, as in "20190925T39000", can give a time that is off the clock. */
const isOffClock = (item: PhpItem | undefined): boolean =>
  item?._tag === 'Time' && (item.hour > 24 || (item.minute ?? 0) > 59)

function printAmong(item: PhpItem, before: PhpItem | undefined, after: PhpItem | undefined): string {
  if (item._tag === 'Time' && isOffClock(item)) {
    return `T${pad(item.hour)}${pad(item.minute ?? 0)}${item.second ?? 0}`
  }
  const text = printItem(item)
  return (
    (before ? separatorBetween(before, item) : '') + (isOffClock(after) ? text.replaceAll('-', '') : text)
  )
}

export const print = ({ items }: PhpExpression): string =>
  items.map((item, index) => printAmong(item, items[index - 1], items[index + 1])).join('') || ' '
