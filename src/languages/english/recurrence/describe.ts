/** Any recurrence in English. */
import {
  dayOfWeek,
  daysInMonth,
  instantAt,
  secondOfDayOf,
  toPlainDate,
  wallOf,
  wallTime,
  dateOf,
  zoneOfInstant,
  type Instant,
  type PlainDate,
  type Recurrence,
  type RecurrenceRule,
  type RecurrenceWeekday,
} from '../../../core/index.js'
import { DAYS, sizeOf } from '../../../phrases/index.js'
import { printClock, printDate, printPeriod } from '../words.js'
import { sorted, yearDayOf } from './days.js'
import { COMMON_YEAR, LEAP_YEAR, runOf } from './lists.js'
import { listed, printEvery, printMonth, printPlace, printZone } from './print.js'

const DAY = 86_400

/** Fewer times than these read better as a list than as a step and a range. */
const MIN_STEPPED_TIMES = 4

function printTime(time: number): string {
  const [hour, minute, second] = [Math.floor(time / 3600), Math.floor(time / 60) % 60, time % 60]
  return printClock({
    hour,
    minute: minute || second ? minute : null,
    second: second || null,
    nanosecond: 0,
    assumedHalf: false,
  })
}

const printDay = ({ year, month, day }: Omit<PlainDate, '_tag'>): string =>
  printDate(day, month, String(year).padStart(4, '0'))

const printMoment = (instant: Instant): string =>
  `${printDay(dateOf(wallOf(instant)))} at ${printTime(secondOfDayOf(wallOf(instant)))}`

const nameOf = (weekday: number): string => printPeriod(DAYS[weekday - 1] ?? 'monday')

/** "Monday to Friday". "Weekdays" would depend on the reader's weekend. */
function plainDays(days: readonly number[]): string {
  const [first = 1, last = 1] = [days[0], days.at(-1)]
  return days.length > 2 && last - first === days.length - 1
    ? `${nameOf(first)} to ${nameOf(last)}`
    : listed(days.map(nameOf))
}

/** Fewer items in a row than these read better as a list than as a range. */
const MIN_RUN = 4

/** A list, with a range for each long run of items that follow each other. */
function listedInRuns<Item>(
  items: readonly Item[],
  follows: (item: Item, earlier: Item) => boolean,
  print: (item: Item) => string,
): string {
  const runs: string[][] = []
  items.forEach((item, index) => {
    const earlier = items[index - 1]
    if (earlier !== undefined && follows(item, earlier)) runs.at(-1)?.push(print(item))
    else runs.push([print(item)])
  })
  return listed(
    runs.flatMap((run) => (run.length < MIN_RUN ? run : `${String(run[0])} to ${String(run.at(-1))}`)),
  )
}

const isNext = (number: number, earlier: number): boolean => earlier > 0 && number === earlier + 1

const isNextDay = (date: Instant | PlainDate, earlier: Instant | PlainDate): boolean =>
  date._tag === 'PlainDate' &&
  earlier._tag === 'PlainDate' &&
  wallTime(date.year, date.month, date.day) === wallTime(earlier.year, earlier.month, earlier.day + 1)

const thePlaces = (places: readonly number[]): string => `the ${listedInRuns(places, isNext, printPlace)}`

function weekdaysOf(weekdays: readonly RecurrenceWeekday[]): string {
  const plain = sorted(weekdays.flatMap(({ weekday, nth }) => (nth ? [] : weekday)))
  const placed = sorted(weekdays.flatMap(({ weekday, nth }) => (nth ? weekday : []))).map(
    (day) =>
      `${thePlaces(sorted(weekdays.flatMap(({ weekday, nth }) => (weekday === day && nth) || [])))} ${nameOf(day)}`,
  )
  return [...(plain.length > 0 ? [plainDays(plain)] : []), ...placed].join(' and ')
}

/** The dates that have these places in every year, if all are such. */
function datesAt(yearDays: readonly number[]): string[] | undefined {
  const dates = runOf(1, 12).flatMap((month) =>
    runOf(1, daysInMonth(COMMON_YEAR, month)).flatMap((day) =>
      yearDays.includes(yearDayOf(month, day)) ? printDate(day, month, null) : [],
    ),
  )
  return dates.length === new Set(yearDays).size ? dates : undefined
}

