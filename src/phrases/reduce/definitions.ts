/** Turns each kind of definition that a name may have into a way to find its dates. */
import { invalidContext } from '../../core/errors.js'
import { dateOf, daysInMonth, left, right, wallOf, wallTime } from '../../core/index.js'
import type { PlainDate, WallTime } from '../../core/index.js'
import { andThen } from '../../core/results.js'
import type { Lasting, Phrase, Range } from '../expression.js'
import type { DayOfYear } from '../named-days.js'
import { locate } from './phrase.js'
import { intervalIn } from './ranges.js'
import { silent, type Meaning, type Resolved, type Scope, type Stretch } from './scope.js'
import { showing, stretchBetween, wholeDay } from './stretch.js'

/** A function may have no date in some years, as for a leap day, which can be eight years away. */
const MAX_YEARS_ASKED = 8

export function isDate(value: unknown): value is PlainDate {
  const { year, month, day } = Object(value) as PlainDate
  return (
    [year, month, day].every(Number.isInteger) &&
    month >= 1 &&
    month <= 12 &&
    day >= 1 &&
    day <= daysInMonth(year, month)
  )
}

const dayOf = ({ year, month, day }: PlainDate): Stretch => wholeDay(wallTime(year, month, day))

const liesBeyond = (wall: WallTime, direction: 1 | -1, { start }: Stretch): boolean =>
  start >= wall === direction > 0

export const datesOfYears =
  (dayIn: DayOfYear): Meaning =>
  ({ name }, wall, direction) => {
    for (let years = 0; years <= MAX_YEARS_ASKED; years++) {
      const date = dayIn(dateOf(wall).year + direction * years)
      if (date !== undefined && !isDate(date)) {
        return left(invalidContext('names', `a table whose function for "${name}" gives a PlainDate`))
      }
      if (date && liesBeyond(wall, direction, dayOf(date))) return right(dayOf(date))
    }
    return right(null)
  }

export function datesOfList(dates: readonly PlainDate[]): Meaning {
  const days = dates.map(dayOf).sort((one, other) => one.start - other.start)
  return (_, wall, direction) => {
    const fits = (day: Stretch) => liesBeyond(wall, direction, day)
    return right((direction > 0 ? days.find(fits) : days.findLast(fits)) ?? null)
  }
}

const datesFoundBy =
  (find: (scope: Scope) => Resolved<Stretch>): Meaning =>
  ({ span, scope }, wall, direction) => {
    const pivot = showing(scope.now, wall)
    const found = find({ ...silent(scope), flipped: [], pivot, direction, pivotIs: 'limit' })
    if (found._tag === 'Right') return right(liesBeyond(wall, direction, found.right) ? found.right : null)
    // The error's own span is in the definition.
    return left('span' in found.left ? { ...found.left, span } : found.left)
  }

export const datesOfPhrase = (phrase: Phrase): Meaning => datesFoundBy((scope) => locate(phrase, scope))

export function datesOfRange(range: Range | Lasting): Meaning {
  const stretchIn = (scope: Scope): Resolved<Stretch> =>
    andThen(intervalIn(range, scope), ({ start, end }) =>
      right(stretchBetween(wallOf(start ?? scope.now), wallOf(end ?? scope.now))),
    )
  // "13 to 15 July" is found by its end, so the next one may have started already.
  return datesFoundBy((scope) =>
    andThen(stretchIn({ ...scope, direction: 1 }), (next) => {
      const hasStarted = next.start < wallOf(scope.pivot)
      if (scope.direction < 0) return hasStarted ? right(next) : stretchIn(scope)
      return hasStarted ? stretchIn({ ...scope, pivot: showing(scope.now, next.end) }) : right(next)
    }),
  )
}
