/**
 * text = tz? ('@' (unsigned | signed | decimal) | item*)
 * item = isoDate ('T' isoTime)? | date | time | zone | weekday | relative | unsigned (signed unit)?
 *
 * GNU reads on for as long as a token can continue an item, which comes to the longest match.
 */
import { oncePer } from '../../../combinators/engine/once.js'
import type { Parser, Silent } from '../../../combinators/engine/rule.js'
import { filter, label, mistake, refine } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { longest } from '../../../combinators/kit/longest.js'
import { many, notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { timestampOf, type Timestamp } from '../../../combinators/vocabulary/items.js'
import { LETTERS } from '../../../combinators/engine/characters.js'
import type { Span, TextError } from '../../../combinators/errors.js'
import { chars, literal, textOf } from '../../../combinators/kit/text.js'
import { bareEpoch, misreading } from '../../../combinators/vocabulary/hints.js'
import { unknownZone } from '../../../combinators/vocabulary/zones.js'
import { namedZone } from '../../../time/zone.js'
import { inProse, type ProsePart, type Role } from '../../../combinators/vocabulary/prose.js'
import type { GnuExpression, GnuItem, GnuOptions, TzSetting } from '../expression.js'
import { assemble, pairOf, type ItemMatch, type PureNumber } from './assemble.js'
import { dates, dottedDate, isoDate } from './dates.js'
import { editionNamed, type Edition } from './edition.js'
import { relatives, signedShift, weekdays } from './relative.js'
import { times } from './times.js'
import { notBeforeDot, wholeWord } from './tokens.js'
import { localZone, tzSetting, zones } from './zones.js'

/** "10:00 Europe/Paris" is the natural thing to write, but GNU takes such a name only in TZ="…". */
function misplacedZone(word: string, span: Span): TextError {
  const zone = namedZone(word)
  if (!zone) return unknownZone(word, span)
  const message = `A zone name goes at the start, as TZ="${zone.name}".`
  return misreading('an abbreviation or an offset', message)(word, span)
}

/** Known ways to get a text wrong, each with an error that names the cause. */
const mistakes = (): readonly Parser<never>[] =>
  [
    sequence(
      [textOf(skip(chars(LETTERS, { min: 2, max: 12 }), '/', chars(`${LETTERS}/_`, { max: 40 })))],
      misplacedZone,
    ),
    sequence(
      [textOf(literal('TZ=')), '"'],
      misreading('a date or time', 'TZ="…" goes at the very start, with "TZ" in capitals.'),
    ),
    bareEpoch(),
  ].map(mistake)

function item(edition: Edition, version: GnuOptions['version']): Parser<ItemMatch> {
  const { gap, unsigned } = edition
  const { isoTime, meridianTime } = times(edition)
  const letterT = skip(gap, wholeWord('T'), notBeforeDot())
  const pureNumber = sequence([unsigned], (number, span): PureNumber => ({
    _tag: 'PureNumber',
    number,
    span,
  }))
  return longest([
    // After an ISO date, "T" is never the zone of that name.
    sequence([isoDate(edition), choice([pick(letterT, gap, isoTime), notBefore(letterT)])], (date, time) =>
      time ? pairOf(date, time) : date,
    ),
    ...dates(edition),
    ...weekdays(edition),
    ...relatives(edition),
    sequence([pureNumber, gap, signedShift(edition)], pairOf),
    meridianTime,
    isoTime,
    pureNumber,
    ...zones(edition),
    ...(version === '9.11' ? [dottedDate(edition), localZone()] : []),
    ...mistakes(),
  ])
}

const timestamp = ({ gap, unsigned, signed, decimal }: Edition): Parser<readonly Timestamp[]> =>
  choice([
    sequence(['@', gap, decimal], ({ sign, whole, nanoseconds }, span) => [
      timestampOf(sign, whole, nanoseconds, span),
    ]),
    sequence(['@', gap, signed], ({ sign, value }, span) => [timestampOf(sign, value, 0, span)]),
    sequence(['@', gap, unsigned], ({ value }, span) => [timestampOf(1, value, 0, span)]),
  ])

function wholeText(edition: Edition, version: GnuOptions['version']): Parser<GnuExpression> {
  const { gap } = edition
  const items = refine(
    many(label(item(edition, version), 'a date or time', { alone: true }), gap),
    (matches) => assemble(edition, matches),
  )
  const body = choice([label(timestamp(edition), 'a date or time'), items])
  return sequence(
    [optional(label(tzSetting(), 'a date or time')), gap, body],
    (tz, found, span): GnuExpression => ({ _tag: 'Gnu', tz, items: found, span }),
  )
}

const grammars = /* @__PURE__ */ oncePer((edition: Edition) =>
  oncePer((version: GnuOptions['version']) => wholeText(edition, version)),
)

export const grammar = ({ edition = 'current', version = '9.1' }: GnuOptions): Parser<GnuExpression> =>
  grammars(editionNamed(edition))(version)

/** Comments and hyphens. */
export const trailing = ({ edition = 'current' }: GnuOptions): Silent => editionNamed(edition).gap

/** A whole text may be blank, but a larger text has no date in a comment or a hyphen. */
export const embedded = (options: GnuOptions): Parser<GnuExpression> =>
  filter(grammar(options), ({ tz, items }) => tz !== null || items.length > 0)

const ROLES: Partial<Record<(GnuItem | TzSetting)['_tag'], Role>> = {
  Time: 'time',
  Offset: 'offset',
  ZoneWord: 'zone',
  Year: 'qualifier',
  TzSetting: 'qualifier',
}

/** A unit with no amount is an ordinary word: "a long day", "wait a second". */
const partOf = (item: GnuItem | TzSetting): ProsePart => ({
  role: item._tag === 'Shift' && item.isBare ? 'ordinary' : (ROLES[item._tag] ?? 'date'),
  span: item.span,
})

export const prose = (options: GnuOptions): Parser<GnuExpression> =>
  inProse(embedded(options), ({ tz, items }) => (tz ? [tz, ...items] : items).map(partOf))
