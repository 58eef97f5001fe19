import * as t from 'io-ts'
import type {
  Duration,
  Infinite,
  Instant,
  Interval,
  OpenInterval,
  PlainDate,
  PlainDateTime,
  PlainTime,
  RepeatingInterval,
} from '../index.js'
import { daysInMonth, type CivilDate } from '../time/calendar.js'
import { compareInstants, instantAt } from '../time/instant.js'
import { UTC } from '../time/zone.js'
import { between, count, nanosecond, nullable, refined, whole } from './basics.js'

const direction = t.union([t.literal(1), t.literal(-1)])

/** POSIX rules allow a week either way. */
export const offsetSeconds = between(-612_000, 612_000)

/**
 * The offset is not checked against the zone, whose rules may have changed since the instant was stored.
 *
 * @category Codecs
 */
export const instant: t.Type<Instant> = refined(
  t.type({ _tag: t.literal('Instant'), epochSeconds: whole, nanosecond, offsetSeconds, zone: t.string }),
  'Instant',
  (value) => value.zone !== '' && instantAt(UTC, value.epochSeconds, value.nanosecond) !== undefined,
)

/**
 * Checks a stored `Infinite`.
 *
 * @category Codecs
 */
export const infinite: t.Type<Infinite> = t.type({ _tag: t.literal('Infinity'), sign: direction }, 'Infinity')

/**
 * Checks a stored `Interval`, whose start must come before its end.
 *
 * @category Codecs
 */
export const interval: t.Type<Interval> = refined(
  t.type({ _tag: t.literal('Interval'), start: instant, end: instant }),
  'Interval',
  ({ start, end }) => compareInstants(start, end) < 0,
)

/**
 * Checks a stored `OpenInterval`, which has exactly one end.
 *
 * @category Codecs
 */
export const openInterval: t.Type<OpenInterval> = t.union(
  [
    t.type({ _tag: t.literal('OpenInterval'), start: instant, end: t.null }),
    t.type({ _tag: t.literal('OpenInterval'), start: t.null, end: instant }),
  ],
  'OpenInterval',
)

/**
 * Checks a stored `RepeatingInterval`.
 *
 * @category Codecs
 */
export const repeatingInterval: t.Type<RepeatingInterval> = t.type(
  {
    _tag: t.literal('RepeatingInterval'),
    first: interval,
    count: nullable(count),
    period: t.type({ months: count, days: count, seconds: count, nanoseconds: whole }),
    direction,
  },
  'RepeatingInterval',
)

const countable = refined(t.number, 'a whole number below 2^53', Number.isSafeInteger)

/**
 * Checks a stored `Duration`.
 *
 * @category Codecs
 */
export const duration: t.Type<Duration> = refined(
  t.type({
    _tag: t.literal('Duration'),
    months: countable,
    days: countable,
    seconds: countable,
    nanoseconds: between(-999_999_999, 999_999_999),
  }),
  'Duration',
  ({ seconds, nanoseconds }) => seconds * nanoseconds >= 0,
)

/** The years of a `Date`. */
const dateFields = { year: between(-271_821, 275_760), month: between(1, 12), day: between(1, 31) }

const timeFields = { hour: between(0, 23), minute: between(0, 59), second: between(0, 59), nanosecond }

const isOnCalendar = ({ year, month, day }: CivilDate): boolean => day <= daysInMonth(year, month)

/**
 * Checks a stored `PlainDate`, which must be on the calendar.
 *
 * @category Codecs
 */
export const plainDate: t.Type<PlainDate> = refined(
  t.type({ _tag: t.literal('PlainDate'), ...dateFields }),
  'PlainDate',
  isOnCalendar,
)

/**
 * Checks a stored `PlainTime`, up to 24:00:00.
 *
 * @category Codecs
 */
export const plainTime: t.Type<PlainTime> = refined(
  t.type({ _tag: t.literal('PlainTime'), ...timeFields, hour: between(0, 24) }),
  'PlainTime',
  (time) => time.hour < 24 || time.minute + time.second + time.nanosecond === 0,
)

/**
 * Checks a stored `PlainDateTime`, which must be on the calendar.
 *
 * @category Codecs
 */
export const plainDateTime: t.Type<PlainDateTime> = refined(
  t.type({ _tag: t.literal('PlainDateTime'), ...dateFields, ...timeFields }),
  'PlainDateTime',
  isOnCalendar,
)
