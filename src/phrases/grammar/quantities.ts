/**
 * amount   = a word for an amount | [ count ] quarter hours | digits "h" minutes
 *          | quantity unit [ "and a half" ] | unit "and a half"
 * quantity = [ "a" ] "half" | decimal | number in words | "a" | a word for a number
 */
import {
  chars,
  choice,
  digits,
  DIGITS,
  label,
  map,
  notBefore,
  optional,
  skip,
  textOf,
  type Parser,
} from '../../combinators/index.js'
import type { Amount, Period } from '../expression.js'
import { form, maybe, part, unless } from './pattern.js'
import type { WordTokens } from './tokens.js'
import { A_NUMBER, valued, word, type Spellings } from './words.js'

/**
 * A language's words for `amountForms`.
 *
 * @category Writing a language
 */
export interface Quantities {
  /** The articles that count one: "un", "une". */
  readonly one: Spellings
  /** Before a unit: "demi". */
  readonly half: Spellings
  /** "quart d'heure" */
  readonly quarterHours: Spellings
  /** Other words for numbers: `['anderthalb', 1.5]`. */
  readonly numbers: readonly (readonly [Spellings, number])[]
  /** What follows a unit and adds a share of it: `['et demie', 0.5]`. */
  readonly shares: readonly (readonly [Spellings, number])[]
  /** Words for a whole amount, such as "quinze jours". */
  readonly amounts: readonly (readonly [Spellings, Amount])[]
}

/**
 * A vocabulary's `amounts`, for a language that writes a decimal comma and has the word order of French.
 *
 * @category Writing a language
 */
export const amountForms =
  (words: Quantities) =>
  (tokens: WordTokens, periods: Parser<Period>): Parser<Amount>[] => {
    const { hyphen, spelled, count, sixtieths, numberEnd, counted, month, unit } = tokens
    const run = (min: number, max: number) => chars(DIGITS, { min, max, expected: A_NUMBER })
    const decimal = choice([
      // The stop of "1.000" groups thousands, and that of "1.5" does not.
      form`${digits(1, 3, { expected: A_NUMBER })}.${digits(3, 3)}${notBefore(digits(1))}`(
        (thousands, rest) => (thousands > 0 ? thousands * 1000 + rest : rest / 1000),
      ),
      map((text: string) => Number(text.replace(',', '.')))(
        textOf(skip(run(1, 15), optional(skip(chars(',.'), run(1, 30))))),
      ),
    ])
    const one = valued([words.one, 1])
    const half = part`${maybe(word(words.one))} ${valued([words.half, 0.5])}${hyphen}`
    const quantity = label(choice([decimal, half, valued(...words.numbers), spelled, one]), A_NUMBER)
    const share = part`${valued(...words.shares)} ${unless(counted)}`
    return [
      map((amount: Amount) => ({ ...amount }))(valued(...words.amounts)),
      form`${optional(choice([count, one]), 1)} ${word(words.quarterHours)}`((count) => ({
        count: count * 15,
        period: 'minute',
      })),
      form`${digits(1, 3)} (; h) ${sixtieths}${numberEnd} ${unless(counted, month)}`((hours, minutes) => ({
        count: hours * 60 + minutes,
        period: 'minute',
      })),
      form`${quantity} ${periods} ${maybe(share)}`((count, period, share) => ({
        count: count + (share ?? 0),
        period,
      })),
      form`${unit} ${share}`((period, share) => ({ count: 1 + share, period })),
    ]
  }
