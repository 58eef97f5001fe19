import {
  describeRecurrence,
  findZone,
  toISOString,
  wallOf,
  type Context,
  type Instant,
  type PlainDate,
} from 'datelect'
import type { Value } from './dialects.js'
import { stretchesOf } from './timeline.js'

/** A context whose `now` is a `Date`. */
export type Clock = Context & { readonly now: Date }

interface Style {
  readonly showInstant: (instant: Instant) => string
  readonly showDate: (date: PlainDate) => string
}

function showWith(style: Style, value: Value): string {
  const { showInstant, showDate } = style
  switch (value._tag) {
    case 'Instant':
      return showInstant(value)
    case 'Recurrence':
      return describeRecurrence(value)
    case 'Task': {
      const when = value.when ? [showWith(style, value.when)] : []
      const deadline = value.deadline ? [`due ${showWith(style, value.deadline)}`] : []
      return [value.title, ...when, ...deadline].filter(Boolean).join(' · ')
    }
    case 'PlainDate':
      return showDate(value)
    case 'Infinity':
      return value.sign > 0 ? 'infinity' : '-infinity'
    case 'Interval':
    case 'OpenInterval':
    case 'RepeatingInterval': {
      const [first] = stretchesOf(value)
      if (!first) return 'no intervals'
      if (!first.start && first.end) return `before ${showInstant(first.end)}`
      if (first.start && !first.end) return `from ${showInstant(first.start)}`
      const repeats = value._tag === 'RepeatingInterval' ? `, ${value.count ?? 'endless'} in a row` : ''
      return [first.start, first.end].map((edge) => (edge ? showInstant(edge) : '..')).join(' / ') + repeats
    }
    default:
      return toISOString(value)
  }
}

/** In ISO 8601. */
export const show = (value: Value): string =>
  showWith({ showInstant: toISOString, showDate: toISOString }, value)

// A wall time counts as UTC does, so a formatter for UTC shows the instant's own clock.
const DAY = { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric', timeZone: 'UTC' } as const
const DAY_IN_WORDS = new Intl.DateTimeFormat('en-GB', DAY)
const IN_WORDS = new Intl.DateTimeFormat('en-GB', { ...DAY, hour: '2-digit', minute: '2-digit' })

function dateInWords(date: PlainDate): string {
  const midnight = new Date(toISOString(date))
  return midnight.getUTCFullYear() > 0 ? DAY_IN_WORDS.format(midnight) : toISOString(date)
}

function inWords(instant: Instant, homeZone: string): string {
  const wall = new Date(wallOf(instant) * 1000)
  // Intl would write a year before 1 without its sign, and throws beyond the range of a Date.
  if (!(wall.getUTCFullYear() > 0)) return toISOString(instant)
  const isHome = instant.zone === findZone(homeZone)?.name
  return isHome ? IN_WORDS.format(wall) : `${IN_WORDS.format(wall)} ${instant.zone}`
}

/** With the names of the day and the month, and of any zone but the context's. */
export const showInWords = (value: Value, { zone = 'UTC' }: Context): string =>
  showWith({ showInstant: (instant) => inWords(instant, zone), showDate: dateInWords }, value)
