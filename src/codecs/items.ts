/** Codecs for the pieces that several dialects' expressions share. */
import * as t from 'io-ts'
import type { DateTime } from '../combinators/index.js'
import { isWholeDay } from '../combinators/vocabulary/iso.js'
import { checkDate } from '../combinators/vocabulary/validity.js'
import { between, count, nanosecond, node, nullable, refined, whole } from './basics.js'
import { offsetSeconds } from './values.js'

/** PHP's zeroth month and day are in range. */
export const partialDate = node('PartialDate', {
  year: nullable(whole),
  month: nullable(between(0, 12)),
  day: nullable(between(0, 31)),
  assumedCentury: t.boolean,
  assumedOrder: t.boolean,
})

export const weekDate = node('WeekDate', {
  year: whole,
  week: between(1, 53),
  weekday: nullable(between(0, 7)),
})
export const ordinalDate = node('OrdinalDate', { year: whole, dayOfYear: between(1, 366) })

/** Some engines let each field run over. */
export const looseTime = node('Time', {
  hour: count,
  minute: nullable(count),
  second: nullable(count),
  nanosecond,
})

export const time = node('Time', {
  hour: between(0, 24),
  minute: nullable(between(0, 59)),
  second: nullable(between(0, 59)),
  nanosecond,
})

export const offset = node('Offset', { seconds: offsetSeconds })
export const namedZone = node('NamedZone', { name: t.string })
export const abbreviation = node('Abbreviation', { name: t.string })
export const timestamp = node('Timestamp', { epochSeconds: whole, nanosecond })

const calendarDate = refined(
  node('CalendarDate', { year: whole, month: nullable(whole), day: nullable(whole) }),
  'CalendarDate',
  ({ month, day }) => month !== null || day === null,
)

export const dateTime: t.Type<DateTime> = refined(
  node('DateTime', {
    date: t.union([calendarDate, weekDate, ordinalDate]),
    time: nullable(time),
    offset: nullable(t.union([offset, node('Zulu', {})])),
    zone: nullable(namedZone),
  }),
  'DateTime',
  ({ date, time: clock }) => checkDate(date) === undefined && (clock === null || isWholeDay(date)),
)
