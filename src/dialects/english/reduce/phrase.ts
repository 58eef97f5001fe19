/** Finds the stretch that a phrase means: each term narrows the one before. */
import * as E from 'fp-ts/lib/Either.js'
import { conflict } from '../../../combinators/index.js'
import { dayOfWeek, resolveDateTime, wallAt, wallOf, type Instant } from '../../../core/index.js'
import { confirms } from '../assemble/faults.js'
import type { EnglishPhrase, EnglishTerm, EnglishUnit } from '../expression.js'
import { DAY, DAYS, sizeOf } from '../periods.js'
import { printAmounts, printPeriod, printTerm } from '../print.js'
import { clockOf, cycleOf, grainOf, lastOf, names } from '../terms.js'
import { placeEdge, placeRelative, placeShift } from './anchored.js'
import { placeClock, placeDate, placeNth, placeRecurring, zoneOfClock } from './narrow.js'
import {
  andThen,
  doubts,
  holding,
  momentAt,
  pointOf,
  silent,
  startOfDay,
  stretchBetween,
  type Resolved,
  type Scope,
  type Stretch,
} from './scope.js'

/** Eight years can pass without a 29 February. */
const MAX_CYCLES = 9

const anchorOf = (anchor: EnglishPhrase | null, scope: Scope): Resolved<Stretch | null> =>
  anchor ? locate(anchor, scope) : E.right(null)

function place(
  term: EnglishTerm,
  outer: EnglishTerm | undefined,
  frame: Stretch,
  scope: Scope,
): Resolved<Stretch> {
  switch (term._tag) {
    case 'Now':
      return E.right(momentAt(scope.now, 'second', scope))
    case 'Clock':
      return placeClock(
        term,
        frame,
        !outer ? 'none' : names(outer, 'dayPart') && grainOf(outer) !== 'morning' ? 'night' : 'day',
        scope,
      )
    case 'PartialDate':
      return placeDate(term, frame, scope)
    case 'Recurring':
      return E.right(placeRecurring(term, frame, scope))
    case 'Nth':
      return placeNth(term, frame, scope)
    case 'Relative':
      return andThen(anchorOf(term.anchor, scope), (anchor) => E.right(placeRelative(term, anchor, scope)))
    case 'Shift':
      return andThen(anchorOf(term.anchor, scope), (anchor) => placeShift(term, anchor, scope))
    case 'Edge':
      return andThen(locate(term.anchor, scope), (anchor) => E.right(placeEdge(term, anchor)))
    case 'DateTime': {
      if (term.time) {
        return E.map((exact: Instant) => momentAt(exact, 'second', scope))(
          resolveDateTime(
            term,
            scope.zone,
            scope.listener && { ...scope.listener.trace, step: () => undefined },
          ),
        )
      }
      return E.map((first: Instant) =>
        stretchBetween(startOfDay(wallOf(first)), startOfDay(wallOf(first)) + sizeOf(grainOf(term))),
      )(resolveDateTime(term, scope.zone))
    }
  }
}

const dayNameAt = ({ point }: Stretch) => DAYS[dayOfWeek(point) - 1] ?? 'monday'

/** Checks a second word for the day of `frame`. A wrong name is a warning, and a wrong date an error. */
function confirm(term: EnglishTerm, outer: EnglishTerm, frame: Stretch, scope: Scope): Resolved<Stretch> {
  if (term._tag !== 'Recurring') {
    return andThen(place(term, outer, frame, scope), ({ start }) =>
      start === frame.start
        ? E.right(frame)
        : E.left(conflict('day', outer.span, term.span, `That date is not ${printTerm(outer)}.`)),
    )
  }
  if (dayNameAt(frame) !== term.period) {
    scope.listener?.trace.warn(
      'WeekdayMismatch',
      `That date is a ${printPeriod(dayNameAt(frame))}, not a ${printPeriod(term.period)}.`,
      term.span,
    )
  }
  return E.right(frame)
}

function describe(term: EnglishTerm): string {
  if (term._tag === 'Shift') return `${term.direction < 0 ? 'subtract' : 'add'} ${printAmounts(term.amounts)}`
  return `go to ${printTerm(term)}`
}

