/**
 * zone       = correction | '('? [A-Za-z]{1,6} ')'? | [A-Z][a-z]+ ([_/-] [A-Za-z]+)+
 * correction = 'GMT'? [+-] (hh (':'? mm)? | HH MM SS | HH ':' MM ':' SS)
 */
import { pipe } from 'fp-ts/lib/function.js'
import { LETTERS } from '../../../combinators/engine/characters.js'
import { once } from '../../../combinators/engine/once.js'
import type { Parser, Silent } from '../../../combinators/engine/rule.js'
import type { Span } from '../../../combinators/errors.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { digits } from '../../../combinators/kit/digits.js'
import { longest } from '../../../combinators/kit/longest.js'
import { map } from '../../../combinators/kit/pipeable.js'
import { before, many, sequence, skip } from '../../../combinators/kit/sequence.js'
import { chars, literal, textOf } from '../../../combinators/kit/text.js'
import { offsetOf } from '../../../combinators/vocabulary/items.js'
import { sign, withSign } from '../../../combinators/vocabulary/numbers.js'
import { secondsOf } from '../../../time/wall.js'
import { namedZone } from '../../../time/zone.js'
import { offsetOfAbbreviation } from '../abbreviations.js'
import type { IgnoredWord, ZoneItem } from '../expression.js'
import { timeSymbols } from './symbols.js'

export const correction = /* @__PURE__ */ once(() => {
  const { hour, paddedHour, minute, paddedMinute, paddedSecond } = timeSymbols()
  const digit = digits(1)
  const hoursAndMinutes = (hours: number, minutes: number) => secondsOf(hours, minutes, 0)
  const size = longest([
    pipe(
      hour,
      map((hours) => hoursAndMinutes(hours, 0)),
    ),
    sequence([hour, ':', minute], hoursAndMinutes),
    sequence([digit, paddedMinute], hoursAndMinutes),
    // Digits that fit as hour and minute are still counted off from the right: "+096" is 0:96, "+45" is 45:00.
    sequence([digit, digit], (tens, ones) => hoursAndMinutes(tens * 10 + ones, 0)),
    sequence([paddedHour, digit], (lead, last) =>
      hoursAndMinutes(Math.floor(lead / 10), (lead % 10) * 10 + last),
    ),
    sequence([paddedHour, paddedMinute], hoursAndMinutes),
    sequence([paddedHour, paddedMinute, paddedSecond], secondsOf),
    sequence([paddedHour, ':', paddedMinute, ':', paddedSecond], secondsOf),
  ])
  return sequence(
    [skip(optional(literal('GMT', { caseSensitive: true }))), sign, size],
    (direction, seconds, span) => offsetOf(withSign(direction, seconds), span),
  )
})

/** A word that names no zone is a match all the same, and hides any shorter format that starts it. */
function lookUpZone(word: string, span: Span): ZoneItem | IgnoredWord {
  const name = word.toUpperCase()
  if (offsetOfAbbreviation(name) !== undefined) return { _tag: 'Abbreviation', name, span }
  const zone = namedZone(word)
  return zone ? { _tag: 'NamedZone', name: zone.name, span } : { _tag: 'IgnoredWord', word, span }
}

const letters = (set: string, max: number): Silent => chars(set, { max, expected: 'a zone' })

/** `afterBareWord` is what may close a word that no bracket opened. */
export function zone(afterBareWord: Silent): Parser<ZoneItem | IgnoredWord> {
  const shortWord = textOf(letters(LETTERS, 6))
  const area = skip(letters(LETTERS.slice(26), 1), letters(LETTERS.slice(0, 26), Infinity))
  const place = skip(chars('_/-', { expected: 'a zone' }), letters(LETTERS, Infinity))
  // Looking ahead keeps "Tomorow" from being reported as a zone that lacks its place.
  const identifier = textOf(skip(area, before(place), many(place)))
  return choice([
    correction(),
    sequence([identifier], lookUpZone),
    sequence([shortWord, afterBareWord], lookUpZone),
    sequence(['(', shortWord, chars(')', { min: 0 })], lookUpZone),
  ])
}
