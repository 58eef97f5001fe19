/** Turns clauses whose meaning depends on the others into plain ones. */
import { right, type Span } from '../../../core/index.js'
import { dateOfRule } from '../../named-days.js'
import { sizeOf } from '../../periods.js'
import { nth, partialDate, phraseOf } from '../../terms.js'
import { daysAt, every, isLong, limit, nameOfDay, runOf, tagged, weekdaysOn } from '../expression.js'
import type { Beside, Clause, Days, Weekdays } from '../expression.js'
import { MAX_IN_MONTH, numbersOf } from './days.js'
import { blame, type RepeatScope, type Resolved, type Speaker } from './scope.js'

/** People mean the month's third or fourth Friday by "every 3rd Friday", but an interval by "every 2nd" and "every 5th". */
const USUALLY_PLACES = [1, 3, 4]

/** Every month has this many days. */
export const SHORTEST_MONTH = 28

/** A definition's parts are blamed on the name, since their own spans lie in another text. */
const movedTo = (clause: Clause, span: Span): Clause =>
  JSON.parse(JSON.stringify(clause, (key, value: unknown) => (key === 'span' ? span : value))) as Clause

/** Each name as the clauses of its definition, where that is a rule: "last working day of the month". */
function withDefinitions(clauses: readonly Clause[], speaker: Speaker): readonly Clause[] {
  if (!clauses.some(({ _tag }) => _tag === 'Named')) return clauses
  return clauses.flatMap((clause): Clause | Clause[] => {
    if (clause._tag !== 'Named') return clause
    const [month, day] = dateOfRule(clause.name) ?? []
    if (month && day) return { _tag: 'Dates', month, days: [day], span: clause.span }
    const definition = speaker.options.names?.[clause.name]
    const read = typeof definition === 'string' ? speaker.clausesIn(definition) : undefined
    if (!read || tagged(read, 'During', 'Every', 'Also').length > 0) return clause
    return withDefinitions(read, speaker).map((each) => movedTo(each, clause.span))
  })
}

/** "every year" adds nothing to "on easter", or to "every day in January". */
function withoutEveryYear(clauses: readonly Clause[]): readonly Clause[] {
  const steps = tagged(clauses, 'Every')
  const yearly = steps.find(({ count, period, times }) => count === 1 && period === 'year' && !times)
  if (!yearly) return clauses
  const isIdle =
    tagged(clauses, 'Named').length > 0 || (steps.length > 1 && tagged(clauses, 'Months').length > 0)
  return isIdle ? clauses.filter((clause) => clause !== yearly) : clauses
}

/** "every 2nd Friday" and "every 4th day" give an interval, unless the text has a period for the place to count in. */
function withIntervals(clauses: readonly Clause[], { doubts }: RepeatScope): readonly Clause[] {
  const [clause, other] = tagged(clauses, 'Weekdays', 'Days')
  if (!clause?.mayBeInterval || other?.places.length) return clauses
  const [count = 1, span] = [clause.places[0], clause.span]
  const isCounted = tagged(clauses, 'Within', 'Months').length > 0 || tagged(clauses, 'Every').some(isLong)
  if (isCounted || count === 1) return clauses
  const rest = clauses.filter((each) => each !== clause)
  if (clause._tag === 'Days') return [every(count, 'day', span), ...rest]
  const isWorkday = clause.days.includes('workday')
  const isInDoubt = count <= MAX_IN_MONTH && !clause.days.includes('weekend')
  if (isInDoubt && (isWorkday || USUALLY_PLACES.includes(count)) !== doubts('interval', span)) return clauses
  return isWorkday
    ? [every(count, 'workday', span), ...rest]
    : [every(count, 'week', span), { ...clause, places: [] }, ...rest]
}

/** In "first monday after June 15" a date with no year picks days too, and is no start. */
const withDatesBeside = (clauses: readonly Clause[]): readonly Clause[] =>
  clauses.flatMap((clause, index): Clause | Clause[] => {
    const earlier = clauses[index - 1]
    const range = clause._tag === 'During' && clause.period._tag === 'Range' ? clause.period : undefined
    const bound = range && !(range.start && range.end) && (range.start ?? range.end)
    if (!bound || bound.included || earlier?._tag !== 'Weekdays' || earlier.places.length === 0) return clause
    const [date, more] = bound.phrase.terms
    if (more || date._tag !== 'PartialDate' || date.year !== null || !date.day) return clause
    const day: Days = {
      ...daysAt([date.day], clause.span),
      beside: { side: range.start ? 'after' : 'before' },
    }
    return date.month ? [day, { _tag: 'Months', numbers: [date.month], span: clause.span }] : day
  })

const isForward = ({ side }: Beside): boolean => side === 'after' || side === 'onOrAfter'

/** The start or the end that "after the 15th" may also be. */
function asLimit(anchor: Days | Weekdays, beside: Beside): Clause {
  const [place = 1, span] = [anchor.places[0], anchor.span]
  const term = place > 0 ? partialDate(null, null, place, span) : nth(place, 1, 'day', span)
  const isIncluded = beside.side === 'onOrAfter' || beside.side === 'onOrBefore'
  return limit(isForward(beside) ? 'start' : 'end', phraseOf(term), isIncluded, span)
}

/**
 * Days that count from another, as days of the month and a condition. The first Monday after the 15th is the one from
 * the 16th to the 22nd.
 */
