/**
 * A grammar reads far more than anyone would type: "in night", "2 tuesday". So a language's completions come from a
 * short list of everyday expressions, which it prints in its own words.
 */
import { once } from '../../combinators/engine/once.js'
import { EVERYDAY } from '../../languages/english/neighbours.js'
import type { Clock, IntervalExpression, Period, Phrase, Term } from '../../phrases/expression.js'

/** Each list has the likeliest first. */
export interface Phrasebook {
  /** False for that of recurrences. */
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

const phrase = (...terms: [Term, ...Term[]]): Phrase => ({ _tag: 'Phrase', terms, span })

const relative = (offset: number, period: Period): Term => ({
  _tag: 'Relative',
  period,
  offset,
  anchor: null,
  span,
})

const recurring = (period: Period): Term => ({ _tag: 'Recurring', period, span })

const date = (month: number | null, day: number | null): Term => ({
  _tag: 'PartialDate',
  year: null,
  month,
  day,
  assumedCentury: false,
  assumedOrder: false,
  span,
})

const lengthOf = (direction: 1 | -1, count: number, period: Period) => ({
  amounts: [{ count, period }],
  direction,
  anchor: null,
  span,
})

const shift = (direction: 1 | -1, count: number, period: Period): Term => ({
  _tag: 'Shift',
  ...lengthOf(direction, count, period),
})

const lasting = (direction: 1 | -1, count: number, period: Period): IntervalExpression => ({
  _tag: 'Lasting',
  ...lengthOf(direction, count, period),
})

const edge = (edge: 'start' | 'end', of: Term): Term => ({ _tag: 'Edge', edge, anchor: phrase(of), span })

const clock = (hour: number, minute: number | null = null): Clock => ({
  _tag: 'Clock',
  hour,
  minute,
  second: null,
  nanosecond: 0,
  assumedHalf: false,
  zone: null,
  span,
})

const DAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const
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

const edges = (): Term[] =>
  (['end', 'start'] as const).flatMap((side) =>
    [0, 1].flatMap((offset) => PERIODS.map((period) => edge(side, relative(offset, period)))),
  )

const listed = (list: string): string[] => list.split(/,\s+/)

export function phrasebookOf(
  print: (expression: IntervalExpression) => string,
  readsRanges: boolean,
): Phrasebook {
  const written = new Set<string>()
  const printed = (terms: readonly Term[]): string[] => terms.map((term) => print(phrase(term)))
  function noted(phrases: string[]): string[] {
    for (const each of phrases) written.add(each)
    return phrases
  }
  const days = printed([relative(0, 'day'), relative(1, 'day'), ...DAYS.map(recurring), relative(-1, 'day')])
  const [, tomorrow = ''] = days
  const afterDay = (terms: readonly Term[]): string[] =>
    terms.flatMap((term) => {
      const text = print(phrase(relative(1, 'day'), term))
      return text.startsWith(tomorrow) ? text.slice(tomorrow.length).trimStart() : []
    })
  const clocks = (number?: Typed): Term[] => [
    ...(number ? clocksWith(number) : []),
    ...USUAL_HOURS.map((hour) => clock(hour)),
  ]
  const ranges = (count: number, units: readonly Period[]): string[] =>
    readsRanges
      ? ([-1, 1] as const).flatMap((direction) => units.map((unit) => print(lasting(direction, count, unit))))
      : []
  const isEnglish = tomorrow === 'tomorrow'
  /** Whoever has typed "12" goes on with "pm", and not with "noon". */
  const asTyped = (texts: string[], number?: Typed): string[] =>
    isEnglish && number?.count === 12 ? texts.map((text) => text.replace('noon', '12pm')) : texts
  // The first ten that fit are enough, so a first keystroke prints few of these.
  const groups = [
    () => noted([...days, ...ranges(7, ['day']), ...ranges(30, ['day'])]),
    () => noted(printed(nearDates())),
    () => noted(printed(otherDates())),
    () => (isEnglish ? listed(`${readsRanges ? `${EVERYDAY.ranges}, ` : ''}${EVERYDAY.dates}`) : []),
    () => printed(edges()),
  ].map(once)
  return {
    isOfDates: true,
    space: print(phrase(relative(1, 'day'), clock(9))).includes(' ') ? ' ' : '',
    days,
    names: once(() => printed([...DAYS.map(recurring), ...MONTHS.map((month) => date(month, null))])),
    wrote: (phrase) => written.has(phrase),
    *dates() {
      for (const group of groups) yield* group()
    },
    times: (number) => asTyped(printed(clocks(number)), number),
    timesOfDay: (number) => asTyped(afterDay(clocks(number)), number),
    partsOfDay: once(() => afterDay((['morning', 'afternoon', 'evening', 'night'] as const).map(recurring))),
    lengths: ({ count, minutes }) =>
      count < 1 || count > MAX_COUNT || minutes
        ? []
        : [
            ...ranges(count, UNITS),
            ...printed(
              ([1, -1] as const).flatMap((direction) => UNITS.map((unit) => shift(direction, count, unit))),
            ),
          ],
    monthDays: ({ count, minutes }) =>
      count < 1 || count > 31 || minutes ? [] : printed([null, ...MONTHS].map((month) => date(month, count))),
  }
}

/** `englishRecurrence` prints no date by itself, so its phrases are written out. */
export function repeatsPhrasebook(): Phrasebook {
  const times = (number?: Typed): string[] => [
    ...(number && number.count >= 1 && number.count <= 12
      ? clocksWith(number).map(
          ({ hour, minute }) =>
            `${number.count}${minute === null ? '' : `:${String(minute).padStart(2, '0')}`}${hour < 12 ? 'am' : 'pm'}`,
        )
      : []),
    ...listed(EVERYDAY.times),
  ]
  return {
    isOfDates: false,
    space: ' ',
    names: () => listed(EVERYDAY.days),
    wrote: () => false,
    dates: () => [...listed(EVERYDAY.repeats), ...listed(EVERYDAY.days).map((day) => `every ${day}`)],
    days: listed(EVERYDAY.days),
    times,
    timesOfDay: (number) => times(number).map((time) => `at ${time}`),
    partsOfDay: () => listed(EVERYDAY.days).map((day) => `on ${day}`),
    lengths: ({ count }) =>
      ['days', 'weeks', 'months', 'hours', 'minutes'].map((unit) => `every ${count} ${unit}`),
    monthDays: () => [],
  }
}
