import type { Either } from 'fp-ts/lib/Either.js'
import { changeBetween, epochOfWall } from '../clock-change.js'
import { wallOf, zoneOfInstant, type Instant } from '../instant.js'
import { SECONDS_PER_DAY, type WallTime } from '../wall.js'
import type { Zone } from '../zone.js'
import { scheduleOf, wallsBetween } from './schedule.js'
import { standardRule, TOO_MANY_TIMES } from './standard-rule.js'
import { faultOfRule, hasFourDigitYear, withoutRepeats } from './validity.js'
import type { Recurrence, RecurrenceRule } from './value.js'

/**
 * Why a rule makes no recurrence. It has no span, since it blames no text.
 *
 * @category Errors
 */
export interface NoRecurrence {
  readonly _tag: 'NoRecurrence'
  /** RFC 5545 cannot say it; it fits no date, as 30 February does not; or it ends before its first. */
  readonly reason: 'invalid' | 'never' | 'ended'
  readonly message: string
}

export const NEVER = 'No date from the start to the year 9999 fits the rule.'
export const ENDED = 'The rule ends before its first occurrence.'

/** A recurrence's `start`. A skipped 2:30 keeps the old offset, so that later days still take 2:30 from it. */
export function startAt(zone: Zone, wall: WallTime): Instant {
  const epochSeconds = epochOfWall(zone, wall)
  return { _tag: 'Instant', epochSeconds, nanosecond: 0, offsetSeconds: wall - epochSeconds, zone: zone.name }
}

/** The first time that a rule gives when it runs from `from`, whatever its end. */
export function firstTimeOf(rule: RecurrenceRule, from: Instant): Instant | undefined {
  if (!hasFourDigitYear(wallOf(from))) return undefined
  const zone = zoneOfInstant(from)
  for (const wall of wallsBetween(scheduleOf(rule, wallOf(from)), wallOf(from), Infinity)) {
    const start = startAt(zone, wall)
    // In the second pass of a repeated hour, the times still to come on the clock have already been.
    if (start.epochSeconds >= from.epochSeconds) return start
  }
  return undefined
}

/**
 * A time that the clocks have just skipped, and that is still to come. If they skip from 0:00 to 1:00, the day
 * starts at 1:00, and a daily 0:30 is half an hour ahead.
 */
function skippedTimeAhead(rule: RecurrenceRule, from: Instant): Instant | undefined {
  const zone = zoneOfInstant(from)
  const change = changeBetween(zone, from.epochSeconds - SECONDS_PER_DAY, from.epochSeconds)
  if (!change || from.offsetSeconds !== change.after) return undefined
  const earliest = from.epochSeconds + change.before
  const endOfGap = change.at + change.after
  const schedule = scheduleOf(rule, wallOf(from), earliest)
  const [skipped] = wallsBetween(schedule, earliest, endOfGap)
  if (skipped === undefined) return undefined
  // Starting there must not bring back a time that is over, and gains nothing if the rule gives that moment anyway.
  const moved = skipped + change.after - change.before
  const [over] = wallsBetween(schedule, endOfGap, wallOf(from))
  const [same] = wallsBetween(schedule, moved, moved + 1)
  return (over ?? same) === undefined ? startAt(zone, skipped) : undefined
}

const refuse = (reason: NoRecurrence['reason'], message: string): Either<NoRecurrence, never> => ({
  _tag: 'Left',
  left: { _tag: 'NoRecurrence', reason, message },
})

/**
 * The recurrence that starts at the first time at or after `from` that fits the rule's lists. The interval counts
 * from there, so "every other Friday" starts on the coming one. `from` also gives the zone, and what the rule
 * leaves open, such as the time of day.
 *
 * @category Values
 * @example
 * ```ts
 * import { iso, recurrenceOf, toISOString } from 'datelect'
 *
 * const saturday = iso.evaluate({ now: new Date() })('2024-06-08T12:00')
 * const rule = { frequency: 'week', interval: 2, weekdays: [{ weekday: 5 }], times: [9 * 3600] } as const
 * const fridays = saturday._tag === 'Right' ? recurrenceOf(rule, saturday.right) : saturday
 * fridays._tag === 'Right' && toISOString(fridays.right.start) // => '2024-06-14T09:00:00+00:00'
 * ```
 */
export function recurrenceOf(rule: RecurrenceRule, from: Instant): Either<NoRecurrence, Recurrence> {
  const fault = faultOfRule(rule)
  if (fault) return refuse('invalid', fault)
  const everyPeriod = { ...rule, interval: 1 }
  const start = skippedTimeAhead(everyPeriod, from) ?? firstTimeOf(everyPeriod, from)
  if (!start) return refuse('never', NEVER)
  if (rule.until && rule.until.epochSeconds < start.epochSeconds) return refuse('ended', ENDED)
  if (!standardRule(rule, wallOf(start))) return refuse('invalid', TOO_MANY_TIMES)
  return {
    _tag: 'Right',
    right: { _tag: 'Recurrence', start, allDay: false, rule: withoutRepeats(rule), added: [], excluded: [] },
  }
}
