/**
 * shortEnd  = shortDate ('T' time offset?)? | 'T'? time offset?
 * shortDate = MM '-' DD | 'W' ww ('-'? d)? | digits
 *
 * An end may leave out its leading fields, which are then those of the start.
 */
import { pipe } from 'fp-ts/lib/function.js'
import {
  chars,
  choice,
  digits,
  isoOffset,
  isoTime,
  map,
  notBefore,
  optional,
  pick,
  sequence,
  skip,
  textOf,
  type DateTime,
  type Parser,
  type Span,
} from '../../../combinators/index.js'

export type ShortDate =
  | { readonly _tag: 'MonthDay'; readonly month: number; readonly day: number }
  | { readonly _tag: 'Week'; readonly week: number; readonly weekday: number | null }
  /** Which field these are depends on the start. */
  | { readonly _tag: 'Digits'; readonly digits: string }

export interface ShortEnd {
  readonly _tag: 'ShortEnd'
  readonly date: ShortDate | null
  readonly clock: Pick<DateTime, 'time' | 'offset'> | null
  readonly span: Span
}

export const shortEndOf = (date: ShortDate | null, clock: ShortEnd['clock'], span: Span): ShortEnd => ({
  _tag: 'ShortEnd',
  date,
  clock,
  span,
})

/** What shows that the digits before it are a time: "15Z", "1530.5", and the rest of "15-05:00". */
export const moreOfTime = (): Parser<unknown> =>
  choice([isoOffset(), skip(chars('.,:', { min: 0 }), digits(1))])

export function shortEnd(): Parser<ShortEnd> {
  const shortDate: Parser<ShortDate> = choice([
    sequence([digits(2), '-', digits(2)], (month, day) => ({ _tag: 'MonthDay', month, day })),
    sequence(['W', digits(2), optional(pick(chars('-', { min: 0 }), digits(1)))], (week, weekday) => ({
      _tag: 'Week',
      week,
      weekday,
    })),
    pipe(
      pick(textOf(digits(1, 4)), notBefore(chars('0123456789:'))),
      map((text) => ({ _tag: 'Digits', digits: text }) as const),
    ),
  ])
  const clock = sequence([isoTime(), optional(isoOffset())], (time, offset) => ({ time, offset }))
  return pick(
    // A full date with a fault in it must not pass for a time and an offset.
    notBefore(choice([skip(digits(3, 4), '-'), digits(7)])),
    choice([
      sequence([shortDate, 'T', clock], shortEndOf),
      sequence([shortDate, notBefore(moreOfTime())], (date, span) => shortEndOf(date, null, span)),
      sequence([chars('Tt', { min: 0 }), clock], (found, span) => shortEndOf(null, found, span)),
    ]),
  )
}
