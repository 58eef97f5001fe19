/** Lets a part of the day, or a date with its year, say which half of the day a clock is in. */
import * as E from 'fp-ts/lib/Either.js'
import { conflict, type TextError } from '../../../combinators/index.js'
import type { EnglishClock, EnglishPeriod, EnglishTerm } from '../expression.js'
import { grainOf, names } from '../shape.js'

/** The hour that a part of the day makes of a clock's, or undefined where the two disagree. */
function hourIn(part: EnglishPeriod, { hour, minute, assumedHalf }: EnglishClock): number | undefined {
  const early = hour % 12
  if (part === 'morning') return assumedHalf ? early : hour <= 12 ? hour : undefined
  if (part !== 'afternoon' && early === 0 && (assumedHalf || hour !== 12)) return minute ? 0 : 24
  if (part === 'night' && assumedHalf) return early < 5 ? early : early + 12
  if (part === 'night') return hour < 7 || hour > 15 ? hour : undefined
  return assumedHalf ? early + 12 : hour >= 12 ? hour : undefined
}

/** "5 June 2024 10:30" reads as a timestamp, and those have 24 hours. */
const isStamp = (wider: readonly EnglishTerm[], { hour, minute, assumedHalf }: EnglishClock): boolean =>
  assumedHalf &&
  minute !== null &&
  (hour === 10 || hour === 11) &&
  wider.some((term) => term._tag === 'PartialDate' && term.year !== null)

/** The terms that are wider than `clock`, and then the clock. */
export function withClock(
  wider: readonly EnglishTerm[],
  clock: EnglishClock,
): E.Either<TextError, EnglishTerm[]> {
  const part = wider[wider.length - 1]
  if (!part || !names(part, 'dayPart')) {
    return E.right([...wider, isStamp(wider, clock) ? { ...clock, assumedHalf: false } : clock])
  }
  const hour = hourIn(grainOf(part), clock)
  if (hour === undefined) {
    return E.left(conflict('time', part.span, clock.span, `That time is not in the ${grainOf(part)}.`))
  }
  // The part has now said all it can, unless it also gives the day, or moves the small hours to the next one.
  const stays = part._tag !== 'Recurring' || (part.period !== 'morning' && wider.length > 1 && hour % 24 < 7)
  return E.right([...(stays ? wider : wider.slice(0, -1)), { ...clock, hour, assumedHalf: false }])
}
