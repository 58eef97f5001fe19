/**
 * ISO 8601's durations, as loosely as PostgreSQL reads them. Capitals matter, and each number has its own sign.
 *
 * duration = 'P' date? ('T' (number [HMS])*)* ('T' time)?        not "P" alone
 * date     = (number [YMWD])+ | packed8 | number ('-' number ('-' number)?)?
 * time     = packed6 | number (':' number (':' number)?)?
 * number   = '-'? (digits '.'? digit* | '.' digits) ([eE] sign? digits)?
 * packedN  = a number with N digits before any dot
 */
import * as E from 'fp-ts/lib/Either.js'
import { DIGITS } from '../../../combinators/engine/characters.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import { outOfRange, type Span } from '../../../combinators/errors.js'
import { refine } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { map } from '../../../combinators/kit/pipeable.js'
import { before, many, many1, notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars, textOf } from '../../../combinators/kit/text.js'
import { words, type WordTable } from '../../../combinators/kit/words.js'
import { someDigits } from '../grammar/lexemes.js'
import type { IsoQuantities, IsoQuantity } from './expression.js'

type IsoUnit = IsoQuantity['unit']
type ThreeUnits = readonly [IsoUnit, IsoUnit, IsoUnit]

const MAX_AMOUNT = 1e15
/** The smallest double that has its full precision. */
const MIN_AMOUNT = 2 ** -1022

const quantityOf = (amount: number, unit: IsoUnit, span: Span): IsoQuantity => ({
  _tag: 'IsoQuantity',
  amount: amount + 0,
  unit,
  span,
})

const minus = (): Parser<unknown> => chars('-', { min: 0 })

function number(): Parser<number> {
  const decimal = choice([skip(someDigits(), optional(skip('.', anyChars(DIGITS)))), skip('.', someDigits())])
  const exponent = skip(chars('eE'), chars('+-', { min: 0 }), someDigits())
  return refine(textOf(skip(minus(), decimal, optional(exponent))), (text, span) => {
    const size = Math.abs(Number(text))
    if (size > MAX_AMOUNT) return E.left(outOfRange(span))
    const isTooSmall = size < MIN_AMOUNT && /^[^e]*[1-9]/i.test(text)
    return isTooSmall ? E.left(outOfRange(span, 'The number is too small.')) : E.right(Number(text))
  })
}

const designated = (units: WordTable<IsoUnit>, expected: string): Parser<IsoQuantity> =>
  sequence([number(), words(units, { expected, caseSensitive: true, prefix: true })], quantityOf)

function separated(mark: string, units: ThreeUnits): Parser<IsoQuantity[]> {
  const field = (unit: IsoUnit) => sequence([number()], (amount, span) => quantityOf(amount, unit, span))
  return sequence(
    [field(units[0]), optional(pick(mark, field(units[1]))), optional(pick(mark, field(units[2])))],
    (first, second, third) => [first, second, third].filter((each) => each !== null),
  )
}

const packed = (width: number, mark: string, units: ThreeUnits, ofFraction: IsoUnit): Parser<IsoQuantity[]> =>
  sequence(
    [
      before(skip(minus(), chars(DIGITS, { min: width }), notBefore(someDigits()))),
      number(),
      notBefore(mark),
    ],
    (amount, span) => [
      quantityOf(Math.trunc(amount / 10_000), units[0], span),
      quantityOf(Math.trunc(amount / 100) % 100, units[1], span),
      quantityOf(Math.trunc(amount) % 100, units[2], span),
      ...(amount % 1 === 0 ? [] : [quantityOf(amount % 1, ofFraction, span)]),
    ],
  )

export function isoQuantities(): Parser<IsoQuantities> {
  const dateUnits = ['year', 'month', 'day'] as const
  const timeUnits = ['hour', 'minute', 'second'] as const
  const date = choice([
    many1(designated({ Y: 'year', M: 'month', W: 'week', D: 'day' }, 'Y, M, W or D')),
    packed(8, '-', dateUnits, 'day'),
    separated('-', dateUnits),
  ])
  const designatedTime = designated({ H: 'hour', M: 'minute', S: 'second' }, 'H, M or S')
  const plainTime = choice([packed(6, ':', timeUnits, 'microsecond'), separated(':', timeUnits)])
  const time = choice([many1(designatedTime), pick(plainTime, notBefore('T'))])
  const noItems = (items: IsoQuantity[] | null) => items ?? []
  return sequence(
    [chars('P'), choice([date, map(noItems)(before(chars('T')))]), many(pick(chars('T'), optional(time)))],
    (dateItems, times, span) => ({
      _tag: 'IsoQuantities',
      items: dateItems.concat(...times.map(noItems)),
      span,
    }),
  )
}
