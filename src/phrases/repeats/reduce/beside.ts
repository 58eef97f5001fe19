/**
 * Days that count from another, as days of the month and a condition. The first Monday after the 15th is the Monday
 * from the 16th to the 22nd.
 */
import { right } from '../../../core/index.js'
import { andThen } from '../../../core/results.js'
import { sizeOf } from '../../periods.js'
import { partialDate, phraseOf } from '../../terms.js'
import { daysAt, hasAny, isClosed, limit, tagged, weekdaysOn } from '../expression.js'
import type { Clause, Days, During, Weekdays } from '../expression.js'
import { nameOfDay, runOf, SHORTEST_MONTH, weekdayAfter } from '../numbers.js'
import { isPooled, numbersOf } from './days.js'
import { blame, type RepeatScope, type Resolved } from './scope.js'

/** The day, and any month, of a limit such as "after June 15": one with no year and one end, which it leaves out. */
function limitAsDay({ period, span }: During): Clause[] | undefined {
  if (period._tag !== 'Range' || isClosed(period)) return undefined
  const bound = period.start ?? period.end
  const [date, more] = bound && !bound.included ? bound.phrase.terms : []
  if (more || date?._tag !== 'PartialDate' || date.year !== null || !date.day) return undefined
  const day: Days = { ...daysAt([date.day], span), beside: { side: period.start ? 'after' : 'before' } }
  return date.month ? [day, { _tag: 'Months', numbers: [date.month], span }] : [day]
}

/** In "first monday after June 15" the date picks days, and is no start. */
export function withDatesBeside(clauses: readonly Clause[]): readonly Clause[] {
  if (!hasAny(clauses, 'During')) return clauses
  return clauses.flatMap((clause, index) => {
    const earlier = clauses[index - 1]
    const followsPlace = earlier?._tag === 'Weekdays' && earlier.places.length > 0
    return (followsPlace && clause._tag === 'During' && limitAsDay(clause)) || clause
  })
}

/** The day that others count from, and which way. */
interface Anchor {
  readonly clause: Days | Weekdays
  readonly place: number
  readonly direction: 1 | -1
  /** How far away the nearest day is: 0 for "on or after", and else 1. */
  readonly nearest: number
  /** The rule takes every month, so a day may as well lie in the month before or after. */
  readonly isEachMonth: boolean
  /** The days are counted in a month, and not in a quarter or a year. */
  readonly isInMonth: boolean
}

const onlyOn = (days: Weekdays['days'], { clause }: Anchor): Weekdays => ({
  ...weekdaysOn(days, [], clause.span),
  isCondition: true,
})

/** The days of the month that lie `distance` days from these. They must lie in the same place in months of any length. */
function moved(
  days: readonly number[],
  distance: number,
  anchor: Anchor,
  scope: RepeatScope,
  ...conditions: Weekdays[]
): Resolved<Clause[]> {
  const reached = days.map((day) => day + anchor.direction * distance)
  // There is no day 0, so the day before the 1st is the -1st, which is in the month before.
  const crosses = (day: number) => day * anchor.place <= 0
  const places = reached.map((day) => (crosses(day) ? day - Math.sign(anchor.place) : day))
  const fits =
    places.every((day) => Math.abs(day) <= SHORTEST_MONTH) && (anchor.isEachMonth || !reached.some(crosses))
  return fits
    ? right([daysAt(places, anchor.clause.span), ...conditions])
    : blame(anchor.clause, 'otherMonth', scope)
}

/** "the tuesday after the first monday", "2 days before the last friday" */
function besideWeekday(anchor: Anchor, weekday: number, distance: number, scope: RepeatScope) {
  const { place, direction } = anchor
  const week = runOf(1, 7).map((day) => Math.sign(place) * (7 * (Math.abs(place) - 1) + day))
  const day = nameOfDay(weekdayAfter(weekday, direction * distance))
  return moved(week, distance, anchor, scope, onlyOn([day], anchor))
}

/** All the days on one side, or one of them by its place: "every day before the 15th", "the last working day before the 15th". */
function onOneSide(anchor: Anchor, target: Weekdays | undefined, scope: RepeatScope): Resolved<Clause[]> {
  const { clause, place, direction, nearest, isEachMonth } = anchor
  if (!anchor.isInMonth) return blame(clause, 'noRule', scope)
  const next = place + direction * nearest
  const days = direction > 0 ? runOf(next, place > 0 ? 31 : -1) : runOf(place > 0 ? 1 : -31, next)
  const side = daysAt(days, clause.span)
  const count = Math.abs(target?.places[0] ?? 0)
  if (!target || count === 0) {
    return days.length > 0
      ? right(target ? [side, onlyOn(target.days, anchor)] : [side])
      : blame(clause, 'otherMonth', scope)
  }
  if (!isPooled(target)) {
    return blame(target, target.days.includes('weekend') ? 'nthWeekend' : 'noRule', scope)
  }
  const picked: Weekdays = { ...target, places: [direction * count], isCondition: true }
  // The working day before the 1st is the last one of the month before.
  if (next === 0 && isEachMonth) return right([picked])
  // The days on that side must hold enough of the wanted ones in every month, whatever day it starts on.
  const perWeek = numbersOf(target.days, scope.speaker.options).length
  const needed = count + (7 - perWeek) * Math.ceil(count / perWeek)
  const room = days.filter((day) => Math.abs(day) <= SHORTEST_MONTH).length
  return room < needed ? blame(clause, 'otherMonth', scope) : right([side, picked])
}

