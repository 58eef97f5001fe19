/** RFC 7529's SKIP, which moves a day that a month lacks. A recurrence holds only what a plain rule can say. */
import { daysInMonth, type RecurrenceRule, type WallTime } from '../../core/index.js'
import { withDaysOfStart } from '../../time/recurrence/days.js'
import { timesInSlot } from '../../time/recurrence/times.js'
import { isShorter, RANGES } from '../../time/recurrence/validity.js'
import type { RRuleLine } from './expression.js'

const COMMON_YEAR = 2001
const LAST = -1

const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index + 1)

/** The plain rule that gives the same dates as `rule` does with a SKIP. Undefined if there is none. */
export function withoutSkip(
  rule: RecurrenceRule,
  skip: RRuleLine['skip'],
  start: WallTime,
): RecurrenceRule | undefined {
  // In a shorter rule, BYMONTHDAY picks among days that exist.
  if (!skip || isShorter(rule.frequency, 'month')) return rule
  const spelled = withDaysOfStart(rule, start)
  const { monthDays = [], months = upTo(12) } = spelled
  const shortest = Math.min(...months.map((month) => daysInMonth(COMMON_YEAR, month)))
  const missing = monthDays.filter((day) => Math.abs(day) > shortest)
  if (missing.length === 0) return rule
  if (skip === 'forward' || missing.some((day) => day < 0) || (rule.weeks ?? rule.yearDays)) return undefined

  // The 31st, or the 29th in a rule for February alone, always comes to the month's last day.
  const longest = Math.max(...months.map((month) => (month === 2 ? 29 : daysInMonth(COMMON_YEAR, month))))
  const days = [...new Set(monthDays.map((day) => (day >= longest ? LAST : day)))]
  if (days.includes(LAST)) return { ...spelled, monthDays: days }

  // The 30th is then the first of the 30th and the last day. Positions count within a period, so that is one month.
  const isMonthly = rule.frequency === 'month' || rule.interval === 1
  const positions = days.length * timesInSlot(rule, start).length
  const hasOtherChoices = days.some((day) => day < 0) || (rule.weekdays ?? rule.positions) !== undefined
  return isMonthly && !hasOtherChoices && positions <= RANGES.positions[1]
    ? { ...spelled, frequency: 'month', monthDays: [...days, LAST], positions: upTo(positions) }
    : undefined
}
