import { findZone, instantAt, occurrences, toInstant, wallOf, type Instant, type Recurrence } from 'datelect'
import { element } from './dom.js'

const MAX_MONTHS = 2
const MS_PER_DAY = 86_400_000
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday']
const MONTH_AND_YEAR = new Intl.DateTimeFormat('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' })

/** A day here is a number, counted from 1 January 1970. */
const dayOf = (instant: Instant) => Math.floor((wallOf(instant) * 1000) / MS_PER_DAY)
const dateOf = (day: number) => new Date(day * MS_PER_DAY)
const firstOfMonth = (day: number) => day - dateOf(day).getUTCDate() + 1

function startOf(day: number, zone: string): Instant | undefined {
  const date = dateOf(day)
  const start = toInstant(
    { _tag: 'PlainDate', year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() },
    zone,
  )
  return start._tag === 'Right' ? start.right : undefined
}

/** The moment from which occurrences are still to come. A whole day is so while it lasts. */
export function upcomingFrom({ allDay, start }: Recurrence, now: Date): Date | Instant {
  const zone = findZone(start.zone)
  const local = allDay && zone && instantAt(zone, Math.floor(now.getTime() / 1000))
  return (local && startOf(dayOf(local), start.zone)) || now
}

/** Each day that has an occurrence. It jumps to the next day, since a rule may give one every second. */
function* busyDays(recurrence: Recurrence, now: Date): Generator<number, void> {
  let [next] = occurrences(recurrence, { from: upcomingFrom(recurrence, now) })
  while (next) {
    yield dayOf(next)
    const from = startOf(dayOf(next) + 1, recurrence.start.zone)
    if (!from) return
    ;[next] = occurrences(recurrence, { from })
  }
}

function monthView(first: number, busy: readonly number[]): HTMLElement {
  const monday = first - ((dateOf(first).getUTCDay() + 6) % 7)
  const cellOf = (day: number) => {
    const label = firstOfMonth(day) === first ? String(dateOf(day).getUTCDate()) : ''
    return element('td', '', busy.includes(day) ? element('mark', '', label) : label)
  }
  const weeks = [0, 7, 14, 21, 28, 35]
    .filter((days) => firstOfMonth(monday + days) <= first)
    .map((days) => element('tr', '', ...WEEKDAYS.map((_, place) => cellOf(monday + days + place))))
  const heads = WEEKDAYS.map((name) => Object.assign(element('th', '', name.slice(0, 2)), { abbr: name }))
  const caption = element('caption', '', MONTH_AND_YEAR.format(dateOf(first)))
  return element('table', 'month', caption, element('tr', '', ...heads), ...weeks)
}

/** The next months that have an occurrence, with those days marked. */
export function calendarView(recurrence: Recurrence, now: Date): HTMLElement[] {
  const months = new Map<number, number[]>()
  for (const day of busyDays(recurrence, now)) {
    const first = firstOfMonth(day)
    if (!months.has(first) && months.size === MAX_MONTHS) break
    months.set(first, [...(months.get(first) ?? []), day])
  }
  return [...months].map(([first, busy]) => monthView(first, busy))
}
