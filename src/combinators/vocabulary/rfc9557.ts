import type { Either } from 'fp-ts/lib/Either.js'
import { locateWall } from '../../time/clock-change.js'
import { formatOffset } from '../../time/format.js'
import { fixedZone, type Zone } from '../../time/zone.js'
import { conflict, left, right, unexpectedInput, type Conflict, type TextError } from '../errors.js'
import { DIGITS, LETTERS } from '../engine/characters.js'
import { check, refine } from '../kit/checks.js'
import { choice, optional } from '../kit/choice.js'
import type { Parser, Silent } from '../engine/rule.js'
import { many, notBefore, pick, sequence, skip } from '../kit/sequence.js'
import { chars, textOf } from '../kit/text.js'
import { isoDateTime } from './iso.js'
import type { DateTime, NamedZone, Offset } from './items.js'
import { firstWallOf } from './validity.js'
import { rulesOf, utcOffset, zoneName } from './zones.js'

/** The moment at which a zone shows `wall` at the written offset, which may be rounded to the minute. */
export function momentAtOffset(
  wall: number,
  offset: Offset,
  zone: Zone,
  { span }: NamedZone,
): Either<Conflict, number> {
  const place = locateWall(zone, wall)
  const moments =
    typeof place === 'number' ? [place] : place.kind === 'repeated' ? [place.earlier, place.later] : []
  const tolerance = offset.seconds % 60 === 0 ? 30 : 0
  const moment = moments.find((each) => Math.abs(wall - each - offset.seconds) <= tolerance)
  if (moment !== undefined) return right(moment)
  return left(
    conflict(
      'offset',
      offset.span,
      span,
      `${zone.name} is not at ${formatOffset(offset.seconds)} at that time.`,
    ),
  )
}

/**
 * "[u-ca=iso8601]". No tag changes the instant, so only one marked critical that we do not know is
 * refused.
 */
function tag(word: Silent): Parser<string> {
  return check(textOf(skip('[', chars('!', { min: 0 }), word, '=', word, ']')), (text, span) =>
    /^\[!(?!u-ca=(?:iso8601|gregory)\])/.test(text)
      ? unexpectedInput(text, ['a tag that is not critical'], span)
      : undefined,
  )
}

/** An ISO date and time, then optionally "[Europe/Paris]" and tags. An offset must fit its zone. */
export function rfc9557DateTime(): Parser<DateTime> {
  const word = chars(`${LETTERS}${DIGITS}_-`, { max: Infinity, expected: 'a tag such as u-ca=iso8601' })
  const fixed = sequence([utcOffset()], ({ seconds }, span): NamedZone => ({
    _tag: 'NamedZone',
    name: fixedZone(seconds).name,
    span,
  }))
  const zone = pick('[', chars('!', { min: 0 }), notBefore(skip(word, '=')), choice([zoneName(), fixed]), ']')
  const suffix = pick(choice([zone, skip(tag(word))]), skip(many(tag(word))))
  return refine(
    sequence([isoDateTime(), optional(suffix)], (dateTime, name, span) =>
      name ? { ...dateTime, zone: name, span } : dateTime,
    ),
    (dateTime): Either<TextError, DateTime> => {
      const { offset, zone } = dateTime
      if (!zone || offset?._tag !== 'Offset') return right(dateTime)
      const rules = rulesOf(zone)
      const moment =
        rules._tag === 'Left' ? rules : momentAtOffset(firstWallOf(dateTime), offset, rules.right, zone)
      return moment._tag === 'Left' ? moment : right(dateTime)
    },
  )
}
