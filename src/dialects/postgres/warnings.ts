import { secondOfDay } from '../../combinators/vocabulary/items.js'
import {
  suspectDayOverflow,
  suspectGuesses,
  suspectPackedEpoch,
  suspectWeekday,
} from '../../core/suspicions.js'
import type { Trace } from '../../core/trace.js'
import { suspectAbbreviation, suspectOffset, warnOfPosixSign } from '../../core/zone-suspicions.js'
import { daysInYear } from '../../time/calendar.js'
import { epochOfWall } from '../../time/clock-change.js'
import { epochDayOf, type WallTime } from '../../time/wall.js'
import type { Zone } from '../../time/zone.js'
import { zoneOfAbbreviation } from './abbreviations.js'
import { isOnClock, type Fields, type PostgresOptions } from './expression.js'

/** Warns of a zone that is probably not the one meant, in a context whose own zone is `home`. */
export function suspectZone(
  trace: Trace,
  { zone, time }: Fields,
  midnight: WallTime,
  { abbreviations }: PostgresOptions,
  home: Zone,
): void {
  const moment = epochOfWall(home, midnight + secondOfDay(time))
  const offsetOfName = (name: string) => zoneOfAbbreviation(name, abbreviations)?.offsetAt(moment)
  switch (zone?._tag) {
    case 'Offset':
      suspectOffset(trace, zone, time, home.offsetAt(moment))
      break
    case 'Abbreviation': {
      const isCallers = Object.keys(abbreviations ?? {}).some((word) => word.toUpperCase() === zone.name)
      if (!isCallers) suspectAbbreviation(trace, zone, offsetOfName(zone.name) ?? 0, home, moment)
      break
    }
    case 'PosixZone': {
      // "EST5" and "CET-1CEST" come from someone who knows which way POSIX counts.
      const { abbreviation = 'UTC', standardSeconds, daylightSeconds, span } = zone
      const isDeliberate = daylightSeconds !== null || standardSeconds === offsetOfName(abbreviation)
      if (!isDeliberate) warnOfPosixSign(trace, standardSeconds, span)
      break
    }
    default:
  }
}

/** Warns of likely mistakes that PostgreSQL accepts in a date and a time. */
export function suspect(trace: Trace, fields: Fields, midnight: WallTime, options: PostgresOptions): void {
  const { date, time, weekday, span } = fields
  if (fields.isRange) {
    trace.warn('RangeReadAsInstant', 'This looks like a range, but only its date is read.', span)
  }
  if (date._tag === 'PartialDate') {
    suspectPackedEpoch(trace, date)
    suspectGuesses(trace, options.dateOrder ? { ...date, assumedOrder: false } : date, weekday?.weekday)
  }
  if (date._tag === 'OrdinalDate' && date.dayOfYear > daysInYear(date.year)) {
    suspectDayOverflow(trace, { year: date.year, month: 1, day: date.dayOfYear }, date.span)
  }
  if (time && !isOnClock(time)) {
    trace.warn('TimeOverflow', 'The clock has no such time, so it rolls over.', time.span)
  }
  if (weekday) suspectWeekday(trace, weekday.weekday, epochDayOf(midnight), weekday.span)
}
