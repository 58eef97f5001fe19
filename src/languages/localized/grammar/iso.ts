/**
 * timestamp = yyyy '-' mm '-' dd [T ] hh ':' mm (':' ss ([.,] digits)?)? offset?
 * offset    = 'Z' | [+-] hh (':'? mm)?
 *
 * Only with a "T", a fraction or an offset. The tokens read a plainer one, where "PM" or a weekday may follow.
 */
import {
  anyChars,
  chars,
  choice,
  digits,
  fraction,
  optional,
  pick,
  refine,
} from '../../../combinators/index.js'
import { sequence, textOf, WHITESPACE, within, words, type Parser } from '../../../combinators/index.js'
import { left } from '../../../core/index.js'
import { faultOfDate } from '../assemble/calendar.js'
import type { LocalizedExpression } from '../expression.js'
import { expressionOf } from '../readings.js'

const field = (name: string, max: number, number = digits(2)): Parser<number> => within(number, name, 0, max)

/** Seconds east of Greenwich. */
export const offsetRule = (number: Parser<number>, expected: string): Parser<number> =>
  sequence(
    [
      words({ '+': 1, '-': -1 }, { expected }),
      field('offset hour', 23, number),
      optional(pick(anyChars(':.'), field('offset minute', 59, number)), 0),
    ],
    (sign, hours, minutes) => sign * (3600 * hours + 60 * minutes) + 0,
  )

export function timestampRule(expected: string): Parser<LocalizedExpression> {
  const date = sequence(
    [digits(4, 4, { expected }), '-', digits(2), '-', digits(2)],
    (year, month, day, span) => ({
      _tag: 'Date',
      year,
      month,
      day,
      weekday: null,
      assumedCentury: false,
      span,
    }),
  )
  const seconds = sequence([':', field('second', 59), optional(fraction('.,'), 0)], (...parts) => parts)
  const time = sequence(
    [field('hour', 23), ':', field('minute', 59), optional(seconds, [null, 0])],
    (hour, minute, [second, nanosecond], span) => ({ _tag: 'Time', hour, minute, second, nanosecond, span }),
  )
  const offset = optional(choice([words({ Z: 0 }, { expected }), offsetRule(digits(2), expected)]))
  return refine(
    sequence(
      [
        date,
        textOf(choice([chars('Tt', { expected }), chars(WHITESPACE, { max: Infinity, expected })])),
        time,
        offset,
      ],
      (...parts) => parts,
    ),
    ([date, joint, time, offset], span) => {
      if (joint.trim() === '' && offset === null && time.span.end - time.span.start <= 'hh:mm:ss'.length) {
        return undefined
      }
      const fault = faultOfDate(date)
      return fault ? left(fault) : expressionOf([date], [{ time, isOvernight: false }], offset, span)
    },
  )
}
