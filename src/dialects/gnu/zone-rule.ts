import type { Either } from 'fp-ts/lib/Either.js'
import { conflict, left, right } from '../../combinators/errors.js'
import type { Offset } from '../../combinators/vocabulary/items.js'
import { unknownZone } from '../../combinators/vocabulary/zones.js'
import type { ResolveError } from '../../core/errors.js'
import type { Zone } from '../../time/zone.js'
import { standardOffset, tableOffset } from './abbreviations.js'
import type { ZoneWord } from './expression.js'
import { localMeaning } from './local-names.js'

/** A fixed offset in seconds, or the home zone's own daylight (true) or standard (false) time. */
export function meaningOfZone(
  item: Offset | ZoneWord,
  home: Zone,
  now: number,
): Either<ResolveError, number | boolean> {
  if (item._tag === 'Offset') return right(item.seconds)
  const { name, daylight, correction, beforeAgo, span } = item
  const local = localMeaning(name, home, now)
  if (local !== undefined) {
    return correction === null
      ? right(local || daylight)
      : left(conflict('zone', span, span, `${name} is the local zone, which takes no correction.`))
  }
  const offset = tableOffset(name)
  if (offset === undefined) return left(unknownZone(name, span))
  if (beforeAgo || (daylight && standardOffset(name) === undefined)) {
    return left(
      conflict(
        'zone',
        span,
        span,
        `Only the local zone can stand before ${beforeAgo ? 'a signed amount with "ago"' : '"DST" in summer'}.`,
      ),
    )
  }
  return right(offset + (daylight ? 3600 : 0) + (correction ?? 0))
}
