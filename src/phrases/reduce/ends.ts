/** Finds the two ends of a range, each of which may need the other to say which year, month or day is meant. */
import * as E from 'fp-ts/lib/Either.js'
import { ordInstant, wallAt, wallOf, zoneOfInstant, type Instant } from '../../core/index.js'
import type { Bound, Phrase } from '../expression.js'
import { DAY, sizeOf } from '../periods.js'
import { clockOf, grainOf, lastOf, cycleOf, cycleSizeOf, isKind, widestOf } from '../shape.js'
import { locate } from './phrase.js'
import { andThen } from '../../core/results.js'
import { silent, type Resolved, type Scope } from './scope.js'
import { periodAt, showing, sideOf } from './stretch.js'

type Ends = readonly [start: Instant, end: Instant]

export function boundAt({ phrase, included }: Bound, side: 'start' | 'end', scope: Scope): Resolved<Instant> {
  const taken = included ? side : side === 'start' ? 'end' : 'start'
  return andThen(locate(phrase, scope), (stretch) => sideOf(stretch, taken, scope, phrase.span))
}

const isBefore = (first: Instant, second: Instant): boolean => ordInstant.compare(first, second) < 0

const dateIn = ({ phrase }: Bound) => phrase.terms.findLast((term) => term._tag === 'PartialDate')

/** Half a month. An end that is so many days before its start lies in the next month, as in "the 27th to the 3rd". */
const MIN_DAYS_TO_WRAP = 15

/** "July 15 to 13" is a slip, and does not run for a month or a year. */
function isSlip(start: Bound, end: Bound): boolean {
  const [from, to] = [dateIn(start), dateIn(end)]
  if (!from?.day || !to?.day || from.day <= to.day) return false
  return from.month !== null && to.month !== null
    ? from.month === to.month
    : from.day - to.day < MIN_DAYS_TO_WRAP
}

/** The scope for resolving one side of a range, as the nearest such date before or after the `other` side. */
function seenFrom(other: Instant, direction: 1 | -1, staysInMonth: boolean, scope: Scope): Scope {
  // A range's end is exclusive, so searching back starts one second earlier.
  const wall = wallOf(other) - (direction < 0 ? 1 : 0)
  const month = staysInMonth && periodAt('month', wall, scope.customs.calendar)
  const target = !month ? wall : direction < 0 ? month.end - 1 : month.start
  return { ...scope, pivot: showing(other, target), direction, pivotIs: 'side' }
}

/**
 * Whether a phrase names a day or longer, with no time. A day with a zone counts too, though it is held as 00:00 in
 * that zone.
 */
function isWholeDay(phrase: Phrase): boolean {
  const clock = clockOf(phrase)
  return clock
    ? clock.zone !== null && clock.hour === 0 && !clock.minute
    : sizeOf(grainOf(lastOf(phrase))) >= DAY
}

/** The first such end after `from`. In "11:30-1:30" that may be in either half of the day. */
function endAfter(from: Instant, start: Bound, end: Bound, scope: Scope): Resolved<Instant> {
  const later = seenFrom(from, 1, isSlip(start, end), scope)
  const [clock] = end.phrase.terms
  if (clock._tag !== 'Clock' || !clock.assumedHalf || isWholeDay(start.phrase)) {
    return boundAt(end, 'end', later)
  }
  const inHalf = (hour: number): Bound => ({
    ...end,
    phrase: { ...end.phrase, terms: [{ ...clock, hour, assumedHalf: false }] },
  })
  const am = inHalf(clock.hour % 12)
  const early = boundAt(am, 'end', silent(later))
  const isSoon =
    E.isRight(early) && wallOf(early.right) - wallAt(zoneOfInstant(early.right), from.epochSeconds) <= DAY / 2
  return boundAt(isSoon ? am : inHalf((clock.hour % 12) + 12), 'end', later)
}

const forwards = (start: Bound, end: Bound, startScope: Scope, scope: Scope): Resolved<Ends> =>
  andThen(boundAt(start, 'start', startScope), (from) =>
    E.map((to: Instant): Ends => [from, to])(endAfter(from, start, end, scope)),
  )

const backwards = (start: Bound, end: Bound, scope: Scope): Resolved<Ends> =>
  andThen(boundAt(end, 'end', scope), (to) => {
    const earlier = seenFrom(to, -1, isSlip(start, end), scope)
    return E.map((from: Instant): Ends => [from, to])(boundAt(start, 'start', earlier))
  })

export function endsOf(start: Bound, end: Bound, scope: Scope): Resolved<Ends> {
  const first = widestOf(start.phrase)
  if (!cycleOf(first)) return forwards(start, end, scope, scope)
  const isEndFirmer = cycleSizeOf(widestOf(end.phrase)) > cycleSizeOf(first)
  // "13 to 15 July" and "Monday to Friday next week" take the month or week from their end.
  if (isEndFirmer && first._tag !== 'Clock' && end.phrase.terms.some((term) => term._tag === first._tag)) {
    return backwards(start, end, scope)
  }
  const quiet = silent(scope)
  const usual = forwards(start, end, quiet, quiet)
  if (E.isLeft(usual)) return usual
  // "Monday to today" can only look back.
  if (isEndFirmer && !isBefore(...usual.right)) return backwards(start, end, scope)
  // The range may have started in the previous week, month or year and still be under way. That one wins over the next.
  if (
    !isEndFirmer &&
    scope.pivotIs === 'now' &&
    scope.direction > 0 &&
    !isKind(first, 'dayName') &&
    isBefore(scope.now, usual.right[0])
  ) {
    const earlier = forwards(start, end, { ...quiet, direction: -1 }, quiet)
    if (E.isRight(earlier) && isBefore(scope.now, earlier.right[1])) {
      return forwards(start, end, { ...scope, direction: -1 }, scope)
    }
  }
  return scope.listener ? forwards(start, end, scope, scope) : usual
}
