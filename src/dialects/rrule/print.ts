import { nameOf } from '../../combinators/vocabulary/names.js'
import { pad } from '../../time/format.js'
import { hourOf, minuteOf, secondOf } from '../../time/recurrence/times.js'
import type { RRuleDate, RRuleExpression, RRuleLine } from './expression.js'
import { FREQUENCY_NAMES, PART_NAMES, WEEKDAY_NAMES, type PartName } from './names.js'

export function printDate({ year, month, day, time, zone }: RRuleDate): string {
  const date = pad(year, 4) + pad(month) + pad(day)
  if (time === null) return date
  return `${date}T${pad(hourOf(time))}${pad(minuteOf(time))}${pad(secondOf(time))}${zone === 'UTC' ? 'Z' : ''}`
}

function parametersOf({ time, zone }: RRuleDate): string {
  if (time === null) return ';VALUE=DATE'
  if (zone === null || zone === 'UTC') return ''
  return zone.includes(':') ? `;TZID="${zone}"` : `;TZID=${zone}`
}

/** Neighbours with the same parameters share a line. */
function printDates(property: string, dates: readonly RRuleDate[]): string {
  return dates
    .map((date, index) => {
      const previous = dates[index - 1]
      const continues = previous?.zone === date.zone && parametersOf(previous) === parametersOf(date)
      return (continues ? ',' : `\n${property}${parametersOf(date)}:`) + printDate(date)
    })
    .join('')
}

function printValue(rule: RRuleLine, part: PartName): string | undefined {
  switch (part) {
    case 'frequency':
      return FREQUENCY_NAMES[rule.frequency]
    case 'interval':
      return rule.interval === 1 ? undefined : String(rule.interval)
    case 'until':
      return rule.until && printDate(rule.until)
    case 'weekdays':
      return rule.weekdays?.map(({ weekday, nth }) => `${nth ?? ''}${nameOf(WEEKDAY_NAMES, weekday)}`).join()
    case 'weekStart':
      return rule.weekStart === undefined ? undefined : nameOf(WEEKDAY_NAMES, rule.weekStart)
    default:
      return rule[part]?.toString()
  }
}

export const printRule = (rule: RRuleLine): string =>
  (Object.keys(PART_NAMES) as PartName[])
    .flatMap((part) => {
      const value = printValue(rule, part)
      return value === undefined ? [] : `${PART_NAMES[part]}=${value}`
    })
    .join(';')

export const print = ({ start, rule, added, excluded }: RRuleExpression): string =>
  [
    printDates('DTSTART', start ? [start] : []),
    rule ? `\nRRULE:${printRule(rule)}` : '',
    printDates('RDATE', added),
    printDates('EXDATE', excluded),
  ]
    .join('')
    .trimStart()
