import { describeRecurrence, findZone, toISOString, wallOf, type Context, type Instant } from 'datelect'
import type { Value } from './dialects.js'
import { stretchesOf } from './timeline.js'

/** A context whose `now` is a `Date`. */
export type Clock = Context & { readonly now: Date }

function showWith(showInstant: (instant: Instant) => string, value: Value): string {
  switch (value._tag) {
    case 'Instant':
      return showInstant(value)
    case 'Recurrence':
      return describeRecurrence(value)
    case 'Infinity':
      return value.sign > 0 ? 'infinity' : '-infinity'
    case 'Interval':
    case 'OpenInterval':
    case 'RepeatingInterval': {
      const [first] = stretchesOf(value)
      if (!first) return 'no intervals'
      const repeats = value._tag === 'RepeatingInterval' ? `, ${value.count ?? 'endless'} in a row` : ''
      return [first.start, first.end].map((edge) => (edge ? showInstant(edge) : '..')).join(' / ') + repeats
    }
    default:
      return toISOString(value)
  }
}

/** In ISO 8601. */
export const show = (value: Value): string => showWith(toISOString, value)

// A wall time counts as UTC does, so a formatter for UTC shows the instant's own clock.
const IN_WORDS = new Intl.DateTimeFormat('en-GB', {
  weekday: 'short',
  day: 'numeric',
  month: 'short',
  year: 'numeric',
  hour: '2-digit',
  minute: '2-digit',
  timeZone: 'UTC',
})

function inWords(instant: Instant, homeZone: string): string {
  const wall = new Date(wallOf(instant) * 1000)
  // Intl would write a year before 1 without its sign, and throws beyond the range of a Date.
  if (!(wall.getUTCFullYear() > 0)) return toISOString(instant)
  const isHome = instant.zone === findZone(homeZone)?.name
  return isHome ? IN_WORDS.format(wall) : `${IN_WORDS.format(wall)} ${instant.zone}`
}

/** With the names of the day and the month, and of any zone but the context's. */
export const showInWords = (value: Value, { zone = 'UTC' }: Context): string =>
  showWith((instant) => inWords(instant, zone), value)
