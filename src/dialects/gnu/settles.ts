import { fieldsDownTo } from '../../combinators/vocabulary/items.js'
import type { Field } from '../../core/dialect.js'
import { ALL_FIELDS, fieldsOfDate, settledBy } from '../../core/settling.js'
import type { GnuExpression, GnuItem } from './expression.js'

function written(item: GnuItem): readonly Field[] {
  switch (item._tag) {
    case 'PartialDate':
      return fieldsOfDate(item)
    case 'Year':
      return ['year']
    case 'Time':
      return ['time']
    case 'Offset':
    case 'ZoneWord':
      return ['zone']
    case 'Timestamp':
      return ALL_FIELDS
    default:
      return []
  }
}

/** "1 month" is a day, but "next month" is only a month. */
function counted(item: GnuItem): readonly Field[] {
  if (item._tag === 'Weekday') return fieldsDownTo('day')
  if (item._tag !== 'Shift') return []
  const { unit, wording } = item
  if (wording === 'now' || unit === 'hour' || unit === 'minute' || unit === 'second') {
    return fieldsDownTo('second')
  }
  return fieldsDownTo(wording === 'ordinal' && unit !== 'fortnight' ? unit : 'day')
}

export const settles = ({ tz, items }: GnuExpression): readonly Field[] =>
  settledBy([...items.flatMap(written), ...(tz ? (['zone'] as const) : [])], items.flatMap(counted))
