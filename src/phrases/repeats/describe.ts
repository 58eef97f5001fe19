/** The clauses that say a recurrence. A language's printer makes its description of them. */
import {
  dateOf,
  daysInMonth,
  instantAt,
  secondOfDayOf,
  wallOf,
  wallTime,
  zoneOfInstant,
} from '../../core/index.js'
import type { Instant, PlainDate, Recurrence, RecurrenceRule } from '../../core/index.js'
import { withDaysOfStart } from '../../time/recurrence/days.js'
import { hourOf, minuteOf, secondOf, timesInSlot } from '../../time/recurrence/times.js'
import { withoutRepeats } from '../../time/recurrence/validity.js'
import { epochDayOf } from '../../time/wall.js'
import type { Amount, Clock, IntervalExpression, Phrase } from '../expression.js'
import { DAY, sizeOf } from '../periods.js'
import { clock, partialDate, rolling } from '../terms.js'
import { daysAt, during, every, limit, MAX_ITEMS, weekdaysOn } from './expression.js'
import type { Clause, Dates, RuleList } from './expression.js'
import {
  COMMON_YEAR,
  fieldsOfTimes,
  hasNthWeekday,
  isSameList,
  isShort,
  LEAP_YEAR,
  nameOfDay,
  runOf,
  SHORTEST_MONTH,
  sorted,
  yearDayOf,
} from './numbers.js'
import { MIN_RUN, runsOf } from './print.js'

/** A description blames no text. */
const span = { start: 0, end: 0 }

/** `false` and `undefined` stand for a clause that is not needed. */
type OptionalClauses = readonly (Clause | false | undefined)[]

const present = (clauses: OptionalClauses): Clause[] => clauses.filter((clause) => typeof clause === 'object')

function clockAt(time: number): Clock {
  const [minute, second] = [minuteOf(time), secondOf(time)]
  return { ...clock(hourOf(time), minute || second ? minute : null, false, span), second: second || null }
}

function phraseAt(wall: number, withTime: boolean): Phrase {
  const { year, month, day } = dateOf(wall)
  const date = partialDate(year, month, day, span)
  return { _tag: 'Phrase', terms: withTime ? [date, clockAt(secondOfDayOf(wall))] : [date], span }
}

const listOf = (list: RuleList | 'minutes', numbers: readonly number[] | undefined): Clause | undefined =>
  numbers && { _tag: 'Minutes', numbers: sorted(numbers), ...(list !== 'minutes' && { list }), span }

/** The dates of a yearly rule that names the same ones in every year. */
function yearlyDatesOf({
  frequency,
  monthDays,
  yearDays,
  weeks,
  months,
}: RecurrenceRule): Dates[] | undefined {
  const dateOn = (month: number, day: number): Dates => ({ _tag: 'Dates', month, days: [day], span })
  const [day = 0, otherDay] = monthDays ?? []
  if (frequency !== 'year' || weeks || otherDay || (yearDays && monthDays)) return undefined
  if (!yearDays) {
    const exists = day > 0 && months?.every((month) => day <= daysInMonth(LEAP_YEAR, month))
    return exists ? sorted(months ?? []).map((month) => dateOn(month, day)) : undefined
  }
  const dates = runOf(1, 12).flatMap((month) =>
    runOf(1, daysInMonth(COMMON_YEAR, month))
      .filter((day) => yearDays.includes(yearDayOf(month, day)))
      .map((day) => dateOn(month, day)),
  )
  return dates.length === yearDays.length
    ? dates.filter(({ month }) => months?.includes(month) ?? true)
    : undefined
}

function weekdaysOf({ weekdays = [], monthDays, yearDays }: RecurrenceRule): Clause[] {
  const plain = sorted(weekdays.flatMap(({ weekday, nth }) => (nth ? [] : weekday)))
  const placed = sorted(weekdays.flatMap(({ weekday, nth }) => (nth ? weekday : []))).map((day) =>
    weekdaysOn(
      [nameOfDay(day)],
      sorted(weekdays.flatMap(({ weekday, nth }) => (weekday === day && nth) || [])),
      span,
    ),
  )
  const all = [...(plain.length > 0 ? [weekdaysOn(plain.map(nameOfDay), [], span)] : []), ...placed]
  return (monthDays ?? yearDays) ? all.map((clause) => ({ ...clause, isCondition: true })) : all
}

/** "the 30th or the last day of a shorter month". A rule says it as the last of 28 to 30, or the first of 30 and -1. */
function daysOrLast(days: readonly number[], positions: readonly number[]): Clause[] | undefined {
  const [lastDay = 0, others] = [days.at(-1), days.slice(0, -1)]
  if (isSameList(days, runOf(SHORTEST_MONTH, lastDay)) && isSameList(positions, [-1])) {
    return [{ ...daysAt([lastDay], span), orLast: true }]
  }
  const isEarlierOne =
    lastDay === -1 && others.every((day) => day > 0) && isSameList(positions, runOf(1, others.length))
  return isEarlierOne ? [{ ...daysAt(others, span), orLast: true }] : undefined
}

