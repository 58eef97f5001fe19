/** Finds the dates of the names that a user has defined. */
import { outOfRange, quote } from '../../combinators/errors.js'
import { invalidContext } from '../../core/errors.js'
import {
  dateOf,
  left,
  right,
  wallOf,
  wallTime,
  type PlainDate,
  type Span,
  type WallTime,
} from '../../core/index.js'
import { andThen } from '../../core/results.js'
import type { Phrase, Relative } from '../expression.js'
import { isDate } from '../naming.js'
import { doubts, silent, type Resolved, type Scope } from './scope.js'
import { showing, wholeDay, type Stretch } from './stretch.js'

export type Locate = (phrase: Phrase, scope: Scope) => Resolved<Stretch>

/** A name where it stands in a text, with what it takes to find its dates. */
export interface Named {
  readonly name: string
  readonly span: Span
  readonly scope: Scope
  readonly locate: Locate
}

/** A function may have no date in some years, as for a leap day, which can be eight years away. */
const MAX_YEARS_ASKED = 8

const dayOf = ({ year, month, day }: PlainDate): Stretch => wholeDay(wallTime(year, month, day))

/** A name's first date that starts at or after `wall`, or with -1 its last that starts before. Null if it has none. */
export function dateFrom(
  { name, span, scope, locate }: Named,
  wall: WallTime,
  direction: 1 | -1,
): Resolved<Stretch | null> {
  const meaning = scope.customs.meanings.get(name)
  const fits = ({ start }: Stretch): boolean => start >= wall === direction > 0
  if (!meaning) return left(invalidContext('names', `a table that has "${name}"`))
  if (typeof meaning === 'function') {
    for (let years = 0; years <= MAX_YEARS_ASKED; years++) {
      const date = meaning(dateOf(wall).year + direction * years)
      if (date !== undefined && !isDate(date)) {
        return left(invalidContext('names', `a table whose function for "${name}" gives a PlainDate`))
      }
      if (date && fits(dayOf(date))) return right(dayOf(date))
    }
    return right(null)
  }
  if (!('terms' in meaning)) {
    const days = meaning.map(dayOf)
    return right((direction > 0 ? days.find(fits) : days.findLast(fits)) ?? null)
  }
  const pivot = showing(scope.now, wall)
  const found = locate(meaning, { ...silent(scope), flipped: [], pivot, direction, pivotIs: 'limit' })
  if (found._tag === 'Right') return right(fits(found.right) ? found.right : null)
  // The error's own span is in the definition.
  return left('span' in found.left ? { ...found.left, span } : found.left)
}

export const noSuchName = ({ name, span, scope }: Named): Resolved<never> =>
  left(outOfRange(span, scope.customs.say.noSuchName(quote(name))))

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
