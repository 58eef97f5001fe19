import * as t from 'io-ts'
import type { Infinite, Instant, Interval, OpenInterval, RepeatingInterval } from '../index.js'
import { compareInstants, instantAt } from '../time/instant.js'
import { UTC } from '../time/zone.js'
import { between, count, nanosecond, nullable, refined, whole } from './basics.js'

const direction = t.union([t.literal(1), t.literal(-1)])

/** POSIX rules allow a week either way. */
export const offsetSeconds = between(-612_000, 612_000)

/** The offset is not checked against the zone, whose rules may have changed since the instant was stored. */
export const instant: t.Type<Instant> = refined(
  t.type({ _tag: t.literal('Instant'), epochSeconds: whole, nanosecond, offsetSeconds, zone: t.string }),
  'Instant',
  (value) => value.zone !== '' && instantAt(UTC, value.epochSeconds, value.nanosecond) !== undefined,
)

export const infinite: t.Type<Infinite> = t.type({ _tag: t.literal('Infinity'), sign: direction }, 'Infinity')

export const interval: t.Type<Interval> = refined(
  t.type({ _tag: t.literal('Interval'), start: instant, end: instant }),
  'Interval',
  ({ start, end }) => compareInstants(start, end) < 0,
)

export const openInterval: t.Type<OpenInterval> = t.union(
  [
    t.type({ _tag: t.literal('OpenInterval'), start: instant, end: t.null }),
    t.type({ _tag: t.literal('OpenInterval'), start: t.null, end: instant }),
  ],
  'OpenInterval',
)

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