/** The last of the days 1 to 14 is "the last before the 15th", and the first of 16 to 31 is "the first after the 15th". */
function dayBeside(days: readonly number[], [place = 0, otherPlace]: readonly number[]): Clause | undefined {
  const [firstDay = 0, lastDay = 0] = [days[0], days.at(-1)]
  if (otherPlace || !isSameList(days, runOf(firstDay, lastDay))) return undefined
  if (place < 0 && firstDay === 1 && lastDay < 31) {
    return { ...daysAt([lastDay + 1], span), beside: { side: 'before' } }
  }
  return place > 0 && firstDay > 1 && lastDay === 31
    ? { ...daysAt([firstDay - 1], span), beside: { side: 'after' } }
    : undefined
}

/** Days that `positions` picks, where people have words for that: "the last working day", "the 30th or the last day". */
function pickedDays(rule: RecurrenceRule): Clause[] | undefined {
  const { frequency, weekdays, monthDays, months, hours, minutes, seconds } = rule
  if (!rule.positions || sizeOf(frequency) <= DAY) return undefined
  if (rule.yearDays ?? rule.weeks ?? hours ?? minutes ?? seconds ?? hasNthWeekday(rule)) return undefined
  const [positions, days] = [sorted(rule.positions), sorted(monthDays ?? [])]
  const isInOneMonth = frequency === 'month' || (frequency === 'year' && months?.length === 1)
  if (!weekdays) return isInOneMonth && monthDays ? daysOrLast(days, positions) : undefined
  const numbers = sorted(weekdays.map(({ weekday }) => weekday))
  const picked: Clause = isSameList(numbers, runOf(1, 5))
    ? weekdaysOn(['workday'], positions, span)
    : { ...weekdaysOn(numbers.map(nameOfDay), positions, span), isPooled: true }
  if (!monthDays) return isInOneMonth || frequency === 'week' || !months ? [picked] : undefined
  const beside = isInOneMonth && dayBeside(days, positions)
  return beside ? [picked, beside] : undefined
}

function daysOf(rule: RecurrenceRule, picked: readonly Clause[] | undefined): OptionalClauses {
  const { frequency, monthDays, yearDays, weeks } = rule
  const isYearly = frequency === 'year'
  const dates = !picked && yearlyDatesOf(rule)
  if (dates) return [...dates, ...weekdaysOf(rule)]
  // Without months, the days of a yearly rule would be read as days of the year.
  const months = rule.months ?? (isYearly && monthDays ? runOf(1, 12) : undefined)
  const plain: OptionalClauses = [
    yearDays && daysAt(sorted(yearDays), span),
    yearDays && (!isYearly || months !== undefined) && { _tag: 'Within', period: 'year', span },
    monthDays && daysAt(sorted(monthDays), span),
    monthDays && !isYearly && frequency !== 'month' && { _tag: 'Within', period: 'month', span },
    ...weekdaysOf(rule),
  ]
  return [
    ...(picked ?? plain),
    weeks && { _tag: 'Weeks', numbers: sorted(weeks), span },
    months && { _tag: 'Months', numbers: sorted(months), span },
  ]
}

/** The lists of a rule that repeats by hours, minutes or seconds. */
function listsOfShort(
  { frequency, hours, minutes, seconds }: RecurrenceRule,
  start: number,
): OptionalClauses {
  // Minutes in a text fall on second 0, so the start's second has to be said.
  const said = seconds ?? (minutes && frequency !== 'second' ? [secondOf(secondOfDayOf(start))] : undefined)
  const isImplied = frequency === 'hour' && minutes && isSameList(said, [0])
  return [listOf('hours', hours), listOf('minutes', minutes), !isImplied && listOf('seconds', said)]
}

/** The times of a rule whose step is a day or more: as a list, as a step within hours, or as three lists of fields. */
function timesOfLong(rule: RecurrenceRule, start: number): OptionalClauses {
  const times = timesInSlot(rule, start)
  const fields = times.length > MAX_ITEMS && fieldsOfTimes(times)
  if (fields) {
    return [
      listOf('hours', fields.hours),
      listOf('minutes', fields.minutes),
      listOf('seconds', fields.seconds),
    ]
  }
  const [first = 0, second = 0] = times
  const step = second - first
  const isEven = times.length >= MIN_RUN && times.every((time, index) => time === first + index * step)
  if (rule.positions || !isEven) return [{ _tag: 'Times', clocks: times.map(clockAt), span }]
  const period = (['hour', 'minute'] as const).find((unit) => step % sizeOf(unit) === 0) ?? 'second'
  const to = clockAt(times.at(-1) ?? first)
  return [every(step / sizeOf(period), period, span), { _tag: 'Hours', from: clockAt(first), to, span }]
}

