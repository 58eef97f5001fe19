import type { Either } from 'fp-ts/lib/Either.js'
import { right, type UnknownZone } from '../combinators/errors.js'
import type { DateTime } from '../combinators/vocabulary/items.js'
import { momentAtOffset } from '../combinators/vocabulary/rfc9557.js'
import { firstWallOf } from '../combinators/vocabulary/validity.js'
import { rulesOf } from '../combinators/vocabulary/zones.js'
import type { ClockChangePolicy } from '../time/clock-change.js'
import { instantAt, type Instant } from '../time/instant.js'
import { fixedZone, type Zone } from '../time/zone.js'
import { printDateTime } from './describe.js'
import type { ResolveError } from './errors.js'
import { inRange, placeWall, valueOrNone } from './results.js'
import type { Trace } from './trace.js'

const secondsOf = (offset: NonNullable<DateTime['offset']>): number =>
  offset._tag === 'Zulu' ? 0 : offset.seconds

/** The zone in brackets, else the offset, else `home`. */
export const zoneOfDateTime = ({ offset, zone }: DateTime, home: Zone): Either<UnknownZone, Zone> =>
  zone ? rulesOf(zone) : right(offset ? fixedZone(secondsOf(offset)) : home)

function place(
  dateTime: DateTime,
  zone: Zone,
  trace?: Trace,
  policy?: ClockChangePolicy,
): Either<ResolveError, Instant> {
  const { offset, span } = dateTime
  const wall = firstWallOf(dateTime)
  const nanosecond = dateTime.time?.nanosecond ?? 0
  // A date alone is the start of its day, whatever the clocks do at midnight.
  if (!offset) return placeWall(zone, wall, nanosecond, span, dateTime.time ? trace : undefined, policy)
  if (!dateTime.zone || offset._tag === 'Zulu') {
    return inRange(instantAt(zone, wall - secondsOf(offset), nanosecond), span)
  }
  const moment = momentAtOffset(wall, offset, zone, dateTime.zone)
  return moment._tag === 'Left' ? moment : inRange(instantAt(zone, moment.right, nanosecond), span)
}

/** The first instant that a date and time covers. With no offset or zone of its own, it is read in `home`. */
export function resolveDateTime(
  dateTime: DateTime,
  home: Zone,
  trace?: Trace,
  policy?: ClockChangePolicy,
): Either<ResolveError, Instant> {
  const zone = zoneOfDateTime(dateTime, home)
  const result = zone._tag === 'Left' ? zone : place(dateTime, zone.right, trace, policy)
  trace?.step(`go to ${printDateTime(dateTime)}`, dateTime.span, valueOrNone(result))
  return result
}
