import {
  dateOf,
  epochOfWall,
  secondOfDayOf,
  wallAt,
  wallOf,
  wallTime,
  zoneOfInstant,
  type Instant,
  type PlainDate,
  type Recurrence,
  type WallTime,
  type Zone,
} from '../../core/index.js'
import { instantsOf } from '../../time/recurrence/instants.js'
import { standardRule, TOO_MANY_TIMES } from '../../time/recurrence/standard-rule.js'
import { assertValid, LAST_DAY } from '../../time/recurrence/validity.js'
import { SECONDS_PER_DAY } from '../../time/wall.js'
import type { RRuleDate } from './expression.js'
import { print } from './print.js'

const NOWHERE = { start: 0, end: 0 }

/** A later end than iCalendar can write is no different from its last second. */
const lastWall = (): WallTime => (LAST_DAY + 1) * SECONDS_PER_DAY - 1

function dateAt(wall: WallTime, zone: string | null): RRuleDate {
  const kept = Math.min(wall, lastWall())
  return { ...dateOf(kept), time: zone === null ? null : secondOfDayOf(kept), zone, span: NOWHERE }
}

/** Other programs know a fixed offset of whole hours as one of IANA's Etc zones, whose signs are reversed. */
function zoneId({ name }: Zone): string {
  const [, sign, hours] = /^([+-])(0\d|1[0-2]):00$/.exec(name) ?? []
  return sign ? `Etc/GMT${sign === '+' ? '-' : '+'}${Number(hours)}` : name
}

/** At 16 characters each, this many leave room in the 10,000 that a dialect reads. */
const MAX_EXCLUDED_TIMES = 400

/**
 * Other programs match an EXDATE with one occurrence, so a day that is left out is written as its occurrences.
 * Only where those are too many does it stay a date.
 */
function exclusionsOf(recurrence: Recurrence, zone: Zone): readonly (Instant | PlainDate)[] {
  const whole = { ...recurrence, excluded: [] }
  const instants = recurrence.excluded.filter((each) => each._tag === 'Instant')
  for (const date of recurrence.excluded.filter((each) => each._tag === 'PlainDate')) {
    const midnight = wallTime(date.year, date.month, date.day)
    const end = epochOfWall(zone, midnight + SECONDS_PER_DAY)
    for (const instant of instantsOf(whole, epochOfWall(zone, midnight))) {
      if (instant.epochSeconds >= end) break
      if (instants.push(instant) > MAX_EXCLUDED_TIMES) return recurrence.excluded
    }
  }
  return instants
}

/**
 * A recurrence as iCalendar lines, which `rrule` reads back: DTSTART and RRULE, then any RDATE and EXDATE. They are
 * joined with "\n" and are not folded.
 *
 * @throws TypeError for a value that the `recurrence` codec would refuse.
 * @example
 * ```ts
 * import { rrule, toRRule } from 'datelect'
 *
 * const fridays = rrule.evaluate({ now: new Date('2024-06-05T09:00Z') })('freq=weekly;byday=fr')
 * fridays._tag === 'Right' && toRRule(fridays.right) // => 'DTSTART:20240607T090000Z\nRRULE:FREQ=WEEKLY;BYDAY=FR'
 * ```
 */
export function toRRule(recurrence: Recurrence): string {
  assertValid(recurrence)
  const { start, allDay, added } = recurrence
  const standard = standardRule(recurrence.rule, wallOf(start))
  if (!standard) throw new TypeError(TOO_MANY_TIMES)
  const { until, ...parts } = standard
  const zone = zoneOfInstant(start)
  const id = allDay ? null : zoneId(zone)

  function dateFor(value: Instant | PlainDate): RRuleDate {
    if (value._tag === 'PlainDate') return dateAt(wallTime(value.year, value.month, value.day), null)
    const wall = wallAt(zone, value.epochSeconds)
    // A local time cannot name the second pass of a repeated hour.
    const isNameable = allDay || epochOfWall(zone, wall) === value.epochSeconds
    return isNameable ? dateAt(wall, id) : dateAt(value.epochSeconds, 'UTC')
  }

  const end = until && { until: allDay ? dateFor(until) : dateAt(until.epochSeconds, 'UTC') }
  return print({
    _tag: 'RRule',
    start: dateAt(wallOf(start), id),
    rule: { ...parts, ...end, span: NOWHERE },
    added: added.map(dateFor),
    excluded: (allDay ? recurrence.excluded : exclusionsOf(recurrence, zone)).map(dateFor),
    span: NOWHERE,
  })
}
