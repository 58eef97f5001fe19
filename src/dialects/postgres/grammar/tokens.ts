/**
 * Step 1 of the manual's procedure: break the text into tokens.
 *
 * time     = digits ':' (digit | ':' | '.')*
 * compound = digits mark digits (mark (digit | mark)*)?   one mark throughout; dots need two
 *          | digits mark (letter | digit | mark)*
 *          | letters [-/.] namePart*
 *          | letters [+0-9] namePart*                     unless the letters are a keyword
 * number   = digits ('.' digits)? | '.' digits?
 * offset   = [+-] space* digits (':' digits (':' digits)?)?
 * word     = letters | '-' space* 'infinity'
 */
import type { Span } from '../../../combinators/errors.js'
import { DIGITS, LETTERS, WHITESPACE } from '../../../combinators/engine/characters.js'
import { filter } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { fractionDigits } from '../../../combinators/kit/digits.js'
import {
  numeral,
  threeNumerals,
  twoOrThreeNumerals,
  type Numeral,
} from '../../../combinators/kit/numerals.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { before, notBefore, pick, sequence, skip, type Part } from '../../../combinators/kit/sequence.js'
import { anyChars, chars, textOf } from '../../../combinators/kit/text.js'
import { words, type WordTable } from '../../../combinators/kit/words.js'
import { timeOf, type NamedZone, type Time } from '../../../combinators/vocabulary/items.js'
import { fullAndShortNames, MONTH_NAMES, monthName } from '../../../combinators/vocabulary/names.js'
import { integer, sign } from '../../../combinators/vocabulary/numbers.js'
import { namedZone } from '../../../time/zone.js'
import { KEYWORDS, type Keyword } from './keywords.js'

export interface NumberToken extends Numeral {
  readonly _tag: 'Number'
  /** What follows the dot, from 0 to 1. */
  readonly fraction: number | null
  /** With the dot and the fraction's digits. */
  readonly length: number
  readonly span: Span
}

/** A date, a zone, or a packed time with its offset. Only the tokens before it can tell which. */
export interface Compound {
  readonly _tag: 'Compound'
  /** Its numbers and months as a date, where they were plain enough to be read on the way. */
  readonly parts: readonly (Numeral | number)[] | undefined
  readonly span: Span
}

/** Its fields are as yet unchecked. */
export interface OffsetToken {
  readonly _tag: 'OffsetToken'
  readonly sign: 1 | -1
  readonly hours: number
  readonly minutes: number
  readonly seconds: number
  readonly span: Span
}

export interface Word {
  readonly _tag: 'Word'
  readonly keyword: Keyword
  readonly span: Span
}

export type Token = NumberToken | Compound | OffsetToken | Word | Time | NamedZone

const someDigits = chars(DIGITS, { max: Infinity, expected: 'a number' })
const letters = chars(LETTERS, { max: Infinity, expected: 'a word' })
const spaces = anyChars(WHITESPACE)

/** Read as a double, since PostgreSQL rounds from one. Up to nine digits, a division gives the same. */
const fraction = choice([
  sequence(['.', fractionDigits(0, 9), notBefore(someDigits)], (billionths) => billionths / 1e9),
  sequence([textOf(skip('.', someDigits))], Number),
])

/** Halves go to the even microsecond. A fraction may round up to a whole second. */
export function nanosecondsOf(part: number | null): number {
  const microseconds = (part ?? 0) * 1e6
  const rounded = Math.round(microseconds)
  return (rounded - microseconds === 0.5 && rounded % 2 === 1 ? rounded - 1 : rounded) * 1000
}

/** A colon may be followed by no digits at all: "20:" is 20:00. */
const afterColon = pick(':', optional(integer, 0))

/** With a fraction, two fields are minutes and seconds. */
const time = sequence(
  [twoOrThreeNumerals(':', 0), optional(fraction), notBefore(chars(':.'))],
  ([first, second, third], part, span) =>
    !third && part !== null
      ? timeOf(0, first.value, second.value, nanosecondsOf(part), span)
      : timeOf(first.value, second.value, third?.value ?? null, nanosecondsOf(part), span),
)