/** Whether `positions` picks among some days of the week in each period, and among nothing else. */
const picksWeekdays = (rule: RecurrenceRule): boolean =>
  rule.positions !== undefined &&
  sizeOf(rule.frequency) > DAY &&
  !(rule.monthDays ?? rule.yearDays ?? rule.weeks ?? rule.hours ?? rule.minutes ?? rule.seconds) &&
  (rule.frequency !== 'year' || (rule.months?.length ?? 1) === 1) &&
  (rule.weekdays?.every(({ nth }) => !nth) ?? false)

/** The rule with the days that it takes from its start spelled out. */
function withDaysOfStart({ rule, start }: Recurrence): RecurrenceRule {
  const { frequency, weekdays, monthDays, yearDays, weeks } = rule
  const { month, day } = dateOf(wallOf(start))
  if ((weekdays ?? monthDays ?? yearDays) || sizeOf(frequency) <= DAY) return rule
  if (frequency === 'week' || weeks) return { ...rule, weekdays: [{ weekday: dayOfWeek(wallOf(start)) }] }
  return { ...(frequency === 'year' && { months: [month] }), ...rule, monthDays: [day] }
}

function namedDays(rule: RecurrenceRule): string | undefined {
  const { weekdays, monthDays, yearDays, positions = [] } = rule
  const names = weekdays && weekdaysOf(weekdays)
  if (!names) return undefined
  if (picksWeekdays(rule)) {
    return `on ${thePlaces(sorted(positions))} ${names === 'Monday to Friday' ? 'working day' : `instance of ${names}`}`
  }
  return (monthDays ?? yearDays) ? `if it is ${names.startsWith('the') ? '' : 'a '}${names}` : `on ${names}`
}

function daysOf(rule: RecurrenceRule): (string | false | undefined)[] {
  const { frequency, monthDays, yearDays, weeks, months } = rule
  const isYearly = frequency === 'year'
  const [day = 0, otherDay] = monthDays ?? []
  const exists = (month: number): boolean => day > 0 && day <= daysInMonth(LEAP_YEAR, month)
  if (isYearly && months?.every(exists) && !(otherDay ?? yearDays ?? weeks)) {
    return [`on ${listed(sorted(months).map((month) => printDate(day, month, null)))}`, namedDays(rule)]
  }
  const dates = yearDays && isYearly && !months ? datesAt(yearDays) : undefined
  const ofYear = isYearly && !months ? '' : ' of the year'
  const ofMonth =
    frequency === 'month' || (isYearly && months) ? '' : isYearly ? ' of every month' : ' of the month'
  return [
    yearDays && `on ${dates ? listed(dates) : `${thePlaces(sorted(yearDays))} day${ofYear}`}`,
    monthDays &&
      `on ${thePlaces(sorted(monthDays))}${monthDays.some((each) => each < 0) ? ' day' : ''}${ofMonth}`,
    namedDays(rule),
    weeks &&
      (weeks.every((week) => week > 0)
        ? `in week ${listed(sorted(weeks))}`
        : `in ${thePlaces(sorted(weeks))} week`),
    months && `in ${listedInRuns(sorted(months), isNext, printMonth)}`,
  ]
}

function timesOf(times: readonly number[]): string {
  const [first = 0, second = 0] = times
  const step = second - first
  if (times.length < MIN_STEPPED_TIMES || times.some((time, index) => time !== first + index * step)) {
    return `at ${listed(times.map(printTime))}`
  }
  const period = (['hour', 'minute'] as const).find((unit) => step % sizeOf(unit) === 0) ?? 'second'
  return `${printEvery({ count: step / sizeOf(period), period })} from ${printTime(first)} to ${printTime(times.at(-1) ?? first)}`
}

/** The times of a rule whose frequency is a day or longer. */
function timesOfDay({ rule: { times, hours, minutes, seconds }, start }: Recurrence): number[] {
  const time = secondOfDayOf(wallOf(start))
  return sorted(
    times ??
      (hours ?? [Math.floor(time / 3600)]).flatMap((hour) =>
        (minutes ?? [Math.floor(time / 60) % 60]).flatMap((minute) =>
          (seconds ?? [time % 60]).map((second) => hour * 3600 + minute * 60 + second),
        ),
      ),
  )
}

