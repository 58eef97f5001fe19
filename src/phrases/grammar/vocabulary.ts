/** The words that the shared rules need of a language. */
import type { Parser, Silent } from '../../combinators/index.js'
import type { PlainDate } from '../../core/index.js'
import type { Amount, DayName, DayPart, MonthName, Period, Unit } from '../expression.js'
import type { AnyLinkRole, LeadRole } from '../pieces.js'
import type { Year } from '../terms.js'
import { spellingsIn, type Spellings } from './words.js'

type Table<Key extends string> = Readonly<Record<Key, Spellings>>

type Some<Key extends string> = Partial<Table<Key>>

/**
 * A number of periods before or after the present one.
 *
 * @category Writing a language
 */
export type Offset = `${-4 | -3 | -2 | -1 | 0 | 1 | 2 | 3 | 4}`

/**
 * A language's words. A shared rule whose words are absent never matches.
 *
 * @category Writing a language
 */
export interface Vocabulary {
  readonly months: Table<MonthName>
  readonly days: Table<DayName>
  readonly dayParts?: Some<DayPart>
  readonly weekend?: Spellings
  /** What can be this, next or last: "week". */
  readonly units: Some<Unit | 'workday'>
  /** What else can follow a number: "weeks", and "fridays" where days' names can be counted. */
  readonly plurals?: Some<Period>
  /** Units that make sense only after a number: the "w" of "2w". */
  readonly shortUnits?: Some<Unit>
  readonly now?: Spellings
  /** By their distance from today: tomorrow is 1. */
  readonly nearDays: Some<Offset>
  /**
   * Days that have one date wherever their name is used, by their rule: '12-25', 'easter+0', 'easter-2', or
   * '11-27 sunday' for the first Sunday from 27 November on.
   */
  readonly namedDays?: Readonly<Record<string, Spellings>>
  /** Named days that no such rule gives. Only this language can resolve them. */
  readonly computedDays?: Readonly<Record<Spellings, (year: number) => PlainDate | undefined>>
  /** Holidays whose date depends on the country, so that they need `naming`: "thanksgiving". */
  readonly countryDays?: Spellings
  /** Words such as "all day". They mean today when alone, and add nothing beside a day. */
  readonly allDay?: Spellings
  /** The length of a stay. `one` is the whole amount, as in "one night", and `many` follows a number: "nights". */
  readonly nights?: Some<'one' | 'many'>
  /** They stand before a period: "next week". */
  readonly pointers?: Some<'next' | 'last' | 'this'>
  /** The "last" of "last Friday of May". */
  readonly final?: Spellings
  /** Places from the end that have a word of their own, by their place: `{ 2: 'penultimate' }`. */
  readonly finals?: Readonly<Record<number, Spellings>>
  /** Other places counted from the end, as negative numbers: "second to last" is -2. */
  readonly fromEnd?: (tokens: WordTokens) => Parser<number>
  /** The "half" of "first half of 2024". */
  readonly half?: Spellings
  /** Other words than the pointers that can start a wider period: "first day of the coming month". */
  readonly beforePeriod?: Spellings
  /** Words that give amounts their direction, so that a dash before the amounts is no minus: "ago". */
  readonly afterAmounts?: Spellings
  /** Times with a name, by their hour: noon is 12, and the midnight that ends a day is 24. */
  readonly hours?: Readonly<Record<number, Spellings>>
  readonly meridians?: Some<'am' | 'pm'>
  /** Makes a time of the number before it: "o'clock". */
  readonly oclock?: Spellings
  /** The "oh" of "five oh five". */
  readonly zero?: Spellings
  /** Follows a time and changes nothing: "sharp". */
  readonly hedges?: Spellings
  /** Hours in digits from this one on mean what they say. Earlier ones may be in either half of the day. 13 if absent. */
  readonly plainHoursFrom?: number
  /** The same for an hour with its minutes in digits. `plainHoursFrom` if absent. */
  readonly plainTimesFrom?: number
  /** They stand before their number: "Q3", "week 31". */
  readonly numbered?: Some<'quarter' | 'half' | 'week'>
  /** What makes an ordinal of digits: "th". */
  readonly ordinalEndings?: Spellings
  readonly spelledNumber?: () => Parser<number>
  readonly spelledOrdinal?: () => Parser<number>
  /** Years that are said in a way of their own: "nineteen eighty-four". */
  readonly spelledYear?: () => Parser<number>
  /** "a few" and "several", which count 3 with a warning. */
  readonly few?: Spellings
  /** "," if absent. */
  readonly decimalMark?: '.' | ','
  /** Amounts that are more than a number and a unit: "half an hour". They are tried first. */
  readonly amounts?: (tokens: WordTokens, periods: Parser<Period>) => readonly Parser<Amount>[]
  /**
   * The little words before a piece, such as "at". A word that is also in `links` is read as a lead where that makes
   * sense.
   */
  readonly leads?: Some<LeadRole>
  /**
   * The words of ranges. `and` also joins amounts. `upTo` is a "to" that leaves out the end, as Dutch "tot" does.
   * `excluding` and `including` follow a range: "last 7 days excluding today". At the end, `inclusive` takes in
   * the last day: "until Friday inclusive".
   */
  readonly links?: Some<AnyLinkRole>
  /** What goes with a number of periods: the "last" 7 days, the "next" 7 days, the last 3 "full" months. */
  readonly runs?: Some<'last' | 'next' | 'full'>
  /** What gives amounts a direction: `in` and `ago` stand before them, and `later` and `earlier` after them. */
  readonly directions?: Some<'in' | 'ago' | 'later' | 'earlier'>
  /** The names of fiscal periods. */
  readonly fiscal?: Some<'year' | 'quarter' | 'half'>
  /** Words for the part of the present period that has passed: "YTD". */
  readonly toDate?: Some<Unit | 'fiscalYear' | 'fiscalQuarter'>
  /** Names of zones besides the usual abbreviations, by an abbreviation or IANA name: `{ CET: 'MEZ' }`. */
  readonly zones?: Readonly<Record<string, Spellings>>
  /** May follow the name of a zone: "time". */
  readonly zoneNoun?: Spellings
  /** Words that speak of a repeat, which get their own message: "every". */
  readonly repeats?: Spellings
  /** Marks that may stand between pieces, besides white space and commas. */
  readonly separators?: string
}