function withDaysBeside(clauses: readonly Clause[], scope: RepeatScope): Resolved<readonly Clause[]> {
  const choosers = tagged(clauses, 'Days', 'Weekdays')
  const anchor = choosers.find(({ beside }) => beside)
  if (!anchor?.beside) return right(clauses)
  const { beside, places: anchorPlaces, span } = anchor
  const [target, otherTarget] = choosers.filter((each) => each !== anchor)
  const [[place = 0, otherPlace], [from = 1]] = [target?.places ?? [], anchorPlaces]
  const rest = clauses.filter((each) => each !== anchor && each !== target)
  const steps = tagged(clauses, 'Every')
  const isMonthly =
    tagged(clauses, 'Within', 'Months').length > 0 ||
    steps.some(({ period }) => sizeOf(period) > sizeOf('week'))
  if (
    !isMonthly &&
    !place &&
    !beside.days &&
    anchor._tag === 'Days' &&
    from > 0 &&
    scope.doubts('limit', span)
  ) {
    return right(clauses.map((each) => (each === anchor ? asLimit(anchor, beside) : each)))
  }

  const direction = isForward(beside) ? 1 : -1
  const nearest = beside.side === 'after' || beside.side === 'before' ? 1 : 0
  const count = Math.abs(place)
  const { options } = scope.speaker
  const wanted = target?._tag === 'Weekdays' ? numbersOf(target.days, options) : []
  // "the last monday after the 15th" does not count from the 15th.
  const isUnclear = otherTarget ?? otherPlace ?? target?.beside ?? (target && beside.days)
  if (isUnclear || (place < 0 && direction > 0)) return blame(anchor, 'noRule', scope)

  /** The days of the month that lie so far from the anchor's, and a condition on them. */
  const picking = (days: readonly number[], distances: readonly number[], ...more: Clause[]) => {
    const reached = days.flatMap((day) => distances.map((distance) => day + direction * distance))
    // There is no day 0, so the day before the 1st is the -1st, which is in the month before.
    const crosses = (day: number) => day * from <= 0
    const isEachMonth =
      tagged(clauses, 'Months').length === 0 &&
      steps.every(({ count, period }) => count === 1 && period !== 'quarter')
    const fits = (day: number) => Math.abs(day) + Number(crosses(day)) <= SHORTEST_MONTH
    if (!reached.every(fits) || (reached.some(crosses) && !isEachMonth))
      return blame(anchor, 'otherMonth', scope)
    return right([
      ...rest,
      daysAt(
        reached.map((day) => (crosses(day) ? day - Math.sign(from) : day)),
        span,
      ),
      ...more,
    ])
  }
  const onlyOn = (days: Weekdays['days']): Weekdays => ({ ...weekdaysOn(days, [], span), isCondition: true })
  const distance = beside.days ?? (target?._tag === 'Days' ? count - 1 + nearest : undefined)

  if (anchor._tag === 'Weekdays') {
    const [weekday = 0, otherDay] = numbersOf(anchor.days, options)
    const ahead = ((direction * ((wanted[0] ?? 0) - weekday) + 14 - nearest) % 7) + nearest
    const moved = distance ?? (wanted.length === 1 && count > 0 ? ahead + 7 * (count - 1) : undefined)
    if (otherDay || moved === undefined) return blame(anchor, 'noRule', scope)
    const week = runOf(1, 7).map((day) => Math.sign(from) * (7 * (Math.abs(from) - 1) + day))
    return picking(
      week,
      [moved],
      onlyOn([nameOfDay(((((weekday + direction * moved - 1) % 7) + 7) % 7) + 1)]),
    )
  }
  if (distance !== undefined) return picking([from], [distance])
  if (target?._tag === 'Weekdays' && count > 0 && wanted.length === 1) {
    return picking(
      [from],
      runOf(0, 6).map((day) => nearest + 7 * (count - 1) + day),
      onlyOn(target.days),
    )
  }

  // What is left takes all the days on one side: "every day before the 15th", "the last working day before the 15th".
  const next = from + direction * nearest
  const side = direction > 0 ? runOf(next, from > 0 ? 31 : -1) : runOf(from > 0 ? 1 : -31, next)
  if (target?._tag !== 'Weekdays' || count === 0) {
    const condition = target?._tag === 'Weekdays' ? [onlyOn(target.days)] : []
    return side.length > 0
      ? right([...rest, daysAt(side, span), ...condition])
      : blame(anchor, 'otherMonth', scope)
  }
  const isPooled = target.isPooled ?? String(target.days) === 'workday'
  if (!isPooled) return blame(target, target.days.includes('weekend') ? 'nthWeekend' : 'noRule', scope)
  const needed = count + (7 - wanted.length) * Math.ceil(count / wanted.length)
  // The working day before the 1st is the last one of the month before.
  const isLastMonth =
    from === 1 && next === 0 && steps.every(({ count, period }) => count === 1 && period === 'month')
  const picked: Weekdays = { ...target, places: [direction * count], isCondition: true }
  if (isLastMonth && tagged(clauses, 'Months').length === 0) return right([...rest, picked])
  const room = side.filter((day) => Math.abs(day) <= SHORTEST_MONTH).length
  return room < needed ? blame(anchor, 'otherMonth', scope) : right([...rest, daysAt(side, span), picked])
}

export function plainClauses(written: readonly Clause[], scope: RepeatScope): Resolved<readonly Clause[]> {
  const clauses = withoutEveryYear(withDefinitions(written, scope.speaker))
  const hasLimit = clauses.some(({ _tag }) => _tag === 'During')
  return withDaysBeside(withIntervals(hasLimit ? withDatesBeside(clauses) : clauses, scope), scope)
}
