import type { Either } from 'fp-ts/lib/Either.js'
import { parseSeconds, secondsOf } from '../../time/wall.js'
import { findZone, listZones, namedZone, type Zone } from '../../time/zone.js'
import { left, quote, right, suggesting, type Span, type UnknownZone } from '../errors.js'
import { DIGITS, LETTERS } from '../engine/characters.js'
import { label, refine, within } from '../kit/checks.js'
import { choice, optional } from '../kit/choice.js'
import { digits } from '../kit/digits.js'
import type { Parser } from '../engine/rule.js'
import { of } from '../kit/pipeable.js'
import { both, pick, sequence, skip } from '../kit/sequence.js'
import { suggest } from '../kit/suggest.js'
import { anyChars, chars, textOf } from '../kit/text.js'
import { offsetOf, type NamedZone, type Offset } from './items.js'
import { sign, withSign } from './numbers.js'

let zoneNames: readonly string[] | undefined

export function unknownZone(zone: string, span: Span): UnknownZone {
  zoneNames ??= listZones()
  const error = { _tag: 'UnknownZone', message: `There is no time zone ${quote(zone)}.`, span, zone } as const
  return suggesting<UnknownZone>(error, suggest(zone, [zoneNames]))
}

/** The rules of a zone in an expression. One stored on another machine may be unknown on this one. */
export function rulesOf({ name, span }: NamedZone): Either<UnknownZone, Zone> {
  const zone = findZone(name)
  return zone ? right(zone) : left(unknownZone(name, span))
}

function namedZoneOf(text: string, span: Span): Either<UnknownZone, NamedZone> {
  const zone = namedZone(text)
  return zone ? right({ _tag: 'NamedZone', name: zone.name, span }) : left(unknownZone(text, span))
}

/**
 * An IANA name such as "Europe/Paris", in any case.
 *
 * @category Writing a dialect
 */
export const zoneName = (): Parser<NamedZone> =>
  refine(
    textOf(
      skip(chars(LETTERS, { expected: 'a zone such as Europe/Paris' }), anyChars(`${LETTERS}${DIGITS}/_+-`)),
    ),
    namedZoneOf,
  )

/** Two digits of minutes or seconds. */
export const sixtieths = (field: string, max = 59): Parser<number> => within(digits(2), field, 0, max)

/** What may follow the hours in ISO 8601: ":30:15" or "3015", with colons throughout or not at all. */
export function minutesAndSeconds(
  minutes: Parser<number>,
  seconds: Parser<number>,
): Parser<readonly [number | null, number | null]> {
  const separatedBy = (mark: string) => sequence([mark, minutes, optional(pick(mark, seconds))], both)
  return choice([separatedBy(':'), separatedBy(''), of([null, null] as const)])
}

/**
 * "+05", "+0530", "+05:30" or "+05:30:15".
 *
 * @category Writing a dialect
 */
export const utcOffset = (): Parser<Offset> =>
  label(
    sequence(
      [
        sign,
        within(digits(2), "offset's hour", 0, 23),
        minutesAndSeconds(sixtieths("offset's minute"), sixtieths("offset's second")),
      ],
      (direction, hours, [minutes, seconds], span) =>
        offsetOf(withSign(direction, secondsOf(hours, minutes ?? 0, seconds ?? 0)), span),
    ),
    'an offset such as +01:00',
  )

/** A table of offsets in seconds from lines such as `'5:30': 'IST'` and `'-5': 'EST CDT'`. */
export function offsetTable(namesByOffset: Readonly<Record<string, string>>): ReadonlyMap<string, number> {
  return new Map(
    Object.entries(namesByOffset).flatMap(([offset, names]) =>
      names.split(' ').map((name) => [name, parseSeconds(offset)] as const),
    ),
  )
}

/** A to M lie one to twelve hours east, skipping J; N to Y lie as far west; Z is UTC. */
export function militaryOffset(letter: string): number | undefined {
  const place = letter.length === 1 ? 'YXWVUTSRQPONZABCDEFGHIKLM'.indexOf(letter) : -1
  return place === -1 ? undefined : (place - 12) * 3600
}
