import { occurrences, rrule, toISOString } from '../../src/index.js'
import { at, rightOf } from './answers.js'

/** A Wednesday. */
export const JUNE_2024 = at('2024-06-05T10:20:30Z')

export const recurrenceFrom = (text, context = JUNE_2024) => rightOf(rrule.evaluate(context)(text))

export function take(items, most) {
  const taken = []
  for (const item of items) if (taken.push(item) === most) break
  return taken
}

/** The first occurrences, without seconds and offsets that are zero. */
export const listOf = (recurrence, most = 20, options?) =>
  take(occurrences(recurrence, options), most).map((instant) =>
    toISOString(instant)
      .replace(/(T\d\d:\d\d):00/, '$1')
      .replace('+00:00', ''),
  )

export const secondsOf = (recurrence, most, options?) =>
  take(occurrences(recurrence, options), most).map(({ epochSeconds }) => epochSeconds)

const DAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU']

export const FREQUENCIES = ['YEARLY', 'MONTHLY', 'WEEKLY', 'DAILY', 'HOURLY', 'MINUTELY', 'SECONDLY']

/** A rule that RFC 5545 allows, with no end. Its times of day keep clear of the night, when clocks change. */
export function drawRule(random, frequency = random.pick(FREQUENCIES)) {
  const { between, chance, pick } = random
  const list = (draw, most = 3) => [...new Set(Array.from({ length: between(1, most) }, draw))].join()
  const signed = (max) => () => between(1, max) * (chance(0.3) ? -1 : 1)
  const isLong = frequency === 'YEARLY' || frequency === 'MONTHLY'
  const parts = {}
  if (chance(0.4)) parts.INTERVAL = pick([2, 3, 4, 5, 6, 7, 12, 15])
  if (chance(0.25)) parts.BYMONTH = list(() => between(1, 12), 6)
  const days = pick(['none', 'weekdays', 'weekdays', 'nth', 'monthDays', 'both', 'yearDays', 'weeks'])
  if (days === 'weeks' && frequency === 'YEARLY') parts.BYWEEKNO = list(signed(52))
  if (days === 'yearDays' && frequency === 'YEARLY') parts.BYYEARDAY = list(signed(366), 6)
  if (['monthDays', 'both'].includes(days) && frequency !== 'WEEKLY') parts.BYMONTHDAY = list(signed(31), 5)
  if (['weekdays', 'both', 'weeks'].includes(days)) parts.BYDAY = list(() => pick(DAYS), 5)
  if (days === 'nth' && isLong) {
    parts.BYDAY = list(() => signed(frequency === 'YEARLY' && !parts.BYMONTH ? 52 : 5)() + pick(DAYS))
  }
  if (chance(0.35)) parts.BYHOUR = list(() => between(5, 22))
  if (chance(0.3)) parts.BYMINUTE = list(() => between(0, 59))
  if (chance(0.15)) parts.BYSECOND = list(() => between(0, 59))
  if (chance(0.25) && Object.keys(parts).some((name) => name.startsWith('BY'))) {
    parts.BYSETPOS = list(signed(3), 2)
  }
  if (chance(0.3)) parts.WKST = pick(DAYS)
  return Object.entries({ FREQ: frequency, ...parts })
    .map((part) => part.join('='))
    .join(';')
}

/** A DTSTART line in the daytime. */
export function drawStart({ between }, zone) {
  const two = (min, max) => String(between(min, max)).padStart(2, '0')
  const time = `20${two(0, 30)}${two(1, 12)}${two(1, 28)}T${two(5, 22)}${two(0, 59)}00`
  return zone === 'UTC' ? `DTSTART:${time}Z` : `DTSTART;TZID=${zone}:${time}`
}
