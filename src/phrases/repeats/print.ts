/** Clauses as text in a language's words. */
import type { Bound, Clock, IntervalExpression, Period, WrittenZone } from '../expression.js'
import { usualIn, type Vocabulary } from '../grammar/vocabulary.js'
import type { Spellings } from '../grammar/words.js'
import { writerOf } from '../grammar/writer.js'
import { DAY, DAYS, MONTHS, sizeOf } from '../periods.js'
import type { Wording } from '../print.js'
import { FIRST_WAKING_HOUR, partialDate, phraseOf, recurring } from '../terms.js'
import { hasAny, isLong, isMoment, tagged } from './expression.js'
import type {
  Beside,
  Clause,
  Dates,
  Days,
  During,
  Every,
  Exception,
  RuleList,
  Weekday,
  Weekdays,
} from './expression.js'
import { runOf } from './numbers.js'
import type { RepeatWords } from './words.js'

/** How each clause is written where the language says nothing else. Each "#" stands for one of its values, in order. */
function templatesOf(words: RepeatWords) {
  const [on, at, from, to] = [usualIn(words.on), usualIn(words.at), usualIn(words.from), usualIn(words.to)]
  const lead = (group: Spellings | undefined) => `${usualIn(group)} #`
  return {
    /** The last two items of a list, and the ends of a run of them. */
    and: `# ${usualIn(words.and)} #`,
    run: `# ${to} #`,
    /** A text that has no "every week" or the like. */
    repeats: lead(words.every),
    /** A number of times, and a step: "twice every week". */
    often: '# #',
    times: `# ${usualIn(words.times)}`,
    within: lead(words.of),
    weekdays: `${on} #`,
    weekdayRange: `${from} # ${to} #`,
    /** Places and days of the week: "on the 1st Monday". */
    placed: `${on} # #`,
    /** The same, where the places count several days together. iCalendar's notation if empty. */
    pooled: '',
    /** A place and a day, which may be an interval: "every 2nd Friday". */
    everyPlace: `${usualIn(words.every)} # #`,
    condition: lead(words.condition),
    /** Days of the month by their numbers. */
    days: `${on} #`,
    /** Days of the month, or the last day of a shorter month. iCalendar's notation if empty. */
    orLast: '',
    /** A distance, a side such as "before", and the day that they count from. */
    beside: '# # #',
    edges: `${on} #`,
    dates: `${on} #`,
    months: lead(words.in),
    name: `${on} #`,
    clocks: `${at} #`,
    parts: lead(words.in),
    hours: `${from} # ${to} #`,
    /** iCalendar's notation if empty. */
    minutes: words.atMinute ? lead(words.atMinute) : '',
    starting: lead(words.starting),
    until: lead(words.until),
    during: lead(words.during),
    for: lead(words.for),
    forNext: lead(words.forNext),
    lasting: lead(words.lasting ?? words.for),
    also: lead(words.also),
    except: lead(words.except),
    exceptAt: lead(words.exceptAt ?? 'EXDATE:'),
    /** Dates that are left out, from one to another. */
    range: `${from} # ${to} #`,
    /** A number of times that counts those that are left out. iCalendar's notation if empty, as for the next. */
    withLeftOut: '',
    weekStart: '',
    zone: 'TZID=#',
    /** What stands between clauses about days and times, and before the others. */
    space: ' ',
    comma: ', ',
  }
}

/** How a language writes repeats, so that its rules read them back. In a template, each "#" is one of the values. */
export interface RepeatWording extends Readonly<ReturnType<typeof templatesOf>> {
  /** Days of the month by places such as "last": "on the # day". */
  readonly places: string
  readonly weeks: string
  /** A start and an end that are not included. */
  readonly after: string
  readonly before: string
  /** "every 3 weeks". If absent: an adverb, or else the word for "every", the count and the unit. */
  readonly step: (count: number, period: Every['period']) => string
  /** "1st", and from the end "last" for -1. If absent, or undefined: digits with the usual ending, and the word for "last". */
  readonly place: (place: number) => string | undefined
  /** A day of the month. As `place` if absent. */
  readonly day: (day: number) => string
  /** A period's name. As in the vocabulary if absent. */
  readonly noun: (period: Period, count?: number) => string
  /** A list that only rules from iCalendar have, in a rule that repeats by `period`. iCalendar's notation if absent. */
  readonly list: (list: RuleList | 'weeks', numbers: readonly number[], period: Period) => string
  /** The last change to a whole text, for words that merge: "da il 5" becomes "dal 5". */
  readonly merged: (text: string) => string
}

