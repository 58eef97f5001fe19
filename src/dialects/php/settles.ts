import { fieldsDownTo } from '../../combinators/vocabulary/items.js'
import type { Field } from '../../core/dialect.js'
import { ALL_FIELDS, fieldsOfDate, settledBy } from '../../core/settling.js'
import type { PhpExpression, PhpItem, PhpUnit } from './expression.js'

const CLOCK_UNITS: readonly PhpUnit[] = ['hour', 'minute', 'second', 'millisecond', 'microsecond']

function written(item: PhpItem): readonly Field[] {
  switch (item._tag) {
    case 'PartialDate':
      return fieldsOfDate(item)
    case 'MonthDay':
      return ['month', 'day']
    case 'OrdinalDate':
      return fieldsDownTo('day')
    case 'WeekDate':
      return fieldsDownTo(item.weekday === null ? 'week' : 'day')
    case 'Year':
      return ['year']
    case 'EdgeOfMonth':
    case 'WeekdayOfMonth':
      return ['day']
    case 'Time':
    case 'QuarterHour':
      return ['time']
    case 'Keyword':
      return item.word === 'noon' || item.word === 'midnight' ? ['time'] : []
    case 'Offset':
    case 'Abbreviation':
    case 'NamedZone':
      return ['zone']
    case 'ZonedDateTime':
      return [item.date, item.time, item.zone].flatMap(written)
    case 'Timestamp':
      return ALL_FIELDS
    default:
      return []
  }
}

/** "+1 month" is a day, but "next month" is only a month. */
function counted(item: PhpItem): readonly Field[] {
  switch (item._tag) {
    case 'Keyword':
      if (item.word === 'noon' || item.word === 'midnight') return []
      return fieldsDownTo(item.word === 'now' ? 'second' : 'day')
    case 'Shift': {
      const { unit, inWords } = item
      if (CLOCK_UNITS.includes(unit)) return fieldsDownTo('second')
      return fieldsDownTo(inWords && (unit === 'year' || unit === 'month') ? unit : 'day')
    }
    case 'WeekShift':
      return fieldsDownTo('week')
    case 'Weekday':
    case 'WeekdayOfMonth':
    case 'EdgeOfMonth':
      return fieldsDownTo('day')
    default:
      return []
  }
}

export const settles = ({ items }: PhpExpression): readonly Field[] =>
  settledBy(items.flatMap(written), items.flatMap(counted))
