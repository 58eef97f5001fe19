import { choice, optional } from '../kit/choice.js'
import { digits, fractionDigits } from '../kit/digits.js'
import type { Parser } from '../engine/rule.js'
import { pick, sequence } from '../kit/sequence.js'
import { chars } from '../kit/text.js'
import { numbered, words, type Matching, type WordTable } from '../kit/words.js'
import { exampleIn } from './names.js'

/**
 * One or more digits, with no sign.
 *
 * @category Writing a dialect
 */
export const integer: Parser<number> = /* @__PURE__ */ digits(1, Infinity)

/**
 * "+" as 1, or "-" as -1.
 *
 * @category Writing a dialect
 */
export const sign: Parser<1 | -1> = /* @__PURE__ */ words(
  { '+': 1, '-': -1 },
  { expected: 'a sign', prefix: true },
)

/** Adding 0 turns -0, which JSON cannot hold, into 0. */
export const withSign = (direction: number, size: number): number => direction * size + 0

/**
 * `number` after an optional sign.
 *
 * @category Writing a dialect
 */
export const signed = (number: Parser<number> = integer): Parser<number> =>
  choice([sequence([sign, number], withSign), number])

/**
 * A decimal mark and its digits, as billionths: ".25" is 250,000,000.
 *
 * @category Writing a dialect
 */
export const fraction = (marks = '.'): Parser<number> =>
  pick(chars(marks, { expected: 'a fraction' }), fractionDigits())

export const ORDINAL_WORDS: readonly string[] =
  /* @__PURE__ */ 'first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth'.split(
    ' ',
  )

/**
 * "third" is 3.
 *
 * @category Writing a dialect
 */
export const ordinalWord = (
  table: WordTable<number> = numbered(ORDINAL_WORDS),
  matching: Matching = {},
): Parser<number> =>
  words(table, { expected: `an ordinal such as ${exampleIn(table, 'third', 3)}`, ...matching })

/**
 * "23rd" or "23" is 23. Any of the four endings goes with any number, as in the engines.
 *
 * @category Writing a dialect
 */
export const ordinalDigits = (
  number: Parser<number> = integer,
  { caseSensitive = false } = {},
): Parser<number> =>
  sequence(
    [
      number,
      optional(words(numbered(['st', 'nd', 'rd', 'th']), { expected: '"th"', prefix: true, caseSensitive })),
    ],
    (value) => value,
  )
