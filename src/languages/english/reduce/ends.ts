/** Finds the two ends of a range, each of which may need the other to say which year, month or day is meant. */
import * as E from 'fp-ts/lib/Either.js'
import { ordInstant, wallAt, wallOf, zoneOfInstant, type Instant } from '../../../core/index.js'
import type { EnglishBound, EnglishTerm } from '../expression.js'
import { DAY } from '../periods.js'
import { cycleOf, cycleSizeOf, names, widestOf } from '../shape.js'
import { locate } from './phrase.js'
import { andThen, silent, type Resolved, type Scope } from './scope.js'
import { holding, sideOf } from './stretch.js'

type Ends = readonly [start: Instant, end: Instant]

export function boundAt(
  { phrase, included }: EnglishBound,
  side: 'start' | 'end',
  scope: Scope,
): Resolved<Instant> {
  const taken = included ? side : side === 'start' ? 'end' : 'start'
  return andThen(locate(phrase, scope), (stretch) => sideOf(stretch, taken, scope, phrase.span))
}

const isBefore = (first: Instant, second: Instant): boolean => ordInstant.compare(first, second) < 0

const dateIn = ({ phrase }: EnglishBound) => phrase.terms.findLast((term) => term._tag === 'PartialDate')

/** "July 15 to 13" is a slip, where "the 27th to the 3rd" runs into the next month. */
function isSlip(start: EnglishBound, end: EnglishBound): boolean {
  const [from, to] = [dateIn(start), dateIn(end)]
  if (!from?.day || !to?.day || from.day <= to.day) return false
  return from.month !== null && to.month !== null ? from.month === to.month : from.day - to.day < 15
}

/** The scope in which one side is the nearest such date beyond the other. */
function beyond(other: Instant, direction: 1 | -1, staysInMonth: boolean, scope: Scope): Scope {
  // An end lies just after its range.
  const wall = wallOf(other) - (direction < 0 ? 1 : 0)
  const month = staysInMonth && holding('month', wall, scope)
  const target = !month ? wall : direction < 0 ? month.end - 1 : month.start
  const pivot = { ...other, epochSeconds: target - other.offsetSeconds }
  return { ...scope, pivot, direction, isSide: true }
}

/** The first such end after `from`. In "11:30-1:30" that may be in either half of the day. */
function endAfter(from: Instant, start: EnglishBound, end: EnglishBound, scope: Scope): Resolved<Instant> {
  const later = beyond(from, 1, isSlip(start, end), scope)
  const [clock] = end.phrase.terms
  if (clock._tag !== 'Clock' || !clock.assumedHalf) return boundAt(end, 'end', later)
  const inHalf = (hour: number): EnglishBound => ({
    ...end,
    phrase: { ...end.phrase, terms: [{ ...clock, hour, assumedHalf: false }] },
  })
  const am = inHalf(clock.hour % 12)
  const early = boundAt(am, 'end', silent(later))
  const isSoon =
    E.isRight(early) && wallOf(early.right) - wallAt(zoneOfInstant(early.right), from.epochSeconds) <= DAY / 2
  return boundAt(isSoon ? am : inHalf((clock.hour % 12) + 12), 'end', later)
}

const forwards = (start: EnglishBound, end: EnglishBound, startScope: Scope, scope: Scope): Resolved<Ends> =>
  andThen(boundAt(start, 'start', startScope), (from) =>
    E.map((to: Instant): Ends => [from, to])(endAfter(from, start, end, scope)),
  )

const backwards = (start: EnglishBound, end: EnglishBound, scope: Scope): Resolved<Ends> =>
  andThen(boundAt(end, 'end', scope), (to) => {
    const earlier = beyond(to, -1, isSlip(start, end), scope)
    return E.map((from: Instant): Ends => [from, to])(boundAt(start, 'start', earlier))
  })

/** Whether the cycle before may hold a range that is under way. That one is nearer than the next. */
const mayBeRunning = (first: EnglishTerm, [from, to]: Ends, { now, direction }: Scope): boolean =>
  direction > 0 &&
  !names(first, 'dayName') &&
  isBefore(now, from) &&
  to.epochSeconds - now.epochSeconds > cycleSizeOf(first) * 0.9

export function endsOf(start: EnglishBound, end: EnglishBound, scope: Scope): Resolved<Ends> {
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
  if (!isEndFirmer && mayBeRunning(first, usual.right, scope)) {
    const earlier = forwards(start, end, { ...quiet, direction: -1 }, quiet)
    if (E.isRight(earlier) && isBefore(scope.now, earlier.right[1])) {
      return forwards(start, end, { ...scope, direction: -1 }, scope)
    }
  }
  return scope.listener ? forwards(start, end, scope, scope) : usual
}