/** The usual spelling of a group, which is its first. */
export const usualIn = (group: Spellings | undefined): string => spellingsIn(group)[0] ?? ''

/**
 * A language's words and numbers.
 *
 * @category Writing a language
 */
export interface WordTokens {
  readonly vocabulary: Vocabulary
  /** Any white space and hyphens, or none. */
  readonly hyphen: Silent
  /** Fails before more of a number, a word, or the rest of a date or time. */
  readonly numberEnd: Silent
  /** Fails where a number starts a time or an amount, and so is no day or year. */
  readonly notTime: Silent
  readonly oneOrTwoDigits: Parser<number>
  readonly twoDigits: Parser<number>
  readonly fourDigits: Parser<number>
  /** Two digits below 60. */
  readonly sixtieths: Parser<number>
  /** One or two digits that stand by themselves. */
  readonly small: Parser<number>
  readonly spelled: Parser<number>
  /** A whole number above 0, in digits or words. */
  readonly count: Parser<number>
  /** In digits or words. */
  readonly ordinal: Parser<number>
  /** January is 1. */
  readonly month: Parser<number>
  readonly dayName: Parser<DayName>
  readonly dayPart: Parser<DayPart>
  readonly weekend: Parser<'weekend'>
  /** In the singular. */
  readonly unit: Parser<Unit | 'workday'>
  /** In the singular or the plural. */
  readonly units: Parser<Period>
  /** What an amount can count: those, and the short units. */
  readonly counted: Parser<Period>
  /** What a shift can count, which includes "2 fridays". */
  readonly stepped: Parser<Period>
  /** A number of nights, as so many days. */
  readonly nights: Parser<Amount>
  /** What can be the third of a wider period. */
  readonly period: Parser<Period>
  /** What can be this, next or last. */
  readonly periodOrMonth: Parser<Period>
  /** "next" is 1, "this" 0 and "last" -1. */
  readonly pointer: Parser<1 | 0 | -1>
  readonly meridian: Parser<'am' | 'pm'>
  readonly oclock: Silent
  /** An article, if there is one. */
  readonly the: Silent
  /** The word for "of". */
  readonly of: Silent
  /** Two digits that stand by themselves, as a year. */
  readonly shortYear: Parser<Year>
  /** Four digits, "'24", or a year in words. */
  readonly year: Parser<Year>
}
