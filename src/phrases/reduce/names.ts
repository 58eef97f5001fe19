/** Finds the dates of built-in days, and of the names that a user has defined. */
import { outOfRange } from '../../combinators/errors.js'
import { invalidContext } from '../../core/errors.js'
import { dateOf, left, right, wallOf, type OutOfRange, type WallTime } from '../../core/index.js'
import { andThen } from '../../core/results.js'
import type { Relative } from '../expression.js'
import { doubts, type Named, type Resolved, type Stretch } from './scope.js'

function dateFrom(named: Named, wall: WallTime, direction: 1 | -1): Resolved<Stretch | null> {
  const meaning = named.scope.customs.names?.meaningOf(named.name)
  return meaning
    ? meaning(named, wall, direction)
    : left(invalidContext('names', `a table that has "${named.name}"`))
}

/** An `OutOfRange` for a name that has no such date. The reducer adds the message and removes `name`. */
export type NoSuchName = OutOfRange & { readonly name: string }

export const noSuchName = ({ name, span, scope }: Named): Resolved<never> =>
  left({ ...outOfRange(span), name: scope.customs.names?.spell(name) ?? name } satisfies NoSuchName)

/** The name's dates from `wall` on in one direction, as many of `count` as it has. */
export function datesFrom(
  named: Named,
  wall: WallTime,
  direction: 1 | -1,
  count: number,
): Resolved<Stretch[]> {
  if (count === 0) return right([])
  return andThen(dateFrom(named, wall, direction), (date) =>
    date
      ? andThen(datesFrom(named, date.start + (direction > 0 ? 1 : 0), direction, count - 1), (rest) =>
          right([date, ...rest]),
        )
      : right([]),
  )
}

/** "christmas 2025", "payday in July". */
export const placeNameIn = (named: Named, { start, end }: Stretch): Resolved<Stretch> =>
  andThen(datesFrom(named, start, 1, 2), (dates) => {
    const [first, second] = dates.filter((date) => date.start < end)
    if (!first) return noSuchName(named)
    return right(second && doubts(named.scope, 'nearest', named.span) ? second : first)
  })

/** "next payday" and "last payday" are never today. "this easter" is this year's, even once it is over. */
export function placeNearbyName(named: Named, { offset }: Relative): Resolved<Stretch> {
  const now = wallOf(named.scope.now)
  const isThisYear = (date: Stretch | undefined) => date && dateOf(date.start).year === dateOf(now).year
  return andThen(datesFrom(named, now + 1, -1, 1 - Math.min(offset, 0)), (earlier) =>
    andThen(datesFrom(named, now + 1, 1, Math.max(offset, 1)), (later) => {
      const [latest] = earlier
      const past = earlier.filter(({ end }) => end <= now)
      const isLatest = () =>
        latest !== past[0] ||
        !later[0] ||
        (isThisYear(latest) && !isThisYear(later[0]) && !doubts(named.scope, 'nearest', named.span))
      const found =
        offset > 0 ? later[offset - 1] : offset < 0 ? past[-offset - 1] : isLatest() ? latest : later[0]
      return found ? right(found) : noSuchName(named)
    }),
  )
}
