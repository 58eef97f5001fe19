/** Zones that PHP ignores, and words and numbers that it takes for zones. */
import { valueOrNone } from '../../../core/results.js'
import { warnOfIgnored } from '../../../core/suspicions.js'
import type { Trace } from '../../../core/trace.js'
import * as common from '../../../core/zone-suspicions.js'
import type { Instant } from '../../../time/instant.js'
import type { Zone } from '../../../time/zone.js'
import type { IgnoredWord, PhpItem, ZoneItem } from '../expression.js'
import type { Plan } from '../plan.js'
import { rulesOfItem } from '../abbreviations.js'
import { namesTime } from './items.js'

const isZone = (item: PhpItem): item is ZoneItem | IgnoredWord =>
  ['Offset', 'Abbreviation', 'NamedZone', 'IgnoredWord'].includes(item._tag)

/** "+0100 (CET)". After an offset, an abbreviation that PHP does not know is taken on trust: "-0300 BRT". */
function agrees(
  second: ZoneItem | IgnoredWord,
  used: ZoneItem,
  { epochSeconds, offsetSeconds }: Instant,
): boolean {
  if (second._tag === 'IgnoredWord') return used._tag === 'Offset' && /^[A-Z]{2,4}[TZ]$/.test(second.word)
  return (
    valueOrNone(rulesOfItem(second))?.offsetAt(epochSeconds) === offsetSeconds ||
    (second._tag === 'Abbreviation' && common.meansSomewhere(second.name, offsetSeconds))
  )
}

const setsClock = (item: PhpItem): boolean =>
  namesTime(item) || (item._tag === 'Keyword' && item.word === 'midnight')

export function suspectZones(
  trace: Trace,
  items: readonly PhpItem[],
  { zone: used }: Plan,
  home: Zone,
  result: Instant,
): void {
  if (!used) return
  const { epochSeconds, offsetSeconds } = result
  const written = items.filter(isZone)
  if (written.length === items.length) common.warnOfZoneOnly(trace, used.span)
  for (const item of written) {
    if (item === used || agrees(item, used, result)) continue
    const reason = item._tag === 'IgnoredWord' ? 'it is taken for a second zone' : 'another zone is used'
    warnOfIgnored(trace, reason, item.span)
  }
  if (used._tag === 'Abbreviation') {
    common.suspectMilitaryZone(trace, used, offsetSeconds)
    // An offset beside the abbreviation either confirms it or has raised a warning above.
    if (written.length === 1) common.suspectAbbreviation(trace, used, offsetSeconds, home, epochSeconds)
  } else if (used._tag === 'Offset' && written.includes(used)) {
    const before = items.slice(0, items.indexOf(used))
    const last = before.at(-1)
    const isExpected =
      before.some(setsClock) || common.isPlainOffset(used, last?._tag === 'PartialDate' ? last : null)
    if (!isExpected) common.warnOfNumberAsOffset(trace, used)
    else common.suspectOffset(trace, used, last?._tag === 'Time' ? last : null, home.offsetAt(epochSeconds))
  }
}
