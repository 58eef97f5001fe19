/**
 * The values that a dialect could give on this machine. This asks more than the codecs for stored JSON do,
 * which trust a zone that they do not know: these values come from text that anyone may have typed.
 */
import * as t from 'io-ts'
import type { AnyValue } from '../compare/dialects.js'
import type { Instant, Period, Recurrence } from '../index.js'
import type { Task } from '../phrases/tasks/expression.js'
import { NANOSECONDS_PER_SECOND, wallOf, zoneOfInstant } from '../time/instant.js'
import { startAt } from '../time/recurrence/start.js'
import { SECONDS_PER_DAY } from '../time/wall.js'
import { fixedZone, namedZone } from '../time/zone.js'
import { recurrence } from './recurrence.js'
import { task } from './task.js'
import * as values from './values.js'

export type PossibleValue = AnyValue | Task

const anyValue: t.Type<PossibleValue> = t.union([
  recurrence,
  task,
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

/** A start that the clocks skip has the offset from before the change. */
const isPossibleStart = (start: Instant): boolean =>
  agreesWithZone(start) ||
  (agreesWithZone({ ...start, epochSeconds: start.epochSeconds - SECONDS_PER_DAY }) &&
    startAt(zoneOfInstant(start), wallOf(start)).epochSeconds === start.epochSeconds)

const isPossibleRecurrence = ({ start, rule, added, excluded }: Recurrence): boolean =>
  isPossibleStart(start) && [...(rule.until ? [rule.until] : []), ...added, ...excluded].every(isConsistent)

/** Between two times with fractions, the nanoseconds of a period may be negative. */
const movesForward = ({ months, days, seconds, nanoseconds }: Period): boolean =>
  Math.abs(nanoseconds) < NANOSECONDS_PER_SECOND &&
  months + days + seconds + nanoseconds / NANOSECONDS_PER_SECOND > 0

function isConsistent(value: PossibleValue): boolean {
  switch (value._tag) {
    case 'Instant':
      return agreesWithZone(value)
    case 'Interval':
    case 'OpenInterval':
      return [value.start, value.end].every((edge) => edge === null || agreesWithZone(edge))
    case 'RepeatingInterval':
      return isConsistent(value.first) && movesForward(value.period)
    case 'Recurrence':
      return isPossibleRecurrence(value)
    case 'Task':
      return [value.when, value.deadline].every((part) => part === null || isConsistent(part))
    default:
      return true
  }
}

export const isPossibleValue = (input: unknown): input is PossibleValue =>
  anyValue.is(input) && isConsistent(input)
