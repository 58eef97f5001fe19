/** Numbers that PHP cuts up, or reads as another field. */
import * as common from '../../../core/suspicions.js'
import type { Trace } from '../../../core/trace.js'
import type { PhpItem } from '../expression.js'
import type { Plan } from '../plan.js'
import { movesByDays } from './items.js'

/** Whether an item is as wide as its digits alone: "160138", "2024", "2024020" or "20240120". */
function isPacked(item: PhpItem): boolean {
  const width = common.widthOf(item.span)
  if (item._tag === 'Time') return item.minute !== null && width === (item.second === null ? 4 : 6)
  return item._tag === 'Year' || width === (item._tag === 'OrdinalDate' ? 7 : 8)
}

const isNumeric = ({ _tag }: PhpItem): boolean =>
  ['Time', 'Year', 'OrdinalDate', 'PartialDate'].includes(_tag)

/** Whether one run of digits was cut between two items, other than as in "20240120154509" or "2024020T1545". */
function cutsDigits(first: PhpItem, second: PhpItem | undefined): boolean {
  if (first.span.end !== second?.span.start) return false
  const isDateAndTime = second._tag === 'Time' && (first._tag === 'PartialDate' || !isPacked(second))
  return isPacked(first) && !isDateAndTime
}

/** Epoch time with no "@": "1601382708" is 16:01:38 in the year 2708. */
export function hasBareEpoch(items: readonly PhpItem[]): boolean {
  const numbers = items.filter(isNumeric)
  return numbers.slice(0, 2).some((item, index) => cutsDigits(item, numbers[index + 1]))
}

export function suspectNumbers(trace: Trace, items: readonly PhpItem[], plan: Plan): void {
  // After "tomorrow" or "monday" no year is expected, and "2030" does mean half past eight.
  const lacksYear =
    plan.year === null &&
    (plan.hasDate ||
      !items.some((item) => movesByDays(item) || item._tag === 'Keyword' || item._tag === 'Weekday'))
  for (const item of items) {
    if (item._tag === 'Time' && lacksYear && common.looksLikeYear(item)) common.warnOfYearAsTime(trace, item)
    if (item._tag === 'Shift' && item.splitsDecimal) {
      trace.warn(
        'SplitDecimal',
        `PHP has no decimals: it reads only ${item.amount} as the amount.`,
        item.span,
      )
    }
    if (item._tag === 'Timestamp') {
      if (plan.year === 0) common.warnOfIgnored(trace, 'a zone comes before it', item.span)
      else common.suspectMilliseconds(trace, item)
    }
  }
}
