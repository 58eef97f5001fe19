/**
 * dateTime = wholeDay 'T' time offset? | dashed (' ' ' '? time offset?)?
 * offset   = isoOffset | ' ' (sign hh ':'? mm | 'UTC' | 'GMT')
 * dashed   = yyyy '-' mm '-' dd | yyyy '-W' ww ('-' d)?
 *
 * The ISO dates that cannot be mistaken for the other numbers in a log line. A time has minutes, and after
 * a space it has its colon. A year has no sign, since a dash before it only joins it to a word.
 */
import { DIGITS } from '../engine/characters.js'
import type { Parser, Silent } from '../engine/rule.js'
import { filter } from '../kit/checks.js'
import { choice, optional } from '../kit/choice.js'
import { before, notBefore, pick, sequence, skip } from '../kit/sequence.js'
import { chars } from '../kit/text.js'
import { words } from '../kit/words.js'
import { meridian } from './clock.js'
import { isoDate } from './iso-dates.js'
import { isoOffset, isoTime, isoTimeWith, isWholeDay } from './iso.js'
import { dateTimeOf, offsetOf, type DateTime, type Time } from './items.js'
import { withSuffix } from './rfc9557.js'

const places = (count: number): Silent => chars(DIGITS, { min: count })

/** A comma is a decimal mark only after the seconds: elsewhere it is more likely to end a column. */
function timeInProse(): Parser<Time> {
  const field = skip(chars(':', { min: 0 }), places(2))
  const hasSeconds = skip(places(2), field, field)
  return pick(
    choice([
      pick(
        before(hasSeconds),
        filter(isoTime(), ({ second }) => second !== null),
      ),
      pick(
        notBefore(hasSeconds),
        filter(isoTimeWith('.'), ({ minute }) => minute !== null),
      ),
    ]),
    // "10:00 PM" is not 10:00.
    notBefore(skip(chars(' ', { min: 0 }), meridian())),
  )
}

/** Logs often set the offset apart, which ISO 8601 does not allow. Leaving it would give the wrong instant. */
function offsetInProse(): Parser<NonNullable<DateTime['offset']>> {
  const hoursAndMinutes = skip(
    chars('+-'),
    places(2),
    chars(':', { min: 0 }),
    places(2),
    notBefore(places(1)),
  )
  const utc = sequence([words({ UTC: 0, GMT: 0 }, { expected: 'UTC', notBefore: '+-' })], offsetOf)
  return choice([isoOffset(), pick(' ', choice([pick(before(hoursAndMinutes), isoOffset()), utc]))])
}

/** `isoInProse` without RFC 9557's brackets. */
export function isoDateTimeInProse(): Parser<DateTime> {
  const date = pick(before(places(4)), isoDate())
  const dashed = pick(
    before(skip(places(4), '-', choice([skip(places(2), '-', places(2)), skip('W')]))),
    date,
  )
  // Some logs, such as apt's, have two spaces here.
  const spaces = chars(' ', { max: 2 })
  const spaceAndTime = skip(spaces, places(2), ':', places(2))
  const dayAndSeparator = choice([
    pick(filter(date, isWholeDay), 'T'),
    pick(filter(dashed, isWholeDay), before(spaceAndTime), spaces),
  ])
  return choice([
    sequence([dayAndSeparator, timeInProse(), optional(offsetInProse())], dateTimeOf),
    // A day whose time cannot be read is passed over, since midnight would be a wrong answer.
    sequence([dashed, notBefore(choice([spaceAndTime, skip('T')]))], (day, span) =>
      dateTimeOf(day, null, null, span),
    ),
  ])
}

/**
 * The texts of `rfc9557DateTime` that stand out in running text. For a dialect's `prose`.
 *
 * @category Writing a dialect
 */
export const isoInProse = (): Parser<DateTime> => withSuffix(isoDateTimeInProse())
