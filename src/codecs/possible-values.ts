/**
 * The values that a dialect could give on this machine. This asks more than the codecs for stored JSON do,
 * which trust a zone that they do not know: these values come from text that anyone may have typed.
 */
import * as t from 'io-ts'
import type { AnyValue } from '../forms/registry.js'
import type { Instant, Period } from '../index.js'
import { NANOSECONDS_PER_SECOND } from '../time/instant.js'
import { fixedZone, namedZone } from '../time/zone.js'
import * as values from './values.js'

const anyValue: t.Type<AnyValue> = t.union([
  values.instant,
  values.infinite,
  values.interval,
  values.openInterval,
  values.repeatingInterval,
  values.duration,
  values.plainDate,
  values.plainTime,
  values.plainDateTime,
])

function agreesWithZone({ epochSeconds, offsetSeconds, zone }: Instant): boolean {
  const rules = namedZone(zone) ?? fixedZone(offsetSeconds)
  return rules.name === zone && rules.offsetAt(epochSeconds) === offsetSeconds
}

/** Between two times with fractions, the nanoseconds of a period may be negative. */
const movesForward = ({ months, days, seconds, nanoseconds }: Period): boolean =>
  Math.abs(nanoseconds) < NANOSECONDS_PER_SECOND &&
  months + days + seconds + nanoseconds / NANOSECONDS_PER_SECOND > 0

function isConsistent(value: AnyValue): boolean {
  switch (value._tag) {
    case 'Instant':
      return agreesWithZone(value)
    case 'Interval':
    case 'OpenInterval':
      return [value.start, value.end].every((edge) => edge === null || agreesWithZone(edge))
    case 'RepeatingInterval':
      return isConsistent(value.first) && movesForward(value.period)
    default:
      return true
  }
}

export const isPossibleValue = (input: unknown): input is AnyValue =>
  anyValue.is(input) && isConsistent(input)
