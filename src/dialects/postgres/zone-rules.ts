import { unknownZone } from '../../combinators/vocabulary/zones.js'
import type { UnknownZone } from '../../combinators/errors.js'
import { posixZone } from '../../time/posix-zone.js'
import { findZone, fixedZone, type Zone } from '../../time/zone.js'
import { withLocalMeaning, zoneOfAbbreviation } from './abbreviations.js'
import type { PostgresOptions, PostgresZone } from './expression.js'

/** The options as they apply to this zone, in a context whose own zone is `home`. */
export const optionsFor = (
  zone: PostgresZone | null,
  options: PostgresOptions,
  home: Zone,
): PostgresOptions => (zone?._tag === 'Abbreviation' ? withLocalMeaning(options, zone.name, home) : options)

/** The rules of the zone that was written. A name from another machine or context may be unknown here. */
export function rulesOfWritten(zone: PostgresZone, options: PostgresOptions, home: Zone): Zone | UnknownZone {
  if (zone._tag === 'Offset') return fixedZone(zone.seconds)
  if (zone._tag === 'PosixZone') return posixZone(zone.standardSeconds, zone.daylightSeconds)
  const rules =
    zone._tag === 'NamedZone'
      ? findZone(zone.name)
      : zoneOfAbbreviation(zone.name, optionsFor(zone, options, home).abbreviations)
  return rules ?? unknownZone(zone.name, zone.span)
}
