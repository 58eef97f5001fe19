/**
 * A grammar reads far more than anyone would type: "in night", "2 tuesday". So a language's completions come from a
 * short list of everyday expressions, which it prints in its own words.
 */
import { once } from '../../combinators/engine/once.js'
import type { Everyday } from '../../core/dialect.js'
import type { Clock, IntervalExpression, Period, Phrase, Term } from '../expression.js'
import { DAYS } from '../periods.js'
import * as terms from '../terms.js'

/** Each list has the likeliest first. */
export interface Phrasebook {
  /** False for a phrasebook of recurrences. */
  readonly isOfDates: boolean
  /** What stands between words: a space, or nothing. */
  readonly space: string
  /** Whether the dialect printed this as a whole text, so that it is known to read back. */
  readonly wrote: (phrase: string) => boolean
  /** Dates, periods and lengths. */
  readonly dates: () => Iterable<string>
  /** Today, tomorrow, and the days of the week. */
  readonly days: readonly string[]
  /** Those of the days of the week and of the months. */
  readonly names: () => readonly string[]
  /** Times of day by themselves: "9am". */
  readonly times: (number?: Typed) => string[]
  /** The same as they follow a day: "at 9am". The first three are in the morning, at noon and in the evening. */
  readonly timesOfDay: (number?: Typed) => string[]
  /** What narrows a date besides a time: "morning". */
  readonly partsOfDay: () => readonly string[]
  /** "in 3 days", "3 weeks ago" */
  readonly lengths: (number: Typed) => string[]
  /** "the 3rd", "3 May" */
  readonly monthDays: (number: Typed) => string[]
}

/** The last number of a text, and the minutes that it may have: 9 and 30 for "9:3". */
export interface Typed {
  readonly count: number
  readonly minutes?: readonly number[] | undefined
}

const span = { start: 0, end: 0 }

const phrase = (...list: [Term, ...Term[]]): Phrase => ({ _tag: 'Phrase', terms: list, span })

const relative = (offset: number, period: Period): Term => terms.relative(offset, period, span)

const recurring = (period: Period): Term => terms.recurring(period, span)

const date = (month: number | null, day: number | null): Term => terms.partialDate(null, month, day, span)

const shift = (direction: 1 | -1, count: number, period: Period): Term =>
  terms.shift([{ count, period }], direction, span)

const edge = (edge: 'start' | 'end', of: Term): Term => ({ _tag: 'Edge', edge, anchor: phrase(of), span })

const clock = (hour: number, minute: number | null = null): Clock => terms.clock(hour, minute, false, span)

const range = (start: Term, end: Term): IntervalExpression => ({
  _tag: 'Range',
  start: { phrase: phrase(start), included: true },
  end: { phrase: phrase(end), included: true },
  span,
})

const PERIODS = ['week', 'month', 'year'] as const
const UNITS = ['day', 'week', 'hour', 'minute', 'month', 'year', 'workday'] as const
const MONTHS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
const USUAL_HOURS = [9, 12, 17, 8, 10, 14, 15, 18, 20, 24]

/** "at 7" is likelier in the morning, and "at 6" in the evening. */
const FIRST_MORNING_HOUR = 7

/** A higher number is likelier a year or a time than a count. */
const MAX_COUNT = 199

function clocksWith({ count, minutes }: Typed): Clock[] {
  if (count > 23 || minutes?.some((minute) => minute > 59)) return []
  const otherHalf = (count + 12) % 24
  const hours = count > 12 ? [count] : count < FIRST_MORNING_HOUR ? [otherHalf, count] : [count, otherHalf]
  return (minutes ?? [null, 30]).flatMap((each) => hours.map((hour) => clock(hour, each)))
}

const pointed = (periods: readonly Period[], offsets = [1, 0, -1]): Term[] =>
  offsets.flatMap((offset) => periods.map((period) => relative(offset, period)))

const nearDates = (): Term[] => [
  { _tag: 'Now', span },
  relative(0, 'night'),
  ...pointed([...PERIODS, 'weekend']),
  ...pointed(DAYS),
]

const otherDates = (): Term[] => [
  ...MONTHS.map((month) => date(month, null)),
  ...([1, -1] as const).flatMap((direction) => [
    shift(direction, 2, 'day'),
    shift(direction, 3, 'day'),
    shift(direction, 2, 'week'),
    shift(direction, 2, 'hour'),
    shift(direction, 30, 'minute'),
  ]),
  ...pointed(['morning', 'afternoon', 'evening'], [0]),
  relative(2, 'day'),
  relative(-2, 'day'),
  ...pointed(['quarter']),
]