function narrow({ terms }: EnglishPhrase, frame: Stretch, scope: Scope): Resolved<Stretch> {
  let outer: EnglishTerm | undefined
  for (const term of terms) {
    const placed =
      outer && confirms(outer, term) ? confirm(term, outer, frame, scope) : place(term, outer, frame, scope)
    if (placed._tag === 'Left') return placed
    frame = placed.right
    outer = term
    scope.listener?.trace.step(
      describe(term),
      term.span,
      E.getOrElseW(() => undefined)(pointOf(frame, scope, term.span)),
    )
  }
  return E.right(frame)
}

/** Whether a candidate lies on the side of the pivot that is wanted. Today's date counts for both. */
function isWanted(
  phrase: EnglishPhrase,
  { start, end, point, exact }: Stretch,
  { pivot, direction, now }: Scope,
): boolean {
  const [first] = phrase.terms
  const wall = wallOf(pivot)
  const isNamedDay = names(first, 'dayName')
  if ((isNamedDay || cycleOf(first) === 'day') && sizeOf(grainOf(lastOf(phrase))) < DAY) {
    const ahead = exact ? exact.epochSeconds - pivot.epochSeconds : point - wall
    // The minute that is running has not passed, but a range does not end where it starts.
    return direction < 0 ? ahead <= 0 : ahead > (pivot === now ? -60 : 0)
  }
  if (isNamedDay) return direction < 0 ? end <= wall : start > wall
  return direction < 0 ? startOfDay(start) <= wall : Math.max(end, startOfDay(start) + DAY) > wall
}

/** The year, month, week or day in which a phrase that does not say so is meant. */
function findCycle(phrase: EnglishPhrase, cycle: EnglishUnit, scope: Scope): Stretch {
  const clock = cycle === 'day' ? clockOf(phrase) : undefined
  const zone = clock?.zone ? zoneOfClock(clock, scope) : undefined
  const wall = zone?._tag === 'Right' ? wallAt(zone.right, scope.pivot.epochSeconds) : wallOf(scope.pivot)
  // A weekend or a week may reach into the present from the cycle before.
  for (let step = cycle === 'week' && scope.weekStart !== 1 ? -1 : 0; step < MAX_CYCLES; step++) {
    const frame = holding(cycle, wall, scope, step * scope.direction)
    const candidate = narrow(phrase, frame, scope)
    if (
      candidate._tag === 'Right'
        ? isWanted(phrase, candidate.right, scope)
        : phrase.terms[0]._tag !== 'PartialDate' || phrase.terms[0].day === null
    ) {
      return frame
    }
  }
  return holding(cycle, wall, scope)
}

function frameOf(phrase: EnglishPhrase, cycle: EnglishUnit, scope: Scope): Stretch {
  const [first, second] = phrase.terms
  const quiet = silent(scope)
  const frame = findCycle(phrase, cycle, quiet)
  const wall = wallOf(scope.pivot)
  if (first._tag === 'Nth' && first.period === 'week' && scope.pivot === scope.now) {
    return doubts(scope, 'week', first.span) ? frame : holding('year', wall, scope)
  }
  if (
    names(first, 'dayName') &&
    second &&
    grainOf(first) === DAYS[dayOfWeek(wall) - 1] &&
    frame.start <= wall &&
    wall < frame.end &&
    scope.pivot === scope.now
  ) {
    return doubts(scope, 'today', first.span) ? holding('week', wall, scope, scope.direction) : frame
  }
  if (second?._tag !== 'Recurring' || !confirms(first, second)) return frame
  // "Monday 3 June", two days after it, is not next year's.
  const other = findCycle(phrase, cycle, { ...quiet, direction: scope.direction > 0 ? -1 : 1 })
  const [wanted, unwanted] = [place(first, undefined, frame, quiet), place(first, undefined, other, quiet)]
  if (wanted._tag === 'Left' || unwanted._tag === 'Left' || dayNameAt(wanted.right) === second.period) {
    return frame
  }
  const isNearer = Math.abs(unwanted.right.point - wall) < Math.abs(wanted.right.point - wall)
  return isNearer && scope.pivot === scope.now && dayNameAt(unwanted.right) === second.period ? other : frame
}

export function locate(phrase: EnglishPhrase, scope: Scope): Resolved<Stretch> {
  const cycle = cycleOf(phrase.terms[0])
  return narrow(phrase, cycle ? frameOf(phrase, cycle, scope) : stretchBetween(0, 0), scope)
}
