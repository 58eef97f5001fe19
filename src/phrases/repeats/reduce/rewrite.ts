/** Turns clauses whose meaning depends on the others into plain ones. */
import type { Span } from '../../../core/index.js'
import { dateOfRule } from '../../named-days.js'
import { every, hasAny, isLong, tagged, weekdaysOn, type Clause } from '../expression.js'
import { MAX_IN_MONTH } from '../numbers.js'
import { withDatesBeside, withDaysBeside } from './beside.js'
import type { RepeatScope, Resolved, Speaker } from './scope.js'

/** People mean the month's third or fourth Friday by "every 3rd Friday", but an interval by "every 2nd" and "every 5th". */
const USUALLY_PLACES = [1, 3, 4]

/** A definition's parts are blamed on the name, since their own spans lie in another text. */
const movedTo = (clause: Clause, span: Span): Clause =>
  JSON.parse(JSON.stringify(clause, (key, value: unknown) => (key === 'span' ? span : value))) as Clause

/** Each name as the clauses of its definition, where that is a rule: "last working day of the month". */
function withDefinitions(clauses: readonly Clause[], speaker: Speaker): readonly Clause[] {
  if (!hasAny(clauses, 'Named')) return clauses
  return clauses.flatMap((clause): Clause | Clause[] => {
    if (clause._tag !== 'Named') return clause
    const [month, day] = dateOfRule(clause.name) ?? []
    if (month && day) return { _tag: 'Dates', month, days: [day], span: clause.span }
    const definition = speaker.options.names?.[clause.name]
    const read = typeof definition === 'string' ? speaker.clausesIn(definition) : undefined
    if (!read || hasAny(read, 'During', 'Every', 'Also')) return clause
    return withDefinitions(read, speaker).map((each) => movedTo(each, clause.span))
  })
}

/** "every year" adds nothing to "on easter", or to "every day in January". */
function withoutEveryYear(clauses: readonly Clause[]): readonly Clause[] {
  const steps = tagged(clauses, 'Every')
  const yearly = steps.find(({ count, period, times }) => count === 1 && period === 'year' && !times)
  if (!yearly) return clauses
  const isIdle = hasAny(clauses, 'Named') || (steps.length > 1 && hasAny(clauses, 'Months'))
  return isIdle ? clauses.filter((clause) => clause !== yearly) : clauses
}

/** "every 2nd Friday" and "every 4th day" give an interval, unless the text has a period for the place to count in. */
function withIntervals(clauses: readonly Clause[], { doubts }: RepeatScope): readonly Clause[] {
  const [clause, other] = tagged(clauses, 'Weekdays', 'Days')
  if (!clause?.mayBeInterval || other?.places.length) return clauses
  const [count = 1, span] = [clause.places[0], clause.span]
  const isCounted = hasAny(clauses, 'Within', 'Months') || tagged(clauses, 'Every').some(isLong)
  if (isCounted || count === 1) return clauses
  const rest = clauses.filter((each) => each !== clause)
  if (clause._tag === 'Days') return [every(count, 'day', span), ...rest]
  const isWorkday = clause.days.includes('workday')
  const isInDoubt = count <= MAX_IN_MONTH && !clause.days.includes('weekend')
  if (isInDoubt && (isWorkday || USUALLY_PLACES.includes(count)) !== doubts('interval', span)) return clauses
  if (isWorkday) return [every(count, 'workday', span), ...rest]
  // In "every 2nd Friday and every Monday" the Mondays have a step of their own.
  const ownStep = other?._tag === 'Weekdays' ? [every(1, 'week', other.span)] : []
  return [every(count, 'week', span), weekdaysOn(clause.days, [], span), ...ownStep, ...rest]
}

export function plainClauses(written: readonly Clause[], scope: RepeatScope): Resolved<readonly Clause[]> {
  const clauses = withoutEveryYear(withDefinitions(written, scope.speaker))
  return withDaysBeside(withIntervals(withDatesBeside(clauses), scope), scope)
}
