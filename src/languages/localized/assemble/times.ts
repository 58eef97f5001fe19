/**
 * clock = hour ([:.] | hourUnit) minute (([:.] | minuteUnit) second)? | hour hourUnit | hour period | period hour
 */
import type { Either } from 'fp-ts/lib/Either.js'
import { checkRange, type Time } from '../../../combinators/index.js'
import { left, right, type FieldOutOfRange } from '../../../core/index.js'
import type { Lexicon } from '../learn/index.js'
import { EDGE, type Token, type Unit } from '../token.js'

export const isPlainlyHour = ({ next }: Token): boolean => next.kind === 'hour' || next.joint === ':'

/** The hour, unless only a dot shows it. */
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

/** How many hours lie between an hour and a part of the day, either way around the clock. */
function distance(hour: number, period: readonly number[]): number {
  let least = 12
  for (const each of period) least = Math.min(least, 12 - Math.abs(12 - Math.abs(hour - each)))
  return least
}

/** The hours that a number can mean in a part of the day: "11 at night" is 23, and "2 at night" is 2. */
function hoursIn(period: readonly number[], hour: number): number[] {
  const early = hour % 12
  const lead = distance(early + 12, period) - distance(early, period)
  const nearest = lead === 0 ? [early, early + 12] : [lead > 0 ? early : early + 12]
  return hour > 12 ? nearest.filter((each) => each === hour) : nearest
}

/** With no part of the day, it is on the 24-hour clock. Where the locale counts to twelve, only "05:30" surely is. */
function hoursAlone({ value, width }: Token, hasSeconds: boolean, lexicon: Lexicon): number[] {
  const looksLikeTwelve = lexicon.hasTwelveHours && value < 12 && (width === 1 || value > 9)
  const isDoubtful = value > 0 && value <= 12 && (looksLikeTwelve || (lexicon.hidesDayPeriod && hasSeconds))
  return isDoubtful ? [value, (value + 12) % 24] : [value]
}

/** The likeliest first. */
export function timesOf(
  clock: Clock,
  period: readonly number[] | undefined,
  lexicon: Lexicon,
): Either<FieldOutOfRange, Time[]> {
  const { hour, minute, second } = clock
  const hours = period ? hoursIn(period, hour.value) : hoursAlone(hour, second !== undefined, lexicon)
  const span = { start: hour.span.start, end: (second ?? minute ?? hour).span.end }
  const fault =
    checkRange('hour', hour.value, 0, hours.length > 0 ? 23 : 12, span) ??
    checkRange('minute', minute?.value ?? 0, 0, 59, span) ??
    checkRange('second', second?.value ?? 0, 0, 59, span)
  if (fault) return left(fault)
  return right(
    hours.map((each) => ({
      _tag: 'Time',
      hour: each,
      minute: minute?.value ?? null,
      second: second?.value ?? null,
      nanosecond: 0,
      span,
    })),
  )
}
