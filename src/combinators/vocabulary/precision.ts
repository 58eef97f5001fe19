/** How much of a moment a text gives, for a dialect's `settles`. */
import type { TimeUnit } from '../../time/wall.js'
import type { DateTime } from './items.js'

/** Core's `Field`, which this layer cannot import. */
type Settled = 'year' | 'month' | 'day' | 'time' | 'zone'

/** The unit of the last field written. */
export function precisionOf({ date, time }: DateTime): TimeUnit {
  if (time) return time.minute === null ? 'hour' : time.second === null ? 'minute' : 'second'
  if (date._tag === 'CalendarDate') return date.month === null ? 'year' : date.day === null ? 'month' : 'day'
  return date._tag === 'WeekDate' && date.weekday === null ? 'week' : 'day'
}

/** The fields that a text settles when it gives a moment to this unit. A week does not settle the day. */
export function fieldsDownTo(unit: TimeUnit): Settled[] {
  if (unit === 'year') return ['year']
  if (unit === 'month' || unit === 'week') return ['year', 'month']
  return unit === 'day' ? ['year', 'month', 'day'] : ['year', 'month', 'day', 'time']
}

/** The fields that were written. An offset settles the zone. */
export const fieldsOfDateTime = (dateTime: DateTime): Settled[] => [
  ...fieldsDownTo(precisionOf(dateTime)),
  ...((dateTime.offset ?? dateTime.zone) ? (['zone'] as const) : []),
]
