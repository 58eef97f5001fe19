/** The table of words that a language fills in to have repeats. */
import type { DayName, DayPart } from '../expression.js'
import type { Spellings } from '../grammar/words.js'
import type { Cycle, Every, Weekday } from './expression.js'

type Some<Key extends string> = Readonly<Partial<Record<Key, Spellings>>>

/**
 * The words of repeats, besides those of the language's vocabulary. A rule whose words are absent never matches.
 * Texts are written with the first spelling of each.
 */
export interface RepeatWords {
  /** Before a period, a length or days: "every", "tous les", "alle". */
  readonly every: Spellings
  /** Before a period or days, for every second one: "every other", "om de". */
  readonly everyOther?: Spellings
  /** The "un" and "sur" of "un lundi sur deux". */
  readonly one?: Spellings
  readonly outOf?: Spellings
  /** After a period or days, for every second one: "alternos", "sí y otra no". `one` may stand before those. */
  readonly otherAfter?: Spellings
  /** Once in each period: "daily". */
  readonly adverbs: Some<Cycle>
  /** Other words for how often: `['fortnightly', { count: 2, period: 'week' }]`. */
  readonly steps?: readonly (readonly [Spellings, Omit<Every, '_tag' | 'span'>])[]
  /** After a number: "times". */
  readonly times: Spellings
  /** A number of times in one word: `{ 1: 'once', 2: 'twice' }`. */
  readonly counts?: Readonly<Record<number, Spellings>>
  /** Between a number of times and a period: twice "a" week. */
  readonly per?: Spellings

  /** More names of days than the vocabulary has. */
  readonly days?: Some<Weekday>
  /** Names of days that repeat by themselves, as the vocabulary's plurals do: "montags". */
  readonly pluralDays?: Some<Weekday>
  /** The same for parts of the day: "mornings". */
  readonly pluralParts?: Some<DayPart>
  /** It makes the days or the part of the day after it repeat: "los" martes, "por las" tardes. */
  readonly pluralArticle?: Spellings
  /** Letters that are days only in a range or between slashes: "M-F", "t/th". */
  readonly dayLetters?: Some<DayName>
  /** Words for several days: `['mwf', ['monday', 'wednesday', 'friday']]`. */
  readonly dayGroups?: readonly (readonly [Spellings, readonly Weekday[]])[]
  /** After an ordinal, to count from the end: "from the end". */
  readonly fromEnd?: Spellings
  readonly edges?: Some<'start' | 'middle' | 'end'>
  /** Before days of the week that narrow days of the month: the 13th "if it is a" Friday. */
  readonly condition?: Spellings
  /** Between a day of the month and the days that count from it. `after` and `before` also give a start and an end. */
  readonly after?: Spellings
  readonly before?: Spellings
  readonly onOrAfter?: Spellings
  readonly onOrBefore?: Spellings

  /** Before days. */
  readonly on?: Spellings
  /** Before months, weeks and parts of the day. */
  readonly in?: Spellings
  /** Before the period that holds the days, with any article: "du" mois. */
  readonly of?: Spellings
  /** Before times. */
  readonly at?: Spellings
  /** Before minutes of the hour: "at minute". */
  readonly atMinute?: Spellings
  /** Between an hour and its minutes, where that word also joins lists: a las 8 "y" 20. */
  readonly andMinutes?: Spellings
  /** Between the items of a list. */
  readonly and: Spellings
  /** Before and between the ends of a range of days or times: "du" lundi "au" vendredi. */
  readonly from?: Spellings
  readonly to: Spellings

  readonly starting?: Spellings
  readonly until?: Spellings
  /** Before a length from the first occurrence: "for" 6 weeks. */
  readonly for?: Spellings
  /** Before a length from now: "for the next" 6 weeks. */
  readonly forNext?: Spellings
  /** Before the length of each occurrence: "lasting" 2 days. */
  readonly lasting?: Spellings
  /** Before a period that holds all occurrences: "during" next week. */
  readonly during?: Spellings
  /** Other words than "this", "next", a month and a year that start such a period: "the rest". */
  readonly opensPeriod?: Spellings
  readonly except?: Spellings
  /** Before dates with their times, of which only that occurrence is left out: "except the one on". */
  readonly exceptAt?: Spellings
  readonly also?: Spellings
  /** Words that change nothing: "forever". */
  readonly fillers?: Spellings

  /** Events that no rule gives, which get their own message: "full moon". */
  readonly notInCalendar?: Spellings
  /** "holidays", which get their own message too. */
  readonly holidays?: Spellings
  /** Where "weekly" is an adjective too, `find` passes over it before any word but these: "the weekly report". */
  readonly afterAdverb?: Spellings
}
