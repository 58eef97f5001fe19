/** The expressions of `php` and `gnu`. */
import * as t from 'io-ts'
import { TIME_UNITS } from '../combinators/index.js'
import type { GnuExpression, PhpExpression } from '../index.js'
import { between, count, node, nullable, oneOf, weekday, whole } from './basics.js'
import {
  abbreviation,
  looseTime,
  namedZone,
  offset,
  ordinalDate,
  partialDate,
  time,
  timestamp,
  weekDate,
} from './items.js'
import { offsetSeconds } from './values.js'

const phpItem = t.union(
  [
    partialDate,
    node('MonthDay', { month: between(1, 12), day: between(0, 31) }),
    ordinalDate,
    weekDate,
    node('Year', { year: whole }),
    looseTime,
    node('QuarterHour', { side: oneOf('back', 'front'), hour: between(0, 36) }),
    timestamp,
    offset,
    abbreviation,
    namedZone,
    node('ZonedDateTime', {
      date: partialDate,
      time: looseTime,
      zone: t.union([offset, abbreviation, namedZone]),
    }),
    node('IgnoredWord', { word: t.string }),
    node('Keyword', { word: oneOf('now', 'today', 'midnight', 'noon', 'tomorrow', 'yesterday') }),
    node('Shift', {
      amount: whole,
      unit: oneOf(...TIME_UNITS, 'fortnight', 'weekday', 'millisecond', 'microsecond'),
      inWords: t.boolean,
      splitsDecimal: t.boolean,
    }),
    node('WeekShift', { amount: between(-1, 1) }),
    node('Weekday', { weekday, nth: nullable(whole), inWords: t.boolean }),
    node('WeekdayOfMonth', { weekday, nth: between(-1, 12) }),
    node('EdgeOfMonth', { edge: oneOf('first', 'last') }),
    node('Ago', {}),
  ],
  'PhpItem',
)

/**
 * Checks a stored expression of `php`.
 *
 * @category Codecs
 */
export const phpExpression: t.Type<PhpExpression> = node('Php', { items: t.readonlyArray(phpItem) })

const gnuItem = t.union(
  [
    partialDate,
    node('Year', { year: count, assumedCentury: t.boolean }),
    time,
    offset,
    node('ZoneWord', {
      name: t.string,
      daylight: t.boolean,
      correction: nullable(offsetSeconds),
      beforeAgo: t.boolean,
    }),
    node('Weekday', { weekday, nth: nullable(whole) }),
    t.intersection([
      node('Shift', {
        amount: whole,
        nanoseconds: between(-999_999_999, 999_999_999),
        unit: oneOf(...TIME_UNITS, 'fortnight'),
        isBare: t.boolean,
      }),
      t.partial({ wording: oneOf('ago', 'count', 'ordinal', 'now') }),
    ]),
    timestamp,
  ],
  'GnuItem',
)

/**
 * Checks a stored expression of `gnu`.
 *
 * @category Codecs
 */
export const gnuExpression: t.Type<GnuExpression> = node('Gnu', {
  tz: nullable(node('TzSetting', { value: t.string })),
  items: t.readonlyArray(gnuItem),
})
