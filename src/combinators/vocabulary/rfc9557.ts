/**
 * dateTime = ISO date and time ('[' '!'? zone ']')? tag*
 * zone     = IANA name | [+-] hh (':'? mm)?
 * tag      = '[' '!'? key '=' value ('-' value)* ']'
 * key      = [a-z_] [a-z0-9_-]*
 * value    = [A-Za-z0-9]+
 *
 * RFC 9557, section 4.1. A zone is always acted on, so the critical mark "!" changes nothing there. No tag changes the
 * instant, so tags are checked and then dropped.
 */
import * as E from 'fp-ts/lib/Either.js'
import { locateWall } from '../../time/clock-change.js'
import { formatOffset } from '../../time/format.js'
import { fixedZone, type Zone } from '../../time/zone.js'
import { conflict, quote, unexpectedInput, type Conflict, type Span, type TextError } from '../errors.js'
import { DIGITS, LETTERS } from '../engine/characters.js'
import { check, refine } from '../kit/checks.js'
import { choice, optional } from '../kit/choice.js'
import type { Parser, Silent } from '../engine/rule.js'
import { before, many, many1, notBefore, pick, sequence, skip } from '../kit/sequence.js'
import { anyChars, chars, textOf } from '../kit/text.js'
import { isoDateTime } from './iso.js'
import type { DateTime, NamedZone, Offset } from './items.js'
import { firstWallOf } from './validity.js'
import { rulesOf, utcOffset, zoneName } from './zones.js'

interface Tag {
  /** Marked with "!": a reader must act on the tag, or refuse the text. */
  readonly isCritical: boolean
  readonly key: string
  readonly value: string
  readonly span: Span
}

const isUnderstood = ({ key, value }: Tag): boolean =>
  key === 'u-ca' && (value === 'iso8601' || value === 'gregory')

/** Section 3.3: a critical tag must be understood, and no other tag may give its key another value. */
function checkCritical(tags: readonly Tag[]): TextError | undefined {
  const unknown = tags.find((tag) => tag.isCritical && !isUnderstood(tag))
  if (unknown) {
    return unexpectedInput(`[!${unknown.key}=${unknown.value}]`, ['a tag that is not critical'], unknown.span)
  }
  const critical = tags.find(({ isCritical }) => isCritical)
  const rival = critical && tags.find(({ key, value }) => key === critical.key && value !== critical.value)
  if (!critical || !rival) return undefined
  const [first, second] = critical.span.start < rival.span.start ? [critical, rival] : [rival, critical]
  const message = `The critical tag ${quote(critical.key)} has two values.`
  return conflict('tag', first.span, second.span, message)
}

/** One or more tags such as "[u-ca=iso8601]". */
function suffixTags(): Silent {
  const key = check(
    pick(
      textOf(chars(`${LETTERS}${DIGITS}_-`, { max: Infinity, expected: 'a tag such as u-ca=iso8601' })),
      before('='),
    ),
    (name, span) =>
      /^[a-z_][^A-Z]*$/.test(name)
        ? undefined
        : unexpectedInput(name, ['a key in lower case, such as u-ca'], span),
  )
  const word = chars(LETTERS + DIGITS, { max: Infinity, expected: 'a letter or a digit' })
  const tag = sequence(
    ['[', textOf(chars('!', { min: 0 })), key, '=', textOf(skip(word, many(skip('-', word)))), ']'],
    (mark, name, value, span): Tag => ({ isCritical: mark === '!', key: name, value, span }),
  )
  return skip(check(many1(tag), checkCritical))
}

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

/**
 * An ISO date and time, then optionally "[Europe/Paris]" and tags. An offset must fit its zone.
 *
 * @category Writing a dialect
 */
export const rfc9557DateTime = (): Parser<DateTime> => withSuffix(isoDateTime())
