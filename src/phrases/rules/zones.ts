/** The zones that every language writes alike. */
import * as E from 'fp-ts/lib/Either.js'
import {
  before,
  chars,
  DIGITS,
  enclosed,
  label,
  LETTERS,
  optional,
  refine,
  run,
  sign,
  textOf,
  tolerated,
  zoneName,
} from '../../combinators/index.js'
import type { NamedZone, Parser, TextError } from '../../combinators/index.js'
import { findZone, right } from '../../core/index.js'
import { pad } from '../../time/format.js'
import { form, maybe, part, rule, unless, type Rules } from '../grammar/pattern.js'
import type { WordTokens } from '../grammar/tokens.js'
import { valued, word } from '../grammar/words.js'
import { abbreviations } from '../zones.js'

const AREAS = '; Africa|America|Antarctica|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific|US'

/** The furthest that any zone is from UTC. */
const MAX_OFFSET_HOURS = 14

/** "+02", "+0200", "-05:00" */
export function offset(
  { numberEnd, twoDigits, meridian }: WordTokens,
  hours: Parser<number>,
): Parser<NamedZone> {
  const written =
    form`${label(sign, '"+"')}${hours}${optional(part`[:]${twoDigits}`, 0)}${numberEnd}${unless(meridian)}`(
      (direction, hours, minutes) =>
        hours > MAX_OFFSET_HOURS
          ? undefined
          : findZone(`${direction < 0 ? '-' : '+'}${pad(hours)}:${pad(minutes)}`),
    )
  return refine(written, (zone, span) => zone && right({ _tag: 'NamedZone', name: zone.name, span }))
}

/** Only a word with a slash is taken for an IANA name. */
function regions(): Parser<NamedZone> {
  const read = run(zoneName())
  const name = textOf(
    part`${word(AREAS)}/${chars(`${LETTERS}${DIGITS}/_+-`, { max: 40, expected: 'a city' })}`,
  )
  return refine(name, (name, span) =>
    E.bimap(
      (error: TextError) => ({ ...error, span }),
      (zone: NamedZone) => ({ ...zone, span }),
    )(read(name)),
  )
}

export function zoneRules(tokens: WordTokens): Rules {
  const { vocabulary, twoDigits, oneOrTwoDigits } = tokens
  const known = valued(
    ['UTC', 'UTC'],
    ...Array.from(abbreviations().keys(), (name) => [`; ${name}`, name] as const),
    ...Object.entries(vocabulary.zones ?? {}).map(([name, group]) => [group, name] as const),
  )
  return {
    'an IANA zone': rule`${regions()}`((zone) => zone, '3pm Europe/Paris'),
    'an offset from UTC': rule`(; UTC|GMT)${offset(tokens, oneOrTwoDigits)} ${maybe(enclosed('(', ')'))}`(
      (zone) => zone,
      '3pm GMT+2 | 15:00 GMT+0200 (Central European Summer Time)',
    ),
    'an offset': rule`${before('+')}${offset(tokens, twoDigits)}`((zone) => zone, '15:00 +0200'),
    'a zone by its abbreviation': rule`${known} ${maybe(tolerated(word(vocabulary.zoneNoun)))}`(
      (name, span) => ({ _tag: abbreviations().has(name) ? 'Abbreviation' : 'NamedZone', name, span }),
      '3pm PT | 3pm eastern time',
    ),
  }
}
