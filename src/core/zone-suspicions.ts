/** Checks for the mistakes in a zone that more than one engine turns into a plausible answer. */
import { quote, type Span } from '../combinators/errors.js'
import {
  secondOfDay,
  type Abbreviation,
  type Offset,
  type PartialDate,
  type Time,
} from '../combinators/vocabulary/items.js'
import { formatOffset } from '../time/format.js'
import type { Zone } from '../time/zone.js'
import { widthOf } from './suspicions.js'
import type { Trace } from './trace.js'

const HOUR = 3600
const QUARTER_HOUR = 900

/** What an abbreviation means in the zones that match, where an engine reads it as something else. */
const REGIONAL_MEANINGS: readonly (readonly [name: string, hours: number, zones: RegExp])[] = [
  ['CST', 8, /Shanghai|Chongqing|Chungking|Harbin|Taipei|Maca|PRC|^ROC/i],
  ['CST', -5, /Havana|Cuba/i],
  ['CDT', -4, /Havana|Cuba/i],
  ['IST', 5.5, /Kolkata|Calcutta|Colombo/i],
  ['IST', 1, /Dublin|^Eire/i],
  ['PST', 8, /Manila/i],
  ['AST', 3, /Riyadh|Baghdad|Kuwait|Qatar|Bahrain/i],
  ['GST', 4, /Dubai|Muscat/i],
  ['BST', 6, /Dhaka/i],
  ['SST', 8, /Singapore/i],
  // PHP reads these with offsets that are out of use, so they are doubtful in every zone.
  ['KST', 9, /^/],
  ['NDT', -2.5, /^/],
  ['HDT', -9, /^/],
  ['NPT', 5.75, /^/],
]

export const meansSomewhere = (abbreviation: string, offsetSeconds: number): boolean =>
  REGIONAL_MEANINGS.some(([name, hours]) => name === abbreviation && hours * HOUR === offsetSeconds)

export function offsetMeantIn(home: Zone, abbreviation: string, moment: number): number | undefined {
  const offset = home.offsetAt(moment)
  // Before standard time, many cities shared one name for their own mean time: Madras and Moscow had MMT.
  if (offset % QUARTER_HOUR !== 0 && /[^G]MT$/.test(abbreviation)) return offset
  const meaning = REGIONAL_MEANINGS.find(([name, , zones]) => name === abbreviation && zones.test(home.name))
  return meaning && meaning[1] * HOUR
}

/** An abbreviation that the engine reads as `offsetSeconds`, in a text that means a time near `moment`. */
export function suspectAbbreviation(
  trace: Trace,
  { name, span }: Omit<Abbreviation, '_tag'>,
  offsetSeconds: number,
  home: Zone,
  moment: number,
): void {
  const meant = offsetMeantIn(home, name, moment) ?? offsetSeconds
  if (meant === offsetSeconds) return
  const message = `${name} is read as ${formatOffset(offsetSeconds)}, but could mean ${formatOffset(meant)}.`
  trace.warn('AmbiguousZone', message, span)
}

/** "Z" is left alone: it is the one letter that people write on purpose. */
export function suspectMilitaryZone(
  trace: Trace,
  { name, span }: Omit<Abbreviation, '_tag'>,
  offsetSeconds: number,
): void {
  if (name.length > 1 || name === 'Z') return
  const message = `The letter ${quote(name)} is read as the military zone ${formatOffset(offsetSeconds)}.`
  trace.warn('MilitaryZone', message, span)
}

export function warnOfZoneOnly(trace: Trace, span: Span): void {
  trace.warn('ZoneOnly', 'This is read as a time zone, with no date or time.', span)
}

export function warnOfPosixSign(trace: Trace, offsetSeconds: number, span: Span): void {
  const message = `This is read as ${formatOffset(offsetSeconds)}: after a name, + means west of Greenwich.`
  trace.warn('MisreadOffset', message, span)
}

export function warnOfNumberAsOffset(trace: Trace, { seconds, span }: Offset): void {
  const message = `This is read as the zone offset ${formatOffset(seconds)}, not as an amount.`
  trace.warn('NumberReadAsOffset', message, span)
}

/** "+0800", "+08:00", or "+08" after a date with its year. "+8" and "+100" could as well be amounts. */
export function isPlainOffset({ seconds, span }: Offset, date: PartialDate | null): boolean {
  const width = widthOf(span)
  return width === '+HH'.length
    ? Boolean(date?.year)
    : width >= '+HHMM'.length && seconds % QUARTER_HOUR === 0
}

/**
 * Warns of an offset that no zone has, or that is more likely the end of a range, as in "9:00-17:00". The offsets
 * from -10:00 to -12:00 are real, so they are doubted only after an earlier time without seconds, as in "9:00-11:00",
 * and not in a zone that has that offset.
 */
export function suspectOffset(trace: Trace, offset: Offset, time: Time | null, homeOffset: number): void {
  const { seconds, span } = offset
  if (seconds === homeOffset) return
  const isClockLike = time?.second === null && widthOf(span) !== '+HHMM'.length
  const endsHours = isClockLike && -seconds >= 10 * HOUR && -seconds > secondOfDay(time)
  if (endsHours || seconds < -12 * HOUR) {
    const message = `This is read as the zone offset ${formatOffset(seconds)}, not as the end of a range.`
    trace.warn('RangeReadAsInstant', message, span)
  } else if (seconds > 14 * HOUR) warnOfNumberAsOffset(trace, offset)
}
