import { formatOffset } from './format.js'
import { cacheOffsets, type OffsetAt } from './offset-cache.js'
import { secondsOf } from './wall.js'

/**
 * A time zone. `findZone` gives one by its name.
 *
 * @category Values
 */
export interface Zone {
  /** An IANA name or an offset such as "+05:30". Empty for rules that have neither. */
  readonly name: string
  /** The seconds by which the zone's clocks are ahead of UTC at a moment. NaN if Intl gives no readable one. */
  readonly offsetAt: (epochSeconds: number) => number
}

export const UTC: Zone = { name: 'UTC', offsetAt: () => 0 }

const MAX_REMEMBERED = 1024

/** A full map is emptied, which limits its size without any bookkeeping on lookups. */
function remember<Key>(zones: Map<Key, Zone>, key: Key, zone: Zone): Zone {
  if (zones.size >= MAX_REMEMBERED) zones.clear()
  zones.set(key, zone)
  return zone
}

const byOffset = new Map<number, Zone>()
const bySpelling = new Map<string, Zone>()
const byLowerCase = new Map<string, Zone>()

export function fixedZone(offsetSeconds: number): Zone {
  if (offsetSeconds === 0) return UTC
  return (
    byOffset.get(offsetSeconds) ??
    remember(byOffset, offsetSeconds, { name: formatOffset(offsetSeconds), offsetAt: () => offsetSeconds })
  )
}

/**
 * IANA's areas, and its few names outside them. Intl also takes ambiguous names such as "IST", which
 * are refused here.
 */
const IANA_NAME =
  /^(?:(?:africa|america|antarctica|arctic|asia|atlantic|australia|brazil|canada|chile|etc|europe|indian|mexico|pacific|us)\/[\w+/-]{1,32}|[cemw]et|[ehm]st|est5edt|cst6cdt|mst7mdt|pst8pdt|gmt(?:[+-]?0)?|utc|uct|cuba|egypt|eire|gb|gb-eire|greenwich|hongkong|iceland|iran|israel|jamaica|japan|kwajalein|libya|navajo|nz|nz-chat|poland|portugal|prc|ro[ck]|singapore|turkey|universal|w-su|zulu)$/i

function offsetIn(text: string, pattern: RegExp): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] = pattern.exec(text) ?? []
  if (sign === undefined) return undefined
  const size = secondsOf(Number(hours), Number(minutes), Number(seconds))
  return sign === '+' ? size : 0 - size
}

/** How Intl ends a time: "GMT+05:30", or "GMT" alone at no offset. Anything else is NaN, never a guess. */
function readIntlOffset(text: string): number {
  const offset = offsetIn(text, /GMT([+\u2212-])(\d\d):(\d\d)(?::(\d\d))?$/)
  if (offset !== undefined) return offset
  return text.endsWith('GMT') ? 0 : NaN
}

/** Undefined where Intl is missing, lacks the zone, or writes offsets in a way that cannot be read. */
function askIntl(timeZone: string): Zone | undefined {
  try {
    // One cheap field keeps the formatter from spelling out a whole date.
    const format = new Intl.DateTimeFormat('en-US', {
      timeZone,
      timeZoneName: 'longOffset',
      second: 'numeric',
    })
    const offsetAt: OffsetAt = (moment) => readIntlOffset(format.format(moment * 1000))
    if (Number.isNaN(offsetAt(0))) return undefined
    return { name: format.resolvedOptions().timeZone, offsetAt: cacheOffsets(offsetAt) }
  } catch {
    return undefined
  }
}

/** These need no Intl, whose first formatter takes longer to make than this library takes to load. */
const NAME_OF_UTC = /^(?:etc\/)?(?:utc|uct|gmt(?:[+-]?0)?|greenwich|universal|zulu)$/i

/** The IANA zone of this name, in any case. */
export function namedZone(written: string): Zone | undefined {
  if (written === 'UTC') return UTC
  const seen = bySpelling.get(written)
  if (seen || !IANA_NAME.test(written)) return seen
  // In V8 a slice of a text keeps the whole text alive, so the caches get a copy of the name.
  const name = written.split('').join('')
  const key = name.toLowerCase()
  const zone = byLowerCase.get(key) ?? (NAME_OF_UTC.test(name) ? UTC : askIntl(name))
  if (!zone) return undefined
  byLowerCase.set(key, zone)
  // ICU would rename Asia/Kolkata to Asia/Calcutta, so its spelling is used only if it differs just in case.
  return remember(bySpelling, name, zone.name.toLowerCase() === key ? zone : { ...zone, name })
}

const adopted = new Map<string, Zone>()

/** Lets `findZone` find rules that have no IANA name. Only the command calls this, for the host's own zone. */
export function adoptZone(zone: Zone): void {
  adopted.set(zone.name, zone)
}

/**
 * An IANA name, or a fixed offset written "Z", "+05", "+0530" or "+05:30".
 *
 * @category Values
 */
export function findZone(name: string): Zone | undefined {
  const named = name === 'Z' ? UTC : (namedZone(name) ?? adopted.get(name))
  if (named) return named
  const offset = offsetIn(name, /^([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?$/)
  return offset === undefined ? undefined : fixedZone(offset)
}

/** The zones that this machine lists, for suggestions. None where Intl cannot list them. */
export function listZones(): readonly string[] {
  try {
    return Intl.supportedValuesOf('timeZone')
  } catch {
    return []
  }
}