/** The clauses for an anchor and for `target`, which names the days that are wanted. */
function daysBeside(
  anchor: Anchor,
  target: Days | Weekdays | undefined,
  scope: RepeatScope,
): Resolved<Clause[]> {
  const { clause, place, direction, nearest } = anchor
  const { options } = scope.speaker
  const count = Math.abs(target?.places[0] ?? 0)
  const distance = clause.beside?.days ?? (target?._tag === 'Days' ? count - 1 + nearest : undefined)
  const weekdays = target?._tag === 'Weekdays' ? target : undefined
  const [wanted, otherWanted] = count > 0 ? numbersOf(weekdays?.days ?? [], options) : []
  // How far away the week starts that holds the wanted day: 1 for the first Monday after, and 8 for the second.
  const toWeek = wanted && !otherWanted ? nearest + 7 * (count - 1) : undefined
  if (clause._tag === 'Weekdays') {
    const [weekday = 0, otherDay] = numbersOf(clause.days, options)
    const ahead = (direction * ((wanted ?? 0) - weekday) + 14 - nearest) % 7
    const days = distance ?? (toWeek === undefined ? undefined : toWeek + ahead)
    return otherDay || days === undefined
      ? blame(clause, 'noRule', scope)
      : besideWeekday(anchor, weekday, days, scope)
  }
  if (distance !== undefined) return moved([place], distance, anchor, scope)
  if (!weekdays || toWeek === undefined) return onOneSide(anchor, weekdays, scope)
  const week = runOf(0, 6).map((day) => place + direction * day)
  return moved(week, toWeek, anchor, scope, onlyOn(weekdays.days, anchor))
}

export function withDaysBeside(clauses: readonly Clause[], scope: RepeatScope): Resolved<readonly Clause[]> {
  const choosers = tagged(clauses, 'Days', 'Weekdays')
  const clause = choosers.find(({ beside }) => beside)
  if (!clause?.beside) return right(clauses)
  const [{ side, days }, place = 1, span] = [clause.beside, clause.places[0], clause.span]
  const [target, otherTarget] = choosers.filter((each) => each !== clause)
  const [targetPlace = 0, otherPlace] = target?.places ?? []
  const steps = tagged(clauses, 'Every')
  const periods = [...steps, ...tagged(clauses, 'Within')].map(({ period }) => period)
  const anchor: Anchor = {
    isInMonth: hasAny(clauses, 'Months') || !(periods.includes('quarter') || periods.includes('year')),
    clause,
    place,
    direction: side === 'after' || side === 'onOrAfter' ? 1 : -1,
    nearest: side === 'after' || side === 'before' ? 1 : 0,
    isEachMonth:
      !hasAny(clauses, 'Months') &&
      steps.every(({ count, period }) => count === 1 && sizeOf(period) <= sizeOf('month')),
  }
  // "fridays before the 10th" may also end on the next 10th, and "weekly before the 10th" can mean only that.
  const isWeekly = periods.includes('week')
  const isMonthly =
    hasAny(clauses, 'Within', 'Months') || steps.some(({ period }) => sizeOf(period) > sizeOf('week'))
  const mayBeLimit = clause._tag === 'Days' && place > 0 && !isMonthly && !targetPlace && !days
  if (mayBeLimit && (isWeekly || scope.doubts('limit', span))) {
    const date = phraseOf(partialDate(null, null, place, span))
    const bound = limit(anchor.direction > 0 ? 'start' : 'end', date, anchor.nearest === 0, span)
    return right(clauses.map((each) => (each === clause ? bound : each)))
  }
  // "the last monday after the 15th" does not count from the 15th.
  const isUnclear = otherTarget ?? otherPlace ?? target?.beside ?? (days ? target : isWeekly)
  if (isUnclear || (targetPlace < 0 && anchor.direction > 0)) return blame(clause, 'noRule', scope)
  const rest = clauses.filter((each) => each !== clause && each !== target)
  return andThen(daysBeside(anchor, target, scope), (picked) => right([...rest, ...picked]))
}
