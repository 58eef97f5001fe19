import { nameOf } from '../../combinators/vocabulary/names.js'
import { pad } from '../../time/format.js'
import { hourOf, minuteOf, secondOf } from '../../time/recurrence/times.js'
import type { RRuleDate, RRuleDuration, RRuleExpression, RRuleLine } from './expression.js'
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
    case 'skip':
      return rule.skip?.toUpperCase()
    default:
      return rule[part]?.toString()
  }
}

export const printRule = (rule: RRuleLine): string =>
  (rule.skip ? 'RSCALE=GREGORIAN;' : '') +
  (Object.keys(PART_NAMES) as PartName[])
    .flatMap((part) => {
      const value = printValue(rule, part)
      return value === undefined ? [] : `${PART_NAMES[part]}=${value}`
    })
    .join(';')

/** RFC 5545 allows no unit to be missing between two others: an hour and five seconds is "PT1H0M5S". */
function printDuration({ days, seconds }: RRuleDuration): string {
  const size = Math.abs(seconds)
  const time = `T${hourOf(size)}H${minuteOf(size)}M${secondOf(size)}S`
    .replace(/^T(?:0[HM])+/, 'T')
    .replace(/(?<=[HM])(?:0[MS])+$/, '')
  const sign = days < 0 || seconds < 0 ? '-' : ''
  return days === 0 ? `${sign}P${time}` : `${sign}P${Math.abs(days)}D${size === 0 ? '' : time}`
}

export const print = ({ start, end, duration, rule, added, excluded }: RRuleExpression): string =>
  [
    printDates('DTSTART', start ? [start] : []),
    printDates('DTEND', end ? [end] : []),
    duration ? `\nDURATION:${printDuration(duration)}` : '',
    rule ? `\nRRULE:${printRule(rule)}` : '',
    printDates('RDATE', added),
    printDates('EXDATE', excluded),
  ]
    .join('')
    .trimStart()
