import { DAY_NAMES, MONTH_NAMES, nameOf } from '../../combinators/vocabulary/names.js'
import {
  describeDate,
  describeShift,
  describeWeekday,
  describeZone,
  printClock,
} from '../../core/describe.js'
import type { Keyword, PhpItem } from './expression.js'

const KEYWORDS: Record<Keyword['word'], string> = {
  now: 'keep the time as it is',
  today: 'go back to midnight',
  midnight: 'go back to midnight',
  noon: 'set the time to 12:00',
  tomorrow: 'go to the start of the next day',
  yesterday: 'go to the start of the day before',
}

/** What an item does, in plain words. */
export function describe(item: PhpItem): string {
  switch (item._tag) {
    case 'PartialDate':
      return describeDate(item)
    case 'MonthDay':
      return `go to ${item.day} ${nameOf(MONTH_NAMES, item.month)}`
    case 'OrdinalDate':
      return `go to day ${item.dayOfYear} of ${item.year}`
    case 'WeekDate':
      return `go to day ${item.weekday ?? 1} of week ${item.week} of ${item.year}`
    case 'Year':
      return `set the year to ${item.year}`
    case 'Time':
      return `set the time to ${printClock(item)}`
    case 'QuarterHour':
      return `set the time to a quarter ${item.side === 'back' ? 'past' : 'to'} ${item.hour}`
    case 'Timestamp':
      return `count ${item.epochSeconds} seconds from 1970`
    case 'Offset':
    case 'Abbreviation':
    case 'NamedZone':
      return describeZone(item)
    case 'ZonedDateTime':
      return [item.date, item.time, item.zone].map(describe).join(', ')
    case 'IgnoredWord':
      return 'skip a word'
    case 'Keyword':
      return KEYWORDS[item.word]
    case 'Shift':
      return describeShift(item.amount, item.unit)
    case 'WeekShift':
      return `go to ${item.amount === 0 ? 'this' : item.amount > 0 ? 'next' : 'last'} week, on Monday unless a day is named`
    case 'Weekday':
      return describeWeekday(item.weekday, item.nth)
    case 'WeekdayOfMonth':
      return item.nth === -1
        ? `go to the last ${nameOf(DAY_NAMES, item.weekday)} of the month`
        : `go to ${nameOf(DAY_NAMES, item.weekday)} number ${item.nth} of the month`
    case 'EdgeOfMonth':
      return `go to the ${item.edge} day of the month`
    case 'Ago':
      return 'reverse the steps so far'
  }
}
