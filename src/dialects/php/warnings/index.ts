import type { Setting } from '../../../core/context.js'
import * as common from '../../../core/suspicions.js'
import type { Trace } from '../../../core/trace.js'
import { daysInYear, epochDay } from '../../../time/calendar.js'
import type { Instant } from '../../../time/instant.js'
import { dateOf } from '../../../time/wall.js'
import { monthsToMove, startingWall, writtenDate } from '../arithmetic.js'
import type { PhpExpression, PhpItem } from '../expression.js'
import type { Plan } from '../plan.js'
import { namesDay, spanOfShift } from './items.js'
import { hasBareEpoch, suspectNumbers } from './numbers.js'
import { suspectOverrides } from './overrides.js'
import { suspectPhrases } from './phrases.js'
import { suspectZones } from './zones.js'

/** The date as written: what PHP guessed in it, and whether the calendar has it. */
function suspectDate(trace: Trace, expression: PhpExpression, plan: Plan, now: Instant): void {
  const { items } = expression
  const date = writtenDate(plan, now)
  const lastWeekday = items.findLast((item) => item._tag === 'Weekday')
  const named = lastWeekday?.nth === null && plan.search !== 'inThisWeek' ? lastWeekday : undefined
  for (const item of items) {
    if (item._tag === 'PartialDate') common.suspectGuesses(trace, item, named?.weekday)
  }
  if (plan.edge !== null) return

  const source = items.findLast(
    (item) => namesDay(item) || item._tag === 'PartialDate' || item._tag === 'Year',
  )
  const isDayOfYear = source?._tag === 'OrdinalDate' && date.day <= daysInYear(date.year)
  if (source && plan.searchFrom === null && !isDayOfYear) common.suspectDayOverflow(trace, date, source.span)
  const start = dateOf(startingWall(plan, now))
  common.suspectMonthOverflow(trace, start, monthsToMove(plan), spanOfShift(expression, ['month', 'year']))
  if (named && items.some(namesDay)) {
    common.suspectWeekday(trace, named.weekday, epochDay(date.year, date.month, date.day), named.span)
  }
}

const partsOf = (item: PhpItem): PhpItem[] =>
  item._tag === 'ZonedDateTime' ? [item.date, item.time, item.zone] : [item]

/** Warns of likely mistakes that PHP accepts, except those about a change of the clocks. */
export function suspect(
  trace: Trace,
  expression: PhpExpression,
  plan: Plan,
  { now, zone }: Setting,
  result: Instant,
): void {
  const items = expression.items.flatMap(partsOf)
  if (items.length === 0) trace.warn('BlankText', 'The text is blank, which means now.', expression.span)
  else if (hasBareEpoch(items)) common.warnOfEpoch(trace, expression.span)
  else {
    suspectZones(trace, items, plan, zone, result)
    suspectNumbers(trace, items, plan)
    suspectPhrases(trace, items, plan)
    suspectOverrides(trace, items)
    suspectDate(trace, { ...expression, items }, plan, now)
  }
}
