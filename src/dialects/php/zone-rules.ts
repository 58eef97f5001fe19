import * as E from 'fp-ts/lib/Either.js'
import type { UnknownZone } from '../../combinators/errors.js'
import { rulesOf, unknownZone } from '../../combinators/vocabulary/zones.js'
import { fixedZone, type Zone } from '../../time/zone.js'
import { offsetOfAbbreviation } from './abbreviations.js'
import type { ZoneItem } from './expression.js'

export function rulesOfItem(item: ZoneItem): E.Either<UnknownZone, Zone> {
  if (item._tag === 'NamedZone') return rulesOf(item)
  if (item._tag === 'Offset') return E.right(fixedZone(item.seconds))
  const offset = offsetOfAbbreviation(item.name)
  return offset === undefined ? E.left(unknownZone(item.name, item.span)) : E.right(fixedZone(offset))
}
