/**
 * zone      = standard ('DST' | &agoStep | correction)? | daylight 'DST'? | 'T' &agoStep?
 * localZone = 'J'
 * agoStep   = signed unit ('ago' | 'hence')
 * tz        = 'TZ="' (any character, with \" and \\ escaped)* '"'
 */
import { pipe } from 'fp-ts/lib/function.js'
import { LETTERS } from '../../../combinators/engine/characters.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import type { Span } from '../../../combinators/errors.js'
import { filter } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { map, of } from '../../../combinators/kit/pipeable.js'
import { before, many, notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars, charsExcept, literal, textOf } from '../../../combinators/kit/text.js'
import { words } from '../../../combinators/kit/words.js'
import { standardOffset, tableNames } from '../abbreviations.js'
import type { TzSetting, ZoneWord } from '../expression.js'
import { localNames } from '../local-names.js'
import type { Edition } from './edition.js'
import { direction, signedShift } from './relative.js'
import { correction } from './times.js'
import { notBeforeDot, wholeWord, WHOLE_WORD } from './tokens.js'

/** What follows a zone's name. */
type ZoneSuffix = Pick<ZoneWord, 'daylight' | 'correction' | 'beforeAgo'>

const NO_SUFFIX: ZoneSuffix = { daylight: false, correction: null, beforeAgo: false }

const zoneWordOf = (name: string, { daylight, correction, beforeAgo }: ZoneSuffix, span: Span): ZoneWord => ({
  _tag: 'ZoneWord',
  name,
  daylight,
  correction,
  beforeAgo,
  span,
})

/** One of `names`, in capitals. Dots are dropped from "e.s.t.", but not from a military letter. */
function zoneName(names: readonly string[]): Parser<string> {
  const table = Object.fromEntries(names.map((name) => [name, name]))
  // Looking for the dot first keeps it out of the error for any other word.
  const dottedWord = skip(
    chars(LETTERS, { max: Infinity, expected: 'a zone' }),
    before('.'),
    '.',
    anyChars(`${LETTERS}.`),
  )
  const undotted = pipe(
    textOf(dottedWord),
    map((word) => word.toUpperCase().replaceAll('.', '')),
  )
  const name = words(table, { expected: 'a zone', ...WHOLE_WORD })
  return choice([
    pick(name, notBeforeDot()),
    filter(undotted, (word) => word.length > 1 && Object.hasOwn(table, word)),
    // The first letter of "p.m" or "e.g." is no zone.
    pick(name, notBefore(skip('.', chars(LETTERS)))),
  ])
}

export function zones(edition: Edition): readonly Parser<ZoneWord>[] {
  const { gap } = edition
  const shift = signedShift(edition)
  const dst = pick(gap, wholeWord('DST'), of({ ...NO_SUFFIX, daylight: true }))
  const agoStep = pick(before(skip(gap, shift, direction(edition))), of({ ...NO_SUFFIX, beforeAgo: true }))
  const corrected = pipe(
    pick(gap, notBefore(shift), correction(edition)),
    map(({ seconds }) => ({ ...NO_SUFFIX, correction: seconds })),
  )
  const zone = (names: readonly string[], suffix: Parser<ZoneSuffix>) =>
    sequence([zoneName(names), optional(suffix, NO_SUFFIX)], zoneWordOf)
  const names = [...tableNames(), ...localNames()].filter((name) => name !== 'T')
  const isStandard = (name: string) => standardOffset(name) !== undefined
  return [
    zone(names.filter(isStandard), choice([dst, agoStep, corrected])),
    zone(
      names.filter((name) => !isStandard(name)),
      dst,
    ),
    zone(['T'], agoStep),
  ]
}

/** The military letter for local time. */
export const localZone = (): Parser<ZoneWord> => sequence([zoneName(['J']), of(NO_SUFFIX)], zoneWordOf)

export const tzSetting = (): Parser<TzSetting> =>
  sequence(
    [
      literal('TZ="', { caseSensitive: true }),
      textOf(many(choice([charsExcept('"\\'), skip('\\', chars('"\\'))]))),
      '"',
    ],
    (value, span) => ({ _tag: 'TzSetting', value: value.replace(/\\(.)/g, '$1'), span }),
  )
