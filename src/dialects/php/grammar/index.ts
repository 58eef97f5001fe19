/**
 * text = separator* (format separator*)*
 *
 * At each position PHP takes the format that matches the most text, and of equals the first below.
 */
import { filter, label, mistake, refine } from '../../../combinators/kit/checks.js'
import { longest } from '../../../combinators/kit/longest.js'
import type { Parser, Silent } from '../../../combinators/engine/rule.js'
import { many, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, textOf } from '../../../combinators/kit/text.js'
import type { PhpExpression, PhpOptions } from '../expression.js'
import { assemble, type Match } from './assemble.js'
import { compoundFormats, monthDayTime, monthDayTimeThen, monthDayTimeZone, timestamp } from './compounds.js'
import { dateFormats, lesserDateFormats } from './dates.js'
import { falseZoneError, mistakes } from './mistakes.js'
import * as relative from './relative.js'
import { quarterHour, timeFormats } from './times.js'
import { looseZone, zone } from './zones.js'

const separators = anyChars(' \t\n,.\0')

/** Null stands for a match that PHP refuses: a month, day and time, with `falseZone` after them. */
function anyFormat(
  editionFormats: readonly Parser<Match>[],
  anyZone: typeof zone,
  falseZone: Parser<unknown>,
): Parser<Match | null> {
  const refused = monthDayTimeThen(falseZone)
  return longest([
    relative.keyword,
    timestamp,
    relative.edgeOfMonth,
    ...editionFormats,
    quarterHour,
    relative.weekdayOfMonth,
    ...timeFormats,
    ...dateFormats,
    ...compoundFormats,
    ...lesserDateFormats,
    relative.ago,
    relative.weekday,
    relative.weekShift,
    relative.ordinalOfUnits,
    anyZone,
    monthDayTime,
    monthDayTimeZone(anyZone),
    refused,
    relative.numberOfUnits,
    ...mistakes,
    mistake(sequence([textOf(refused)], falseZoneError)),
  ])
}

function wholeText(format: Parser<Match>, ending: Silent): Parser<PhpExpression> {
  const formats = many(label(format, 'a date or time', { alone: true }), separators)
  return refine(pick(separators, formats, ending), assemble)
}

const isAllowed = (match: Match | null): match is Match => match !== null
const isMeaningful = (match: Match | null): match is Match =>
  isAllowed(match) && (Array.isArray(match) || match._tag !== 'IgnoredWord')

/** Any other word simply ends the date, which lets `parser` stop before it. */
const relativeWord = longest([
  relative.keyword,
  relative.weekday,
  relative.ago,
  relative.ordinalOfUnits,
  relative.weekShift,
  relative.edgeOfMonth,
  quarterHour,
])

const edition = (editionFormats: readonly Parser<Match>[]) => ({
  strict: wholeText(filter(anyFormat(editionFormats, zone, relativeWord), isMeaningful), skip()),
  lenient: wholeText(filter(anyFormat(editionFormats, looseZone, zone), isAllowed), separators),
})

const EDITIONS = { current: edition([]), classic: edition([relative.bareEdgeOfMonth]) }

export const grammar = ({ edition = 'current' }: PhpOptions): Parser<PhpExpression> =>
  EDITIONS[edition].strict

/**
 * Also takes separators at the end, and any word in the place of a second zone, as PHP does: "10:00
 * UTC sharp".
 */
export const fallback = ({ edition = 'current' }: PhpOptions): Parser<PhpExpression> =>
  EDITIONS[edition].lenient
