import type { Span } from '../../combinators/errors.js'
import * as common from '../../core/suspicions.js'
import type { Trace } from '../../core/trace.js'
import { daysInYear, epochDay } from '../../time/calendar.js'
import type { Instant } from '../../time/instant.js'
import { dateOf } from '../../time/wall.js'
import { offsetOfAbbreviation } from './abbreviations.js'
import { monthsToMove, startingWall, writtenDate } from './arithmetic.js'
import type { PhpExpression, PhpItem } from './expression.js'
import { clearsTime, type Plan } from './plan.js'

const movesBy = (item: PhpItem, units: RegExp): boolean => item._tag === 'Shift' && units.test(item.unit)

/** Where the last step by one of these units was written. */
export const shiftSpan = ({ items, span }: PhpExpression, units: RegExp): Span =>
  items.findLast((item) => movesBy(item, units))?.span ?? span

/** The parts of the plan that an item replaces, where an earlier item may have set them. */
function replaced(item: PhpItem): readonly string[] {
  const time = clearsTime(item) ? ['time'] : []
  switch (item._tag) {
    case 'Timestamp':
      return ['time', 'date', 'year']
    case 'MonthDay':
      return ['year']
    case 'WeekDate':
      return ['days', 'year']
    case 'Keyword':
      return item.word === 'tomorrow' || item.word === 'yesterday' ? ['time', 'days'] : time
    case 'WeekdayOfMonth':
      return ['time', 'weekday', 'count of weekdays']
    default:
      return [...time, ...given(item).filter((part) => part !== 'days')]
  }
}

/** The parts of the plan that an item sets. */
function given(item: PhpItem): readonly string[] {
  switch (item._tag) {
    case 'Time':
    case 'QuarterHour':
      return ['time']
    case 'Keyword':
      return item.word === 'noon'
        ? ['time']
        : item.word === 'tomorrow' || item.word === 'yesterday'
          ? ['days']
          : []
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
      return item.unit === 'weekday' ? ['count of weekdays'] : movesBy(item, /^day|week|fort/) ? ['days'] : []
    default:
      return []
  }
}

function suspectOverrides(trace: Trace, items: readonly PhpItem[]): void {
  const givenAt = new Map<string, Span>()
  for (const item of items) {
    for (const part of replaced(item)) {
      const earlier = givenAt.get(part)
      if (earlier) common.warnOfIgnored(trace, `a later item replaces the ${part}`, earlier)
      givenAt.delete(part)
    }
    for (const part of given(item)) givenAt.set(part, item.span)
  }
}

const namesDay = (item: PhpItem): boolean =>
  item._tag === 'OrdinalDate' ||
  item._tag === 'MonthDay' ||
  (item._tag === 'PartialDate' && item.day !== null)

function suspectItem(trace: Trace, item: PhpItem, plan: Plan, hasTime: boolean, hasAgo: boolean): void {
  const { span } = item
  if (namesDay(item) && (plan.edge ?? plan.searchFrom)) {
    common.warnOfIgnored(trace, '"of" picks the day', span)
  }
  switch (item._tag) {
    case 'PartialDate':
      common.suspectGuesses(trace, item)
      break
    case 'Shift':
      if (item.splitsDecimal) {
        trace.warn('SplitDecimal', `PHP has no decimals: it reads only ${item.amount} as the amount.`, span)
      }
      if (hasAgo && movesBy(item, /milli|micro/)) {
        common.warnOfIgnored(trace, '"ago" does not turn this unit round', span)
      }
      break
    case 'IgnoredWord':
      common.warnOfIgnored(trace, 'it is taken for a second zone', span)
      break
    case 'Timestamp':
      if (plan.year === 0) common.warnOfIgnored(trace, 'a zone comes before it', span)
      break
    case 'Offset':
    case 'Abbreviation':
    case 'NamedZone':
      if (plan.zone !== item) common.warnOfIgnored(trace, 'another zone is used', span)
      else if (item._tag === 'Abbreviation') {
        common.suspectMilitaryZone(trace, item, offsetOfAbbreviation(item.name) ?? 0)
      } else if (item._tag === 'Offset' && !hasTime) common.warnOfNumberAsOffset(trace, item.seconds, span)
      break
    default:
  }
}

function suspectDate(
  trace: Trace,
  expression: PhpExpression,
  items: readonly PhpItem[],
  plan: Plan,
  now: Instant,
): void {
  const date = writtenDate(plan, now)
  const source = items.findLast(
    (item) => namesDay(item) || item._tag === 'PartialDate' || item._tag === 'Year',
  )
  if (plan.edge !== null) return
  if (
    source &&
    plan.searchFrom === null &&
    (source._tag !== 'OrdinalDate' || date.day > daysInYear(date.year))
  ) {
    common.suspectDayOverflow(trace, date, source.span)
  }
  const months = monthsToMove(plan)
  common.suspectMonthOverflow(
    trace,
    dateOf(startingWall(plan, now)),
    months,
    shiftSpan(expression, /month|year/),
  )

  const named = items.findLast((item) => item._tag === 'Weekday')
  if (named?.nth === null && items.some(namesDay) && plan.search !== 'inThisWeek') {
    common.suspectWeekday(trace, named.weekday, epochDay(date.year, date.month, date.day), named.span)
  }
}

/** Warns of all that PHP lets pass in silence. */
export function suspect(trace: Trace, expression: PhpExpression, plan: Plan, now: Instant): void {
  const items = expression.items.flatMap((item) =>
    item._tag === 'ZonedDateTime' ? [item.date, item.time, item.zone] : [item],
  )
  if (items.length === 0) trace.warn('BlankText', 'The text is blank, which means now.', expression.span)
  const firstTime = items.findIndex(
    (item) => given(item).includes('time') || (item._tag === 'Keyword' && item.word === 'midnight'),
  )
  const lastAgo = items.findLastIndex(({ _tag }) => _tag === 'Ago')
  items.forEach((item, index) => {
    suspectItem(trace, item, plan, firstTime !== -1 && firstTime < index, index < lastAgo)
  })
  suspectOverrides(trace, items)
  suspectDate(trace, expression, items, plan, now)
}
