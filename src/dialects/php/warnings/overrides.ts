/** Items that a later one replaces, as "tomorrow" does the time in "11:00 tomorrow". */
import type { Span } from '../../../combinators/errors.js'
import { warnOfIgnored } from '../../../core/suspicions.js'
import type { Trace } from '../../../core/trace.js'
import type { PhpItem } from '../expression.js'
import { clearsTime } from '../plan.js'
import { isTomorrowOrYesterday, movesByDays, namesTime } from './items.js'

/** A part of the plan, by the name that the message gives it. */
type PlanField = 'time' | 'date' | 'year' | 'day' | 'days' | 'weekday' | 'count of weekdays'

function partsGiven(item: PhpItem): readonly PlanField[] {
  if (namesTime(item)) return ['time']
  if (movesByDays(item)) return ['days']
  switch (item._tag) {
    case 'PartialDate':
      return item.year === null ? ['date'] : ['date', 'year']
    case 'MonthDay':
      return ['date']
    case 'Year':
      return ['year']
    case 'Weekday':
    case 'WeekdayOfMonth':
      return ['weekday']
    case 'EdgeOfMonth':
      return ['day']
    case 'Shift':
      return item.unit === 'weekday' ? ['count of weekdays'] : []
    default:
      return []
  }
}

function partsReplaced(item: PhpItem): readonly PlanField[] {
  if (isTomorrowOrYesterday(item)) return ['time', 'days']
  switch (item._tag) {
    case 'Timestamp':
      return ['time', 'date', 'year']
    case 'MonthDay':
      return ['year']
    case 'WeekDate':
      return ['days', 'year']
    case 'WeekdayOfMonth':
      return ['time', 'weekday', 'count of weekdays']
    default: {
      // Steps by days add up.
      const parts = partsGiven(item).filter((part) => part !== 'days')
      return clearsTime(item) ? ['time', ...parts] : parts
    }
  }
}

export function suspectOverrides(trace: Trace, items: readonly PhpItem[]): void {
  const givenAt = new Map<PlanField, Span>()
  for (const item of items) {
    for (const part of partsReplaced(item)) {
      const earlier = givenAt.get(part)
      if (earlier) warnOfIgnored(trace, `a later item replaces the ${part}`, earlier)
      givenAt.delete(part)
    }
    for (const part of partsGiven(item)) givenAt.set(part, item.span)
  }
}
