/** Known ways to get a text wrong, each with an error that names the cause. */
import { DIGITS, LETTERS } from '../../../combinators/engine/characters.js'
import type { Parser } from '../../../combinators/engine/rule.js'
import {
  checkRange,
  outOfRange,
  suggesting,
  type Conflict,
  type Span,
  type TextError,
} from '../../../combinators/errors.js'
import { mistake } from '../../../combinators/kit/checks.js'
import { choice, optional } from '../../../combinators/kit/choice.js'
import { digits } from '../../../combinators/kit/digits.js'
import { notBefore, pick, sequence, skip } from '../../../combinators/kit/sequence.js'
import { anyChars, chars, charsExcept, textOf } from '../../../combinators/kit/text.js'
import { meridian } from '../../../combinators/vocabulary/clock.js'
import {
  bareEpoch,
  checkMonth,
  epochHint,
  misreading,
  notAnAmount,
} from '../../../combinators/vocabulary/hints.js'
import { integer, ordinalDigits, signed } from '../../../combinators/vocabulary/numbers.js'
import { unknownZone } from '../../../combinators/vocabulary/zones.js'
import { namedZone } from '../../../time/zone.js'
import { offsetOfAbbreviation } from '../abbreviations.js'
import { unitAfterNumber } from './relative.js'
import { dateSymbols, spacing, timeSymbols } from './symbols.js'

type Mistake = Parser<TextError | undefined>

export const falseZoneError = /* @__PURE__ */ misreading(
  'a zone',
  'After a month, a day and a time, PHP takes the rest for a zone. Add the year.',
)

const LONG_YEAR = 'This number has five digits. PHP reads such a year only with a sign: "+12024-01-31".'

/** The hint for a long number of which `span` is only the start. */
function hintAt({ start, end }: Span, text: string): string | undefined {
  const [number = ''] = /^\d+/.exec(text.slice(start)) ?? []
  if (start + number.length <= end) return undefined
  return number.length === 5 ? LONG_YEAR : epochHint(number)
}

/** PHP reads the start of a long number as a time, and may find a conflict where the number is at fault. */
export const explainConflict = (error: Conflict, text: string): Conflict => ({
  ...error,
  message: hintAt(error.first, text) ?? hintAt(error.span, text) ?? error.message,
})

const field = (name: string, min: number, max: number, number = digits(1, 2)): Mistake =>
  sequence([number], (value, span) => checkRange(name, value, min, max, span))

/** PHP's formats have their ranges built in, so "25:00" matches none. These say which field is to blame. */
function timesOutOfRange(): readonly Mistake[] {
  const second = optional(pick(':', field('second', 0, 60)), undefined)
  const afterHour = sequence([':', field('minute', 0, 59), second], (m, s) => m ?? s)
  return [
    sequence(
      [field('hour', 1, 12), optional(afterHour, undefined), spacing().optionalSpace, meridian()],
      (h, rest) => h ?? rest,
    ),
    sequence([timeSymbols().optionalT, field('hour', 0, 24), afterHour], (h, rest) => h ?? rest),
  ]
}

interface WrittenNumber {
  readonly value: number
  readonly span: Span
}

const checkDay = ({ value, span }: WrittenNumber): TextError | undefined =>
  checkRange('day', value, 1, 31, span)

const checkMonthAndDay = (month: WrittenNumber, day: WrittenNumber): TextError | undefined =>
  checkMonth(month.value, day.value, month.span) ?? checkDay(day)

function datesOutOfRange(): readonly Mistake[] {
  const { fourDigitYear, anyMonthName } = dateSymbols()
  const { space } = spacing()
  const written = (number: Parser<number>) =>
    sequence([number], (value, span): WrittenNumber => ({ value, span }))
  const month = written(digits(1, 2))
  const day = written(ordinalDigits(digits(1, 2)))
  const mark = chars('-/')
  return [
    sequence([skip(fourDigitYear), mark, month, mark, day], checkMonthAndDay),
    sequence([month, '/', day], checkMonthAndDay),
    sequence(
      [day, chars('.-'), month, chars('.-'), fourDigitYear],
      (d, m) => checkDay(d) ?? checkMonthAndDay(m, d),
    ),
    sequence([day, space, anyMonthName], checkDay),
    sequence([skip(anyMonthName), space, day, notBefore(chars(`${DIGITS}:`))], checkDay),
  ]
}

function longYear(): Mistake {
  const name = dateSymbols().anyMonthName
  const endOfNumber = notBefore(digits(1))
  const number = skip(ordinalDigits(digits(1, 2)), endOfNumber)
  const startOfDate = skip(choice([name, number]), anyChars(' ,./-'))
  const year = sequence(
    [textOf(digits(5)), endOfNumber, notAnAmount()],
    misreading('a year of four digits', LONG_YEAR),
  )
  return pick(optional(startOfDate), optional(startOfDate), year)
}

function checkZoneName(word: string, span: Span): TextError | undefined {
  // A word with a slash, or capitals ending in ST or DT, was surely meant as a zone.
  const looksLikeZone = /^(?!LAST|FIRST)[A-Z]{1,3}[DS]T$|^\w{2,}\/\w/.test(word)
  if (!looksLikeZone || offsetOfAbbreviation(word) !== undefined) return undefined
  const zone = namedZone(word)
  if (!zone) return unknownZone(word, span)
  const error = misreading('a zone', 'PHP needs a zone name in mixed case.')(word, span)
  // Intl gives no spelling for a zone that it knows by another name.
  const capitalised = word.toLowerCase().replace(/(?:^|[/_])./g, (start) => start.toUpperCase())
  return suggesting(error, zone.name === word ? capitalised : zone.name)
}

export const mistakes = (): readonly Parser<never>[] =>
  [
    ...timesOutOfRange(),
    ...datesOutOfRange(),
    sequence([signed(integer), spacing().optionalSpace, skip(unitAfterNumber())], (amount, span) =>
      Math.abs(amount) >= 1e13 ? outOfRange(span) : undefined,
    ),
    bareEpoch(),
    longYear(),
    sequence([textOf(chars(`${LETTERS}/_-`, { max: 48 }))], checkZoneName),
    sequence(
      [textOf(skip('(', charsExcept('()', 100), ')'))],
      misreading('a zone', 'PHP reads no comments. Brackets may hold only a zone such as (CET).'),
    ),
  ].map(mistake)
