/**
 * The tokens of an interval in words or in SQL's notation.
 *
 * token  = sign? space* (clock | digits '-' digits? | digits fraction?) | fraction | word
 *
 * As in a timestamp, a mark joins what it touches into one token, so "1.day" and "1 day2 hours" are refused.
 */
import { DIGITS, LETTERS, WHITESPACE } from '../../../combinators/engine/characters.js'
import type { Parser, Silent } from '../../../combinators/engine/rule.js'
import { checkRange, outOfRange, type Span } from '../../../combinators/errors.js'
import { check } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars } from '../../../combinators/kit/text.js'
import { secondOfDay } from '../../../combinators/vocabulary/items.js'
import { integer, sign } from '../../../combinators/vocabulary/numbers.js'
import type { PostgresVersion } from '../expression.js'
import { clock, endOfNumber, field, fieldAfterSign, someDigits } from '../grammar/lexemes.js'
import type { ElapsedTime, YearsAndMonths } from './expression.js'
import { word, type WordToken } from './words.js'

/** A number without its sign. */
export type Magnitude = ElapsedTime | YearsAndMonths | { readonly _tag: 'Decimal'; readonly span: Span }

export interface MagnitudeToken {
  readonly _tag: 'Number'
  readonly sign: 1 | -1 | null
  readonly magnitude: Magnitude
  readonly span: Span
}

export type DurationToken = MagnitudeToken | WordToken

function elapsedTime(laterField: Parser<number>): Parser<Magnitude> {
  const checked = check(clock(laterField), ({ hour, minute, second }, span) =>
    Number.isSafeInteger((hour + 1) * 3600)
      ? (checkRange('minute', minute ?? 0, 0, 59, span) ?? checkRange('second', second ?? 0, 0, 60, span))
      : outOfRange(span),
  )
  return sequence([checked], (time, span) => ({
    _tag: 'ElapsedTime',
    seconds: secondOfDay(time) + Math.floor(time.nanosecond / 1e9),
    nanoseconds: time.nanosecond % 1e9,
    span,
  }))
}

const yearsAndMonths = (months: Parser<number>): Parser<Magnitude> =>
  sequence(
    [integer, '-', check(months, (value, span) => checkRange('month', value, 0, 11, span)), endOfNumber('-')],
    (years, rest, span) => ({ _tag: 'YearsAndMonths', months: years * 12 + rest, span }),
  )

const decimal = (shape: Silent): Parser<Magnitude> => sequence([shape], (span) => ({ _tag: 'Decimal', span }))

function unsigned(): Parser<Magnitude> {
  const notGlued = notBefore(chars(LETTERS))
  const zeroOrNothing = pick(notBefore(someDigits()), fieldAfterSign(), notGlued)
  return choice([
    decimal(skip(someDigits(), notBefore(chars(':-/.')))),
    elapsedTime(field()),
    yearsAndMonths(choice([integer, zeroOrNothing])),
    decimal(skip(someDigits(), '.', choice([someDigits(), notGlued]), notBefore('.'))),
    decimal(skip('.', anyChars(DIGITS))),
  ])
}

const afterSign = (): Parser<Magnitude> =>
  pick(
    anyChars(WHITESPACE),
    choice([
      elapsedTime(fieldAfterSign()),
      yearsAndMonths(fieldAfterSign()),
      decimal(skip(someDigits(), optional(skip('.', anyChars(DIGITS))))),
    ]),
    notBefore(chars(':.-')),
  )

export const token = (version: PostgresVersion): Parser<DurationToken> =>
  choice([
    sequence([unsigned()], (magnitude, span): DurationToken => ({
      _tag: 'Number',
      sign: null,
      magnitude,
      span,
    })),
    sequence([sign, afterSign()], (direction, magnitude, span): DurationToken => ({
      _tag: 'Number',
      sign: direction,
      magnitude,
      span,
    })),
    word(version),
  ])
