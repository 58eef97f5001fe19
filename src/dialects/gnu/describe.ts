import {
  describeDate,
  describeShift,
  describeWeekday,
  describeZone,
  printClock,
} from '../../core/describe.js'
import type { GnuItem, TzSetting } from './expression.js'
import { printZoneWord } from './print.js'

/** What an item does, in plain words. */
export function describe(item: GnuItem | TzSetting): string {
  switch (item._tag) {
    case 'TzSetting':
      return `work in the zone ${item.value}`
    case 'PartialDate':
      return describeDate(item)
    case 'Year':
      return `set the year to ${item.year}`
    case 'Time':
      return `set the time to ${printClock(item)}`
    case 'Offset':
      return describeZone(item)
    case 'ZoneWord':
      return `read the time in ${printZoneWord(item)}`
    case 'Weekday':
      return describeWeekday(item.weekday, item.nth)
    case 'Shift':
      return describeShift(item.amount + item.nanoseconds / 1e9, item.unit)
    case 'Timestamp':
      return `count ${item.epochSeconds} seconds from 1970`
  }
}
