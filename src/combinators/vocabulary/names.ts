import type { TimeUnit } from '../../time/wall.js'
import type { Parser } from '../engine/rule.js'
import { numbered, words, type Matching, type WordTable } from '../kit/words.js'

/**
 * The months in English, from January.
 *
 * @category Writing a dialect
 */
export const MONTH_NAMES: readonly string[] =
  /* @__PURE__ */ 'January February March April May June July August September October November December'.split(
    ' ',
  )

/**
 * Monday first, so that a day's place is its ISO number.
 *
 * @category Writing a dialect
 */
export const DAY_NAMES: readonly string[] =
  /* @__PURE__ */ 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')

/** The name of a month or ISO weekday by its number. */
export const nameOf = (names: readonly string[], number: number): string =>
  names[number - 1] ?? String(number)

/** The first three letters of each name, then `suffix`, numbered from 1. */
export const shortNames = (names: readonly string[], suffix = ''): WordTable<number> =>
  numbered(names.map((name) => name.slice(0, 3) + suffix))

/**
 * A table of the names and their first three letters, numbered from 1.
 *
 * @category Writing a dialect
 */
export const fullAndShortNames = (names: readonly string[]): WordTable<number> => ({
  ...shortNames(names),
  ...numbered(names),
})

/**
 * A table of words that stand for themselves, each also with an "s".
 *
 * @category Writing a dialect
 */
export const withPlurals = <const Word extends string>(singulars: readonly Word[]): WordTable<Word> =>
  Object.fromEntries(singulars.flatMap((word) => [word, `${word}s`].map((spelling) => [spelling, word])))

/**
 * Every `TimeUnit`, from the largest.
 *
 * @category Writing a dialect
 */
export const TIME_UNITS: readonly TimeUnit[] = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second']

/** A word of the table to show in an error: the usual one if it is there, else the longest that means `value`. */
export function exampleIn(table: WordTable<unknown>, usual: string, value: unknown): string {
  const all = Object.keys(table)
  if (all.some((word) => word.toLowerCase() === usual.toLowerCase())) return usual
  const [longest] = all
    .filter((word) => table[word] === value)
    .sort((one, other) => other.length - one.length)
  return longest ?? all[0] ?? usual
}

/**
 * January is 1.
 *
 * @category Writing a dialect
 */
export const monthName = (table = fullAndShortNames(MONTH_NAMES), matching: Matching = {}): Parser<number> =>
  words(table, { expected: `a month such as ${exampleIn(table, 'May', 5)}`, ...matching })

/**
 * Monday is 1 and Sunday is 7.
 *
 * @category Writing a dialect
 */
export const dayName = (table = fullAndShortNames(DAY_NAMES), matching: Matching = {}): Parser<number> =>
  words(table, { expected: `a day such as ${exampleIn(table, 'Monday', 1)}`, ...matching })

/**
 * `unit(withPlurals(TIME_UNITS))` reads the seven usual units.
 *
 * @category Writing a dialect
 */
export const unit = <const Unit>(table: WordTable<Unit>, matching: Matching = {}): Parser<Unit> =>
  words(table, { expected: `a unit such as ${exampleIn(table, 'days', 'day')}`, ...matching })
