/** Finds the year, month, week or day that is meant where a phrase does not say: "May 3", "friday", "9am". */
import * as E from 'fp-ts/lib/Either.js'
import { wallAt, wallOf, type WallTime } from '../../core/index.js'
import { andThen } from '../../core/results.js'
import type { Period, Phrase, Term, Unit } from '../expression.js'
import { DAY, dayNameOf, MONTH, seriesOf, sizeOf } from '../periods.js'
import { anchorOf, clockOf, confirms, grainOf, isKind, lastOf, rootOf } from '../shape.js'
import { datesFrom, noSuchName } from './names.js'
import { calendarOf, doubts, reversed, silent } from './scope.js'
import type { Named, Resolved, Scope, Stretch } from './scope.js'
import { periodAt, startOfDay } from './stretch.js'
import { zoneOf } from './zones.js'

/** Eight years can pass without a 29 February, and nineteen months without a Sunday the 31st. */
const MAX_CYCLES = 19

/** What a phrase means when its widest term lies in `frame`. */
export type Narrow = (phrase: Phrase, frame: Stretch, scope: Scope) => Resolved<Stretch>

/** A cycle, and what the phrase means in it. */
interface Candidate {
  readonly frame: Stretch
  readonly result: Resolved<Stretch>
}

/** An upper bound on the seconds between a phrase and its innermost anchor. */
function reachOf({ terms: [first] }: Phrase): number {
  const anchor = anchorOf(first)
  if (!anchor) return 0
  const stepOf = (period: Period) => sizeOf(seriesOf(period).cycle ?? period)
  const own =
    first._tag === 'Shift'
      ? first.amounts.reduce((sum, { count, period }) => sum + count * stepOf(period), 0)
      : first._tag === 'Relative'
        ? stepOf(first.period)
        : 0
  return own + reachOf(anchor)
}

/**
 * The part of a phrase that `prefer` applies to. Usually that is the whole, so "3 days after June 4" is the next such
 * result. In "a week after friday", which moves by a whole cycle, it is just "friday".
 */
const judgedPart = (phrase: Phrase, cycleSize: number): Phrase =>
  reachOf(phrase) < cycleSize ? phrase : rootOf(phrase)

/** A time counts as still to come until its minute is over. */
const GRACE_SECONDS = 60

/** Whether a stretch is on the preferred side of the pivot. Today counts as both past and future. */
function isWanted(phrase: Phrase, isDaily: boolean, stretch: Stretch, scope: Scope): boolean {
  const { start, end, point, exact } = stretch
  const { pivot, direction, pivotIs } = scope
  const wall = wallOf(pivot)
  if (pivotIs === 'limit') return start >= wall === direction > 0
  const root = rootOf(phrase)
  const isNamedDay = isKind(root.terms[0], 'dayName')
  if (isDaily || (isNamedDay && sizeOf(grainOf(lastOf(phrase))) < DAY)) {
    const ahead = exact ? exact.epochSeconds - pivot.epochSeconds : point - wall
    // A range does not end where it starts.
    return direction < 0 ? ahead <= 0 : ahead > (pivotIs === 'side' ? 0 : -GRACE_SECONDS)
  }
  if (isNamedDay && root === phrase && !(scope.takesToday && pivotIs === 'now')) {
    return direction < 0 ? end <= wall : start > wall
  }
  return direction < 0 ? startOfDay(start) <= wall : Math.max(end, startOfDay(start) + DAY) > wall
}

/** The pivot's wall time, in the phrase's own zone if it is a time of day with a zone. */
function pivotWallOf(root: Phrase, cycle: Unit, scope: Scope): WallTime {
  const written = cycle === 'day' && clockOf(root)?.zone
  const zone = written && zoneOf(written, wallOf(scope.pivot), scope)
  return zone && E.isRight(zone) ? wallAt(zone.right, scope.pivot.epochSeconds) : wallOf(scope.pivot)
}

/** A month that lacks the day is passed over, but not one that the other side of a range has fixed: "June 29-31". */
function passesOver(first: Term, cycle: Unit, step: number, { pivotIs, direction }: Scope): boolean {
  if (pivotIs === 'side') return step < (cycle === 'month' && direction > 0 ? 0 : 1)
  return step < 0 || grainOf(first) === 'day' || first._tag === 'Recurring'
}

function nearest(phrase: Phrase, cycle: Unit, scope: Scope, narrow: Narrow): Candidate {
  const root = rootOf(phrase)
  const first = root.terms[0]
  const wall = pivotWallOf(root, cycle, scope)
  // A weekend, or what lies beside an anchor, may reach into the present from the cycle before.
  for (let step = root !== phrase || isKind(first, 'weekend') ? -1 : 0; ; step++) {
    const frame = periodAt(cycle, wall, calendarOf(first, scope), step * scope.direction)
    const result = narrow(phrase, frame, scope)
    const isFinal = E.isRight(result)
      ? isWanted(phrase, cycle === 'day', result.right, scope)
      : !passesOver(first, cycle, step, scope)
    if (isFinal || step === MAX_CYCLES) return { frame, result }
  }
}

