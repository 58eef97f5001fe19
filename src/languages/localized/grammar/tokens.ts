/**
 * token  = word | number | zone
 * zone   = ('UTC' | 'GMT' | the locale's word for them) offset?
 * number = digit+
 *
 * blank     = (space | directionMark)*
 * separator = (space | directionMark | [,./:-])*
 * trailing  = (space | directionMark | [.,!?])*
 */
import {
  anyChars,
  map,
  pick,
  choice,
  digits,
  many1,
  optional,
  WHITESPACE,
} from '../../../combinators/index.js'
import { once, sequence, words, type Parser, type Silent } from '../../../combinators/index.js'
import type { Lexicon } from '../learn/index.js'
import type { Entry } from '../learn/names.js'
import { trimmed } from '../learn/samples.js'
import { tokenOf, type Senses, type Token } from '../assemble/token.js'
import { offsetRule } from './iso.js'
import { vocabularyOf } from './vocabulary.js'

/** With direction marks, and the wide space of East Asian keyboards. All locales share these. */
const blankOr = (marks: string): (() => Silent) =>
  once(() => anyChars(`${WHITESPACE}\u061c\u200b\u200e\u200f\u3000${marks}`))

export const blank = /* @__PURE__ */ blankOr('')
export const separator = /* @__PURE__ */ blankOr(',./:：-')
export const trailing = /* @__PURE__ */ blankOr('.,!?')

export const wordsOf = <Value>(table: readonly Entry<Value>[], expected: string): Parser<Value> =>
  words(Object.fromEntries(table), { expected, ignoreAccents: true, ignoreTypography: true })

/** More could not be counted exactly. */
export const MAX_DIGITS = 15

const NUMBER: Senses = [{ kind: 'number', values: [] }]

/** It has no label, since errors already show an example of a date. */
const asciiNumber = /* @__PURE__ */ once(() =>
  sequence([digits(1, MAX_DIGITS, { expected: '' })], (value, span) =>
    tokenOf(NUMBER, value, span.end - span.start, span),
  ),
)

export function numberRules({ digitSystems }: Lexicon, expected: string): Parser<Token>[] {
  const table = digitSystems
    .slice(1)
    .flatMap((system) => system.map((digit, value) => [digit, value] as const))
  const otherDigit = words(Object.fromEntries(table), { expected, prefix: true, caseSensitive: true })
  return [
    asciiNumber(),
    sequence([many1(otherDigit)], (all, span) => tokenOf(NUMBER, Number(all.join('')), all.length, span)),
  ]
}

export function tokenRule(lexicon: Lexicon, expected: string, isProse: boolean): Parser<Token> {
  const wordIn = (table: readonly Entry<Senses>[]): Parser<Token> =>
    sequence([wordsOf(table, expected)], (senses, span) => tokenOf(senses, 0, 0, span))
  const vocabulary = vocabularyOf(lexicon, isProse)
  const numbers = numberRules(lexicon, expected)
  const zone: Senses = [{ kind: 'zone', values: [] }]
  const offsetWord = wordsOf(
    lexicon.offsetWords.map((word) => [trimmed(word), zone]),
    expected,
  )
  const number = choice([digits(1, 2), map(({ value }: Token) => value)(choice(numbers))])
  const offset = optional(pick(blank(), offsetRule(number, expected)), 0)
  return choice([
    wordIn(vocabulary),
    ...numbers,
    // `complete` offers only the first words of each table, so the months get one of their own as well.
    wordIn(vocabulary.filter(([, senses]) => senses.some(({ kind }) => kind === 'month'))),
    sequence([offsetWord, offset], (senses, seconds, span) => tokenOf(senses, seconds, 0, span)),
  ])
}
