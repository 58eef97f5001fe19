import {
  dateOf,
  epochOfWall,
  floorWall,
  secondOfDayOf,
  wallAt,
  wallOf,
  zoneOfInstant,
  type Instant,
  type PlainDate,
  type Recurrence,
  type WallTime,
  type Zone,
} from '../../core/index.js'
import { wallOfPlain } from '../../time/placing.js'
import { momentsOf } from '../../time/recurrence/instants.js'
import { standardRule, TOO_MANY_TIMES } from '../../time/recurrence/standard-rule.js'
import { sortedSet } from '../../time/recurrence/times.js'
import { assertValid, LAST_DAY, MAX_DATES } from '../../time/recurrence/validity.js'
import { SECONDS_PER_DAY } from '../../time/wall.js'
import type { RRuleDate } from './expression.js'
import { print } from './print.js'

/**
 * How `toRRule` writes a recurrence.
 *
 * @category Notations
 */
export interface RRuleOptions {
  /**
   * `'midnight'` gives lines that rrule.js can read. Whole days are written as midnights in their zone, since it
   * misreads dates, and DURATION is left out, since it throws on that line.
   */
  readonly allDay?: 'midnight' | undefined
}

const NOWHERE = { start: 0, end: 0 }

/** A later end than iCalendar can write is no different from its last second. */
const lastWall = (): WallTime => (LAST_DAY + 1) * SECONDS_PER_DAY - 1

/** With no zone, a date alone. */
function dateAt(wall: WallTime, zone: string | null): RRuleDate {
  const kept = Math.min(wall, lastWall())
  return { ...dateOf(kept), time: zone === null ? null : secondOfDayOf(kept), zone, span: NOWHERE }
}

/** Other programs know a fixed offset of whole hours as one of IANA's Etc zones, whose signs are reversed. */
function zoneId({ name }: Zone): string {
  const [, sign, hours] = /^([+-])(0\d|1[0-2]):00$/.exec(name) ?? []
  return sign ? `Etc/GMT${sign === '+' ? '-' : '+'}${Number(hours)}` : name
}

/** Past this many, the times of the days that are left out make the text too long to be of use. */
const MAX_EXCLUDED_TIMES = 400

/**
 * Other programs match an EXDATE with one occurrence, so a day that is left out is written as its occurrences.
 * Gives all the moments to leave out, or undefined if they are too many.
 */
function excludedMoments(recurrence: Recurrence, zone: Zone): number[] | undefined {
  const { added, excluded } = recurrence
  const moments = excluded.flatMap((each) => (each._tag === 'Instant' ? each.epochSeconds : []))
  const midnights = new Set(excluded.flatMap((each) => (each._tag === 'PlainDate' ? wallOfPlain(each) : [])))
  if (midnights.size === 0) return moments
  const most = Math.min(MAX_EXCLUDED_TIMES, MAX_DATES - added.length)
  const onThoseDays = added
    .map(({ epochSeconds }) => epochSeconds)
    .filter((moment) => midnights.has(floorWall(wallAt(zone, moment), 'day')))
  const between = momentsOf(recurrence)
  for (const midnight of midnights) {
    for (const moment of between(
      epochOfWall(zone, midnight),
      epochOfWall(zone, midnight + SECONDS_PER_DAY),
    )) {
      if (moments.length + onThoseDays.push(moment) > most) return undefined
    }
  }
  return [...moments, ...sortedSet(onThoseDays)]
}

/** The dates of a recurrence's lines. */
interface Dates {
  readonly start: RRuleDate
  readonly dateOfEnd: (until: Instant) => RRuleDate
  readonly added: RRuleDate[]
  readonly excluded: RRuleDate[]
}

function datesWithTimes(recurrence: Recurrence, zone: Zone): Dates {
  const { start, added, excluded } = recurrence
  const id = zoneId(zone)
  function dateOfMoment(moment: number): RRuleDate {
    const wall = wallAt(zone, moment)
    // A local time cannot name the second pass of a repeated hour.
    return epochOfWall(zone, wall) === moment ? dateAt(wall, id) : dateAt(moment, 'UTC')
  }
  const dateFor = (value: Instant | PlainDate): RRuleDate =>
    value._tag === 'PlainDate' ? dateAt(wallOfPlain(value), null) : dateOfMoment(value.epochSeconds)
  return {
    start: dateAt(wallOf(start), id),
    dateOfEnd: (until) => dateAt(until.epochSeconds, 'UTC'),
    added: added.map(dateFor),
    excluded: excludedMoments(recurrence, zone)?.map(dateOfMoment) ?? excluded.map(dateFor),
  }
}

function datesOfWholeDays({ start, added, excluded }: Recurrence, zone: Zone, asTimes: boolean): Dates {
  const id = asTimes ? zoneId(zone) : null
  const midnightOf = (value: Instant | PlainDate): WallTime =>
    value._tag === 'PlainDate' ? wallOfPlain(value) : floorWall(wallAt(zone, value.epochSeconds), 'day')
  const dateFor = (value: Instant | PlainDate): RRuleDate => dateAt(midnightOf(value), id)
  // rrule.js compares UNTIL with the wall clock, and others with the moment. The later of the two suits both.
  const endAt = (midnight: WallTime): RRuleDate =>
    asTimes ? dateAt(Math.max(midnight, epochOfWall(zone, midnight)), 'UTC') : dateAt(midnight, null)
  return {
    start: dateAt(wallOf(start), id),
    dateOfEnd: (until) => endAt(midnightOf(until)),
    added: added.map(dateFor),
    excluded: excluded.map(dateFor),
  }
}

/**
 * A recurrence as iCalendar lines, which `rrule` reads back: DTSTART, any DURATION, RRULE, and any RDATE and EXDATE.
 * They are joined with "\n" and are not folded.
 *
 * @throws TypeError for a value that the `recurrence` codec would refuse.
 * @category Notations
 * @example
 * ```ts
 * import { rrule, toRRule } from 'datelect'
 *
 * const fridays = rrule.evaluate({ now: new Date('2024-06-05T09:00Z') })('freq=weekly;byday=fr')
 * fridays._tag === 'Right' && toRRule(fridays.right) // => 'DTSTART:20240607T090000Z\nRRULE:FREQ=WEEKLY;BYDAY=FR'
 * ```
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- an optional parameter would refuse `map`'s index
export function toRRule(recurrence: Recurrence, options: RRuleOptions | undefined): string
// This one stays last, since `rules.map(toRRule)` takes its type from the last signature.
/** A recurrence as iCalendar lines, with whole days written as dates. */
export function toRRule(recurrence: Recurrence): string
export function toRRule(recurrence: Recurrence, options?: RRuleOptions): string {
  assertValid(recurrence)
  const standard = standardRule(recurrence.rule, wallOf(recurrence.start))
  if (!standard) throw new TypeError(TOO_MANY_TIMES)
  const { allDay, duration } = recurrence
  const zone = zoneOfInstant(recurrence.start)
  const asTimes = options?.allDay === 'midnight'
  const { dateOfEnd, ...dates } = allDay
    ? datesOfWholeDays(recurrence, zone, asTimes)
    : datesWithTimes(recurrence, zone)
  const { until, ...parts } = standard
  return print({
    _tag: 'RRule',
    ...dates,
    ...(duration &&
      !asTimes && { duration: { days: duration.days, seconds: duration.seconds, span: NOWHERE } }),
    rule: { ...parts, ...(until && { until: dateOfEnd(until) }), span: NOWHERE },
    span: NOWHERE,
  })
}
