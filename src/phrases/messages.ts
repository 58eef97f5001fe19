/** What a language says to the person who typed, and the short way to write it. */
import type { Span } from '../combinators/index.js'
import type { Field, FormSentences, PlainDate, PlainDateTime, UnexpectedInput } from '../core/index.js'
import type { DayName, Period } from './expression.js'

/**
 * What the reducer says. Each date comes as `date` wrote it.
 *
 * @category Writing a language
 */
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

/**
 * What a text may lack.
 *
 * @category Writing a language
 */
export type Need = 'date' | 'day' | 'week' | 'month' | 'year' | 'time' | 'period' | 'wholeNumber'

/**
 * All that a language says to the person who typed. Each is one plain sentence that says what is wrong and what to
 * type. Parts of the text come in quotes.
 *
 * @category Writing a language
 */
export interface Messages extends ReducerMessages, FormSentences {
  /** `isRange` is true in a dialect that reads ranges, so that the example can be one. */
  readonly blank: (isRange?: boolean) => string
  readonly unknownWord: (word: string, isRange?: boolean) => string
  readonly typo: (word: string, suggestion: string) => string
  /** A word or number that the language knows, where it cannot stand. */
  readonly misplaced: (word: string, isRange?: boolean) => string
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
  /** "1735052400" must be written as `written`, which is "@1735052400". English if absent. */
  readonly epoch?: (written: string) => string
  /** "thanksgiving" has no date until `naming` gives it one. English if absent. */
  readonly countryDay?: (name: string) => string
  /** Puts a text in the language's quotation marks. */
  readonly quote?: (text: string) => string
  /** What `{example}` stands for in a sentence. */
  readonly example?: (isRange?: boolean) => string
}

/** The messages that are a table of sentences where they are not a function. */
interface Tables {
  readonly example: Record<'date' | 'range', string>
  /** `{0}` is the start and `{1}` the end. */
  readonly range: Record<'both' | 'from' | 'upTo', string>
  /** `{0}` is the part that needs something. */
  readonly needs: Record<Exclude<Need, 'date'>, string>
  /** `{0}` is the bound. `start` and `end` are `min` and `max` for a period. */
  readonly outOfBounds: Record<'min' | 'max' | 'start' | 'end', string>
  /** `{0}` in `sentence` is the list of fields. `and` stands before the last, and `comma` or ", " before the others. */
  readonly missingFields: { sentence: string; names: Record<Field, string>; and: string; comma?: string }
  /** `{0}` is the amounts. */
  readonly move: Record<'forward' | 'back', string>
}

/**
 * `Messages`, written as text where that will do: `conflict: '{0} and {1} do not go together.'`. The numbers stand
 * for the message's arguments. `date`, `outOfRange`, `tooFew` and `weekdayMismatch` need nouns, and stay functions.
 *
 * @category Writing a language
 */
export type Sentences = {
  readonly [Key in keyof Messages]:
    | Exclude<Messages[Key], undefined>
    | (Key extends keyof Tables
        ? Readonly<Tables[Key]>
        : Key extends 'date' | 'outOfRange' | 'tooFew' | 'weekdayMismatch'
          ? never
          : string)
}

/**
 * What the option `messages` takes: some of the messages, each as a function or as text.
 *
 * @category Writing a language
 */
export type Rewording = { readonly [Key in keyof Messages]?: Messages[Key] | Extract<Sentences[Key], string> }

/** A sentence with its arguments in place. One that comes in ASCII quotes gets the language's own. */
export const filled = (sentence: string, values: readonly unknown[], { quote, example }: Messages): string =>
  sentence.replace(/\{(\d|example)\}/g, (_, key: string) =>
    key === 'example'
      ? (example?.(values.includes(true)) ?? '')
      : String(values[Number(key)]).replace(/^(["'])(.*)\1$/, (all, _, text: string) => quote?.(text) ?? all),
  )

/**
 * Makes a language's `Messages` from its sentences.
 *
 * @category Writing a language
 * @example
 * ```ts
 * import { englishMessages } from 'datelect'
 * import { messagesOf } from 'datelect/phrases'
 *
 * const messages = messagesOf({ ...englishMessages, quote: '‘{0}’', typo: 'Bedoelt u {1}?' })
 *
 * messages.typo('"morgn"', '"morgen"') // => 'Bedoelt u ‘morgen’?'
 * ```
 */
export function messagesOf(sentences: Sentences): Messages {
  const fill = (sentence: string, ...values: unknown[]) => filled(sentence, values, messages)
  const fromTable: { [Key in keyof Tables]: (table: Tables[Key]) => Messages[Key] } = {
    example: (table) => (isRange) => (isRange ? table.range : table.date),
    range: (table) => (start, end) => fill(start ? (end ? table.both : table.from) : table.upTo, start, end),
    // A missing date and a missing time both mean that a zone stands alone, so they share a sentence.
    needs: (table) => (need, part) => fill(table[need === 'date' ? 'time' : need], part),
    outOfBounds:
      (table) =>
      ({ side, isPeriod, bound }) =>
        fill(table[isPeriod ? (side === 'min' ? 'start' : 'end') : side], messages.date(bound)),
    missingFields: (table) => (fields) => {
      const joint = (place: number) =>
        place === 0 ? '' : place < fields.length - 1 ? (table.comma ?? ', ') : table.and
      return fill(table.sentence, fields.map((field, place) => joint(place) + table.names[field]).join(''))
    },
    move: (table) => (direction, amounts) => fill(direction < 0 ? table.back : table.forward, amounts),
  }
  function messageOf(key: string, given: unknown): unknown {
    if (typeof given === 'object') return fromTable[key as keyof Tables](given as never)
    if (typeof given !== 'string') return given
    // `fill` calls this message for any argument in quotes, so using `fill` here could recurse for ever.
    if (key === 'quote') return (text: string) => given.replace('{0}', () => text)
    return (...values: unknown[]) => fill(given, ...values)
  }
  const entries = Object.entries(sentences).map(([key, given]) => [key, messageOf(key, given)])
  const messages = Object.fromEntries(entries) as Messages
  return messages
}

/** The value of an error's `expected` for each cause that joining can report. Programs may match on these. */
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

/** An error with the cause that chooses its sentence. The caller of `parse` gets it without the cause. */
export interface Lacking extends UnexpectedInput {
  readonly cause?: keyof typeof EXPECTED
}

/** The error for a part of the text that is not what had to stand there. `found` is filled in once joining ends. */
export const lacking = (cause: keyof typeof EXPECTED, span: Span): Lacking => ({
  _tag: 'UnexpectedInput',
  cause,
  message: `Expected ${EXPECTED[cause]}.`,
  span,
  found: '',
  expected: [EXPECTED[cause]],
})
