/**
 * anchor = yyyy '.' MM '.' dd | ISO date | epoch
 * epoch  = '0' | nine digits or more | '-' eleven digits or more
 *
 * Shorter runs of digits are ISO's: "2024", "2024153", "20240601", "-0000440315".
 */
import {
  check,
  checkDate,
  choice,
  digits,
  label,
  map,
  notBefore,
  pick,
  rfc9557DateTime,
  sequence,
  type DateTime,
  type Parser,
  type Span,
} from '../../combinators/index.js'
import { dateOf, secondOfDayOf } from '../../core/index.js'

function utcDateTime(milliseconds: number, span: Span): DateTime {
  const wall = Math.floor(milliseconds / 1000)
  const seconds = secondOfDayOf(wall)
  return {
    _tag: 'DateTime',
    date: { _tag: 'CalendarDate', ...dateOf(wall), span },
    time: {
      _tag: 'Time',
      hour: Math.floor(seconds / 3600),
      minute: Math.floor(seconds / 60) % 60,
      second: seconds % 60,
      nanosecond: (milliseconds - wall * 1000) * 1_000_000,
      span,
    },
    offset: { _tag: 'Zulu', span },
    zone: null,
    span,
  }
}

function epoch(): Parser<DateTime> {
  const negative = map((size: number) => 0 - size)(pick('-', digits(11, Infinity)))
  const zero = pick(digits(1, 1, { upTo: 0 }), notBefore(digits(1)))
  return sequence([choice([digits(9, Infinity), negative, zero])], utcDateTime)
}

const dotted = (): Parser<DateTime> =>
  check(
    sequence([digits(4), '.', digits(2), '.', digits(2)], (year, month, day, span) => ({
      _tag: 'DateTime',
      date: { _tag: 'CalendarDate', year, month, day, span },
      time: null,
      offset: null,
      zone: null,
      span,
    })),
    ({ date }) => checkDate(date),
  )

export const datedAnchor = (): Parser<DateTime> =>
  label(choice([dotted(), rfc9557DateTime(), epoch()]), 'a date such as 2024-06-01')

/** Only a count of milliseconds gives a time that starts where its date does. */
export const isEpoch = ({ date, time }: DateTime): boolean => time?.span.start === date.span.start

/** A `Time` cannot tell "10:30:15.000" from "10:30:15". */
export const hasZeroFraction = ({ time }: DateTime, text: string): boolean =>
  time?.nanosecond === 0 && /[.,]/.test(text.slice(time.span.start, time.span.end))
