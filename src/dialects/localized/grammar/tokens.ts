/**
 * blank  = (space | directionMark)*
 * loose  = (space | directionMark | [,./-])*
 * prefix = (word blank)*
 * gap    = loose (word loose)*
 * suffix = (blank word)*
 *
 * The words are those that the locale writes at that place, and any of them may be left out.
 */
import {
  anyChars,
  before,
  chars,
  choice,
  DIGITS,
  digits,
  label,
  many,
  many1,
  notBefore,
} from '../../../combinators/index.js'
import { pick, refine, skip, WHITESPACE, words } from '../../../combinators/index.js'
import type { Parser, Silent } from '../../../combinators/index.js'
import { right } from '../../../core/index.js'
import type { Lexicon } from '../learn/index.js'
import type { Entry } from '../learn/names.js'
import { tableOf } from './spellings.js'

export const BLANKS = /* @__PURE__ */ WHITESPACE.concat('\u061c\u200b\u200e\u200f\u3000')

export interface Tokens {
  readonly blank: Silent
  readonly loose: Silent
  readonly digit: Silent
  /** From `min` to `max` digits of any system, with none after them. */
  readonly numeral: (min: number, max: number, expected: string) => Parser<number>
  /** A word of the entries, however it is typed, as all that it can mean. */
  readonly wordOf: <Meaning>(entries: readonly Entry<Meaning>[], expected?: string) => Parser<Meaning[]>
  /** One of these words. Errors do not mention them. */
  readonly filler: (list: readonly string[]) => Silent
  /** Neither this nor a gap takes the first word of what is to come `next`. */
  readonly prefix: (list: readonly string[], next?: Parser<unknown>) => Silent
  readonly gap: (list: readonly string[], next?: Parser<unknown>) => Silent
  readonly suffix: (list: readonly string[]) => Silent
}

export const suchAs = (kind: string, example: string): string =>
  `${kind} such as ${example.replace(/[\u061c\u200e\u200f]/g, '')}`

/** The kit's `words`, as this dialect matches them. "tháng 1" is not the start of "tháng 13". */
export const wordsOf = <Value>(table: readonly Entry<Value>[], expected: string): Parser<Value> =>
  words(Object.fromEntries(table), {
    expected,
    ignoreAccents: true,
    notBefore: table.some(([word]) => /\d$/.test(word)) ? DIGITS : '',
  })

export function tokensOf({ digitSystems }: Lexicon): Tokens {
  const blank = anyChars(BLANKS)
  const loose = anyChars(`${BLANKS},./-`)
  const otherDigits = digitSystems
    .slice(1)
    .flatMap((system) => system.map((digit, value) => [digit, value] as const))
  const otherDigit = words(Object.fromEntries(otherDigits), {
    expected: '',
    prefix: true,
    caseSensitive: true,
  })
  const digit = skip(choice([chars(DIGITS, { expected: '' }), otherDigit]))
  const noDigit = notBefore(digit)
  const wordOf: Tokens['wordOf'] = (entries, expected = '') =>
    wordsOf(tableOf(entries, digitSystems), expected)
  const filler: Tokens['filler'] = (list) => skip(wordOf([...new Set(list)].map((word) => [word, null])))

  function numeral(min: number, max: number, expected: string): Parser<number> {
    const other = refine(many1(otherDigit), (all) =>
      all.length >= min && all.length <= max ? right(Number(all.join(''))) : undefined,
    )
    return label(pick(choice([digits(min, max), other]), noDigit), expected)
  }

  function wordsThen(after: Silent, list: readonly string[], next?: Parser<unknown>): Silent {
    if (list.length === 0) return skip()
    const word = filler(list)
    return skip(many(next ? skip(before(word), notBefore(next), word, after) : skip(word, after)))
  }

  return {
    blank,
    loose,
    digit,
    numeral,
    wordOf,
    filler,
    prefix: (list, next) => wordsThen(blank, list, next),
    gap: (list, next) => skip(loose, wordsThen(loose, list, next)),
    suffix: (list) => (list.length === 0 ? skip() : skip(many(skip(blank, filler(list))))),
  }
}
