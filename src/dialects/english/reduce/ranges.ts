import * as E from 'fp-ts/lib/Either.js'
import {
  intervalOf,
  ordInstant,
  placeWall,
  wallOf,
  type Instant,
  type Interval,
  type OpenInterval,
} from '../../../core/index.js'
import type {
  EnglishBound,
  EnglishIntervalExpression,
  EnglishLasting,
  EnglishPhrase,
  EnglishRange,
  EnglishTerm,
} from '../expression.js'
import { sizeOf } from '../periods.js'
import { describeMove } from '../print.js'
import { cycleOf, names } from '../terms.js'
import { moved } from './amounts.js'
import { locate } from './phrase.js'
import { andThen, silent, type Resolved, type Scope } from './scope.js'
import { holding, instantIn, sideOf } from './stretch.js'

type Ends = readonly [start: Instant, end: Instant]

function boundAt({ phrase, included }: EnglishBound, side: 'start' | 'end', scope: Scope): Resolved<Instant> {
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
  const month = holding('month', wallOf(other) - (direction < 0 ? 1 : 0), scope)
  const edge = staysInMonth
    ? placeWall(scope.zone, direction < 0 ? month.end - 1 : month.start, 0, { start: 0, end: 0 })
    : undefined
  const pivot =
    edge?._tag === 'Right'
      ? edge.right
      : { ...other, epochSeconds: other.epochSeconds - (direction < 0 ? 1 : 0) }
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
  const [am, pm] = [inHalf(clock.hour % 12), inHalf((clock.hour % 12) + 12)]
  const [early, late] = [boundAt(am, 'end', silent(later)), boundAt(pm, 'end', silent(later))]
  return boundAt(
    E.isRight(early) && E.isRight(late) && isBefore(early.right, late.right) ? am : pm,
    'end',
    later,
  )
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

/** The widest term, looking through anchors. */
const widestOf = ({ terms: [first] }: EnglishPhrase): EnglishTerm =>
  'anchor' in first && first.anchor ? widestOf(first.anchor) : first

const cycleSizeOf = (term: EnglishTerm): number => {
  const cycle = cycleOf(term)
  return cycle ? sizeOf(cycle) : Infinity
}

function endsOf(start: EnglishBound, end: EnglishBound, scope: Scope): Resolved<Ends> {
  const first = widestOf(start.phrase)
  if (!cycleOf(first)) return forwards(start, end, scope, scope)
  const isEndFirmer = cycleSizeOf(widestOf(end.phrase)) > cycleSizeOf(first)
  // "13 to 15 July" and "Monday to Friday next week" take the month or week from their end.
  if (isEndFirmer && first._tag !== 'Clock' && end.phrase.terms.some((term) => term._tag === first._tag)) {
    return backwards(start, end, scope)
  }
  const quiet = silent(scope)
  if (isEndFirmer) {
    const usual = andThen(boundAt(start, 'start', quiet), (from) =>
      E.map((to: Instant) => isBefore(from, to))(boundAt(end, 'end', quiet)),
    )
    return E.isRight(usual) && !usual.right
      ? backwards(start, end, scope)
      : forwards(start, end, scope, scope)
  }
  // A range that is under way is nearer than the next one.
  const running =
    scope.direction > 0 &&
    !names(first, 'dayName') &&
    forwards(start, end, { ...quiet, direction: -1 }, quiet)
  const isRunning = running && E.isRight(running) && isBefore(scope.now, running.right[1])
  return forwards(start, end, isRunning ? { ...scope, direction: -1 } : scope, scope)
}

function rangeOf({ start, end, span }: EnglishRange, scope: Scope): Resolved<Interval | OpenInterval> {
  if (start && end) return andThen(endsOf(start, end, scope), ([from, to]) => intervalOf(from, to, span))
  if (start) {
    return E.map((from: Instant): OpenInterval => ({ _tag: 'OpenInterval', start: from, end: null }))(
      boundAt(start, 'start', scope),
    )
  }
  return E.map((to: Instant): OpenInterval => ({ _tag: 'OpenInterval', start: null, end: to }))(
    boundAt(end as EnglishBound, 'end', scope),
  )
}

function lastingOf({ amounts, direction, anchor, span }: EnglishLasting, scope: Scope): Resolved<Interval> {
  const fixed = anchor
    ? boundAt({ phrase: anchor, included: true }, direction > 0 ? 'start' : 'end', scope)
    : E.right(scope.now)
  return andThen(fixed, (fixed) =>
    andThen(moved(fixed, amounts, direction, span), (other) => {
      scope.listener?.trace.step(describeMove({ amounts, direction }), span, other)
      return direction > 0 ? intervalOf(fixed, other, span) : intervalOf(other, fixed, span)
    }),
  )
}

export function intervalIn(
  expression: EnglishIntervalExpression,
  scope: Scope,
): Resolved<Interval | OpenInterval> {
  if (expression._tag === 'Range') return rangeOf(expression, scope)
  if (expression._tag === 'Lasting') return lastingOf(expression, scope)
  const { span } = expression
  return andThen(locate(expression, scope), (stretch) =>
    andThen(instantIn(stretch, stretch.start, scope, span), (start) =>
      andThen(instantIn(stretch, stretch.end, scope, span), (end) => intervalOf(start, end, span)),
    ),
  )
}
