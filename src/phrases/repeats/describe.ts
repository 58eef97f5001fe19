/** The clauses that say a recurrence. A language's printer makes its description of them. */
import { dateOf, daysInMonth, instantAt, secondOfDayOf, wallOf, wallTime } from '../../core/index.js'
import {
  zoneOfInstant,
  type Instant,
  type PlainDate,
  type Recurrence,
  type RecurrenceRule,
} from '../../core/index.js'
import { withDaysOfStart } from '../../time/recurrence/days.js'
import { withoutRepeats } from '../../time/recurrence/validity.js'
import type { Amount, Clock, IntervalExpression, Phrase } from '../expression.js'
import { DAY, sizeOf } from '../periods.js'
import { clock, partialDate, phraseOf, rolling } from '../terms.js'
import {
  COMMON_YEAR,
  daysAt,
  during,
  every,
  LEAP_YEAR,
  limit,
  MAX_ITEMS,
  nameOfDay,
  runOf,
} from './expression.js'
import { sorted, weekdaysOn, yearDayOf, type Clause, type Dates, type RuleList } from './expression.js'
import { MIN_RUN, runsOf } from './print.js'

/** A description blames no text. */
const span = { start: 0, end: 0 }

type Some = readonly (Clause | false | undefined)[]

const present = (clauses: Some): Clause[] => clauses.filter((clause) => typeof clause === 'object')

function clockAt(time: number): Clock {
  const [minute, second] = [Math.floor(time / 60) % 60, time % 60]
  return {
    ...clock(Math.floor(time / 3600), minute || second ? minute : null, false, span),
    second: second || null,
  }
}

const dayPhrase = ({ year, month, day }: Omit<PlainDate, '_tag'>): Phrase =>
  phraseOf(partialDate(year, month, day, span))

function phraseAt(wall: number, withTime: boolean): Phrase {
  const day = dayPhrase(dateOf(wall))
  return withTime ? { ...day, terms: [day.terms[0], clockAt(secondOfDayOf(wall))] } : day
}

const listOf = (list: RuleList | undefined, numbers: readonly number[] | undefined): Clause | undefined =>
  numbers && { _tag: 'Minutes', numbers: sorted(numbers), ...(list && { list }), span }

