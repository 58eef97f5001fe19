/** Finds the year, month, week or day that is meant where a phrase does not say: "May 3", "friday", "9am". */
import * as E from 'fp-ts/lib/Either.js'
import { wallAt, wallOf } from '../../../core/index.js'
import type { EnglishPhrase, EnglishTerm, EnglishUnit } from '../expression.js'
import { DAY, dayNameOf, sizeOf } from '../periods.js'
import { clockOf, confirms, grainOf, lastOf, names } from '../shape.js'
import { zoneOfClock } from './narrow.js'
import { doubts, silent, type Resolved, type Scope } from './scope.js'
import { holding, startOfDay, type Stretch } from './stretch.js'

/** Eight years can pass without a 29 February. */
const MAX_CYCLES = 9

type Narrow = (terms: readonly EnglishTerm[], frame: Stretch, scope: Scope) => Resolved<Stretch>

/** A cycle, and what the phrase means in it. */
interface Candidate {
  readonly frame: Stretch
  readonly result: Resolved<Stretch>
}

/** Whether a stretch lies on the side of the pivot that is wanted. Today's date counts for both. */
function isWanted(phrase: EnglishPhrase, cycle: EnglishUnit, stretch: Stretch, scope: Scope): boolean {
  const { start, end, point, exact } = stretch
  const { pivot, direction, isSide } = scope
  const wall = wallOf(pivot)
  const isNamedDay = names(phrase.terms[0], 'dayName')
  if (cycle === 'day' || (isNamedDay && sizeOf(grainOf(lastOf(phrase))) < DAY)) {
    const ahead = exact ? exact.epochSeconds - pivot.epochSeconds : point - wall
    // The minute that is running has not passed, but a range does not end where it starts.
    return direction < 0 ? ahead <= 0 : ahead > (isSide ? 0 : -60)
  }
  if (isNamedDay) return direction < 0 ? end <= wall : start > wall
  return direction < 0 ? startOfDay(start) <= wall : Math.max(end, startOfDay(start) + DAY) > wall
}

function nearest(phrase: EnglishPhrase, cycle: EnglishUnit, scope: Scope, narrow: Narrow): Candidate {
  const first = phrase.terms[0]
  const clock = cycle === 'day' ? clockOf(phrase) : undefined
  const zone = clock?.zone && zoneOfClock(clock, scope)
  const wall = zone && E.isRight(zone) ? wallAt(zone.right, scope.pivot.epochSeconds) : wallOf(scope.pivot)
  // A weekend may reach into the present from the week before.
  for (let step = names(first, 'weekend') ? -1 : 0; ; step++) {
    const frame = holding(cycle, wall, scope, step * scope.direction)
    const result = narrow(phrase.terms, frame, scope)
    // A month that lacks the day is passed over. Any other error stands.
    const isFinal = E.isRight(result)
      ? isWanted(phrase, cycle, result.right, scope)
      : grainOf(first) !== 'day'
    if (isFinal || step === MAX_CYCLES) return { frame, result }
  }
}

/** "Monday 3 June", two days after it, is not next year's: the day's name picks the nearer date. */
function byDayName(
  phrase: EnglishPhrase,
  name: EnglishTerm,
  cycle: EnglishUnit,
  usual: Stretch,
  scope: Scope,
  narrow: Narrow,
): Stretch {
  const date = [phrase.terms[0]]
  const first = narrow(date, usual, scope)
  if (E.isLeft(first) || dayNameOf(first.right.point) === grainOf(name)) return usual
  const { frame } = nearest(phrase, cycle, { ...scope, direction: scope.direction > 0 ? -1 : 1 }, narrow)
  const other = narrow(date, frame, scope)
  const distance = ({ point }: Stretch) => Math.abs(point - wallOf(scope.pivot))
  const isBetter =
    E.isRight(other) &&
    dayNameOf(other.right.point) === grainOf(name) &&
    distance(other.right) < distance(first.right)
  return isBetter ? frame : usual
}

/** The cycle that is meant, where that is not simply the nearest. */
function revised(
  phrase: EnglishPhrase,
  cycle: EnglishUnit,
  usual: Stretch,
  scope: Scope,
  narrow: Narrow,
): Stretch {
  const [first, second] = phrase.terms
  const wall = wallOf(scope.pivot)
  // People number the weeks of the present year.
  if (first._tag === 'Nth' && first.period === 'week') {
    return doubts(scope, 'week', first.span) ? usual : holding(cycle, wall, scope)
  }
  if (!second) return usual
  if (second._tag === 'Recurring' && confirms(first, second)) {
    return byDayName(phrase, second, cycle, usual, silent(scope), narrow)
  }
  const isToday = grainOf(first) === dayNameOf(wall) && usual.start <= wall && wall < usual.end
  return isToday && doubts(scope, 'today', first.span) ? holding(cycle, wall, scope, scope.direction) : usual
}

export function search(
  phrase: EnglishPhrase,
  cycle: EnglishUnit,
  scope: Scope,
  narrow: Narrow,
): Resolved<Stretch> {
  const { frame, result } = nearest(phrase, cycle, silent(scope), narrow)
  const meant = scope.isSide ? frame : revised(phrase, cycle, frame, scope, narrow)
  return meant === frame && !scope.listener ? result : narrow(phrase.terms, meant, scope)
}