const numberOf = (value: number, width: number, part: number | null, span: Span): NumberToken => ({
  _tag: 'Number',
  value,
  width,
  fraction: part,
  length: span.end - span.start,
  span,
})

const wholeNumber = sequence([integer, notBefore(chars(':-/.'))], (value, span) =>
  numberOf(value, span.end - span.start, null, span),
)

const decimalNumber = choice([
  sequence([numeral(), fraction], ({ value, width }, part, span) => numberOf(value, width, part, span)),
  sequence([fraction], (part, span) => numberOf(0, 0, part, span)),
])

const compoundOf = (parts: Compound['parts'], span: Span): Compound => ({ _tag: 'Compound', parts, span })

const anyCompound = (...parts: readonly Part[]): Parser<Compound> =>
  sequence([skip(...parts)], (span) => compoundOf(undefined, span))

export const month = monthName({ ...fullAndShortNames(MONTH_NAMES), Sept: 9 })

const NAME_PARTS = `${LETTERS}${DIGITS}+-/_.:`

function afterDigits(mark: string): Parser<unknown> {
  const moreMarks = skip(mark, anyChars(DIGITS + mark))
  return skip(
    mark,
    choice([
      skip(someDigits, mark === '.' ? moreMarks : optional(moreMarks)),
      skip(notBefore(someDigits), anyChars(LETTERS + DIGITS + mark)),
    ]),
  )
}

export const offset = sequence(
  [sign, spaces, numeral(), optional(afterColon), optional(afterColon, 0), notBefore(chars(':.-'))],
  (direction, { value, width }, minutes, seconds, span): OffsetToken => {
    const isPacked = minutes === null && width > 2
    const hours = isPacked ? Math.floor(value / 100) : value
    return {
      _tag: 'OffsetToken',
      sign: direction,
      hours,
      minutes: isPacked ? value % 100 : (minutes ?? 0),
      seconds,
      span,
    }
  },
)

const wordOf = (keyword: Keyword, span: Span): Word => ({ _tag: 'Word', keyword, span })

const minusInfinity = sequence(
  [
    '-',
    spaces,
    words<Keyword>({ infinity: { kind: 'special', value: '-infinity' } }, { expected: '"infinity"' }),
  ],
  wordOf,
)

/** A zone whose name is one word, such as Japan. */
const zoneWord = filter(
  sequence([textOf(letters)], (word, span): NamedZone => ({
    _tag: 'NamedZone',
    name: namedZone(word)?.name ?? '',
    span,
  })),
  ({ name }) => name !== '',
)

/** The usual three-part dates. The rules for any compound take these too, but need a second reading. */
const numericDate = sequence([threeNumerals('-/.'), notBefore(chars('-/.'))], compoundOf)
const dateWithMonth = sequence(
  [numeral(), '-', month, '-', numeral(), notBefore(chars(NAME_PARTS))],
  (one, two, three, span) => compoundOf([one, two, three], span),
)

const onlyKeywords = (table: WordTable<Keyword>): WordTable<Keyword> =>
  Object.fromEntries(Object.entries(table).filter(([word]) => Object.hasOwn(KEYWORDS, word)))

export const token = (table: WordTable<Keyword>): Parser<Token> =>
  choice([
    time,
    numericDate,
    wholeNumber,
    dateWithMonth,
    anyCompound(someDigits, choice(['-', '/', '.'].map(afterDigits))),
    decimalNumber,
    sequence([words(table, { expected: 'a word', notBefore: `${DIGITS}+-/.` })], wordOf),
    sequence([words(onlyKeywords(table), { expected: 'a word', notBefore: '-/.' })], wordOf),
    anyCompound(letters, before(chars(`${DIGITS}+-/.`)), anyChars(NAME_PARTS)),
    zoneWord,
    offset,
    minusInfinity,
  ])

/** White space, and all punctuation that starts no token. */
export const separators = anyChars(`${WHITESPACE}!"#$%&'()*,/:;<=>?@[\\]^_\`{|}~`)