/** The words of repeats, with a wording that has all the parts whose defaults need a vocabulary. */
export interface RepeatWriting {
  readonly words: RepeatWords
  readonly wording: Partial<RepeatWording> &
    Pick<RepeatWording, 'places' | 'weeks' | 'after' | 'before' | 'noun'> & {
      readonly place: (place: number) => string
    }
}

/** Takes from the vocabulary what a language's wording leaves out. */
export function writingOf(
  vocabulary: Vocabulary,
  words: RepeatWords,
  wording: Partial<RepeatWording> = {},
): RepeatWriting {
  const { units, links, ordinalEndings, final, finals } = vocabulary
  const fromEnd = (count: number): string =>
    usualIn(finals?.[count]) || (count > 1 ? `${place(count)} ${usualIn(final)}` : usualIn(final))
  const place = (number: number): string =>
    wording.place?.(number) ?? (number >= 0 ? `${number}${usualIn(ordinalEndings)}` : fromEnd(-number))
  return {
    words,
    wording: {
      places: `${usualIn(words.on)} # ${usualIn(units.day)}`,
      weeks: `${usualIn(words.in)} ${usualIn(units.week)} #`,
      after: `${usualIn(words.after ?? links?.after)} #`,
      before: `${usualIn(words.before ?? links?.before)} #`,
      noun: writerOf(vocabulary).noun,
      ...wording,
      place,
    },
  }
}

/** iCalendar's names for the lists that a language may have no words for. */
export const NOTATION = {
  hours: 'BYHOUR',
  minutes: 'BYMINUTE',
  seconds: 'BYSECOND',
  positions: 'BYSETPOS',
  weeks: 'BYWEEKNO',
} as const

/** Fewer numbers in a row than these read better as a list than as a range. */
export const MIN_RUN = 4
const MIN_RUN_OF_WEEKDAYS = 3

/** The items, in runs of those that follow each other. A run of fewer than `least` comes as its single items. */
export function runsOf<Item>(
  items: readonly Item[],
  follows: (item: Item, earlier: Item) => boolean,
  least = MIN_RUN,
): [first: Item, last?: Item][] {
  const runs: [Item, ...Item[]][] = []
  items.forEach((item, index) => {
    const earlier = items[index - 1]
    if (earlier !== undefined && follows(item, earlier)) runs.at(-1)?.push(item)
    else runs.push([item])
  })
  return runs.flatMap((run): [Item, Item?][] =>
    run.length < least ? run.map((item) => [item]) : [[run[0], run.at(-1) ?? run[0]]],
  )
}

