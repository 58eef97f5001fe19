import type { PartialDate } from '../../combinators/vocabulary/items.js'
import { DAY_NAMES, MONTH_NAMES, nameOf } from '../../combinators/vocabulary/names.js'
import { printClock, printTimestamp } from '../../core/describe.js'
import { formatFraction, formatOffset, pad } from '../../time/format.js'
import { isBlank, type GnuExpression, type GnuItem, type Shift, type ZoneWord } from './expression.js'

export const printZoneWord = ({ name, daylight, correction }: ZoneWord): string =>
  name + (daylight ? ' DST' : '') + (correction === null ? '' : formatOffset(correction))

function printShift({ amount, nanoseconds, unit }: Shift): string {
  const size = `${Math.abs(amount)}${formatFraction(Math.abs(nanoseconds))}`
  return `${size} ${unit}${size === '1' ? '' : 's'}${amount < 0 || nanoseconds < 0 ? ' ago' : ''}`
}

/** A "T" after an ISO date would start a time, so the zone of that name gets the other form. */
function printDate({ month, day }: PartialDate, year: number | null, hasZoneT: boolean): string {
  if (year === null) return `${nameOf(MONTH_NAMES, month ?? 1)} ${day ?? 1}`
  return [pad(year, 4), pad(month ?? 1), pad(day ?? 1)].join(hasZoneT ? '/' : '-')
}

function printItem(item: GnuItem, items: readonly GnuItem[]): string {
  switch (item._tag) {
    case 'Shift':
      return printShift(item)
    case 'Weekday':
      return (
        (item.nth === null ? '' : item.nth < 0 ? 'last ' : `${item.nth} `) + nameOf(DAY_NAMES, item.weekday)
      )
    case 'PartialDate': {
      const year = items.findLast((other) => other._tag === 'Year')?.year ?? item.year
      return printDate(
        item,
        year,
        items.some((other) => other._tag === 'ZoneWord' && other.name === 'T'),
      )
    }
    case 'Year':
      return ''
    case 'Time':
      return printClock(item)
    case 'Offset':
      return formatOffset(item.seconds)
    case 'ZoneWord':
      return printZoneWord(item) + (item.beforeAgo ? ' +0 days ago' : '')
    case 'Timestamp':
      return printTimestamp(item)
  }
}

/** Items are printed in this order so that none can be read as running on into the next. */
const ORDER = ['Shift', 'Weekday', 'PartialDate', 'Time', 'Offset', 'ZoneWord', 'Timestamp']

export function print(expression: GnuExpression): string {
  const { tz, items } = expression
  const printed = ORDER.flatMap((tag) => items.filter(({ _tag }) => _tag === tag)).map((item) =>
    printItem(item, items),
  )
  if (items.length === 0 && !isBlank(expression)) printed.push('()')
  return (tz ? [`TZ="${tz.value.replace(/["\\]/g, '\\$&')}"`, ...printed] : printed).join(' ')
}
