/** Finds the stretch that a phrase means: each term narrows the one before. */
import * as E from 'fp-ts/lib/Either.js'
import { conflict, type DateTime } from '../../../combinators/index.js'
import { resolveDateTime, wallOf, type Instant } from '../../../core/index.js'
import type { EnglishPhrase, EnglishRelative, EnglishTerm } from '../expression.js'
import { dayNameOf, seriesOf, sizeOf } from '../periods.js'
import { describeMove, printPeriod, printTerm } from '../print.js'
import { confirms, cycleOf, grainOf, names } from '../shape.js'
import { placeEdge, placeRelative, placeShift } from './anchored.js'
import { search } from './cycles.js'
import { placeClock, placeDate, placeNth, placeRecurring, type ClockSetting } from './narrow.js'
import { andThen, type Resolved, type Scope } from './scope.js'
import { holding, momentAt, pointOf, startOfDay, stretchBetween, type Stretch } from './stretch.js'

function placeDateTime(term: DateTime, scope: Scope): Resolved<Stretch> {
  const warner = scope.listener && { ...scope.listener.trace, step: () => undefined }
  return E.map((first: Instant) => {
    const day = startOfDay(wallOf(first))
    return term.time ? momentAt(first, 'second', scope) : stretchBetween(day, day + sizeOf(grainOf(term)))
  })(resolveDateTime(term, scope.zone, warner))
}

/** Two days after 3 June, "the week of 3 June" is still this week. */
function anchorScope({ period, offset }: EnglishRelative, scope: Scope): Scope {
  if (offset !== 0 || scope.direction < 0 || scope.isSide || seriesOf(period).kind !== 'unit') {
    return scope
  }
  const elapsed = wallOf(scope.now) - holding(period, wallOf(scope.now), scope).start
  return { ...scope, pivot: { ...scope.now, epochSeconds: scope.now.epochSeconds - elapsed } }
}

const settingOf = (outer: EnglishTerm | undefined): ClockSetting =>
  !outer ? 'none' : names(outer, 'dayPart') && grainOf(outer) !== 'morning' ? 'night' : 'day'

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
      return placeClock(term, frame, settingOf(outer), scope)
    case 'PartialDate':
      return placeDate(term, frame, scope)
    case 'Recurring':
      return E.right(placeRecurring(term, frame, scope))
    case 'Nth':
      return placeNth(term, frame, scope)
    case 'Relative':
      if (!term.anchor) return E.right(placeRelative(term, null, scope))
      return E.map((anchor: Stretch) => placeRelative(term, anchor, scope))(
        locate(term.anchor, anchorScope(term, scope)),
      )
    case 'Shift':
      if (!term.anchor) return placeShift(term, null, scope)
      return andThen(locate(term.anchor, scope), (anchor) => placeShift(term, anchor, scope))
    case 'Edge':
      return E.map((anchor: Stretch) => placeEdge(term, anchor))(locate(term.anchor, scope))
    case 'DateTime':
      return placeDateTime(term, scope)
  }
}

/** Checks a second word for the day of `frame`. A wrong name is a warning, and a wrong date an error. */
function confirm(term: EnglishTerm, outer: EnglishTerm, frame: Stretch, scope: Scope): Resolved<Stretch> {
  if (term._tag !== 'Recurring') {
    return andThen(place(term, outer, frame, scope), ({ start }) =>
      start === frame.start
        ? E.right(frame)
        : E.left(conflict('day', outer.span, term.span, `That date is not ${printTerm(outer)}.`)),
    )
  }
  const actual = dayNameOf(frame.point)
  if (actual !== term.period) {
    scope.listener?.trace.warn(
      'WeekdayMismatch',
      `That date is a ${printPeriod(actual)}, not a ${printPeriod(term.period)}.`,
      term.span,
    )
  }
  return E.right(frame)
}

const describe = (term: EnglishTerm): string =>
  term._tag === 'Shift' ? describeMove(term) : `go to ${printTerm(term)}`

function narrow(terms: readonly EnglishTerm[], frame: Stretch, scope: Scope): Resolved<Stretch> {
  let outer: EnglishTerm | undefined
  for (const term of terms) {
    const placed =
      outer && confirms(outer, term) ? confirm(term, outer, frame, scope) : place(term, outer, frame, scope)
    if (E.isLeft(placed)) return placed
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

export function locate(phrase: EnglishPhrase, scope: Scope): Resolved<Stretch> {
  const cycle = cycleOf(phrase.terms[0])
  return cycle ? search(phrase, cycle, scope, narrow) : narrow(phrase.terms, stretchBetween(0, 0), scope)
}
