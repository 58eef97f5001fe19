/**
 * text    = spelled time? | year (mark month (mark day time?)?)?
 * spelled = day [ -]+ monthname [ -]+ year
 * time    = 'T' (clock fraction? offset?)? | [ ./-]+ clock
 * clock   = hour (' '* [:.] ' '* minute (' '* [:.] ' '* second)?)?
 * mark    = ' '* [-/.] ' '* | ' '+
 *
 * A fraction needs the seconds before it.
 */
import { pipe } from 'fp-ts/lib/function.js'
import { DIGITS, LETTERS } from '../../combinators/engine/characters.js'
import type { Parser, Silent } from '../../combinators/engine/rule.js'
import { check, filter, label } from '../../combinators/kit/checks.js'
import { choice, optional } from '../../combinators/kit/choice.js'
import { map } from '../../combinators/kit/pipeable.js'
import { notBefore, pick, sequence, skip } from '../../combinators/kit/sequence.js'
import { anyChars, chars } from '../../combinators/kit/text.js'
import {
  calendarDateOf,
  dateTimeOf,
  type CalendarDate,
  type DateTime,
} from '../../combinators/vocabulary/items.js'
import { MONTH_NAMES, monthName, shortNames } from '../../combinators/vocabulary/names.js'
import { checkDate } from '../../combinators/vocabulary/validity.js'
import {
  clock,
  clockAndOffset,
  fullYear,
  hasDay,
  numericDate,
  shortNumber,
  type AfterDate,
} from './fields.js'

const BLANKS = ' \t'

function spelledDate(): Parser<CalendarDate> {
  const gap = chars(`${BLANKS}-`, { max: Infinity, expected: 'a space' })
  return check(
    sequence(
      [shortNumber('a day'), gap, monthName(shortNames(MONTH_NAMES)), gap, fullYear()],
      (day, month, year, span) => calendarDateOf(year, month, day, span),
    ),
    checkDate,
  )
}

/** A whole date, and what follows it: a time after "T", or `plainTime` after other marks. */
function withTime(
  date: Parser<CalendarDate>,
  timeMark: Silent,
  plainTime: Parser<AfterDate['time']>,
): Parser<DateTime> {
  const afterDate = choice([
    pick('T', clockAndOffset(timeMark)),
    skip('T', notBefore(chars(LETTERS + DIGITS))),
    pipe(
      pick(chars(`${BLANKS}./-`, { max: Infinity, expected: 'a time' }), plainTime),
      map((time): AfterDate => ({ time, offset: null })),
    ),
  ])
  return sequence([choice([spelledDate(), filter(date, hasDay)]), optional(afterDate)], (day, rest, span) =>
    dateTimeOf(day, rest?.time ?? null, rest?.offset ?? null, span),
  )
}

export function grammar(): Parser<DateTime> {
  const blanks = anyChars(BLANKS)
  const spaced = (marks: string, expected: string): Silent => skip(blanks, chars(marks, { expected }), blanks)
  const date = numericDate(
    skip(choice([spaced('-/.', '"-"'), chars(BLANKS, { max: Infinity, expected: 'a space' })])),
  )
  const timeMark = spaced(':.', '":"')
  return label(
    choice([
      withTime(date, timeMark, clock(timeMark)),
      sequence([date], (yearOrMonth, span) => dateTimeOf(yearOrMonth, null, null, span)),
    ]),
    'a date such as 31 Dec 2001',
  )
}

/** In running text a date has its day, a time has its minutes, and no space stands beside a mark. */
export function prose(): Parser<DateTime> {
  const timeMark = chars(':.')
  return withTime(
    numericDate(chars('-/.')),
    timeMark,
    filter(clock(timeMark), ({ minute }) => minute !== null),
  )
}
