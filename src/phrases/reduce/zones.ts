/** The rules of the zone that a text names. */
import { quote } from '../../combinators/index.js'
import { findZone, left, right, type Zone } from '../../core/index.js'
import { offsetMeantIn } from '../../core/zone-suspicions.js'
import type { WrittenZone } from '../expression.js'
import { YEAR } from '../periods.js'
import { abbreviations } from '../zones.js'
import { doubts, type Resolved, type Scope } from './scope.js'

const QUARTER = YEAR / 4

/** A zone's offsets in each season around a moment. */
const offsetsOf = (zone: Zone, moment: number): number[] =>
  [-1, 0, 1, 2].map((quarters) => zone.offsetAt(moment + quarters * QUARTER))

/** The meanings of an abbreviation, the likelier first. Where the context's zone uses it, that zone comes first. */
function meaningsOf(name: string, moment: number, home: Zone): (Zone | undefined)[] {
  const [usual, other] = (abbreviations().get(name) ?? []).map(findZone)
  if (!usual) return []
  const [offset, own] = [usual.offsetAt(moment), offsetsOf(home, moment)]
  // If the context's zone has this offset around that time, the offset is used as it is. That picks one occurrence of a
  // repeated hour.
  const isExact = [moment - offset, moment - home.offsetAt(moment)].some(
    (each) => home.offsetAt(each) === offset,
  )
  const sharesClocks = other && own.includes(offset) && String(offsetsOf(other, moment)) === String(own)
  const isOwn = sharesClocks || (offsetMeantIn(home, name, moment) ?? offset) !== offset
  if (isOwn) return isExact ? [usual] : [home, usual]
  return [usual, other]
}

/** `wall` says about when the zone is needed. */
export function zoneOf({ _tag, name, span }: WrittenZone, wall: number, scope: Scope): Resolved<Zone> {
  const [usual = findZone(name), other] = _tag === 'Abbreviation' ? meaningsOf(name, wall, scope.zone) : []
  const found = other && doubts(scope, 'zone', span) ? other : usual
  return found
    ? right(found)
    : left({ _tag: 'UnknownZone', message: scope.customs.say.unknownZone(quote(name)), span, zone: name })
}
