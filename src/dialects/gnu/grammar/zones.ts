/**
 * zone = name | name 'DST' | name correction | name signed unit
 * tz   = 'TZ="' (any character, with \" and \\ escaped)* '"'
 */
import { unexpectedInput, type Span } from '../../../combinators/errors.js'
import { LETTERS } from '../../../combinators/engine/characters.js'
import { filter } from '../../../combinators/kit/checks.js'
import { choice } from '../../../combinators/kit/choice.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { before, many, notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars, charsExcept, literal, textOf } from '../../../combinators/kit/text.js'
import { words } from '../../../combinators/kit/words.js'
import { unknownZone } from '../../../combinators/vocabulary/zones.js'
import { namedZone } from '../../../time/zone.js'
import { standardOffset, TABLE_NAMES } from '../abbreviations.js'
import type { TzSetting, ZoneWord } from '../expression.js'
import { LOCAL_NAMES } from '../local-names.js'
import type { Edition } from './edition.js'
import { direction, signedShift } from './relative.js'
import { correction } from './times.js'
import { endOfWord, WHOLE_WORD } from './tokens.js'

const NAMES = Object.fromEntries([...TABLE_NAMES, ...LOCAL_NAMES].map((word) => [word, word]))

/** Looking for the dot first keeps it out of the error for any other word. */
const dottedWord = skip(
  chars(LETTERS, { max: Infinity, expected: 'a zone' }),
  before('.'),
  '.',
  anyChars(`${LETTERS}.`),
)

/** Dots are dropped from "e.s.t.", but not from a military letter. */
const dottedName = filter(
  sequence([textOf(dottedWord)], (word) => word.toUpperCase().replaceAll('.', '')),
  (word) => word.length > 1 && Object.hasOwn(NAMES, word),
)

const name = choice([words(NAMES, { expected: 'a zone', ...WHOLE_WORD }), dottedName])

/** Only a standard time takes a correction. "T" is a zone too, but takes neither that nor "DST". */
const isStandard = (word: string): boolean => standardOffset(word) !== undefined
const isNotT = (word: string): boolean => word !== 'T'

const zoneOf = (
  word: string,
  daylight: boolean,
  seconds: number | null,
  beforeAgo: boolean,
  span: Span,
): ZoneWord => ({ _tag: 'ZoneWord', name: word, daylight, correction: seconds, beforeAgo, span })

export function zone(edition: Edition): Parser<ZoneWord> {
  const { gap } = edition
  const shift = signedShift(edition)
  const standardName = filter(name, isStandard)
  const plainZone = sequence([name], (word, span) => zoneOf(word, false, null, false, span))
  const withDst = sequence([filter(name, isNotT), gap, 'DST', endOfWord], (word, span) =>
    zoneOf(word, true, null, false, span),
  )
  const beforeAgo = sequence([standardName, before(skip(gap, shift, direction(edition)))], (word, span) =>
    zoneOf(word, false, null, true, span),
  )
  const corrected = sequence(
    [filter(standardName, isNotT), gap, notBefore(shift), correction(edition)],
    (word, { seconds }, span) => zoneOf(word, false, seconds, false, span),
  )
  // The lookaheads change no result. They spare most words a reading by each of those three.
  return choice([
    pick(plainZone, notBefore(skip(gap, chars('+-Dd')))),
    pick(before(name), choice([withDst, beforeAgo, corrected, plainZone])),
  ])
}

export const tzSetting = sequence(
  [
    literal('TZ="', { caseSensitive: true }),
    textOf(many(choice([charsExcept('"\\'), skip('\\', chars('"\\'))]))),
    '"',
  ],
  (value, span): TzSetting => ({
    _tag: 'TzSetting',
    value: value.includes('\\') ? value.replace(/\\(.)/g, '$1') : value,
    span,
  }),
)

/** "10:00 Europe/Paris" is the natural thing to write, but GNU takes such a name only in TZ="…". */
export const misplacedZone = sequence(
  [textOf(skip(chars(LETTERS, { min: 2, max: 12 }), '/', chars(`${LETTERS}/_`, { max: 40 })))],
  (word, span) =>
    namedZone(word)
      ? {
          ...unexpectedInput(word, ['an abbreviation or an offset'], span),
          message: `A zone name goes at the start, as TZ="${word}".`,
        }
      : unknownZone(word, span),
)
