/**
 * zone   = ( "UTC" | "GMT" ) offset [ "(" any name ")" ] | "+" offset | abbreviation [ "time" ] | IANA name
 * offset = ( "+" | "-" ) hours [ [ ":" ] minutes ]
 */
import * as E from 'fp-ts/lib/Either.js'
import {
  DIGITS,
  run,
  textOf,
  type TextError,
  before,
  chars,
  enclosed,
  LETTERS,
  longest,
  notBefore,
  once,
  optional,
  pick,
  refine,
  sequence,
  sign,
  skip,
  label,
  zoneName,
  type Abbreviation,
  type NamedZone,
  type Parser,
} from '../../../combinators/index.js'
import { findZone, right } from '../../../core/index.js'
import { pad } from '../print.js'
import { abbreviations } from '../zones.js'
import { tokens } from './tokens.js'
import { A_DATE, maybe, valued, word } from './words.js'

const AREAS = 'Africa|America|Antarctica|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific|US'

export function offset(hours: Parser<number>): Parser<NamedZone> {
  const { gap, numberEnd, twoDigits, meridian } = tokens()
  const written = sequence(
    [
      label(sign, '"+"'),
      hours,
      optional(pick(maybe(':'), twoDigits), 0),
      numberEnd,
      notBefore(skip(gap, meridian)),
    ],
    (direction, hours, minutes) =>
      hours > 14 ? undefined : findZone(`${direction < 0 ? '-' : '+'}${pad(hours)}:${pad(minutes)}`),
  )
  return refine(written, (zone, span) => zone && right({ _tag: 'NamedZone', name: zone.name, span }))
}

/** Only a word with a slash is taken for an IANA name. */
function regions(): Parser<NamedZone> {
  const read = run(zoneName())
  const name = textOf(
    skip(word(AREAS), '/', chars(`${LETTERS}${DIGITS}/_+-`, { max: 40, expected: 'a city' })),
  )
  return refine(name, (name, span) =>
    E.bimap(
      (error: TextError) => ({ ...error, span }),
      (zone: NamedZone) => ({ ...zone, span }),
    )(read(name)),
  )
}

export const zones: () => Parser<Abbreviation | NamedZone> = /* @__PURE__ */ once(() => {
  const { gap, twoDigits, oneOrTwoDigits } = tokens()
  const abbreviation = valued(A_DATE, ...Array.from(abbreviations().keys(), (name) => [name, name] as const))
  return longest([
    regions(),
    pick(word('UTC|GMT'), offset(oneOrTwoDigits), maybe(gap, enclosed('(', ')'))),
    pick(before('+'), offset(twoDigits)),
    sequence([abbreviation, maybe(gap, word('time'))], (name, span): Abbreviation => ({
      _tag: 'Abbreviation',
      name,
      span,
    })),
  ])
})
