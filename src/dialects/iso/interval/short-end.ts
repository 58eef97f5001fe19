/**
 * shortEnd  = shortDate ('T' time offset?)? | 'T'? time offset?
 * shortDate = MM '-' DD | 'W' ww ('-'? d)? | digits
 *
 * An end may leave out its leading fields, which are then those of the start.
 */
import type { Either } from 'fp-ts/lib/Either.js'
import {
  chars,
  checkDate,
  choice,
  digits,
  isoOffset,
  isoTime,
  longest,
  notBefore,
  optional,
  pick,
  run,
  sequence,
  skip,
  textOf,
  unexpectedInput,
  type DateTime,
  type Parser,
  type Span,
  type TextError,
} from '../../../combinators/index.js'
import { left, right } from '../../../core/index.js'

type ShortDate =
  | { readonly _tag: 'MonthDay'; readonly month: number; readonly day: number }
  | { readonly _tag: 'Week'; readonly week: number; readonly weekday: number | null }
  | { readonly _tag: 'Digits'; readonly digits: string }

export interface ShortEnd {
  readonly _tag: 'ShortEnd'
  readonly date: ShortDate | null
  readonly clock: Pick<DateTime, 'time' | 'offset'> | null
  readonly span: Span
}

const shortDate: Parser<ShortDate> = choice([
  sequence([digits(2), '-', digits(2)], (month, day) => ({ _tag: 'MonthDay', month, day })),
  sequence(['W', digits(2), optional(pick(chars('-', { min: 0 }), digits(1)))], (week, weekday) => ({
    _tag: 'Week',
    week,
    weekday,
  })),
  sequence([textOf(digits(1, 4)), notBefore(chars('0123456789:'))], (text) => ({
    _tag: 'Digits',
    digits: text,
  })),
])

const clock = sequence([isoTime(), optional(isoOffset())], (time, offset) => ({ time, offset }))

const shortEndOf = (date: ShortDate | null, found: ShortEnd['clock'], span: Span): ShortEnd => ({
  _tag: 'ShortEnd',
  date,
  clock: found,
  span,
})

export const shortEnd: Parser<ShortEnd> = pick(
  // A full date with a fault in it must not pass for a time and an offset.
  notBefore(choice([skip(digits(4), '-'), digits(7)])),
  longest([
    sequence([shortDate, optional(pick('T', clock))], shortEndOf),
    sequence([chars('Tt', { min: 0 }), clock], (found, span) => shortEndOf(null, found, span)),
  ]),
)

function withLastField(start: DateTime['date'], text: string, span: Span): DateTime['date'] | undefined {
  const value = Number(text)
  if (start._tag === 'OrdinalDate') {
    return text.length === 3 ? { ...start, dayOfYear: value, span } : undefined
  }
  if (start._tag === 'WeekDate') {
    return text.length === 1 && start.weekday !== null ? { ...start, weekday: value, span } : undefined
  }
  if (text.length === 4 && start.day !== null) {
    return { ...start, month: Math.floor(value / 100), day: value % 100, span }
  }
  if (text.length !== 2 || start.month === null) return undefined
  return start.day === null ? { ...start, month: value, span } : { ...start, day: value, span }
}

function completeDate(start: DateTime['date'], short: ShortDate, span: Span): DateTime['date'] | undefined {
  if (short._tag === 'Digits') return withLastField(start, short.digits, span)
  if (short._tag === 'Week') {
    return start._tag === 'WeekDate'
      ? { ...start, week: short.week, weekday: short.weekday, span }
      : undefined
  }
  return start._tag === 'CalendarDate' ? { ...start, month: short.month, day: short.day, span } : undefined
}

const readTime = run(isoTime())

/** After a start with a time, bare digits are the hour, or the hour and minute. */
function asTime(start: DateTime, end: ShortEnd): ShortEnd {
  const time = start.time && !end.clock && end.date?._tag === 'Digits' ? readTime(end.date.digits) : undefined
  return time?._tag === 'Right'
    ? shortEndOf(null, { time: { ...time.right, span: end.span }, offset: null }, end.span)
    : end
}

export function complete(start: DateTime, written: ShortEnd, text: string): Either<TextError, DateTime> {
  const { date: short, clock: found, span } = asTime(start, written)
  const date = short ? completeDate(start.date, short, span) : start.time && start.date
  const isWholeDay =
    date && (date._tag === 'OrdinalDate' || (date._tag === 'WeekDate' ? date.weekday : date.day) !== null)
  if (!date || (found && !isWholeDay)) {
    return left(unexpectedInput(text.slice(span.start, span.end), ['an end in the form of the start'], span))
  }
  const fault = checkDate(date)
  return fault
    ? left(fault)
    : right({
        _tag: 'DateTime',
        date,
        time: found?.time ?? null,
        offset: found?.offset ?? null,
        zone: null,
        span,
      })
}
