/**
 * text = separator* (format separator*)*
 *
 * PHP reads any word as a zone, and ignores it after another zone. So `grammar` stops before a word that means
 * nothing, to blame it in an error, and `fallback` then tries the text as PHP does.
 */
import { oncePer } from '../../../combinators/engine/once.js'
import type { Parser, Silent } from '../../../combinators/engine/rule.js'
import { filter, label, mistake, refine } from '../../../combinators/kit/checks.js'
import { optional } from '../../../combinators/kit/choice.js'
import { embedded as onWholeWords, wordBreak } from '../../../combinators/kit/edges.js'
import { longest } from '../../../combinators/kit/longest.js'
import { before, many, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars, textOf } from '../../../combinators/kit/text.js'
import { inProse, type ProsePart, type Role } from '../../../combinators/vocabulary/prose.js'
import type { PhpExpression, PhpItem, PhpOptions } from '../expression.js'
import { assemble, type FormatMatch } from './assemble.js'
import { dayWithTimeAndFalseZone } from './compounds.js'
import { formatBeforePunctuation, formats } from './formats.js'
import { falseZoneError, mistakes } from './mistakes.js'
import { relativePhrases } from './relative.js'
import { quarterHour, spacedMeridian } from './times.js'
import { zone } from './zones.js'

const separators = (): Silent => anyChars(' \t\n,.\0')

/** Null is a match that means nothing. It still wins over any shorter match. */
const isFormat = (match: FormatMatch | null): match is FormatMatch => match !== null

const isMeaningful = (match: FormatMatch | null): match is FormatMatch =>
  match !== null && match._tag !== 'IgnoredWord'

type Edition = PhpOptions['edition']

/** Reads the longest format, and fails if that means nothing. A longer match of one of `hiding` makes it fail too. */
function meaningfulFormat(edition: Edition, ...hiding: readonly Silent[]): Parser<FormatMatch> {
  const knownWord = skip(longest([...relativePhrases(), quarterHour(spacedMeridian())]), wordBreak())
  const falseZone = dayWithTimeAndFalseZone(knownWord)
  const anyFormat = longest([
    ...formats(edition, zone(skip())),
    falseZone,
    ...hiding,
    mistake(sequence([textOf(falseZone)], falseZoneError)),
    ...mistakes(),
  ])
  return label(filter(anyFormat, isMeaningful), 'a date or time', { alone: true })
}

/** Each edition's grammar is built when first needed, and then shared. */
function byEdition(
  build: (edition: Edition) => Parser<PhpExpression>,
): (options: PhpOptions) => Parser<PhpExpression> {
  const built = oncePer(build)
  return ({ edition = 'current' }) => built(edition)
}

export const grammar = /* @__PURE__ */ byEdition((edition) =>
  refine(pick(separators(), many(meaningfulFormat(edition), separators())), assemble),
)

/** Also takes "10:00 UTC sharp", "10:00 UTC)" and "tomorrow,". */
export const fallback = /* @__PURE__ */ byEdition((edition) => {
  const anyZone = zone(chars(')', { min: 0 }))
  const anyFormat = longest([...formats(edition, anyZone), dayWithTimeAndFalseZone(anyZone)])
  return refine(pick(separators(), many(filter(anyFormat, isFormat), separators()), separators()), assemble)
})

/**
 * For a larger text. It stops at punctuation that its last format does not allow. It also stops inside a word
 * that a format only starts, as in "May 5 to", and gives the whole word back.
 */
export const embedded = /* @__PURE__ */ byEdition((edition) => {
  const lastFormat = formatBeforePunctuation()
  const between = skip(wordBreak(), separators())
  const matches = sequence(
    [
      separators(),
      many(meaningfulFormat(edition, skip(lastFormat)), between),
      // Looking ahead keeps the same formats from being named twice in an error.
      optional(pick(between, before(lastFormat), lastFormat)),
    ],
    (earlier, last) => (last ? [...earlier, last] : earlier),
  )
  // The word goes back before `assemble` sees it, or the "mar" of "marketing" could be a second date.
  return refine(onWholeWords(filter(matches, (found) => found.length > 0)), assemble)
})

const ROLES: Partial<Record<PhpItem['_tag'], Role>> = {
  Time: 'time',
  Offset: 'offset',
  Abbreviation: 'zone',
  NamedZone: 'zone',
  Year: 'qualifier',
  Ago: 'qualifier',
  EdgeOfMonth: 'qualifier',
  WeekdayOfMonth: 'qualifier',
}

const partsOf = (item: PhpItem): readonly ProsePart[] =>
  item._tag === 'ZonedDateTime'
    ? [item.date, item.time, item.zone].flatMap(partsOf)
    : [{ role: ROLES[item._tag] ?? 'date', span: item.span }]

export const prose = (options: PhpOptions): Parser<PhpExpression> =>
  inProse(embedded(options), ({ items }) => items.flatMap(partsOf))
