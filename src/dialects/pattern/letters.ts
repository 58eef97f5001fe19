/** The date-field letters of Unicode's UTS 35, with the additions of date-fns and Luxon that do not clash. */
import type { Notation } from './notation.js'
import {
  numberPart,
  UNITS,
  type NamedField,
  type PatternPart,
  type PatternToken,
  type NumberUnit,
} from './parts.js'

/** The letters that are a number when there are no more of them than it has digits. */
const NUMBERS: Readonly<Record<string, NumberUnit>> = {
  Q: 'quarter',
  q: 'quarter',
  M: 'month',
  L: 'month',
  I: 'isoWeek',
  w: 'isoWeek',
  W: 'isoWeek',
  d: 'day',
  D: 'dayOfYear',
  i: 'isoWeekday',
  c: 'isoWeekday',
  H: 'hour',
  k: 'hourFromOne',
  h: 'hour12',
  K: 'hour12FromZero',
  m: 'minute',
  s: 'second',
}

/** The letters that are a short name when there are three, and a long one when there are four. */
const NAMES: Readonly<Record<string, NamedField>> = {
  Q: 'quarter',
  q: 'quarter',
  M: 'month',
  L: 'month',
  E: 'weekday',
  e: 'weekday',
  i: 'weekday',
  c: 'weekday',
}

function numberOf(letter: string, count: number, isOrdinal: boolean): PatternPart | undefined {
  const unit = NUMBERS[letter]
  if (!unit || count > Math.max(2, UNITS[unit][1])) return undefined
  const part = numberPart(unit, count > 1 ? '0' : '', isOrdinal)
  // "QQ" is "01", and "DD" is "05" or "105".
  return count > part.width ? { ...part, width: count } : count < part.width ? { ...part, padding: '' } : part
}

const OTHERS: readonly (readonly [RegExp, (count: number) => PatternPart])[] = [
  [/^(?:yy|uu)$/, () => numberPart('shortYear', '0')],
  [/^[yu]{1,4}$/, () => numberPart('year', '0')],
  [/^(?:[RY]|[RYk]{4})$/, () => numberPart('weekYear', '0')],
  [/^EE?$/, () => ({ _tag: 'Name', field: 'weekday', length: 'short', orNumber: true })],
  [/^a{1,4}$/, () => ({ _tag: 'Name', field: 'AM or PM', length: 'short' })],
  [/^S{1,9}$/, (digits) => ({ _tag: 'Fraction', field: 'fraction', digits })],
  [/^F{1,9}$/, () => ({ _tag: 'Fraction', field: 'fraction', digits: null, optionalMark: '.' })],
  [/^X{1,5}$/, (form) => ({ _tag: 'Offset', field: 'offset', form, allowsZ: true })],
  [/^x{1,5}$/, (form) => ({ _tag: 'Offset', field: 'offset', form, allowsZ: false })],
  [/^(?:Z{1,3}|Z{5})$/, () => ({ _tag: 'Offset', field: 'offset', form: 'any', allowsZ: true })],
  [/^O{1,4}$/, () => ({ _tag: 'Offset', field: 'offset', form: 'afterGMT', allowsZ: false })],
  [/^(?:z{1,3}|Z{4})$/, () => ({ _tag: 'Zone', field: 'zone', isOnlyIana: false })],
  [/^VV$/, () => ({ _tag: 'Zone', field: 'zone', isOnlyIana: true })],
  [/^zzzz$/, () => ({ _tag: 'ZoneLabel', field: "zone's long name" })],
  [/^t$/, () => numberPart('epochSeconds', '')],
  [/^T$/, () => numberPart('epochMilliseconds', '')],
]

/** What a run of one letter, with any "o" after it, stands for. */
export function partOfLetters(letters: string): PatternPart | undefined {
  const letter = letters.charAt(0)
  const isOrdinal = letters.endsWith('o')
  const count = letters.length - Number(isOrdinal)
  const field = NAMES[letter]
  if (field && !isOrdinal && (count === 3 || count === 4)) {
    return { _tag: 'Name', field, length: count === 3 ? 'short' : 'long', readsLong: count === 4 }
  }
  return numberOf(letter, count, isOrdinal) ?? OTHERS.find(([run]) => run.test(letters))?.[1](count)
}

/** A doubled quote, a quoted text, a run of one letter, or other characters. */
const TOKEN = /''|'(?:[^']|'')*'|([a-zA-Z])\1*o?|[^a-zA-Z']+/g

function tokenOf([written, letter]: RegExpMatchArray): PatternToken {
  if (letter) return { written, letters: written, part: partOfLetters(written) }
  const isQuoted = written.startsWith("'") && written !== "''"
  return {
    written,
    part: { _tag: 'Text', text: (isQuoted ? written.slice(1, -1) : written).replaceAll("''", "'") },
  }
}

function cut(source: string): PatternToken[] | string {
  if (source.split("'").length % 2 === 0) return "has a quote that is not closed. Write '' for an apostrophe."
  if (/^[^'a-zA-Z]*%-?[a-zA-Z]/.test(source)) return 'has % directives, which are for strptime.'
  return Array.from(source.matchAll(TOKEN), tokenOf)
}

export const LETTERS: Notation = {
  cut,
  spell: (letters) => letters,
  advice: 'Text goes in single quotes.',
}

/** A text as it must be written in a pattern. */
export const quoted = (text: string): string =>
  text.replaceAll("'", "''").replace(/[a-zA-Z](?:.*[a-zA-Z'])?/s, "'$&'")
