/**
 * zone   = ( "UTC" | "GMT" ) offset [ "(" any name ")" ] | offset | abbreviation [ "time" ] | IANA name
 * offset = ( "+" | "-" ) hours [ [ ":" ] minutes ]
 */
import {
  before,
  chars,
  choice,
  digits,
  enclosed,
  LETTERS,
  notBefore,
  optional,
  pick,
  refine,
  sequence,
  sign,
  skip,
  words,
  zoneName,
  type Abbreviation,
  type NamedZone,
  type Parser,
} from '../../../combinators/index.js'
import { findZone, right } from '../../../core/index.js'
import { abbreviations } from '../zones.js'
import { meridian } from './clocks.js'
import { maybe, table, tokens, word } from './tokens.js'

export const pad = (value: number): string => String(value).padStart(2, '0')

function offset(hours: Parser<number>): Parser<NamedZone> {
  const { gap, numberEnd } = tokens()
  const written = sequence(
    [sign, hours, optional(pick(maybe(':'), digits(2)), 0), numberEnd, notBefore(skip(gap, meridian()))],
    (direction, hours, minutes) =>
      hours > 14 ? undefined : findZone(`${direction < 0 ? '-' : '+'}${pad(hours)}:${pad(minutes)}`),
  )
  return refine(written, (zone, span) => zone && right({ _tag: 'NamedZone', name: zone.name, span }))
}

/** Only after seconds does "-05:00" read as an offset rather than as the end of a range. */
export const offsetAfterSeconds = (): Parser<NamedZone> => pick(maybe(' '), offset(digits(2)))

export function zones(): Parser<Abbreviation | NamedZone> {
  const { gap } = tokens()
  const expected = 'a zone such as UTC'
  const abbreviation = words(table(...abbreviations().map((name) => [name, name] as const)), { expected })
  return choice([
    pick(word('UTC|GMT', expected), offset(digits(1, 2)), maybe(gap, enclosed('(', ')'))),
    pick(before(choice([skip('+'), skip('-0', digits(3))])), offset(digits(2))),
    pick(
      before(
        skip(
          word('Africa|America|Antarctica|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific|US'),
          '/',
          chars(LETTERS),
        ),
      ),
      zoneName(),
    ),
    sequence([abbreviation, maybe(gap, word('time'))], (name, span): Abbreviation => ({
      _tag: 'Abbreviation',
      name,
      span,
    })),
  ])
}
