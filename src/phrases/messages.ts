/** A language's sentences, and which of them an error gets. */
import type { Span, TextError } from '../combinators/index.js'
import type { FormSentences, PlainDate, PlainDateTime } from '../core/index.js'
import type { DayName, Period } from './expression.js'

/** What the reducer says. Each date comes as `date` wrote it. */
export interface ReducerMessages {
  /** A date in words, for the other messages. */
  readonly date: (date: PlainDate | PlainDateTime) => string
  /** A range in words, for the other messages. One side may be open. */
  readonly range: (start: string | null, end: string | null) => string
  /** "Feb 30". `field` is the unit that the number counts. */
  readonly outOfRange: (about: { field: Period; value: number; min: number; max: number }) => string
  /** "the 5th monday of June", where it has `count` of them. */
  readonly tooFew: (period: Period, count: number) => string
  /** A name with no date in the period, or none left in its list. */
  readonly noSuchName: (name: string) => string
  /** "tomorrow, 7 June", where tomorrow is `actual`. */
  readonly wrongDate: (actual: string) => string
  readonly endsBeforeStart: (start: string, end: string) => string
  readonly unknownZone: (zone: string) => string
  /** A date beyond what a `Date` holds, or a text with too many parts or characters. */
  readonly tooLarge: () => string
  readonly ambiguous: (read: string, other: string) => string
  readonly vague: (read: string) => string
  readonly weekdayMismatch: (actual: DayName, written: DayName) => string
  readonly skippedTime: () => string
  readonly repeatedTime: () => string
  /** The text speaks of a fiscal year, and `fiscalYearStart` is not set. */
  readonly noFiscalYear: () => string
}

/** What a text may lack. */
export type Need = 'date' | 'day' | 'week' | 'month' | 'year' | 'time' | 'period' | 'wholeNumber'

/**
 * All that a language says to the person who typed. Each is one plain sentence that says what is wrong and what to
 * type. Parts of the text come in quotes.
 */
export interface Messages extends ReducerMessages, FormSentences {
  readonly blank: () => string
  readonly unknownWord: (word: string) => string
  readonly typo: (word: string, suggestion: string) => string
  /** A word or number that the language knows, where it cannot stand. */
  readonly misplaced: (word: string) => string
  /** The text stops early. */
  readonly unfinished: (text: string) => string
  /** "20 minutes". The two are the same length with a direction: "in 20 minutes" and "20 minutes ago". */
  readonly noDirection: (forward: string, back: string) => string
  /** "every monday". */
  readonly repeats: (word: string) => string
  readonly rangeForDate: (range: string) => string
  /** "next week at 5pm" needs a day. */
  readonly needs: (need: Need, part: string) => string
  /** Two dates, two times, or two parts that contradict each other. */
  readonly conflict: (first: string, second: string) => string
  /** A step of an explanation, for a term as it is printed. */
  readonly goTo: (term: string) => string
  /** A step of an explanation, for amounts as they are printed. */
  readonly move: (direction: 1 | -1, amounts: string) => string
}

/** What `expected` holds for each cause that joining knows. Programs may match on these. */
export const EXPECTED = {
  date: 'a date or time',
  day: 'a day to go with it',
  week: 'a week to go with it',
  month: 'a month to go with it',
  year: 'a year to go with it',
  time: 'a time before the zone',
  period: 'a period such as May',
  wholeNumber: 'a whole number of days',
  oneDate: 'one date rather than a range',
  otherWord: 'another word',
} as const

/** The error for a part of the text that is not what had to stand there. `found` is filled in once joining ends. */
export const lacking = (cause: keyof typeof EXPECTED, span: Span): TextError => ({
  _tag: 'UnexpectedInput',
  message: `Expected ${EXPECTED[cause]}.`,
  span,
  found: '',
  expected: [EXPECTED[cause]],
})