/** The dates of a yearly rule that names the same ones in every year. */
function datesOf({ frequency, monthDays, yearDays, weeks, months }: RecurrenceRule): Dates[] | undefined {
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

/** Days that `positions` picks, where people have words for that: "the last working day", "the 30th or the last day". */
function pickedDays(rule: RecurrenceRule): Clause[] | undefined {
  const { frequency, weekdays, monthDays, months, hours, minutes, seconds } = rule
  const positions = sorted(rule.positions ?? [])
  const isInOneMonth = frequency === 'month' || (frequency === 'year' && months?.length === 1)
  if (positions.length === 0 || sizeOf(frequency) <= DAY) return undefined
  if (rule.yearDays ?? rule.weeks ?? hours ?? minutes ?? seconds ?? weekdays?.find(({ nth }) => nth)) {
    return undefined
  }
  const numbers = sorted(monthDays ?? [])
  const [firstDay = 0, lastDay = 0] = [numbers[0], numbers.at(-1)]
  const isRun = firstDay > 0 && String(numbers) === String(runOf(firstDay, lastDay))
  if (!weekdays) {
    const days = isRun && firstDay === 28 && String(positions) === '-1' ? [lastDay] : numbers.slice(0, -1)
    const fallsBack = isRun
      ? days[0] === lastDay
      : lastDay === -1 && days.every((day) => day > 0) && String(positions) === String(runOf(1, days.length))
    return isInOneMonth && fallsBack ? [{ ...daysAt(days, span), orLast: true }] : undefined
  }
  const names = sorted(weekdays.map(({ weekday }) => weekday))
  const picked: Clause =
    String(names) === '1,2,3,4,5'
      ? weekdaysOn(['workday'], positions, span)
      : { ...weekdaysOn(names.map(nameOfDay), positions, span), isPooled: true }
  if (!monthDays) return isInOneMonth || frequency === 'week' || !months ? [picked] : undefined
  const [place = 0, otherPlace] = positions
  if (!isInOneMonth || !isRun || otherPlace) return undefined
  if (place < 0 && firstDay === 1 && lastDay < 31) {
    return [picked, { ...daysAt([lastDay + 1], span), beside: { side: 'before' } }]
  }
  return place > 0 && firstDay > 1 && lastDay === 31
    ? [picked, { ...daysAt([firstDay - 1], span), beside: { side: 'after' } }]
    : undefined
}

function daysOf(rule: RecurrenceRule, picked: readonly Clause[] | undefined): Some {
  const { frequency, monthDays, yearDays, weeks } = rule
  const isYearly = frequency === 'year'
  const dates = !picked && datesOf(rule)
  if (dates) return [...dates, ...weekdaysOf(rule)]
  // Without months, the days of a yearly rule would be read as days of the year.
  const months = rule.months ?? (isYearly && monthDays ? runOf(1, 12) : undefined)
  const plain: Some = [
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

/** The hours, minutes and seconds of a rule whose step is a day or more. */
function fieldsOf({ times, hours, minutes, seconds }: RecurrenceRule, start: Instant) {
  const all = times ?? [secondOfDayOf(wallOf(start))]
  return [
    sorted(hours ?? all.map((time) => Math.floor(time / 3600))),
    sorted(minutes ?? all.map((time) => Math.floor(time / 60) % 60)),
    sorted(seconds ?? all.map((time) => time % 60)),
  ] as const
}

function timesOf(rule: RecurrenceRule, start: Instant): Some {
  const { frequency, hours, minutes, positions } = rule
  if (sizeOf(frequency) < DAY) {
    const { seconds = minutes && frequency !== 'second' ? [secondOfDayOf(wallOf(start)) % 60] : undefined } =
      rule
    const isImplied = frequency === 'hour' && minutes && String(seconds) === '0'
    return [listOf('hours', hours), listOf(undefined, minutes), !isImplied && listOf('seconds', seconds)]
  }
  const [allHours, allMinutes, allSeconds] = fieldsOf(rule, start)
  const count = allHours.length * allMinutes.length * allSeconds.length
  if (count > MAX_ITEMS && count === (rule.times?.length ?? count)) {
    return [listOf('hours', allHours), listOf(undefined, allMinutes), listOf('seconds', allSeconds)]
  }
  const times = sorted(
    rule.times ??
      allHours.flatMap((hour) =>
        allMinutes.flatMap((minute) => allSeconds.map((second) => hour * 3600 + minute * 60 + second)),
      ),
  )
  const [first = 0, second = 0] = times
  const step = second - first
  if (positions || times.length < MIN_RUN || times.some((time, index) => time !== first + index * step)) {
    return [{ _tag: 'Times', clocks: times.map(clockAt), span }]
  }
  const period = (['hour', 'minute'] as const).find((unit) => step % sizeOf(unit) === 0) ?? 'second'
  const to = clockAt(times.at(-1) ?? first)
  return [every(step / sizeOf(period), period, span), { _tag: 'Hours', from: clockAt(first), to, span }]
}

/** With `times`, a rule's positions count days. In a text they count each time of each day. */
function positionsOf({ positions, times: { length } = [0] }: RecurrenceRule): number[] | undefined {
  return positions?.flatMap((day) =>
    runOf(1, length).map((time) => Math.sign(day) * ((Math.abs(day) - 1) * length + time)),
  )
}

function lengthOf({ duration, rule }: Recurrence): Clause | undefined {
  if (!duration) return undefined
  const { days, seconds } = duration
  const amounts: Amount[] = [
    { count: days, period: 'day' },
    { count: Math.floor(seconds / 3600), period: 'hour' },
    { count: Math.floor(seconds / 60) % 60, period: 'minute' },
    { count: seconds % 60, period: 'second' },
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
  const rule = withDaysOfStart(withoutRepeats(recurrence.rule), wallOf(recurrence.start))
  const { frequency, interval, weekStart = 1 } = rule
  const picked = pickedDays(rule)
  return present([
    every(interval, frequency, span),
    ...daysOf(rule, picked),
    ...(recurrence.allDay ? [] : timesOf(rule, recurrence.start)),
    lengthOf(recurrence),
    !picked && listOf('positions', positionsOf(rule)),
    weekStart !== 1 && { _tag: 'WeekStart', day: nameOfDay(weekStart), span },
  ])
}

/** All of a recurrence, so that it means the same in any context. */
export function clausesOf(recurrence: Recurrence): Clause[] {
  const { start, allDay, rule, added, excluded } = recurrence
  const zone = zoneOfInstant(start)
  const wallAt = (value: Instant | PlainDate): number =>
    value._tag === 'PlainDate'
      ? wallTime(value.year, value.month, value.day)
      : wallOf(instantAt(zone, value.epochSeconds) ?? value)
  const time = secondOfDayOf(wallOf(start))
  const [hours, minutes, seconds] = fieldsOf(rule, start)
  const earliest = rule.times
    ? sorted(rule.times)[0]
    : Number(hours[0]) * 3600 + Number(minutes[0]) * 60 + Number(seconds[0])
  const isShort = sizeOf(rule.frequency) < DAY
  const isOnceADay = !isShort && hours.length * minutes.length * seconds.length === 1

  // Where a day has one occurrence, to leave that out is to leave out the day.
  const leftOut = excluded.map((value) => {
    const wall = wallAt(value)
    const isDay = value._tag === 'PlainDate' || allDay || (isOnceADay && secondOfDayOf(wall) === time)
    return { day: Math.floor(wall / DAY), phrase: phraseAt(wall, !isDay) }
  })
  const moments = leftOut.flatMap(({ phrase }) => (phrase.terms[1] ? phrase : []))
  const days = leftOut.filter(({ phrase }) => !phrase.terms[1])
  const exceptions = runsOf(days, (each, earlier) => each.day === earlier.day + 1).map(
    ([{ phrase }, last]): IntervalExpression =>
      last
        ? {
            _tag: 'Range',
            start: { phrase, included: true },
            end: { phrase: last.phrase, included: true },
            span,
          }
        : phrase,
  )
  const until = rule.until && wallAt(rule.until)
  const isLeavingOut = excluded.length > 0
  return present([
    ...clausesOfRule(recurrence),
    // The day is enough where the start is the first of its times.
    limit('start', phraseAt(wallOf(start), isShort || earliest !== time), true, span),
    until !== undefined &&
      limit('end', phraseAt(until, !allDay && secondOfDayOf(until) !== DAY - 1), true, span),
    rule.count !== undefined && {
      _tag: 'Count',
      count: rule.count,
      ...(isLeavingOut && { withLeftOut: true }),
      span,
    },
    added.length > 0 && { _tag: 'Also', dates: added.map((each) => phraseAt(wallAt(each), !allDay)), span },
    days.length > 0 && { _tag: 'Except', exceptions, span },
    moments.length > 0 && { _tag: 'Except', exceptions: moments, span },
    { _tag: 'NamedZone', name: zone.name, span },
  ])
}
