/** Decides whether a time is am or pm from a part of the day, or from a date with its year. */
import { conflict } from '../../combinators/index.js'
import { left, right } from '../../core/index.js'
import type { Clock, Period, Term } from '../expression.js'
import type { MovableClock } from '../pieces.js'
import { grainOf, isKind } from '../shape.js'
import { FIRST_WAKING_HOUR } from '../terms.js'
import type { Joined } from './faults.js'

/** "5 at night" is in the evening, and "4 at night" in the small hours. */
const FIRST_EVENING_HOUR = 5

/** Night falls this early in a northern winter, so "4pm tonight" is no slip. */
const FIRST_DARK_HOUR = 16

/** The hour that a part of the day makes of a clock's, or undefined where the two disagree. */
function hourIn(part: Period, { hour, minute }: Clock, isOpen: boolean): number | undefined {
  const early = hour % 12
  if (part === 'morning') return isOpen ? early : hour <= 12 ? hour : undefined
  if (part !== 'afternoon' && early === 0 && (isOpen || hour !== 12)) return minute ? 0 : 24
  if (part !== 'night') return isOpen ? early + 12 : hour >= 12 ? hour : undefined
  if (isOpen) return early < FIRST_EVENING_HOUR ? early : early + 12
  return hour < FIRST_WAKING_HOUR || hour >= FIRST_DARK_HOUR ? hour : undefined
}

/**
 * "5 June 2024 10:30" looks like a timestamp, so it is on the 24-hour clock. Before 10, a leading zero would show that.
 */
const isStamp = (wider: readonly Term[], { hour, minute, assumedHalf }: Clock): boolean =>
  assumedHalf &&
  minute !== null &&
  (hour === 10 || hour === 11) &&
  wider.some((term) => term._tag === 'PartialDate' && term.year !== null)

/** A clock whose half of the day is known. */
export function atHour({ minute, second, nanosecond, zone, span }: Clock, hour: number): Clock {
  return { _tag: 'Clock', hour, minute, second, nanosecond, assumedHalf: false, zone, span }
}

/** The terms that are wider than `clock`, and then the clock. */
export function withClock(wider: readonly Term[], clock: Clock | MovableClock): Joined<Term[]> {
  const part = wider[wider.length - 1]
  const isMovable = 'isMovable' in clock
  if (!part || !isKind(part, 'dayPart')) {
    return right([
      ...wider,
      isMovable || 'is24' in clock || isStamp(wider, clock) ? atHour(clock, clock.hour) : clock,
    ])
  }
  const hour = hourIn(grainOf(part), clock, isMovable || clock.assumedHalf)
  if (hour === undefined) return left(conflict('time', part.span, clock.span))
  // The part of the day is kept only if it gives the day, as "tonight" does, or moves the small hours to the next day.
  const isOvernight = grainOf(part) !== 'morning' && wider.length > 1 && hour % 24 < FIRST_WAKING_HOUR
  return right([
    ...(part._tag !== 'Recurring' || isOvernight ? wider : wider.slice(0, -1)),
    atHour(clock, hour),
  ])
}
