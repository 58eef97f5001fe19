/**
 * text    = day gap month gap year (gap clock)?
 *         | year (mark month (mark day ('T' (clock offset?)? | [ .-]+ clock)?)?)?
 * clock   = hour ([:.] minute ([:.] second)?)?
 * gap     = [ -]+
 * mark    = [-/.]
 */
import type { Span } from '../../combinators/errors.js'
import { DIGITS, LETTERS } from '../../combinators/engine/characters.js'
import { check, filter, label, within } from '../../combinators/kit/checks.js'
import { choice, optional } from '../../combinators/kit/choice.js'
import { digits } from '../../combinators/kit/digits.js'
import type { Parser } from '../../combinators/engine/rule.js'
import { notBefore, pick, sequence } from '../../combinators/kit/sequence.js'
import { chars } from '../../combinators/kit/text.js'
import { calendarDateOf, isoOffset } from '../../combinators/vocabulary/iso.js'
import { timeOf, type CalendarDate, type DateTime, type Time } from '../../combinators/vocabulary/items.js'
import { MONTH_NAMES, monthName, shortNames } from '../../combinators/vocabulary/names.js'
import { checkDate } from '../../combinators/vocabulary/validity.js'

const short = (expected: string) => digits(1, 2, { expected })

const year = pick(digits(4, 4, { expected: 'a four-digit year' }), notBefore(digits(1)))

const after = <Value>(marks: string, parser: Parser<Value>): Parser<Value | null> =>
  optional(pick(chars(marks), parser))

export const clock = (marks: string): Parser<Time> =>
  sequence(
    [
      within(short('an hour'), 'hour', 0, 23),
      after(marks, within(short('minutes'), 'minute', 0, 59)),
      after(marks, within(short('seconds'), 'second', 0, 59)),
    ],
    (hour, minute, second, span) => timeOf(hour, minute, second, 0, span),
  )

export const numericDate = (marks: string): Parser<CalendarDate> =>
  check(
    sequence([year, after(marks, short('a month')), after(marks, short('a day'))], calendarDateOf),
    checkDate,
  )

export const dateTimeOf = (
  date: CalendarDate,
  time: Time | null,
  offset: DateTime['offset'],
  span: Span,
): DateTime => ({
  _tag: 'DateTime',
  date,
  time,
  offset,
  zone: null,
  span,
})

export const hasDay = (date: CalendarDate): boolean => date.day !== null

const gap = chars(' \t-', { max: Infinity, expected: 'a space' })

const spelledDate = check(
  sequence([short('a day'), gap, monthName(shortNames(MONTH_NAMES)), gap, year], (d, m, y, span) =>
    calendarDateOf(y, m, d, span),
  ),
  checkDate,
)

const anyNumericDate = numericDate('-/.')
const wholeDate = choice([spelledDate, filter(anyNumericDate, hasDay)])
const anyClock = clock(':.')

const afterDate = choice([
  sequence(['T', anyClock, optional(isoOffset())], (time, offset) => ({ time, offset })),
  sequence(['T', notBefore(chars(LETTERS + DIGITS))], () => null),
  sequence([chars(' \t.-', { max: Infinity, expected: 'a time' }), anyClock], (time) => ({
    time,
    offset: null,
  })),
])

export const grammar: Parser<DateTime> = label(
  choice([
    sequence([wholeDate, optional(afterDate)], (date, rest, span) =>
      dateTimeOf(date, rest?.time ?? null, rest?.offset ?? null, span),
    ),
    sequence([anyNumericDate], (date, span) => dateTimeOf(date, null, null, span)),
  ]),
  'a date such as 31 Dec 2001',
)
