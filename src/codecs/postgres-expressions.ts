/** The expressions of PostgreSQL's five types. */
import * as t from 'io-ts'
import { secondOfDay } from '../combinators/vocabulary/items.js'
import { checkCalendarDate } from '../combinators/vocabulary/validity.js'
import type { PostgresDurationExpression, PostgresExpression, PostgresTimeExpression } from '../index.js'
import { SECONDS_PER_DAY } from '../time/wall.js'
import { between, count, node, nullable, oneOf, refined, span, weekday, whole } from './basics.js'
import { abbreviation, looseTime, namedZone, offset, ordinalDate, partialDate } from './items.js'
import { offsetSeconds } from './values.js'

const wholeDate = refined(
  partialDate,
  'a whole date',
  (date) =>
    date.year !== null &&
    checkCalendarDate(date.year, date.month ?? 0, date.day ?? 0, date.span) === undefined,
)

const posixZone = t.intersection([
  node('PosixZone', { standardSeconds: offsetSeconds, daylightSeconds: nullable(offsetSeconds) }),
  t.partial({ abbreviation: t.string }),
])

const zone = nullable(t.union([offset, abbreviation, namedZone, posixZone]))
const meridian = nullable(oneOf('am', 'pm'))

const fields = t.intersection([
  node('Fields', {
    date: t.union([
      wholeDate,
      ordinalDate,
      node('JulianDay', { day: count }),
      node('NamedDay', { word: oneOf('now', 'today', 'tomorrow', 'yesterday') }),
    ]),
    time: nullable(looseTime),
    zone,
    daylight: t.boolean,
    meridian,
    era: nullable(oneOf('AD', 'BC')),
    weekday: nullable(t.type({ weekday, span })),
  }),
  t.partial({ isRange: t.literal(true) }),
])

/**
 * Checks a stored expression of `postgres`.
 *
 * @category Codecs
 */
export const postgresExpression: t.Type<PostgresExpression> = t.union(
  [
    fields,
    node('Special', { word: oneOf('epoch', 'infinity', '-infinity'), ignored: t.readonlyArray(span) }),
  ],
  'PostgresExpression',
)

/**
 * Checks a stored expression of `postgresDate`.
 *
 * @category Codecs
 */
export const postgresDateExpression: t.Type<PostgresExpression> = postgresExpression

/**
 * Checks a stored expression of `postgresTimestamp`.
 *
 * @category Codecs
 */
export const postgresTimestampExpression: t.Type<PostgresExpression> = postgresExpression

const timeOfDay = refined(
  looseTime,
  'a time up to 24:00',
  (time) => secondOfDay(time) + time.nanosecond / 1e9 <= SECONDS_PER_DAY,
)

/**
 * Checks a stored expression of `postgresTime`.
 *
 * @category Codecs
 */
export const postgresTimeExpression: t.Type<PostgresTimeExpression> = node('TimeFields', {
  time: t.union([timeOfDay, node('Now', {})]),
  meridian,
  zone,
  ignored: t.readonlyArray(span),
})

const ISO_UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second', 'microsecond'] as const

const quantity = t.union([
  node('Quantity', {
    amount: refined(t.string, 'a decimal', (text) => /^-?\d+(?:\.\d+)?$/.test(text)),
    unit: oneOf(...ISO_UNITS, 'millennium', 'century', 'decade', 'millisecond'),
  }),
  node('YearsAndMonths', { months: whole }),
  refined(
    node('ElapsedTime', { seconds: whole, nanoseconds: between(-999_999_999, 999_999_999) }),
    'ElapsedTime',
    ({ seconds, nanoseconds }) => seconds * nanoseconds >= 0,
  ),
])

const isoQuantity = node('IsoQuantity', {
  amount: refined(t.number, 'a finite number', Number.isFinite),
  unit: oneOf(...ISO_UNITS),
})

/**
 * Checks a stored expression of `postgresDuration`.
 *
 * @category Codecs
 */
export const postgresDurationExpression: t.Type<PostgresDurationExpression> = t.union(
  [
    node('Quantities', { items: t.readonlyArray(quantity), ago: t.boolean, ignored: t.readonlyArray(span) }),
    node('IsoQuantities', { items: t.readonlyArray(isoQuantity) }),
  ],
  'PostgresDurationExpression',
)
