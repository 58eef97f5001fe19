/** What a text says of a recurrence: clauses, in the order of the text. It is plain JSON, and is stored as it is. */
import type { Span, TimeUnit } from '../../../core/index.js'
import type {
  Clock,
  DayName,
  DayPart,
  IntervalExpression,
  Phrase,
  WrittenZone,
} from '../../../phrases/index.js'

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
  readonly span: Span
}

/** "of the month", which says what places are counted in. */
export interface Within {
  readonly _tag: 'Within'
  readonly period: 'week' | 'month' | 'quarter' | 'year'
  readonly span: Span
}

export type Weekday = DayName | 'workday' | 'weekend'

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
  readonly span: Span
}

/** "the 1st and 15th", "the last day" */
export interface Days {
  readonly _tag: 'Days'
  readonly places: readonly number[]
  /** As in "every 4th day". */
  readonly mayBeInterval?: true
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

/** "in June and July", "in week 12", "at 15 past" */
export interface Numbers<Tag> {
  readonly _tag: Tag
  readonly numbers: readonly number[]
  readonly span: Span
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

/** "starting monday", "until June", "for 6 weeks": what `englishInterval` reads. */
export interface During {
  readonly _tag: 'During'
  readonly period: IntervalExpression
  /** A length counts from the first occurrence, as in "for 6 weeks", and not from now. */
  readonly fromFirst?: true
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
  | Numbers<'Minutes'>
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

/** What `englishRecurrence` parses. */
export interface EnglishRecurrenceExpression {
  readonly _tag: 'Repetition'
  readonly clauses: readonly Clause[]
  readonly span: Span
}

/** The clauses that have this tag. */
export const tagged = <Item extends Clause | Exception, Tag extends Item['_tag']>(
  items: readonly Item[],
  ...tags: readonly Tag[]
): Extract<Item, { _tag: Tag }>[] =>
  items.filter((item): item is Extract<Item, { _tag: Tag }> => tags.some((tag) => tag === item._tag))