function fill(template: string, ...values: readonly (string | number)[]): string {
  let place = 0
  return template.replace(/#/g, () => String(values[place++])).trim()
}

const isNext = (number: number, earlier: number): boolean => number === earlier + 1

const isNextDay = (day: Weekday, earlier: Weekday): boolean =>
  DAYS.some((each, index) => each === earlier && DAYS[index + 1] === day)

/**
 * In "3 heures de l'après-midi" the part of the day moves the hour. It would not move "03 h", so beside a part of the
 * day such an hour is written as one whose half of the day is open.
 */
function withOpenHours(written: Clause): Clause {
  const open = (time: Clock): Clock =>
    'isMovable' in time
      ? { ...time, hour: time.hour < FIRST_WAKING_HOUR ? time.hour + 12 : time.hour, assumedHalf: true }
      : time
  if (written._tag === 'Times') return { ...written, clocks: written.clocks.map(open) }
  return written._tag === 'Hours' && open(written.to).assumedHalf
    ? { ...written, from: open(written.from), to: open(written.to) }
    : written
}

export interface RepeatPrinter {
  readonly clause: (clause: Clause) => string
  /** With `isExact`, semicolons keep each clause from reading on into the next, and open hours stay open. */
  readonly clauses: (clauses: readonly Clause[], isExact?: boolean) => string
  readonly day: (day: number) => string
  readonly months: (months: readonly number[]) => string
}

export function repeatPrinterOf(
  { words, wording }: RepeatWriting,
  dates: Wording,
  printDates: (period: IntervalExpression) => string,
): RepeatPrinter {
  const form = { ...templatesOf(words), ...wording }
  const { noun, place, day = place } = wording
  const notation = (list: keyof typeof NOTATION, numbers: readonly number[]) =>
    `${NOTATION[list]}=${numbers.join()}`

  const listed = (items: readonly (string | number)[]): string =>
    items.length > 1
      ? fill(form.and, items.slice(0, -1).join(form.comma), String(items.at(-1)))
      : items.join('')
  const inRuns = <Item>(runs: readonly [Item, Item?][], print: (item: Item) => string): string =>
    listed(
      runs.map(([from, to]) => (to === undefined ? print(from) : fill(form.run, print(from), print(to)))),
    )
  const numbered = (numbers: readonly number[], print: (number: number) => string) =>
    inRuns(runsOf(numbers, isNext), print)
  const months = (numbers: readonly number[]) =>
    numbered(numbers, (month) => noun(MONTHS[month - 1] ?? 'january'))
  const times = (count: number) => usualIn(words.counts?.[count]?.split(';')[0]) || fill(form.times, count)

  /** An offset needs "UTC" before it, and a name with no area, such as "Japan", a word to say what it is. */
  function zone({ _tag, name }: WrittenZone): string {
    if (/^[+-]/.test(name)) return `UTC${name}`
    const hasArea = /^(?:UTC$|(?:Africa|America|Asia|Atlantic|Australia|Europe|Pacific)\/)/.test(name)
    return _tag === 'Abbreviation' || hasArea ? name : fill(form.zone, name)
  }
  const clock = (time: Clock): string => `${dates.clock(time)}${time.zone ? ` ${zone(time.zone)}` : ''}`

  /** A step that was written as "biweekly" or its like keeps that word, since the word has a second meaning. */
  function stepText({ count, period, adverb, vague }: Every): string {
    const amount = count === 1 ? noun(period) : dates.amounts([{ count, period, ...(vague && { vague }) }])
    const plain = `${usualIn(words.every)} ${amount}`
    if (vague) return plain
    const [special] = words.steps?.find(([, step]) => adverb && step.adverb === adverb) ?? []
    const oneWord = usualIn(
      special ?? (count === 1 && period !== 'workday' ? words.adverbs[period] : undefined),
    )
    if (adverb && oneWord) return oneWord
    return wording.step?.(count, period) ?? (oneWord || plain)
  }

  function besideText({ side, days }: Beside, anchor: string): string {
    const distance = days ? dates.amounts([{ count: days, period: 'day' }]) : ''
    return fill(form.beside, distance, usualIn(words[side]), anchor)
  }

  function daysText({ places, beside, mayBeInterval, orLast }: Days): string {
    const isOfMonth = places.every((each) => each > 0 && each <= 31)
    if (mayBeInterval) return fill(form.everyPlace, numbered(places, place), noun('day'))
    const numbers = numbered(places, isOfMonth ? day : place)
    if (beside) return besideText(beside, isOfMonth ? numbers : `${numbers}${form.space}${noun('day')}`)
    const text = fill(isOfMonth ? form.days : form.places, numbers)
    if (!orLast) return text
    return form.orLast
      ? fill(form.orLast, text)
      : `${fill(form.places, numbered([...places, -1], place))}; ${notation('positions', runOf(1, places.length))}`
  }

  function weekdaysText({ days, places, beside, mayBeInterval, isCondition, isPooled }: Weekdays): string {
    const runs = runsOf(days, isNextDay, MIN_RUN_OF_WEEKDAYS)
    const [ordinals, names] = [numbered(places, place), inRuns(runs, noun)]
    if (mayBeInterval) return fill(form.everyPlace, ordinals, names)
    if (beside) return besideText(beside, `${ordinals}${form.space}${names}`)
    if (isCondition) return fill(form.condition, places.length > 0 ? `${ordinals} ${names}` : names)
    if (places.length === 0) {
      const [from, to] = (runs.length === 1 && runs[0]) || []
      return from && to ? fill(form.weekdayRange, noun(from), noun(to)) : fill(form.weekdays, names)
    }
    if (!isPooled) return fill(form.placed, ordinals, names)
    return form.pooled
      ? fill(form.pooled, ordinals, names)
      : `${fill(form.weekdays, names)}; ${notation('positions', places)}`
  }

  function limits({ period, fromFirst, isEach }: During): string {
    if (period._tag === 'Lasting' && !period.anchor && period.direction > 0 && (fromFirst ?? words.forNext)) {
      return fill(isEach ? form.lasting : fromFirst ? form.for : form.forNext, dates.amounts(period.amounts))
    }
    if (period._tag !== 'Range') return fill(form.during, printDates(period))
    const side = (bound: Bound | null, included: string, excluded: string) =>
      bound ? fill(bound.included ? included : excluded, printDates(bound.phrase)) : []
    return [side(period.start, form.starting, form.after), side(period.end, form.until, form.before)]
      .flat()
      .join('; ')
  }

  function exception(left: Exception): string {
    if (left._tag === 'Range' && left.start?.included && left.end?.included) {
      return fill(form.range, printDates(left.start.phrase), printDates(left.end.phrase))
    }
    return left._tag === 'Phrase' || left._tag === 'Range' || left._tag === 'Lasting'
      ? printDates(left)
      : clause(left)
  }

  const yearly = (all: readonly Dates[]) =>
    fill(
      form.dates,
      listed(
        all.flatMap(({ month, days, span }) =>
          days.map((day) => dates.date(partialDate(null, month, day, span))),
        ),
      ),
    )

  function clause(written: Clause, period: Period = 'day'): string {
    const list = (list: RuleList | 'weeks', numbers: readonly number[]) =>
      wording.list?.(list, numbers, period) ?? notation(list, numbers)
    switch (written._tag) {
      case 'Every':
        return written.times ? fill(form.often, times(written.times), stepText(written)) : stepText(written)
      case 'Within':
        return fill(form.within, noun(written.period))
      case 'Weekdays':
        return weekdaysText(written)
      case 'Days':
        return daysText(written)
      case 'Edges':
        return fill(form.edges, listed(written.edges.map((edge) => usualIn(words.edges?.[edge]))))
      case 'Dates':
        return yearly([written])
      case 'Months':
        return fill(form.months, months(written.numbers))
      case 'Weeks':
        return written.numbers.every((week) => week > 0)
          ? fill(form.weeks, listed(written.numbers))
          : list('weeks', written.numbers)
      case 'Minutes':
        if (written.list) return list(written.list, written.numbers)
        return form.minutes
          ? fill(form.minutes, listed(written.numbers))
          : notation('minutes', written.numbers)
      case 'Named':
        return fill(
          form.name,
          printDates(phraseOf({ ...recurring('day', written.span), name: written.name })),
        )
      case 'Times':
        return fill(form.clocks, listed(written.clocks.map(clock)))
      case 'DayParts':
        return fill(form.parts, listed(written.parts.map((part) => noun(part))))
      case 'Hours':
        return fill(form.hours, clock(written.from), clock(written.to))
      case 'Abbreviation':
      case 'NamedZone':
        return zone(written)
      case 'During':
        return limits(written)
      case 'Also':
        return fill(form.also, listed(written.dates.map(printDates)))
      case 'Count':
        if (!written.withLeftOut) return times(written.count)
        return form.withLeftOut ? fill(form.withLeftOut, times(written.count)) : `COUNT=${written.count}`
      case 'Except':
        return fill(
          written.exceptions.every(isMoment) ? form.exceptAt : form.except,
          listed(written.exceptions.map(exception)),
        )
      case 'WeekStart':
        return form.weekStart
          ? fill(form.weekStart, noun(written.day))
          : `WKST=${written.day.slice(0, 2).toUpperCase()}`
    }
  }

  /** Whether a comma stands before a clause. Days, times and the length of each occurrence run on without one. */
  function standsApart(written: Clause): boolean {
    if (written._tag === 'During' && written.period._tag === 'Lasting') {
      return written.isEach ?? written.period.amounts.some(({ period }) => sizeOf(period) >= DAY)
    }
    if (written._tag === 'Minutes') return written.list === 'positions'
    const apart = ['Every', 'During', 'Also', 'Count', 'Except', 'WeekStart', 'NamedZone', 'Abbreviation']
    return apart.includes(written._tag)
  }

  function clauses(given: readonly Clause[], isExact = false): string {
    const all = isExact && hasAny(given, 'DayParts') ? given.map(withOpenHours) : given
    const steps = tagged(all, 'Every')
    const period = (steps.find(isLong) ?? steps[0])?.period
    const texts = all.map((written, index) => {
      const earlier = all[index - 1]
      // All dates of the year make one list.
      if (written._tag === 'Dates' && tagged(all, 'Dates')[0] !== written) return ''
      const text = written._tag === 'Dates' ? yearly(tagged(all, 'Dates')) : clause(written, period)
      if (!earlier) return text
      if (isExact || (earlier._tag === written._tag && written._tag === 'Times')) return `; ${text}`
      const isListed = earlier._tag === 'Weekdays' && written._tag === 'Weekdays' && !written.beside
      return isListed
        ? form.and.replace('#', '').replace('#', text)
        : (standsApart(written) ? form.comma : form.space) + text
    })
    const repeats = steps.length > 0 || all.some((each) => 'mayBeInterval' in each)
    const whole = repeats ? texts.join('') : fill(form.repeats, texts.join(''))
    return wording.merged?.(whole) ?? whole
  }

  return { clause, clauses, day, months }
}
