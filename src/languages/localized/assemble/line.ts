/**
 * line = day clock? | clock day?
 * day  = namedDay | week weekday | weekday week | weekday? (numeric | named) weekday?
 *
 * A part of the day and a zone may stand on either side of the clock.
 */
import type { Either } from 'fp-ts/lib/Either.js'
import type { TextError } from '../../../combinators/index.js'
import { left, right, type Span } from '../../../core/index.js'
import type { LocalizedDay, LocalizedExpression } from '../expression.js'
import type { Lexicon } from '../learn/index.js'
import { withOrderOf } from '../messages.js'
import { expressionOf } from '../readings.js'
import type { Token } from './token.js'
import { faultOfDate, onWeekday } from './calendar.js'
import { fillersFit } from './fillers.js'
import { namedReader } from './named.js'
import { numericReader } from './numeric.js'
import { partsOf, type Parts } from './parts.js'
import { isPlainlyHour, readClock, timesOf } from './times.js'

/** Undefined if the tokens do not have the form of a date. */
export type Assembled<Value = LocalizedExpression> = Either<TextError, Value> | undefined

/** Reads tokens in their present senses, taking `hour` for the start of the time. */
export type LineReader = (tokens: readonly Token[], hour: Token | undefined, span: Span) => Assembled

export function lineReader(lexicon: Lexicon, isProse: boolean): LineReader {
  const readNumeric = numericReader(lexicon, isProse)
  const readNamed = namedReader(lexicon, isProse)

  /** "nächste Woche Freitag". In running text the weekday must be one that could stand alone, unlike "so". */
  function daysOfWeek(tokens: readonly Token[], parts: Parts, span: Span): Assembled<LocalizedDay[]> {
    const name = tokens.find(({ kind }) => kind === 'weekday')
    const week = parts.namedDays?.[0]
    const weekday = parts.weekdays?.[0]
    if (!name || !weekday || week?._tag !== 'Period' || week.unit !== 'week' || week.weekday) return undefined
    if (isProse && !name.senses.some(({ kind }) => kind === 'day')) return undefined
    name.place = 'date'
    return fillersFit(tokens) ? right([{ ...week, weekday, span }]) : undefined
  }

  function daysOf(tokens: readonly Token[], parts: Parts): Assembled<LocalizedDay[]> {
    const { fields, month, weekdays, namedDays } = parts
    const span = { start: parts.start, end: parts.end }
    if (weekdays && fields.length === 0) return daysOfWeek(tokens, parts, span)
    if (!month && !fillersFit(tokens)) return undefined
    // The name of a weekday or a month, if it stands alone, is among the named days.
    if (fields.length === 0) return right(namedDays?.map((day) => ({ ...day, span })) ?? [])
    if (namedDays || (month && tokens.length === 1)) return undefined
    const written = month ? readNamed(tokens, fields, month, span) : readNumeric(fields, span)
    const first = written[0]
    if (!first || (weekdays && first.day === null)) return undefined
    const fault = faultOfDate(first)
    const dates = written.length === 1 && !fault ? written : written.filter((date) => !faultOfDate(date))
    if (!fault || dates.length > 0) return right(weekdays ? onWeekday(dates, weekdays) : dates)
    return left(fault.field === 'month' ? withOrderOf(lexicon, fault) : fault)
  }

  return (tokens, hour, span) => {
    for (const token of tokens) token.place = 'none'
    const clock = hour && readClock(hour)
    const parts = hour && !clock ? undefined : partsOf(tokens)
    if (!parts || (!hour && (parts.period || parts.offset !== null || parts.start < 0))) return undefined
    // German's "am 5.3." is no time of the morning.
    if (hour?.previous.kind === 'period' && !lexicon.leadsWithDayPeriod && !isPlainlyHour(hour)) {
      return undefined
    }
    const days = daysOf(tokens, parts)
    if (days?._tag !== 'Right') return days
    if (!clock) return expressionOf(days.right, [], null, span)
    const times = timesOf(clock, parts.period, days.right[0], lexicon)
    return times._tag === 'Left' ? times : expressionOf(days.right, times.right, parts.offset, span)
  }
}