/**
 * A day's name picks the date that fits it. "Monday 3 June", two days after it, is not next year's, and
 * "Friday the 13th" may be months away.
 */
function byDayName(
  root: Phrase,
  name: Term,
  cycle: Unit,
  usual: Stretch,
  scope: Scope,
  narrow: Narrow,
): Stretch {
  const quiet = silent(scope)
  const wall = wallOf(scope.pivot)
  const dayIn = (frame: Stretch): WallTime => {
    const date = narrow({ ...root, terms: [root.terms[0]] }, frame, quiet)
    return E.isRight(date) ? date.right.point : NaN
  }
  const fits = (frame: Stretch): boolean =>
    !Number.isNaN(dayIn(frame)) && dayNameOf(dayIn(frame)) === grainOf(name)
  if (fits(usual)) return usual
  const other = nearest(root, cycle, reversed(quiet), narrow).frame
  if (fits(other) && Math.abs(dayIn(other) - wall) < Math.abs(dayIn(usual) - wall)) return other
  if (cycle !== 'month') return usual
  for (let step = 1; step <= MAX_CYCLES; step++) {
    const later = periodAt(cycle, usual.start, scope.customs.calendar, step * scope.direction)
    if (fits(later)) return doubts(scope, 'nearest', name.span) ? usual : later
  }
  return usual
}

/** Handles the phrases that may mean another week, month or year than `usual`, which is the one that `prefer` picks. */
function revised(phrase: Phrase, cycle: Unit, usual: Stretch, scope: Scope, narrow: Narrow): Stretch {
  const root = rootOf(phrase)
  const [first, second] = root.terms
  const wall = wallOf(scope.pivot)
  const { calendar } = scope.customs
  if (first._tag === 'Nth' && first.period === 'week') {
    // People number the weeks of the year that holds most of the present week.
    const midweek = periodAt('week', wall, calendar).start + 3 * DAY
    return doubts(scope, 'week', first.span) ? usual : periodAt(cycle, midweek, calendarOf(first, scope))
  }
  if (second?._tag === 'Recurring' && confirms(first, second)) {
    return byDayName(root, second, cycle, usual, scope, narrow)
  }
  const isPresent = usual.start <= wall && wall < usual.end
  if (!second && root === phrase) return usual
  // "friday at 5pm", said on a Friday morning, may be next week's.
  if (grainOf(first) === dayNameOf(wall) && isPresent) {
    return doubts(scope, 'today', first.span) ? periodAt(cycle, wall, calendar, scope.direction) : usual
  }
  if (isPresent || sizeOf(grainOf(first)) < MONTH || isKind(first, 'unit')) return usual
  // "start of June", said in June, may be this year's.
  const present = periodAt(cycle, wall, calendarOf(first, scope))
  const own = narrow({ ...root, terms: [first] }, present, silent(scope))
  const isUnderWay = E.isRight(own) && own.right.start <= wall && wall < own.right.end
  return isUnderWay && doubts(scope, 'today', first.span) ? present : usual
}

export function searchCycles(phrase: Phrase, cycle: Unit, scope: Scope, narrow: Narrow): Resolved<Stretch> {
  const judged = judgedPart(phrase, sizeOf(cycle))
  const { frame, result } = nearest(judged, cycle, silent(scope), narrow)
  const meant = scope.pivotIs === 'now' ? revised(judged, cycle, frame, scope, narrow) : frame
  return meant === frame && judged === phrase && !scope.listener ? result : narrow(phrase, meant, scope)
}

/** The same for a name, whose own dates are the cycles. One that has a single date means it, even if that is over. */
export function searchNames(phrase: Phrase, named: Named, narrow: Narrow): Resolved<Stretch> {
  const { scope } = named
  const wall = wallOf(scope.pivot)
  return andThen(datesFrom(named, wall, reversed(scope).direction, 2), ([behind, ...further]) =>
    andThen(datesFrom(named, wall, scope.direction, 2), (ahead) => {
      const frames = behind ? [behind, ...ahead] : ahead
      const judged = judgedPart(
        phrase,
        behind && ahead[0] ? Math.abs(ahead[0].start - behind.start) : Infinity,
      )
      const meant = frames.find((frame) => {
        const result = narrow(judged, frame, silent(scope))
        return E.isLeft(result) || isWanted(judged, false, result.right, scope)
      })
      const frame = meant ?? (frames.length + further.length === 1 ? frames[0] : undefined)
      return frame ? narrow(phrase, frame, scope) : noSuchName(named)
    }),
  )
}
