/** What a text says of a recurrence, in any language: clauses, in the order of the text. It is stored as it is. */
import { daysInMonth, type Span, type TimeUnit } from '../../core/index.js'
import type { Clock, DayName, DayPart, IntervalExpression, Phrase, WrittenZone } from '../expression.js'
import { DAY, sizeOf } from '../periods.js'
import { LEAP_YEAR } from './numbers.js'

/** What a text can repeat by. */
export type Cycle = TimeUnit | 'quarter'

/** Words that say more than their period does. */
export type Adverb = 'biweekly' | 'bimonthly' | 'biannually' | 'quarterly'

/** "every 3 weeks", "daily", "twice a month" */
export interface Every {
  readonly _tag: 'Every'
  readonly count: number
  readonly period: Cycle | 'workday'
  /** How many occurrences each period has, where the text says so. */
  readonly times?: number
  readonly adverb?: Adverb
  /** The count stands for a word such as "few". */
  readonly vague?: true
  /** Another count that the words may mean, as for "3日おき". */
  readonly otherCount?: number
  readonly span: Span
}

/** "of the month", which says what places are counted in. */
export interface Within {
  readonly _tag: 'Within'
  readonly period: 'week' | 'month' | 'quarter' | 'year'
  readonly span: Span
}

export type Weekday = DayName | 'workday' | 'weekend'

/** The clause names a day that others count from: "after the 15th", "2 days before the last friday". */
export interface Beside {
  readonly side: 'before' | 'after' | 'onOrBefore' | 'onOrAfter'
  /** How many days away, where the text says so. */
  readonly days?: number
}

/** "mon-fri", "the first and last friday" */
export interface Weekdays {
  readonly _tag: 'Weekdays'
  readonly days: readonly Weekday[]
  /** -1 is the last. Empty for all such days. */
  readonly places: readonly number[]
  /** The place follows "every", and so may be an interval: "every 2nd friday". */
  readonly mayBeInterval?: true
  /** It narrows days that are given by number: "the 13th, if it is a friday". */
  readonly isCondition?: true
  /** The places count all its days together, as those of working days do. */
  readonly isPooled?: true
  readonly beside?: Beside
  readonly span: Span
}

/** "the 1st and 15th", "the last day" */
export interface Days {
  readonly _tag: 'Days'
  readonly places: readonly number[]
  /** As in "every 4th day". */
  readonly mayBeInterval?: true
  readonly beside?: Beside
  /** A month that is too short gives its last day. */
  readonly orLast?: true
  readonly span: Span
}

/** "the end", of whatever period the text repeats by. */
export interface Edges {
  readonly _tag: 'Edges'
  readonly edges: readonly ('start' | 'middle' | 'end')[]
  readonly span: Span
}

/** "December 21st and 31st" */
export interface Dates {
  readonly _tag: 'Dates'
  readonly month: number
  readonly days: readonly number[]
  readonly span: Span
}

/** "in June and July", "in week 12" */
export interface Numbers<Tag> {
  readonly _tag: Tag
  readonly numbers: readonly number[]
  readonly span: Span
}

/** The lists of an iCalendar rule that descriptions need, and that people do not type. */
export type RuleList = 'hours' | 'seconds' | 'positions'

/** "at 15 past". With `list`, the numbers are that list of the rule, and no minutes. */
export interface Minutes extends Numbers<'Minutes'> {
  readonly list?: RuleList
}

/** "at 9am and 5pm" */
export interface Times {
  readonly _tag: 'Times'
  readonly clocks: readonly Clock[]
  readonly span: Span
}

/** "morning and evening" */
export interface DayParts {
  readonly _tag: 'DayParts'
  readonly parts: readonly DayPart[]
  readonly span: Span
}

/** "from 9am to 5pm" */
export interface Hours {
  readonly _tag: 'Hours'
  readonly from: Clock
  readonly to: Clock
  readonly span: Span
}

/** "starting monday", "until June", "for 6 weeks": what the interval dialect reads. */
export interface During {
  readonly _tag: 'During'
  readonly period: IntervalExpression
  /** A length counts from the first occurrence, as in "for 6 weeks", and not from now. */
  readonly fromFirst?: true
  /** The text says that the length is that of each occurrence: "lasting 2 days". */
  readonly isEach?: true
  readonly span: Span
}