/** With `times`, a rule's positions count days. In a text they count each time of each day. */
function positionsOf({ positions, times }: RecurrenceRule): number[] | undefined {
  const length = times?.length ?? 1
  return positions?.flatMap((day) =>
    runOf(1, length).map((time) => Math.sign(day) * ((Math.abs(day) - 1) * length + time)),
  )
}

function lengthClauseOf({ duration, rule }: Recurrence): Clause | undefined {
  if (!duration) return undefined
  const { days, seconds } = duration
  const amounts: Amount[] = [
    { count: days, period: 'day' },
    { count: hourOf(seconds), period: 'hour' },
    { count: minuteOf(seconds), period: 'minute' },
    { count: secondOf(seconds), period: 'second' },
  ]
  const length = rolling(
    1,
    amounts.filter(({ count }) => count > 0),
    span,
  )
  // "for 2 days" could also be read as the end of the whole recurrence.
  const isPlain = days === 0 && seconds < Math.min(DAY, rule.interval * sizeOf(rule.frequency))
  return { ...during(length, span), fromFirst: true, ...(!isPlain && { isEach: true }) }
}

/** How a recurrence repeats, without its start, its end and its zone. */
export function clausesOfRule(recurrence: Recurrence): Clause[] {
  const start = wallOf(recurrence.start)
  const rule = withDaysOfStart(withoutRepeats(recurrence.rule), start)
  const { frequency, interval, weekStart = 1 } = rule
  const picked = pickedDays(rule)
  return present([
    every(interval, frequency, span),
    ...daysOf(rule, picked),
    ...(recurrence.allDay ? [] : isShort(rule) ? listsOfShort(rule, start) : timesOfLong(rule, start)),
    lengthClauseOf(recurrence),
    !picked && listOf('positions', positionsOf(rule)),
    weekStart !== 1 && { _tag: 'WeekStart', day: nameOfDay(weekStart), span },
  ])
}

/** The days that are left out, with four or more in a row as one range. */
const inRanges = (days: readonly number[]): IntervalExpression[] =>
  runsOf(days, (wall, earlier) => epochDayOf(wall) === epochDayOf(earlier) + 1).map(([first, last]) => {
    const bound = (wall: number) => ({ phrase: phraseAt(wall, false), included: true })
    return last === undefined
      ? phraseAt(first, false)
      : { _tag: 'Range', start: bound(first), end: bound(last), span }
  })

/** All of a recurrence, so that it means the same in any context. */
export function clausesOf(recurrence: Recurrence): Clause[] {
  const { start, allDay, rule, added, excluded } = recurrence
  const zone = zoneOfInstant(start)
  const wallAt = (value: Instant | PlainDate): number =>
    value._tag === 'PlainDate'
      ? wallTime(value.year, value.month, value.day)
      : wallOf(instantAt(zone, value.epochSeconds) ?? value)
  const time = secondOfDayOf(wallOf(start))
  const times = isShort(rule) ? [] : timesInSlot(rule, wallOf(start))
  // Where a day has one occurrence, to leave that out is to leave out the day.
  const isWholeDay = (value: Instant | PlainDate): boolean =>
    value._tag === 'PlainDate' || allDay || (times.length === 1 && secondOfDayOf(wallAt(value)) === time)
  const days = excluded.filter(isWholeDay).map(wallAt)
  const moments = excluded.flatMap((value) => (isWholeDay(value) ? [] : phraseAt(wallAt(value), true)))
  const until = rule.until && wallAt(rule.until)
  return present([
    ...clausesOfRule(recurrence),
    // The day is enough where the start is the first of its times.
    limit('start', phraseAt(wallOf(start), times[0] !== time), true, span),
    until !== undefined &&
      limit('end', phraseAt(until, !allDay && secondOfDayOf(until) !== DAY - 1), true, span),
    rule.count !== undefined && {
      _tag: 'Count',
      count: rule.count,
      ...(excluded.length > 0 && { withLeftOut: true }),
      span,
    },
    added.length > 0 && { _tag: 'Also', dates: added.map((each) => phraseAt(wallAt(each), !allDay)), span },
    days.length > 0 && { _tag: 'Except', exceptions: inRanges(days), span },
    moments.length > 0 && { _tag: 'Except', exceptions: moments, span },
    { _tag: 'NamedZone', name: zone.name, span },
  ])
}
