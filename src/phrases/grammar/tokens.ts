/** The words and numbers that rules are made of, as parsers. */
import {
  anyChars,
  chars,
  choice,
  digits,
  DIGITS,
  filter,
  label,
  LETTERS,
  map,
  notBefore,
  pick,
  skip,
  WHITESPACE,
  type Parser,
} from '../../combinators/index.js'
import type { Amount, Clock, Period } from '../expression.js'
import { kindOf, MONTHS } from '../periods.js'
import type { BareNumber } from '../pieces.js'
import { fullYear, shortYear } from '../terms.js'
import { apostrophe, form, maybe, part, unless } from './pattern.js'
import type { Vocabulary, WordTokens } from './vocabulary.js'
import { A_NUMBER, A_UNIT, named, valued, word, type Spellings } from './words.js'

export type { WordTokens }

/** The times that a language's own rules can build on. */
export interface ClockTokens {
  /** A time in digits or words, or a bare number. */
  readonly reading: Parser<Clock | BareNumber>
  /** Any of those as a time, or one with a name, where no month follows to make it a day. */
  readonly hour: Parser<Clock>
  /** The same with no minutes, to count from: the "five" of "ten to five". */
  readonly wholeHour: Parser<Clock>
}

/**
 * What a language's rules get.
 *
 * @category Writing a language
 */
export interface Tokens extends WordTokens, ClockTokens {
  /** One or more amounts, each of another period: "2 weeks and 3 days". */
  readonly amounts: Parser<Amount[]>
  /** A built-in day, or one of the names given to `naming`, with about how long it lasts. */
  readonly name: Parser<{ readonly name: string; readonly period: Period }>
}

/**
 * A number within limits.
 *
 * @category Writing a language
 */
export const numberIn = (parser: Parser<number>, min: number, max: number): Parser<number> =>
  filter(parser, (value) => value >= min && value <= max)

/** Words that stand for the numbers that are their keys. */
export const byNumber = (groups: Readonly<Record<number, Spellings>> = {}): Parser<number> =>
  valued(...Object.entries(groups).map(([number, group]) => [group, Number(number)] as const))

/** The groups of each key joined, with all the offered spellings before the tolerated ones. */
function merged(
  ...tables: readonly Partial<Record<Period, Spellings>>[]
): Partial<Record<Period, Spellings>> {
  const keys = tables.flatMap((table) => Object.keys(table) as Period[])
  const side = (key: Period, place: number) =>
    tables.map((table) => table[key]?.split(';')[place] ?? '').join('|')
  return Object.fromEntries(keys.map((key) => [key, `${side(key, 0)};${side(key, 1)}`]))
}

/**
 * A vocabulary as parsers, for a grammar that is not a whole language.
 *
 * @category Writing a language
 */
export function wordTokensOf(vocabulary: Vocabulary): WordTokens {
  const { plurals = {}, shortUnits = {}, pointers = {}, leads = {}, nights = {} } = vocabulary
  const none = valued<number>()
  const numberEnd = notBefore(choice([chars(DIGITS + LETTERS), skip(chars('.:/'), chars(DIGITS))]))
  const oneOrTwoDigits = digits(1, 2)
  const twoDigits = digits(2, 2, { expected: A_NUMBER })
  const fourDigits = digits(4, 4, { expected: A_NUMBER })
  const spelled = vocabulary.spelledNumber?.() ?? none

  const dayName = named(vocabulary.days, 'a day such as Monday')
  const monthName = named(vocabulary.months, 'a month such as May')
  const dayPart = named(vocabulary.dayParts ?? {})
  const weekend = named({ weekend: vocabulary.weekend ?? '' }, A_UNIT)
  const unit = named(vocabulary.units, A_UNIT)
  const ofUnits = Object.fromEntries(
    Object.entries(plurals).filter(([period]) => ['unit', 'workday'].includes(kindOf(period as Period))),
  )
  const counted = named(merged(ofUnits, vocabulary.units, shortUnits), A_UNIT)
  const periods = {
    weekend: vocabulary.weekend ?? '',
    ...vocabulary.units,
    ...vocabulary.days,
    ...vocabulary.dayParts,
  }
  const meridian = named(vocabulary.meridians ?? {}, 'am/pm')
  const oclock = word(vocabulary.oclock)

  const notTime = unless(choice([meridian, skip(counted, notBefore(digits(1))), oclock, word(nights.many)]))
  const short = pick(map(shortYear)(twoDigits), numberEnd, notTime)
  const full = choice([pick(fourDigits, numberEnd), numberIn(spelled, 1000, 9999)])
  const count = numberIn(choice([digits(1, 6), spelled]), 1, Infinity)
  return {
    vocabulary,
    hyphen: anyChars(`${WHITESPACE}-`),
    numberEnd,
    notTime,
    oneOrTwoDigits,
    twoDigits,
    fourDigits,
    sixtieths: digits(2, 2, { upTo: 59, expected: '"30"' }),
    small: pick(oneOrTwoDigits, numberEnd),
    spelled,
    count,
    ordinal: label(
      choice([pick(digits(1, 3), word(vocabulary.ordinalEndings)), vocabulary.spelledOrdinal?.() ?? none]),
      A_NUMBER,
    ),
    month: map((name: string) => MONTHS.findIndex((each) => each === name) + 1)(monthName),
    dayName,
    dayPart,
    weekend,
    unit,
    units: named(merged(ofUnits, vocabulary.units), A_UNIT),
    counted,
    stepped: named(merged(plurals, vocabulary.units, shortUnits), A_UNIT),
    nights: form`${choice([valued([nights.one, 1]), part`${count} ${word(nights.many)}`])}`(
      (count): Amount => ({ count, period: 'day' }),
    ),
    period: named(periods, A_UNIT),
    periodOrMonth: named({ ...periods, ...vocabulary.months }, A_UNIT),
    pointer: valued([pointers.next, 1], [pointers.last, -1], [pointers.this, 0]),
    meridian,
    oclock,
    the: maybe(word(leads.article)),
    of: word(leads.of),
    shortYear: short,
    year: choice([
      map(fullYear)(pick(choice([vocabulary.spelledYear?.() ?? none, full]), notTime)),
      part`${apostrophe}${short}`,
    ]),
  }
}