function clockOf(recurrence: Recurrence): (string | false | undefined)[] {
  const { frequency, hours, minutes } = recurrence.rule
  const {
    seconds = minutes && frequency !== 'second' ? [secondOfDayOf(wallOf(recurrence.start)) % 60] : undefined,
  } = recurrence.rule
  if (sizeOf(frequency) >= DAY) return [!recurrence.allDay && timesOf(timesOfDay(recurrence))]
  const isOnTheMinute = frequency !== 'second' && String(seconds) === '0'
  return [
    hours &&
      `in the ${hours.length > 1 ? 'hours' : 'hour'} from ${listed(sorted(hours).map((hour) => printTime(hour * 3600)))}`,
    minutes && `at ${listed(sorted(minutes))} minutes past the hour`,
    seconds && !isOnTheMinute && `at ${listed(sorted(seconds))} seconds past the minute`,
  ]
}

/** How a recurrence repeats, without its start, its end and its zone. */
export function describeRule(recurrence: Recurrence): string {
  const { frequency, interval, positions, weekStart = 1, times } = recurrence.rule
  const step =
    interval === 2 && sizeOf(frequency) >= DAY
      ? `every other ${frequency}`
      : printEvery({ count: interval, period: frequency })
  return [
    [step, ...daysOf(withDaysOfStart(recurrence)), ...clockOf(recurrence)]
      .filter(Boolean)
      .join(' ')
      .replace(/ (?=every \d* ?(?:hour|minute|second)s? from)/, ', '),
    positions &&
      !picksWeekdays(recurrence.rule) &&
      `keeping ${thePlaces(sorted(positions))} of these ${times ? 'days ' : ''}in each ${frequency}`,
    weekStart !== 1 && `with weeks starting on ${nameOf(weekStart)}`,
  ]
    .filter(Boolean)
    .join(', ')
}

/**
 * A recurrence in English, with its start, its end, the dates that it adds or leaves out, and its zone. Where
 * `englishRecurrence` gave the value, it reads the text back in any context.
 *
 * @example
 * ```ts
 * import { describeRecurrence, rrule } from 'datelect'
 *
 * const read = rrule.evaluate({ now: new Date('2024-06-05T09:00Z') })('FREQ=MONTHLY;BYDAY=-1FR;COUNT=3')
 * const text = read._tag === 'Right' && describeRecurrence(read.right)
 * text // => 'every month on the last Friday at 9am, starting 28 June 2024, 3 times, UTC'
 * ```
 */
export function describeRecurrence(recurrence: Recurrence): string {
  const { start, allDay, rule, added, excluded } = recurrence
  const zone = zoneOfInstant(start)
  const shown = (value: Instant | PlainDate): string => {
    if (value._tag === 'PlainDate') return printDay(value)
    const local = instantAt(zone, value.epochSeconds) ?? value
    return allDay ? printDay(toPlainDate(local)) : printMoment(local)
  }
  const { count, until } = rule
  const isLastSecond =
    until && secondOfDayOf(wallOf(instantAt(zone, until.epochSeconds) ?? until)) === DAY - 1
  const startDay = dateOf(wallOf(start))
  // The day is enough where the start is the first of its times.
  const needsTime =
    sizeOf(rule.frequency) < DAY || timesOfDay(recurrence).some((time) => time < secondOfDayOf(wallOf(start)))
  return [
    describeRule(recurrence),
    `starting ${needsTime ? printMoment(start) : printDay(startDay)}`,
    until &&
      `until ${isLastSecond ? printDay(toPlainDate(instantAt(zone, until.epochSeconds) ?? until)) : shown(until)}`,
    count &&
      `${count === 1 ? 'once' : `${count} times`}${excluded.length > 0 ? ' counting those left out' : ''}`,
    added.length > 0 && `and also on ${listed(added.map(shown))}`,
    excluded.length > 0 && `except ${listedInRuns(excluded, isNextDay, shown)}`,
    printZone(zone.name),
  ]
    .filter(Boolean)
    .join(', ')
}
