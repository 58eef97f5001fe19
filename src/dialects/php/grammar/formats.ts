/**
 * At each position PHP takes the format that reads the most text. The order below settles a tie, and
 * changes the answer in these cases alone:
 *
 * - A time comes before a date: "10.11.12" is 10:11:12, and "1430" is 14:30.
 * - A day comes before a year: "08-Dec-22" is 8 December 2022.
 * - The classic edition's "first day" comes before "first" and a unit.
 * - A word of any format comes before a zone: "sat", "May 5 10:30:15 am".
 * - After "May 5 10:30:15", a zone comes before a word that is none.
 */
import { DIGITS, LETTERS } from '../../../combinators/engine/characters.js'
import { once } from '../../../combinators/engine/once.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { choice } from '../../../combinators/kit/choice.js'
import { digits, fractionDigits } from '../../../combinators/kit/digits.js'
import { longest } from '../../../combinators/kit/longest.js'
import { of } from '../../../combinators/kit/pipeable.js'
import { before, notBefore, pick, skip } from '../../../combinators/kit/sequence.js'
import { chars, charsExcept } from '../../../combinators/kit/text.js'
import { spellings } from '../../../combinators/kit/words.js'
import { meridian } from '../../../combinators/vocabulary/clock.js'
import type { IgnoredWord, PhpOptions, ZoneItem } from '../expression.js'
import type { FormatMatch } from './assemble.js'
import { dayWithTime, dayWithTimeAndZone, standardFormats, timestamp } from './compounds.js'
import { isoDates, letteredDates, monthAndDay, numericDates } from './dates.js'
import { classicEdgeOfMonth, numberOfUnits, relativePhrases } from './relative.js'
import { spacedMeridian, twelveHourClocks, twelveHourFormats, twentyFourHourFormats } from './times.js'

const commonFormats = /* @__PURE__ */ once((): readonly Parser<FormatMatch>[] => [
  ...twelveHourFormats(spacedMeridian()),
  ...twentyFourHourFormats(),
  ...numericDates(),
  ...letteredDates(),
  ...isoDates(),
  ...standardFormats(),
  dayWithTime(twelveHourClocks(spacedMeridian())),
  timestamp(choice([pick('.', fractionDigits(1, 6)), pick(notBefore('.'), of(0))])),
  ...relativePhrases(),
  numberOfUnits(),
])

export const formats = (
  edition: PhpOptions['edition'],
  zone: Parser<ZoneItem | IgnoredWord>,
): readonly Parser<FormatMatch>[] => [
  ...(edition === 'classic' ? [classicEdgeOfMonth()] : []),
  ...commonFormats(),
  zone,
  dayWithTimeAndZone(zone),
]

/**
 * The formats that PHP refuses before some punctuation: "9am;", "Sep 30)" and "@86400.". In a larger text
 * that punctuation ends the date.
 */
export function formatBeforePunctuation(): Parser<FormatMatch> {
  const half = meridian(spellings({ am: 'am a.m a.m.', pm: 'pm p.m p.m.' }))
  return pick(
    longest([
      ...twelveHourFormats(half),
      monthAndDay(),
      dayWithTime(twelveHourClocks(half)),
      timestamp(of(0)),
    ]),
    before(charsExcept(`${LETTERS}${DIGITS} \t`, 1)),
    // In "May 10:30", "May 1/2" and "May 1-2-2024" the number starts another format.
    notBefore(choice([skip(chars(':/'), digits(1)), skip('-', digits(1, 2), '-')])),
  )
}
