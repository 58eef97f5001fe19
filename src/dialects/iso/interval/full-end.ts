/** Fills in the fields that a shortened end takes from the start. */
import * as E from 'fp-ts/lib/Either.js'
import {
  checkDate,
  isoTime,
  isWholeDay,
  once,
  run,
  unexpectedInput,
  type DateTime,
  type Span,
  type TextError,
} from '../../../combinators/index.js'
import { shortEndOf, type ShortDate, type ShortEnd } from './short-end.js'

type IsoDate = DateTime['date']

function withLastField(start: IsoDate, text: string, span: Span): IsoDate | undefined {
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

function fullDate(start: IsoDate, short: ShortDate, span: Span): IsoDate | undefined {
  if (short._tag === 'Digits') return withLastField(start, short.digits, span)
  if (short._tag === 'Week') {
    return start._tag === 'WeekDate'
      ? { ...start, week: short.week, weekday: short.weekday, span }
      : undefined
  }
  return start._tag === 'CalendarDate' ? { ...start, month: short.month, day: short.day, span } : undefined
}

const timeReader = /* @__PURE__ */ once(() => run(isoTime()))

/** After a start with a time, bare digits are the hour, or the hour and minute. */
function asTime(start: DateTime, end: ShortEnd): ShortEnd {
  if (!start.time || end.clock || end.date?._tag !== 'Digits') return end
  const time = timeReader()(end.date.digits)
  return E.isRight(time)
    ? shortEndOf(null, { time: { ...time.right, span: end.span }, offset: null }, end.span)
    : end
}

function filledIn(start: DateTime, end: ShortEnd, text: string): E.Either<TextError, DateTime> {
  const { date: short, clock, span } = asTime(start, end)
  const date = short ? fullDate(start.date, short, span) : start.time && start.date
  if (!date || (clock && !isWholeDay(date))) {
    return E.left(
      unexpectedInput(text.slice(span.start, span.end), ['an end in the form of the start'], span),
    )
  }
  const fault = checkDate(date)
  if (fault) return E.left(fault)
  const { time = null, offset = null } = clock ?? {}
  return E.right({ _tag: 'DateTime', date, time, offset, zone: null, span })
}

/** Four digits are a year, except after a start in the basic format: "20180115/0220". */
const looksLikeYearButIsShort = (start: DateTime, { date, span }: DateTime, text: string): boolean =>
  span.end - span.start === 4 &&
  /^\d{8}/.test(text.slice(start.span.start, start.span.end)) &&
  (start.time !== null || date.year < start.date.year)

export function fullEnd(
  start: DateTime,
  end: DateTime | ShortEnd,
  text: string,
): E.Either<TextError, DateTime> {
  if (end._tag === 'ShortEnd') return filledIn(start, end, text)
  if (!looksLikeYearButIsShort(start, end, text)) return E.right(end)
  const digits = text.slice(end.span.start, end.span.end)
  return filledIn(start, shortEndOf({ _tag: 'Digits', digits }, null, end.span), text)
}
