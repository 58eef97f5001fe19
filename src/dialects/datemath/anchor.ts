/**
 * anchor = yyyy '.' MM '.' dd | ISO date | epoch
 * epoch  = '0' | nine digits or more | '-' eleven digits or more
 *
 * Shorter runs of digits are ISO's: "2024", "2024153", "20240601", "-0000440315".
 */
import { pipe } from 'fp-ts/lib/function.js'
import {
  check,
  checkDate,
  choice,
  digits,
  label,
  map,
  notBefore,
  pick,
  refine,
  rfc9557DateTime,
  sequence,
  type CalendarDate,
  type DateTime,
  type Parser,
  type Span,
} from '../../combinators/index.js'
import { dateOf, right, secondOfDayOf } from '../../core/index.js'
import type { DatemathAnchorForm } from './expression.js'

export interface DatedAnchor {
  readonly date: DateTime
  readonly form: DatemathAnchorForm | null
}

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

function epoch(): Parser<DatedAnchor> {
  const milliseconds = choice([
    digits(9, Infinity),
    pipe(
      pick('-', digits(11, Infinity)),
      map((size) => 0 - size),
    ),
    pick(digits(1, 1, { upTo: 0 }), notBefore(digits(1))),
  ])
  return sequence([milliseconds], (count, span) => ({ date: utcDateTime(count, span), form: 'epoch' }))
}

function dotted(): Parser<DatedAnchor> {
  const day = sequence(
    [digits(4), '.', digits(2), '.', digits(2)],
    (year, month, day, span): CalendarDate => ({ _tag: 'CalendarDate', year, month, day, span }),
  )
  return pipe(
    check(day, checkDate),
    map((date) => ({
      date: { _tag: 'DateTime', date, time: null, offset: null, zone: null, span: date.span },
      form: null,
    })),
  )
}

/** A `Time` cannot tell "10:30:15.000" from "10:30:15", so the form says that a fraction was written. */
const isoAnchor = (): Parser<DatedAnchor> =>
  refine(rfc9557DateTime(), (date, _, text) => {
    const { time } = date
    const hasZeroFraction = time?.nanosecond === 0 && /[.,]/.test(text.slice(time.span.start, time.span.end))
    return right({ date, form: hasZeroFraction ? 'exact' : null })
  })

export const datedAnchor = (): Parser<DatedAnchor> =>
  label(choice([dotted(), isoAnchor(), epoch()]), 'a date such as 2024-06-01')
