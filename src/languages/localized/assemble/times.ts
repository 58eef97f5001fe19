/**
 * clock = hour ([:.] | hourUnit) minute (([:.] | minuteUnit) second)? | hour hourUnit | hour period | period hour
 */
import type { Either } from 'fp-ts/lib/Either.js'
import { checkRange } from '../../../combinators/index.js'
import { left, right, type FieldOutOfRange } from '../../../core/index.js'
import type { LocalizedDay } from '../expression.js'
import type { Lexicon } from '../learn/index.js'
import type { TimeReading } from '../readings.js'
import { hoursAlone, hoursIn } from './hours.js'
import { EDGE, type Token, type Unit } from './token.js'

export const isPlainlyHour = ({ next }: Token): boolean => next.kind === 'hour' || next.joint === ':'

/** The token that is the hour. It does not find the hour of "14.30", where only a dot marks the time. */
export function findHour(tokens: readonly Token[]): Token | undefined {
  let besidePeriod: Token | undefined
  for (const token of tokens) {
    const { kind, previous, next } = token
    if (kind !== 'number') continue
    if (isPlainlyHour(token)) return token
    if (next.kind === 'period' || (!besidePeriod && previous.kind === 'period')) besidePeriod = token
  }
  return besidePeriod
}

const isJoined = ({ joint }: Token): boolean => joint === ':' || joint === '.'

export interface Clock {
  readonly hour: Token
  readonly minute: Token | undefined
  readonly second: Token | undefined
}

/** Marks a field of the time and its unit as such, and gives the number of the next field, if there is one. */
function fieldAfter(field: Token, unit: Unit): Token | undefined {
  field.place = 'hour'
  let { next } = field
  if (next.kind !== unit) {
    return isJoined(next) || (next.kind === 'number' && next.next.kind === 'second') ? next : undefined
  }
  next.place = 'hour'
  do next = next.next
  while (next.kind === 'filler')
  return next.kind === 'number' ? next : undefined
}

export function readClock(hour: Token): Clock | undefined {
  const minute = fieldAfter(hour, 'hour')
  const second = minute && fieldAfter(minute, 'minute')
  const isLonger = isJoined(hour) || (second && isJoined(fieldAfter(second, 'second') ?? EDGE))
  return isLonger || Math.max(hour.width, minute?.width ?? 0, second?.width ?? 0) > 2
    ? undefined
    : { hour, minute, second }
}

/** The likeliest first. */
export function timesOf(
  clock: Clock,
  period: readonly number[] | undefined,
  day: LocalizedDay | undefined,
  lexicon: Lexicon,
): Either<FieldOutOfRange, TimeReading[]> {
  const { hour, minute, second } = clock
  const hours = period
    ? hoursIn(period, hour.value, minute?.value ?? 0)
    : hoursAlone(hour, second !== undefined, day?._tag === 'Date' && day.year !== null, lexicon)
  const span = { start: hour.span.start, end: (second ?? minute ?? hour).span.end }
  const fault =
    checkRange('hour', hour.value, 0, hours.length > 0 ? 23 : 12, span) ??
    checkRange('minute', minute?.value ?? 0, 0, 59, span) ??
    checkRange('second', second?.value ?? 0, 0, 59, span)
  if (fault) return left(fault)
  return right(
    hours.map((each) => ({
      time: {
        _tag: 'Time',
        hour: each % 24,
        minute: minute?.value ?? null,
        second: second?.value ?? null,
        nanosecond: 0,
        span,
      },
      isOvernight: each >= 24,
    })),
  )
}