/** "and also on 4 July" */
export interface Also {
  readonly _tag: 'Also'
  readonly dates: readonly Phrase[]
  readonly span: Span
}

/** "10 times" */
export interface Count {
  readonly _tag: 'Count'
  readonly count: number
  /** The days that are left out count too, as they do in iCalendar. */
  readonly withLeftOut?: true
  readonly span: Span
}

export type Exception = Weekdays | Days | Numbers<'Months'> | Times | IntervalExpression

/** "except in June", "but not on 4 July" */
export interface Except {
  readonly _tag: 'Except'
  readonly exceptions: readonly Exception[]
  readonly span: Span
}

/** One of the names given to `naming`: "every payday". */
export interface Named {
  readonly _tag: 'Named'
  readonly name: string
  readonly span: Span
}

/** "with weeks starting on Sunday" */
export interface WeekStart {
  readonly _tag: 'WeekStart'
  readonly day: DayName
  readonly span: Span
}

export type Clause =
  | Every
  | Within
  | Weekdays
  | Days
  | Edges
  | Dates
  | Numbers<'Months'>
  | Numbers<'Weeks'>
  | Minutes
  | Named
  | Times
  | DayParts
  | Hours
  | WrittenZone
  | During
  | Also
  | Count
  | Except
  | WeekStart

/**
 * What a language's recurrence dialect parses.
 *
 * @category Expressions
 */
export interface RecurrenceExpression {
  readonly _tag: 'Repetition'
  readonly clauses: readonly Clause[]
  readonly span: Span
}

/** The clauses that have one of these tags. */
export const tagged = <Item extends Clause | Exception, Tag extends Item['_tag']>(
  items: readonly Item[],
  ...tags: readonly Tag[]
): Extract<Item, { _tag: Tag }>[] =>
  items.filter((item): item is Extract<Item, { _tag: Tag }> => tags.includes(item._tag as Tag))

/** Whether any clause has one of these tags. */
export const hasAny = (clauses: readonly Clause[], ...tags: readonly Clause['_tag'][]): boolean =>
  clauses.some(({ _tag }) => tags.includes(_tag))

export const every = (count: number, period: Every['period'], span: Span): Every => ({
  _tag: 'Every',
  count,
  period,
  span,
})

export const weekdaysOn = (days: readonly Weekday[], places: readonly number[], span: Span): Weekdays => ({
  _tag: 'Weekdays',
  days,
  places,
  span,
})

export const daysAt = (places: readonly number[], span: Span): Days => ({ _tag: 'Days', places, span })

export const during = (period: IntervalExpression, span: Span): During => ({ _tag: 'During', period, span })

/** A start or an end: "starting monday", "before June". */
export function limit(side: 'start' | 'end', phrase: Phrase, included: boolean, span: Span): During {
  const bound = { phrase, included }
  const [start, end] = side === 'start' ? [bound, null] : [null, bound]
  return during({ _tag: 'Range', start, end, span }, span)
}

/** Whether a step is a day or more. */
export const isLong = ({ period }: Every): boolean => sizeOf(period) >= DAY

/** Whether the month has all of these days, in a leap year at least. */
export const isInCalendar = ({ month, days }: Dates): boolean =>
  days.every((day) => day <= daysInMonth(LEAP_YEAR, month))

/** Whether it is a range with both a start and an end. */
export const isClosed = (when: IntervalExpression | RecurrenceExpression): boolean =>
  when._tag === 'Range' && when.start !== null && when.end !== null

/** The phrases that a period is made of: itself, its ends, or the one that its length counts from. */
export function phrasesOf(when: IntervalExpression | RecurrenceExpression): Phrase[] {
  if (when._tag === 'Range') return [when.start, when.end].flatMap((bound) => bound?.phrase ?? [])
  if (when._tag === 'Lasting') return when.anchor ? [when.anchor] : []
  return when._tag === 'Phrase' ? [when] : []
}

/** Whether a phrase names a moment, and not a day or a longer period. */
export function isMoment(period: Exception | undefined): boolean {
  const last = period?._tag === 'Phrase' ? period.terms.at(-1) : undefined
  return last?._tag === 'Clock' || (last?._tag === 'DateTime' && last.time !== null)
}

/** The most items of a list, and the most days that a text can leave out: those of a year. */
export const MAX_ITEMS = 366
