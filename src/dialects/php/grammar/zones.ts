/**
 * correction = 'GMT'? [+-] (hh (':'? mm)? | HH MM SS | HH ':' MM ':' SS)
 * word       = '('? [A-Za-z]{1,6} ')'? | [A-Z][a-z]+ ([_/-] [A-Za-z]+)+
 */
import type { Span } from '../../../combinators/errors.js'
import { LETTERS } from '../../../combinators/engine/characters.js'
import { optional } from '../../../combinators/kit/choice.js'
import { digits } from '../../../combinators/kit/digits.js'
import { longest } from '../../../combinators/kit/longest.js'
import { many, sequence, skip } from '../../../combinators/kit/sequence.js'
import { chars, literal, textOf } from '../../../combinators/kit/text.js'
import { offsetOf } from '../../../combinators/vocabulary/items.js'
import { sign, withSign } from '../../../combinators/vocabulary/numbers.js'
import { secondsOf } from '../../../time/wall.js'
import { namedZone } from '../../../time/zone.js'
import { offsetOfAbbreviation } from '../abbreviations.js'
import type { IgnoredWord, ZoneItem } from '../expression.js'
import { hour, minute, paddedHour, paddedMinute, paddedSecond } from './symbols.js'

const size = longest([
  sequence([hour], (hours) => secondsOf(hours, 0, 0)),
  sequence([hour, ':', minute], (hours, minutes) => secondsOf(hours, minutes, 0)),
  sequence([digits(1), paddedMinute], (hours, minutes) => secondsOf(hours, minutes, 0)),
  // Digits that fit as hour and minute are still counted off from the right: "+096" is 0:96, "+45" is 45:00.
  sequence([digits(1), digits(1)], (tens, ones) => secondsOf(tens * 10 + ones, 0, 0)),
  sequence([paddedHour, digits(1)], (lead, last) =>
    secondsOf(Math.floor(lead / 10), (lead % 10) * 10 + last, 0),
  ),
  sequence([paddedHour, paddedMinute], (hours, minutes) => secondsOf(hours, minutes, 0)),
  sequence([paddedHour, paddedMinute, paddedSecond], secondsOf),
  sequence([paddedHour, ':', paddedMinute, ':', paddedSecond], secondsOf),
])

export const correction = sequence(
  [skip(optional(literal('GMT', { caseSensitive: true }))), sign, size],
  (direction, seconds, span) => offsetOf(withSign(direction, seconds), span),
)

/** A word that names no zone still takes part in the race for the longest match. */
function zoneOf(word: string, span: Span): ZoneItem | IgnoredWord {
  const name = word.toUpperCase()
  if (offsetOfAbbreviation(name) !== undefined) return { _tag: 'Abbreviation', name, span }
  const zone = namedZone(word)
  return zone ? { _tag: 'NamedZone', name: zone.name, span } : { _tag: 'IgnoredWord', word, span }
}

const lowerCase = LETTERS.slice(0, 26)
const upperCase = LETTERS.slice(26)
const letters = (set: string, max: number) => chars(set, { max, expected: 'a zone' })

const shortWord = textOf(letters(LETTERS, 6))
const closer = chars(')', { min: 0 })

const place = skip(chars('_/-', { expected: 'a zone' }), letters(LETTERS, Infinity))
const identifier = sequence(
  [textOf(skip(letters(upperCase, 1), letters(lowerCase, Infinity), place, many(place)))],
  zoneOf,
)

export const zone = longest([
  correction,
  sequence([shortWord], zoneOf),
  sequence(['(', shortWord, closer], zoneOf),
  identifier,
])

/** PHP also takes a closing bracket that was never opened, which in a larger text is not the date's. */
export const looseZone = longest([zone, sequence([shortWord, closer], zoneOf)])
