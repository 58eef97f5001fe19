/**
 * dateTime = ISO date and time ('[' '!'? zone ']')? tag*
 * zone     = IANA name | [+-] hh (':'? mm)?
 *
 * RFC 9557, section 4.1. A zone is always acted on, so the critical mark "!" changes nothing there.
 */
import * as E from 'fp-ts/lib/Either.js'
import { locateWall } from '../../time/clock-change.js'
import { formatOffset } from '../../time/format.js'
import { fixedZone, type Zone } from '../../time/zone.js'
import { conflict, unexpectedInput, type Conflict, type TextError } from '../errors.js'
import { DIGITS, LETTERS } from '../engine/characters.js'
import { refine } from '../kit/checks.js'
import { choice, optional } from '../kit/choice.js'
import type { Parser } from '../engine/rule.js'
import { notBefore, pick, sequence, skip } from '../kit/sequence.js'
import { anyChars, chars } from '../kit/text.js'
import { isoDateTime } from './iso.js'
import type { DateTime, NamedZone, Offset } from './items.js'
import { suffixTags } from './rfc9557-tags.js'
import { firstWallOf } from './validity.js'
import { rulesOf, utcOffset, zoneName } from './zones.js'

/** The moment at which a zone shows `wall` at the written offset, which may be rounded to the minute. */
export function momentAtOffset(
  wall: number,
  offset: Offset,
  zone: Zone,
  { span }: NamedZone,
): E.Either<Conflict, number> {
  const place = locateWall(zone, wall)
  const moments =
    typeof place === 'number' ? [place] : place.kind === 'repeated' ? [place.earlier, place.later] : []
  const tolerance = offset.seconds % 60 === 0 ? 30 : 0
  const moment = moments.find((each) => Math.abs(wall - each - offset.seconds) <= tolerance)
  if (moment !== undefined) return E.right(moment)
  const message = `${zone.name} is not at ${formatOffset(offset.seconds)} at that time.`
  return E.left(conflict('offset', offset.span, span, message))
}

function bracketedZone(): Parser<NamedZone> {
  const fixed = refine(utcOffset(), ({ seconds }, span, text): E.Either<TextError, NamedZone> => {
    const written = text.slice(span.start, span.end)
    return written.length > '+hh:mm'.length
      ? E.left(unexpectedInput(written, ['an offset without seconds'], span))
      : E.right({ _tag: 'NamedZone', name: fixedZone(seconds).name, span })
  })
  const startOfTag = skip(anyChars(`${LETTERS}${DIGITS}_-`), '=')
  return pick('[', chars('!', { min: 0 }), notBefore(startOfTag), choice([zoneName(), fixed]), ']')
}

/** The offset must fit the zone. "-00:00" means "Z", which fits any (section 2). */
function matchOffsetToZone(dateTime: DateTime, text: string): E.Either<TextError, DateTime> {
  const { offset, zone } = dateTime
  if (!zone || offset?._tag !== 'Offset') return E.right(dateTime)
  if (offset.seconds === 0 && text[offset.span.start] !== '+') {
    return E.right({ ...dateTime, offset: { _tag: 'Zulu', span: offset.span } })
  }
  const rules = rulesOf(zone)
  if (E.isLeft(rules)) return rules
  const moment = momentAtOffset(firstWallOf(dateTime), offset, rules.right, zone)
  return E.isLeft(moment) ? moment : E.right(dateTime)
}

/** `dateTime`, then optionally a zone and tags in brackets. */
export function withSuffix(dateTime: Parser<DateTime>): Parser<DateTime> {
  const tags = suffixTags()
  const suffix = choice([pick(bracketedZone(), skip(optional(tags))), tags])
  return refine(
    sequence([dateTime, optional(suffix)], (found, zone, span) => (zone ? { ...found, zone, span } : found)),
    (found, _, text) => matchOffsetToZone(found, text),
  )
}

/** An ISO date and time, then optionally "[Europe/Paris]" and tags. An offset must fit its zone. */
export const rfc9557DateTime = (): Parser<DateTime> => withSuffix(isoDateTime())
