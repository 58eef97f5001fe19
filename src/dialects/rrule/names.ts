/** iCalendar's words for a rule, for reading and for writing. */
import type { TimeUnit } from '../../core/index.js'
import type { RRuleLine } from './expression.js'

export type PartName = Exclude<keyof RRuleLine, 'span'>

/** In the order in which they are written. */
export const PART_NAMES: Readonly<Record<PartName, string>> = {
  frequency: 'FREQ',
  interval: 'INTERVAL',
  count: 'COUNT',
  until: 'UNTIL',
  months: 'BYMONTH',
  weeks: 'BYWEEKNO',
  yearDays: 'BYYEARDAY',
  monthDays: 'BYMONTHDAY',
  weekdays: 'BYDAY',
  hours: 'BYHOUR',
  minutes: 'BYMINUTE',
  seconds: 'BYSECOND',
  positions: 'BYSETPOS',
  weekStart: 'WKST',
  skip: 'SKIP',
}

export const FREQUENCY_NAMES: Readonly<Record<TimeUnit, string>> = {
  year: 'YEARLY',
  month: 'MONTHLY',
  week: 'WEEKLY',
  day: 'DAILY',
  hour: 'HOURLY',
  minute: 'MINUTELY',
  second: 'SECONDLY',
}

export const WEEKDAY_NAMES: readonly string[] = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU']

/** The properties that affect an event's dates. */
export const DATE_PROPERTIES: readonly string[] = [
  'DTSTART',
  'DTEND',
  'DUE',
  'DURATION',
  'RRULE',
  'RDATE',
  'EXDATE',
  'EXRULE',
  'RECURRENCE-ID',
]
