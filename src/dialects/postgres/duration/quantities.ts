/** Gives each number of an interval its unit and its sign, and refuses a unit that comes twice. */
import * as E from 'fp-ts/lib/Either.js'
import { conflict, outOfRange, type Span, type TextError } from '../../../combinators/errors.js'
import { withSign } from '../../../combinators/vocabulary/numbers.js'
import { expectedIn } from '../grammar/lexemes.js'
import type { IntervalUnit, PostgresDurationOptions, Quantities } from './expression.js'
import type { MagnitudeToken, DurationToken } from './tokens.js'
import type { UnitToken, WordToken } from './words.js'

type QuantityItem = Quantities['items'][number]

const SUBSECONDS: readonly IntervalUnit[] = ['second', 'millisecond', 'microsecond']
const CLOCK_UNITS: readonly IntervalUnit[] = ['hour', 'minute', ...SUBSECONDS]

/** The units that no other item may have. */
function unitsTaken(item: QuantityItem): readonly IntervalUnit[] {
  if (item._tag === 'ElapsedTime') return CLOCK_UNITS
  if (item._tag === 'YearsAndMonths') return ['month']
  return item.unit === 'second' && /\.0*[1-9]/.test(item.amount) ? SUBSECONDS : [item.unit]
}

function checkRepeats(items: readonly QuantityItem[]): TextError | undefined {
  const taken: IntervalUnit[] = []
  for (const item of items) {
    for (const unit of unitsTaken(item)) {
      const first = taken.includes(unit) && items.find((each) => unitsTaken(each).includes(unit))
      if (first) return conflict(unit, first.span, item.span, `The text gives the ${unit} twice.`)
      taken.push(unit)
    }
  }
  return undefined
}

const unitOfWord = (token: DurationToken | undefined): IntervalUnit | null =>
  token?._tag === 'Unit' ? token.unit : null

/** A number without a unit counts seconds at the end of the text or before "at", and days before hours. */
function impliedUnit(
  next: DurationToken | undefined,
  afterNext: DurationToken | undefined,
): IntervalUnit | undefined {
  if (!next || next._tag === 'Noise') return 'second'
  if (next._tag !== 'Number') return undefined
  const isHours = next.magnitude._tag === 'Decimal' && unitOfWord(afterNext) === 'hour'
  return isHours || next.magnitude._tag === 'ElapsedTime' ? 'day' : undefined
}

/** With digits on both sides of any dot: ".5" is "0.5", and "1." is "1". */
function decimalAt(text: string, { start, end }: Span): string {
  const written = text.slice(start, end)
  return written.includes('.') ? written.replace(/^\./, '0.').replace(/\.$/, '') : written
}

/** Undefined for a plain number whose unit cannot be told. */
function itemOf(
  number: MagnitudeToken,
  sign: 1 | -1,
  text: string,
  next?: DurationToken,
  afterNext?: DurationToken,
): QuantityItem | undefined {
  const { magnitude, span } = number
  switch (magnitude._tag) {
    case 'ElapsedTime':
      return {
        _tag: 'ElapsedTime',
        seconds: withSign(sign, magnitude.seconds),
        nanoseconds: withSign(sign, magnitude.nanoseconds),
        span,
      }
    case 'YearsAndMonths':
      return { _tag: 'YearsAndMonths', months: withSign(sign, magnitude.months), span }
    case 'Decimal': {
      const written = unitOfWord(next)
      const unit = written ?? impliedUnit(next, afterNext)
      const amount = (sign < 0 ? '-' : '') + decimalAt(text, magnitude.span)
      const end = written && next ? next.span.end : span.end
      return unit && { _tag: 'Quantity', amount, unit, span: { start: span.start, end } }
    }
  }
}

/** The sign of the items that have none of their own. */
function defaultSign(tokens: readonly DurationToken[], { intervalStyle }: PostgresDurationOptions): 1 | -1 {
  if (intervalStyle !== 'sql_standard') return 1
  const [first, ...rest] = tokens.map((token) => (token._tag === 'Number' ? token.sign : null))
  return first === -1 && rest.every((sign) => sign === null) ? -1 : 1
}

/** Version 17 no longer skips a unit that has no number, nor takes "ago" before the end. */
function checkWordIn17(
  word: WordToken,
  previous: DurationToken | undefined,
  isLast: boolean,
  text: string,
): TextError | undefined {
  if (word._tag === 'Infinite') return outOfRange(word.span, 'A duration cannot be infinite.')
  if (word._tag === 'Ago') {
    return isLast ? undefined : expectedIn(text, 'a number, since "ago" comes last', word.span)
  }
  return previous?._tag === 'Number' || word._tag === 'Noise'
    ? undefined
    : expectedIn(text, 'a number', word.span)
}

/** A unit counts only after a plain number. "1:30 hours" and "1-2 years" mean what they say all the same. */
function isIdleUnit({ unit }: UnitToken, previous: DurationToken | undefined): boolean {
  if (previous?._tag !== 'Number') return true
  const { _tag } = previous.magnitude
  return _tag !== 'Decimal' && unit !== (_tag === 'ElapsedTime' ? 'hour' : 'year')
}

export function quantitiesOf(
  tokens: readonly DurationToken[],
  span: Span,
  text: string,
  options: PostgresDurationOptions,
): E.Either<TextError, Quantities> | undefined {
  const sign = defaultSign(tokens, options)
  const isStrict = (options.version ?? 15) >= 17
  const items: QuantityItem[] = []
  const ignored: Span[] = []
  for (const [index, token] of tokens.entries()) {
    if (token._tag !== 'Number') {
      const fault = isStrict && checkWordIn17(token, tokens[index - 1], index === tokens.length - 1, text)
      if (fault) return E.left(fault)
      if (token._tag === 'Unit' && isIdleUnit(token, tokens[index - 1])) ignored.push(token.span)
      continue
    }
    const item = itemOf(token, token.sign ?? sign, text, tokens[index + 1], tokens[index + 2])
    if (!item) {
      return E.left(expectedIn(text, 'a unit after it', token.span, 'This number needs a unit such as days.'))
    }
    items.push(item)
  }
  if (items.length === 0) {
    return span.end === text.length ? E.left(expectedIn(text, 'a duration such as 3 days', span)) : undefined
  }
  const fault = items.length > 1 && checkRepeats(items)
  const ago = tokens.some((token) => token._tag === 'Ago')
  return fault ? E.left(fault) : E.right({ _tag: 'Quantities', items, ago, ignored, span })
}
