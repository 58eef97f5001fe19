/** Finds the stretch that a phrase means: each term narrows the one before. */
import * as E from 'fp-ts/lib/Either.js'
import { conflict, type DateTime } from '../../combinators/index.js'
import { dateOf, resolveDateTime, wallOf, type Instant, type Zone } from '../../core/index.js'
import { andThen, valueOrNone } from '../../core/results.js'
import type { Edge, Phrase, Relative, Shift, Term } from '../expression.js'
import { dayNameOf, DAYS, sizeOf } from '../periods.js'
import { bareNameOf, confirms, cycleOf, grainOf, isKind, widestOf } from '../shape.js'
import { placeEdge, placeRelative, placeShift } from './anchored.js'
import { searchCycles, searchNames } from './cycles.js'
import { placeNameIn, placeNearbyName } from './names.js'
import { placeClock, placeDate, placeNth, placeRecurring, type ClockSetting } from './narrow.js'
import type { Resolved, Scope, Stretch } from './scope.js'
import { momentAt, pointOf, startOfDay, stretchBetween } from './stretch.js'
import { zoneOf } from './zones.js'

function placeDateTime(term: DateTime, scope: Scope): Resolved<Stretch> {
  const warner = scope.listener && { ...scope.listener.trace, step: () => undefined }
  return E.map((first: Instant) => {
    const day = startOfDay(wallOf(first))
    return term.time ? momentAt(first, 'second', scope) : stretchBetween(day, day + sizeOf(grainOf(term)))
  })(resolveDateTime(term, scope.zone, warner))
}

const settingOf = (outer: Term | undefined): ClockSetting =>
  !outer ? 'none' : isKind(outer, 'dayPart') && grainOf(outer) !== 'morning' ? 'night' : 'day'

const inZone = (stretch: Stretch, zone: Zone | null): Stretch => (zone ? { ...stretch, zone } : stretch)

/** Places a term that counts from an anchor. `frame` is the period in which the anchor's widest term lies. */
function placeAnchored(
  term: Relative | Shift | Edge,
  anchor: Phrase,
  frame: Stretch,
  scope: Scope,
): Resolved<Stretch> {
  return andThen(narrow(anchor, frame, scope), (from) => {
    const placed =
      term._tag === 'Edge'
        ? E.right(placeEdge(term, from, scope))
        : term._tag === 'Shift'
          ? placeShift(term, from, scope)
          : placeRelative(term, from, scope)
    return E.map((stretch: Stretch) => inZone(stretch, from.zone))(placed)
  })
}

function place(term: Term, outer: Term | undefined, frame: Stretch, scope: Scope): Resolved<Stretch> {
  const { span } = term
  switch (term._tag) {
    case 'Now':
      return E.right(momentAt(scope.now, 'second', scope))
    case 'Clock':
      return placeClock(term, frame, settingOf(outer), scope)
    case 'PartialDate':
      return placeDate(term, frame, scope)
    case 'Recurring':
      if (!term.name) return E.right(placeRecurring(term, frame, scope))
      // With no wider term, `frame` is already one of the name's dates.
      return outer ? placeNameIn({ name: term.name, span, scope }, frame) : E.right(frame)
    case 'Nth':
      return placeNth(term, frame, scope)
    case 'Relative':
      if (term.name) return placeNearbyName({ name: term.name, span, scope }, term)
      return term.anchor ? placeAnchored(term, term.anchor, frame, scope) : placeRelative(term, null, scope)
    case 'Shift':
      return term.anchor ? placeAnchored(term, term.anchor, frame, scope) : placeShift(term, null, scope)
    case 'Edge':
      return placeAnchored(term, term.anchor, frame, scope)
    case 'DateTime':
      return placeDateTime(term, scope)
  }
}

/** Checks a second word for the day of `frame`. A wrong name is a warning, and a wrong date an error. */
function confirm(term: Term, outer: Term, frame: Stretch, scope: Scope): Resolved<Stretch> {
  const { say } = scope.customs
  if (term._tag !== 'Recurring') {
    return andThen(place(term, outer, frame, scope), ({ start }) => {
      if (start === frame.start) return E.right(frame)
      const message = say.wrongDate(say.date({ _tag: 'PlainDate', ...dateOf(frame.start) }))
      return E.left(conflict('day', outer.span, term.span, message))
    })
  }
  const [actual, written] = [dayNameOf(frame.point), DAYS.find((day) => day === term.period)]
  if (written && written !== actual) {
    scope.listener?.trace.warn('WeekdayMismatch', say.weekdayMismatch(actual, written), term.span)
  }
  return E.right(frame)
}

function narrow({ terms, zone }: Phrase, frame: Stretch, scope: Scope): Resolved<Stretch> {
  const { listener, customs } = scope
  let outer: Term | undefined
  for (const term of terms) {
    const placed =
      outer && confirms(outer, term) ? confirm(term, outer, frame, scope) : place(term, outer, frame, scope)
    if (E.isLeft(placed)) return placed
    frame = placed.right
    if (listener && 'fiscal' in term && !customs.fiscalCalendar && !(outer && 'fiscal' in outer)) {
      listener.trace.warn('Ambiguous', customs.say.noFiscalYear(), term.span)
    }
    listener?.trace.step(customs.describe(term), term.span, valueOrNone(pointOf(frame, scope, term.span)))
    outer = term
  }
  return zone
    ? E.map((found: Zone) => inZone(frame, found))(zoneOf(zone, frame.point, scope))
    : E.right(frame)
}

export function locate(phrase: Phrase, scope: Scope): Resolved<Stretch> {
  const first = widestOf(phrase)
  const name = bareNameOf(first)
  if (name) return searchNames(phrase, { name, span: first.span, scope }, narrow)
  const cycle = cycleOf(first)
  return cycle ? searchCycles(phrase, cycle, scope, narrow) : narrow(phrase, stretchBetween(0, 0), scope)
}
