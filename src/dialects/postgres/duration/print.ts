import { formatClock, formatFraction } from '../../../time/format.js'
import type {
  IntervalUnit,
  IsoQuantity,
  PostgresDurationExpression,
  PostgresDurationItem,
} from './expression.js'

const pluralOf = (unit: IntervalUnit): string =>
  unit === 'century' ? 'centuries' : unit === 'millennium' ? 'millennia' : `${unit}s`

export function printItem(item: PostgresDurationItem): string {
  switch (item._tag) {
    case 'YearsAndMonths': {
      const months = Math.abs(item.months)
      return `${item.months < 0 ? '-' : ''}${Math.floor(months / 12)}-${months % 12}`
    }
    case 'ElapsedTime': {
      const seconds = Math.abs(item.seconds)
      const clock = formatClock(Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60)
      return (
        (item.seconds < 0 || item.nanoseconds < 0 ? '-' : '') +
        clock +
        formatFraction(Math.abs(item.nanoseconds))
      )
    }
    default:
      return `${item.amount} ${Math.abs(Number(item.amount)) === 1 ? item.unit : pluralOf(item.unit)}`
  }
}

const isOfTime = ({ unit }: IsoQuantity): boolean => !['year', 'month', 'week', 'day'].includes(unit)

const printIsoItem = ({ amount, unit }: IsoQuantity): string =>
  unit === 'microsecond' ? `${amount / 1e6}S` : `${amount}${unit.charAt(0).toUpperCase()}`

export function print(expression: PostgresDurationExpression): string {
  if (expression._tag === 'IsoQuantities') {
    const date = expression.items
      .filter((item) => !isOfTime(item))
      .map(printIsoItem)
      .join('')
    const time = expression.items.filter(isOfTime).map(printIsoItem).join('')
    return date && !time ? `P${date}` : `P${date}T${time}`
  }
  const items = expression.items.map(printItem)
  // With a sign on every item, a leading minus means the same in every style.
  const signed = items[0]?.startsWith('-')
    ? items.map((item) => (item.startsWith('-') ? item : `+${item}`))
    : items
  return signed.join(' ') + (expression.ago ? ' ago' : '')
}
