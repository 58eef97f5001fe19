/** The parts that TWiki's dates and intervals share. Each takes the marks that stand between its numbers. */
import type { Parser, Silent } from '../../combinators/engine/rule.js'
import { check, filter, within } from '../../combinators/kit/checks.js'
import { optional } from '../../combinators/kit/choice.js'
import { digits } from '../../combinators/kit/digits.js'
import { notBefore, pick, sequence } from '../../combinators/kit/sequence.js'
import { isoOffset } from '../../combinators/vocabulary/iso.js'
import {
  calendarDateOf,
  timeOf,
  type CalendarDate,
  type DateTime,
  type Time,
} from '../../combinators/vocabulary/items.js'
import { fraction } from '../../combinators/vocabulary/numbers.js'
import { checkDate } from '../../combinators/vocabulary/validity.js'

export const shortNumber = (expected: string): Parser<number> => digits(1, 2, { expected })

export const fullYear = (): Parser<number> =>
  pick(digits(4, 4, { expected: 'a four-digit year' }), notBefore(digits(1)))

export const numericDate = (mark: Silent): Parser<CalendarDate> =>
  check(
    sequence(
      [fullYear(), optional(pick(mark, shortNumber('a month'))), optional(pick(mark, shortNumber('a day')))],
      calendarDateOf,
    ),
    checkDate,
  )

export const hasDay = (date: CalendarDate): boolean => date.day !== null

export const clock = (mark: Silent): Parser<Time> =>
  sequence(
    [
      within(shortNumber('an hour'), 'hour', 0, 23),
      optional(pick(mark, within(shortNumber('minutes'), 'minute', 0, 59))),
      optional(pick(mark, within(shortNumber('seconds'), 'second', 0, 59))),
    ],
    (hour, minute, second, span) => timeOf(hour, minute, second, 0, span),
  )

export interface AfterDate {
  readonly time: Time
  readonly offset: DateTime['offset']
}

/** What follows a "T". Only here may the seconds have a fraction, and the time an offset. */
export function clockAndOffset(mark: Silent): Parser<AfterDate> {
  return filter(
    sequence(
      [clock(mark), optional(fraction()), optional(isoOffset())],
      (time, nanosecond, offset, span) => ({
        time:
          nanosecond === null
            ? time
            : { ...time, nanosecond, span: { start: time.span.start, end: offset?.span.start ?? span.end } },
        offset,
      }),
    ),
    ({ time }) => time.second !== null || time.nanosecond === 0,
  )
}
