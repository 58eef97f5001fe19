/** English phrases that PHP accepts word by word, with another meaning. */
import { warnOfIgnored } from '../../../core/suspicions.js'
import type { Trace } from '../../../core/trace.js'
import type { PhpItem } from '../expression.js'
import type { Plan } from '../plan.js'
import { isTomorrowOrYesterday, movesBy, movesByDays, namesDay } from './items.js'

/** "first day of" and "first monday of" always pick a day of a month. */
function suspectOf(trace: Trace, items: readonly PhpItem[], plan: Plan): void {
  const hasMonth = plan.month !== null || items.some((item) => movesBy(item, ['month']))
  for (const item of items) {
    const isWeek = item._tag === 'WeekShift' || item._tag === 'WeekDate'
    const isYear = item._tag === 'Year' || movesBy(item, ['year'])
    if (isWeek || (isYear && !hasMonth)) {
      trace.warn(
        'MisreadPhrase',
        `"of" picks a day of a month, not of a ${isWeek ? 'week' : 'year'}.`,
        item.span,
      )
    } else if (namesDay(item) || (plan.edge && (movesByDays(item) || item._tag === 'Weekday'))) {
      warnOfIgnored(trace, '"of" picks the day', item.span)
    }
  }
}

const namesMonthOrYear = (item: PhpItem): boolean =>
  item._tag === 'PartialDate' || (item._tag === 'Shift' && item.inWords && movesBy(item, ['month', 'year']))

/** "first monday this month" and "last day february" are steps, which may leave that month. */
function suspectMissingOf(trace: Trace, items: readonly PhpItem[]): void {
  const step = items.find((item) =>
    item._tag === 'Weekday'
      ? item.inWords
      : item._tag === 'Shift' && item.inWords && item.unit === 'day' && item.amount !== 0,
  )
  if (step && items.some(namesMonthOrYear) && !items.some(namesDay)) {
    trace.warn('MisreadPhrase', 'Without "of", this does not pick a day of the month.', step.span)
  }
}

/** "ago" reverses every step before it but the smallest, even "yesterday" and those of an earlier "ago". */
function suspectAgo(trace: Trace, items: readonly PhpItem[]): void {
  const lastAgo = items.findLastIndex(({ _tag }) => _tag === 'Ago')
  for (const item of items.slice(0, Math.max(lastAgo, 0))) {
    if (movesBy(item, ['millisecond', 'microsecond'])) {
      warnOfIgnored(trace, '"ago" does not reverse this unit', item.span)
    } else if (item._tag === 'Ago' || isTomorrowOrYesterday(item)) {
      trace.warn('MisreadPhrase', 'A later "ago" reverses this too.', item.span)
    }
  }
}

export function suspectPhrases(trace: Trace, items: readonly PhpItem[], plan: Plan): void {
  if (plan.edge ?? plan.searchFrom) suspectOf(trace, items, plan)
  else if (plan.search !== 'inThisWeek') suspectMissingOf(trace, items)
  suspectAgo(trace, items)
}
