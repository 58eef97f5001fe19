import { occurrences, toCron, toRRule, type Recurrence } from 'datelect'
import { calendarView, upcomingFrom } from './calendar.js'
import { element, table } from './dom.js'
import { showInWords, type Clock } from './show.js'

const MAX_LISTED = 5

/** The next occurrences as a list and on a calendar, and the recurrence as other programs take it. */
export function recurrenceView(recurrence: Recurrence, context: Clock): HTMLElement[] {
  const next = []
  for (const instant of occurrences(recurrence, { from: upcomingFrom(recurrence, context.now) })) {
    if (next.push(element('li', '', showInWords(instant, context))) === MAX_LISTED) break
  }
  const cron = toCron(recurrence)
  return [
    next.length > 0
      ? element('div', 'months', ...calendarView(recurrence, context.now), element('ol', '', ...next))
      : element('p', 'quiet', 'None is left.'),
    table([
      ['iCalendar', element('code', '', toRRule(recurrence))],
      [
        'cron',
        cron._tag === 'Right' ? element('code', '', cron.right) : element('span', 'quiet', cron.left.message),
      ],
    ]),
  ]
}
