/**
 * Step 1 of the manual's procedure (appendix B.1): break the text into tokens.
 *
 * token    = clock | number | compound | offset | word
 * number   = digits fraction? | fraction
 * compound = digits mark digits (mark (digit | mark)*)?   one of - / . throughout; dots need two
 *          | digits mark (letter | digit | mark)*
 *          | letters [-/.] namePart*
 *          | letters [+0-9] namePart*                     unless the letters are a keyword
 * offset   = sign space* digits (':' digits? (':' digits?)?)?
 * word     = letters | sign space* 'infinity'
 */
import { DIGITS, LETTERS, WHITESPACE } from '../../../combinators/engine/characters.js'
import { oncePer } from '../../../combinators/engine/once.js'
import type { Parser, Silent } from '../../../combinators/engine/rule.js'
import type { Span } from '../../../combinators/errors.js'
import { filter } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { numeral, type Numeral } from '../../../combinators/kit/digits.js'
import { before, notBefore, pick, sequence, skip, type Part } from '../../../combinators/kit/sequence.js'
import { anyChars, chars, textOf } from '../../../combinators/kit/text.js'
import { words, type WordTable } from '../../../combinators/kit/words.js'
import type { NamedZone, Time } from '../../../combinators/vocabulary/items.js'
import { integer, sign } from '../../../combinators/vocabulary/numbers.js'
import { namedZone } from '../../../time/zone.js'
import type { PostgresOptions, PostgresVersion } from '../expression.js'
import { keywords, withAbbreviations, type WordMeaning } from './keywords.js'
import { clock, endOfNumber, field, fieldAfterSign, fraction, notBeforeAny, someDigits } from './lexemes.js'

/** Its `width` counts the digits before any dot. */
export interface NumberToken extends Numeral {
  readonly _tag: 'Number'
  readonly fraction: number | null
  readonly span: Span
}

/** A date, a zone, or a packed time with its offset. Only the tokens before it can tell which. */
export interface Compound {
  readonly _tag: 'Compound'
  readonly startsWith: 'digit' | 'letter'
  /** Its numbers, where it has three and nothing else. */
  readonly numbers: readonly Numeral[] | undefined
  readonly span: Span
}

/** No range is checked yet. Without a colon, `hours` holds all the digits of "+0530". */
export interface OffsetToken {
  readonly _tag: 'OffsetToken'
  readonly sign: 1 | -1
  readonly hours: Numeral
  readonly minutes: number | null
  readonly seconds: number
  readonly span: Span
}

export interface Word {
  readonly _tag: 'Word'
  readonly keyword: WordMeaning
  readonly span: Span
}

export type Token = Time | NumberToken | Compound | OffsetToken | Word | NamedZone

const letters = (): Parser<unknown> => chars(LETTERS, { max: Infinity, expected: 'a word' })

export const numberOf = (value: number, width: number, part: number | null, span: Span): NumberToken => ({
  _tag: 'Number',
  value,
  width,
  fraction: part,
  span,
})

const wholeNumber = (): Parser<NumberToken> =>
  sequence([integer, notBeforeAny(':-/.')], (value, span) =>
    numberOf(value, span.end - span.start, null, span),
  )

const decimalNumber = (): Parser<NumberToken> =>
  sequence([optional(numeral()), fraction()], (whole, part, span) =>
    numberOf(whole?.value ?? 0, whole?.width ?? 0, part, span),
  )

const compoundOf = (
  startsWith: Compound['startsWith'],
  numbers: Compound['numbers'],
  span: Span,
): Compound => ({ _tag: 'Compound', startsWith, numbers, span })

const compound = (startsWith: Compound['startsWith'], ...parts: readonly Part[]): Parser<Compound> =>
  sequence([skip(...parts)], (span) => compoundOf(startsWith, undefined, span))

/** Two numbers with a dot between them are a decimal, unless another dot follows. */
const notDecimal = (mark: string): Silent => (mark === '.' ? before(mark) : skip())

const threeNumbersJoinedBy = (mark: string): Parser<Compound> =>
  sequence(
    [numeral(), mark, numeral(), notDecimal(mark), mark, numeral(), notBeforeAny(mark)],
    (first, second, third, span) => compoundOf('digit', [first, second, third], span),
  )

const numbersJoinedBy = (mark: string): Parser<Compound> =>
  compound(
    'digit',
    numeral(),
    mark,
    numeral(),
    notDecimal(mark),
    optional(skip(mark, numeral())),
    anyChars(DIGITS + mark),
  )

const wordJoinedBy = (mark: string): Parser<Compound> =>
  compound('digit', someDigits(), mark, notBefore(someDigits()), anyChars(LETTERS + DIGITS + mark))

function offset(): Parser<OffsetToken> {
  const afterColon = pick(':', fieldAfterSign())
  return sequence(
    [
      sign,
      anyChars(WHITESPACE),
      numeral(),
      optional(afterColon),
      optional(afterColon, 0),
      endOfNumber(':.-'),
    ],
    (direction, hours, minutes, seconds, span) => ({
      _tag: 'OffsetToken',
      sign: direction,
      hours,
      minutes,
      seconds,
      span,
    }),
  )
}

const wordOf = (keyword: WordMeaning, span: Span): Word => ({ _tag: 'Word', keyword, span })

const word = (table: WordTable<WordMeaning>, gluedTo: string): Parser<Word> =>
  sequence([words(table, { expected: 'a word', notBefore: gluedTo })], wordOf)

const signedInfinity = (signText: string, value: 'infinity' | '-infinity'): Parser<Word> =>
  sequence(
    [
      signText,
      anyChars(WHITESPACE),
      words<WordMeaning>({ infinity: { kind: 'special', value } }, { expected: '"infinity"' }),
    ],
    wordOf,
  )

/** A zone whose name is one word, such as Japan. */
const zoneWord = (): Parser<NamedZone> =>
  filter(
    sequence([textOf(letters())], (text, span): NamedZone => ({
      _tag: 'NamedZone',
      name: namedZone(text)?.name ?? '',
      span,
    })),
    ({ name }) => name !== '',
  )

function buildToken(options: PostgresOptions): Parser<Token> {
  const allWords = withAbbreviations(options)
  const onlyKeywords = Object.fromEntries(
    Object.entries(allWords).filter(([text]) => Object.hasOwn(keywords(), text)),
  )
  return choice([
    clock(field()),
    ...['-', '/', '.'].flatMap((mark) => [
      threeNumbersJoinedBy(mark),
      numbersJoinedBy(mark),
      wordJoinedBy(mark),
    ]),
    wholeNumber(),
    decimalNumber(),
    word(allWords, `${DIGITS}+-/.`),
    word(onlyKeywords, '-/.'),
    compound('letter', letters(), before(chars(`${DIGITS}+-/.`)), anyChars(`${LETTERS}${DIGITS}+-/_.:`)),
    zoneWord(),
    offset(),
    signedInfinity('-', '-infinity'),
    ...((options.version ?? 15) >= 16 ? [signedInfinity('+', 'infinity')] : []),
  ])
}

const defaultToken = /* @__PURE__ */ oncePer((version: PostgresVersion) => buildToken({ version }))

export const token = (options: PostgresOptions): Parser<Token> =>
  options.abbreviations ? buildToken(options) : defaultToken(options.version ?? 15)