const otherRanges = (): IntervalExpression[] => [
  range(recurring('monday'), recurring('friday')),
  ...[1, 2, 3, 4].map((index) => phrase(terms.nth(index, 1, 'quarter', span))),
]

const edges = (): Term[] =>
  (['end', 'start'] as const).flatMap((side) =>
    [0, 1].flatMap((offset) => PERIODS.map((period) => edge(side, relative(offset, period)))),
  )

export function phrasebookOf(declared: Everyday): Phrasebook {
  const { reads, phrases, additions, noon } = declared
  const print = (expression: IntervalExpression): string => declared.print(expression)
  const printed = (list: readonly Term[]): string[] => list.map((term) => print(phrase(term)))
  const dayNames = printed(DAYS.map(recurring))
  const [today = '', tomorrow = '', yesterday = ''] = printed(pointed(['day'], [0, 1, -1]))
  const days = [today, tomorrow, ...dayNames, yesterday]
  const afterDay = (list: readonly Term[]): string[] =>
    list.flatMap((term) => {
      const text = print(phrase(relative(1, 'day'), term))
      return text.startsWith(tomorrow) ? text.slice(tomorrow.length).trimStart() : []
    })

  /** Expands a language's list. Given a `count`, it keeps the phrases with "{count}", and otherwise those without. */
  const listed = (list = '', count?: number): string[] =>
    list
      .split(/\s*,\s*/)
      .filter((each) => each !== '' && each.includes('{count}') === (count !== undefined))
      .map((each) => each.replace('{count}', String(count)))
      // A day's name loses the article that it is printed with: "cada lunes" from "el lunes".
      .flatMap((each) => [...new Set(dayNames.map((day) => each.replace('{day}', day.replace(/.* /, ''))))])

  const clocks = (number?: Typed): Term[] => [
    ...(number ? clocksWith(number) : []),
    ...USUAL_HOURS.map((hour) => clock(hour)),
  ]
  /** Whoever has typed "12" goes on with "pm", and not with "noon". */
  const asTyped = (texts: string[], number?: Typed): string[] =>
    noon && number?.count === 12 ? texts.map((text) => text.replace(print(phrase(clock(12))), noon)) : texts
  const ofTimes = {
    space: print(phrase(relative(1, 'day'), clock(9))).includes(' ') ? ' ' : '',
    times: (number?: Typed) => asTyped(printed(clocks(number)), number),
    timesOfDay: (number?: Typed) => asTyped(afterDay(clocks(number)), number),
  }
  if (reads === 'repeats') {
    return {
      ...ofTimes,
      isOfDates: false,
      days: dayNames,
      names: () => dayNames,
      wrote: () => false,
      dates: once(() => listed(phrases)),
      partsOfDay: () => listed(additions),
      lengths: ({ count }) => listed(phrases, count),
      monthDays: () => [],
    }
  }

  const written = new Set<string>()
  function noted(texts: string[]): string[] {
    for (const each of texts) written.add(each)
    return texts
  }
  const ifRanges = (expressions: readonly IntervalExpression[]): string[] =>
    reads === 'ranges' ? expressions.map((each) => print(each)) : []
  const rolling = (count: number, units: readonly Period[]): string[] =>
    ifRanges(
      ([-1, 1] as const).flatMap((direction) =>
        units.map((period) => terms.rolling(direction, [{ count, period }], span)),
      ),
    )
  // The first ten that fit are enough, so a first keystroke prints few of these.
  const groups = [
    () => noted([...days, ...rolling(7, ['day']), ...rolling(30, ['day'])]),
    () => noted(printed(nearDates())),
    () => noted(printed(otherDates())),
    () => listed(phrases),
    () => ifRanges(otherRanges()),
    () => printed(edges()),
  ].map(once)
  return {
    ...ofTimes,
    isOfDates: true,
    days,
    names: once(() => [...dayNames, ...printed(MONTHS.map((month) => date(month, null)))]),
    wrote: (text) => written.has(text),
    *dates() {
      for (const group of groups) yield* group()
    },
    partsOfDay: once(() => afterDay((['morning', 'afternoon', 'evening', 'night'] as const).map(recurring))),
    lengths: ({ count, minutes }) =>
      count < 1 || count > MAX_COUNT || minutes
        ? []
        : [
            ...rolling(count, UNITS),
            ...printed(
              ([1, -1] as const).flatMap((direction) => UNITS.map((unit) => shift(direction, count, unit))),
            ),
            ...listed(phrases, count),
          ],
    monthDays: ({ count, minutes }) =>
      count < 1 || count > 31 || minutes ? [] : printed([null, ...MONTHS].map((month) => date(month, count))),
  }
}
