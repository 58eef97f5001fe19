import * as common from '../../core/suspicions.js'
import type { Trace } from '../../core/trace.js'
import { tableOffset } from './abbreviations.js'
import type { GnuExpression, GnuItem } from './expression.js'
import { zoneOfTz } from './tz.js'

function suspectItem(
  trace: Trace,
  item: GnuItem,
  before: GnuItem | undefined,
  after: GnuItem | undefined,
): void {
  switch (item._tag) {
    case 'PartialDate':
      common.suspectGuesses(trace, item)
      break
    case 'Year':
      if (item.assumedCentury) common.warnOfCentury(trace, item.year, item.span)
      break
    case 'ZoneWord':
      common.suspectMilitaryZone(trace, item, tableOffset(item.name) ?? 0)
      break
    case 'Offset': {
      // A unit left without its number, or a bare number read as the hour, shows that an amount was meant.
      const unitFollows = after?._tag === 'Shift' && after.isBare
      if (unitFollows || (before?._tag === 'Time' && before.minute === null)) {
        common.warnOfNumberAsOffset(trace, item.seconds, item.span)
      }
      break
    }
    default:
  }
}

/** Warns of what the items show by themselves. */
export function suspect(trace: Trace, { tz, items, span }: GnuExpression): void {
  if (items.length === 0) {
    trace.warn('BlankText', 'The text gives no date or time, which means the start of today.', span)
  }
  if (tz && zoneOfTz(tz.value).isMalformed) {
    trace.warn('IgnoredItem', 'This is no zone, so UTC or a part of its rules is used.', tz.span)
  }
  const hasDate = items.some(({ _tag }) => _tag === 'PartialDate')
  items.forEach((item, index) => {
    if (item._tag === 'Weekday' && item.nth && hasDate) {
      common.warnOfIgnored(trace, 'the date decides the day', item.span)
    }
    suspectItem(trace, item, items[index - 1], items[index + 1])
  })
}
