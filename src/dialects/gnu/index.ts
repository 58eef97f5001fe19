import { defineDialect } from '../../core/define.js'
import type { Dialect, Field } from '../../core/dialect.js'
import { oneOf } from '../../core/options.js'
import type { Instant } from '../../time/instant.js'
import { fieldsDownTo } from '../../combinators/vocabulary/items.js'
import { ALL_FIELDS, fieldsOfDate, settledBy } from '../../core/settling.js'
import type { GnuExpression, GnuItem, GnuOptions } from './expression.js'
import { embedded, grammar, prose, trailing } from './grammar/index.js'
import { print } from './print.js'
import { reduce } from './reduce.js'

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

const settles = ({ tz, items }: GnuExpression): readonly Field[] =>
  settledBy([...items.flatMap(written), ...(tz ? (['zone'] as const) : [])], items.flatMap(counted))

export type {
  GnuExpression,
  GnuItem,
  GnuOptions,
  GnuUnit,
  Shift as GnuShift,
  TzSetting as GnuTzSetting,
  Weekday as GnuWeekday,
  Year as GnuYear,
  ZoneWord as GnuZoneWord,
} from './expression.js'

/**
 * GNU `date -d`.
 *
 * @category Notations
 * @example
 * ```ts
 * import { gnu, toISOString } from 'datelect'
 *
 * const result = gnu.evaluate({ now: new Date('2024-06-05T10:20Z') })('TZ="Asia/Tokyo" next friday 9am')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-06-07T09:00:00+09:00'
 * ```
 */
export const gnu: Dialect<GnuExpression, Instant, GnuOptions> = /* @__PURE__ */ defineDialect({
  tags: ['Gnu'],
  options: {
    edition: /* @__PURE__ */ oneOf('current', 'classic'),
    version: /* @__PURE__ */ oneOf('9.1', '9.11'),
  },
  grammar,
  trailing,
  embedded,
  prose,
  neighbours: () => ({ english: true }),
  settles,
  reduce,
  print,
})
