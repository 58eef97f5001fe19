import type { Either } from 'fp-ts/lib/Either.js'
import { conflict, left, right } from '../../combinators/errors.js'
import type { Offset } from '../../combinators/vocabulary/items.js'
import { unknownZone } from '../../combinators/vocabulary/zones.js'
import type { ResolveError } from '../../core/errors.js'
import type { Zone } from '../../time/zone.js'
import { standardOffset, tableOffset } from './abbreviations.js'
import type { ZoneWord } from './expression.js'
import { localSeason } from './local-names.js'
import type { NamedSeason } from './mktime.js'

/** The home zone's clocks, their daylight or standard time only, or a fixed offset. */
export type ZoneMeaning =
  { readonly _tag: 'Home' } | NamedSeason | { readonly _tag: 'Fixed'; readonly seconds: number }

function meaningOfWord(word: ZoneWord, home: Zone, now: number): Either<ResolveError, ZoneMeaning> {
  const { name, daylight, correction, beforeAgo, span } = word
  if (name === 'J') return right({ _tag: 'Home' })
  const refuse = (message: string) => left(conflict('zone', span, span, message))
  const season = localSeason(name, home, now)
  if (season) {
    return correction === null
      ? right({ _tag: 'NamedSeason', isDaylight: daylight || season === 'daylight' })
      : refuse(`${name} is the local zone, which takes no correction.`)
  }
  const offset = tableOffset(name)
  if (offset === undefined) return left(unknownZone(name, span))
  if (beforeAgo) return refuse('Only the local zone can stand before a signed amount with "ago".')
  if (daylight && standardOffset(name) === undefined) {
    return refuse('Only the local zone can stand before "DST" in summer.')
  }
  return right({ _tag: 'Fixed', seconds: offset + (daylight ? 3600 : 0) + (correction ?? 0) })
}

export function meaningOfZone(
  item: Offset | ZoneWord | null,
  home: Zone,
  now: number,
): Either<ResolveError, ZoneMeaning> {
  if (item?._tag === 'ZoneWord') return meaningOfWord(item, home, now)
  return right(item ? { _tag: 'Fixed', seconds: item.seconds } : { _tag: 'Home' })
}
