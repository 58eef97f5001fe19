import * as E from 'fp-ts/lib/Either.js'
import type { UnknownZone } from '../combinators/errors.js'
import type { DateTime, Offset, Zulu } from '../combinators/vocabulary/items.js'
import { momentAtOffset } from '../combinators/vocabulary/rfc9557.js'
import { firstWallOf } from '../combinators/vocabulary/validity.js'
import { rulesOf } from '../combinators/vocabulary/zones.js'
import type { ClockChangePolicy } from '../time/clock-change.js'
import { instantAt, type Instant } from '../time/instant.js'
import { fixedZone, type Zone } from '../time/zone.js'
import { printDateTime } from './describe.js'
import type { ResolveError } from './errors.js'
import { andThen, inRange, placeWall, valueOrNone } from './results.js'
import type { Trace } from './trace.js'

const secondsEast = (offset: Offset | Zulu): number => (offset._tag === 'Zulu' ? 0 : offset.seconds)

/** The zone in brackets, else the offset, else `home`. */
export const zoneOfDateTime = ({ offset, zone }: DateTime, home: Zone): E.Either<UnknownZone, Zone> =>
  zone ? rulesOf(zone) : E.right(offset ? fixedZone(secondsEast(offset)) : home)

function placeDateTime(
  dateTime: DateTime,
  zone: Zone,
  trace?: Trace,
  policy?: ClockChangePolicy,
): E.Either<ResolveError, Instant> {
  const { offset, span } = dateTime
  const wall = firstWallOf(dateTime)
  const nanosecond = dateTime.time?.nanosecond ?? 0
  // A date alone is the start of its day, so a change of the clocks at midnight is not worth a warning.
  if (!offset) return placeWall(zone, wall, nanosecond, span, dateTime.time ? trace : undefined, policy)
  if (!dateTime.zone || offset._tag === 'Zulu') {
    return inRange(instantAt(zone, wall - secondsEast(offset), nanosecond), span)
  }
  return andThen(momentAtOffset(wall, offset, zone, dateTime.zone), (moment) =>
    inRange(instantAt(zone, moment, nanosecond), span),
  )
}

/**
 * The first instant that a date and time covers. With no offset or zone of its own, it is read in `home`.
 *
 * @category Writing a dialect
 */
export function resolveDateTime(
  dateTime: DateTime,
  home: Zone,
  trace?: Trace,
  policy?: ClockChangePolicy,
): E.Either<ResolveError, Instant> {
  const zone = zoneOfDateTime(dateTime, home)
  const result = E.isLeft(zone) ? zone : placeDateTime(dateTime, zone.right, trace, policy)
  trace?.step(`go to ${printDateTime(dateTime)}`, dateTime.span, valueOrNone(result))
  return result
}
