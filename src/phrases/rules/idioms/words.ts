/** The words that the idioms need of a language. */
import type { DayName, DayPart, Edge, Period, Unit } from '../../expression.js'
import type { Offset } from '../../grammar/vocabulary.js'
import type { Spellings } from '../../grammar/words.js'
import type { LinkRole } from '../../pieces.js'

type Some<Key extends string> = Readonly<Partial<Record<Key, Spellings>>>

/**
 * So many periods from the present one. The `nearest` Monday is the first to come, and the `latest` the last that was.
 *
 * @category Writing a language
 */
export type Pointer = Offset | 'nearest' | 'latest'

/**
 * A language's words for `idiomRules`. A rule whose words are absent never matches.
 *
 * @category Writing a language
 */
export interface Idioms {
  /** Before amounts: "dans", "il y a", "sous", "environ", "pendant", "depuis", "il y a plus de", "il y a moins de".
   * `moreThan` and `lessThan` need a word for "ago" after the amounts: "più di" 3 giorni "fa". */
  readonly beforeAmounts: Some<
    'in' | 'ago' | 'within' | 'about' | 'for' | 'since' | 'olderThan' | 'newerThan' | 'moreThan' | 'lessThan'
  >
  /** Those of them that stand before times too. After one, "2 h" is a length and "18 h" a time: "d'ici". */
  readonly beforeTimes?: Spellings
  /** After amounts: "plus tard", "plus tôt", "durant", and "à partir de", which a date follows. */
  readonly afterAmounts: Some<'later' | 'earlier' | 'long' | 'starting'>
  /** Between amounts or a period, and the date that they count from: "après", "avant". */
  readonly sides: Some<'after' | 'before'>
  /** What goes with several periods: "derniers", "prochains", "complets". */
  readonly runs: Some<'last' | 'next' | 'full'>
  /** Pointers before a period, besides the vocabulary's: "übernächste". */
  readonly pointersBefore: Some<Pointer>
  /** Pointers after a period: "prochain". */
  readonly pointersAfter?: Some<Pointer>
  /** Words for a whole period beside the present one, or beside the date after them: `['veille', -1, 'day']`. */
  readonly nearPeriods: readonly (readonly [spellings: Spellings, offset: number, period: Period])[]
  /**
   * The halves of words that are written as one. A day's name or one of `nearDays` comes before one of `dayParts`, as
   * in "vrijdagavond". One of `units` comes before one of `edges`, as in "Monatsende".
   */
  readonly compounds?: {
    readonly nearDays?: Some<Offset>
    readonly dayParts?: Some<DayPart | 'noon'>
    readonly units?: Some<Unit>
    readonly edges?: Some<Edge['edge']>
  }
  /** Beside a day near today: "à la même heure". */
  readonly thisTime: Spellings
  /** Short names of days that are also words: "mer". In a sentence they count only before a date or a time. */
  readonly shortDays?: Some<DayName>
  /** After a day, by the weeks that they add: `{ 1: 'en huit' }`. */
  readonly weeksOn?: Readonly<Record<number, Spellings>>
  /** A small number after a day's name is its date and no hour, as in "lundi 5". */
  readonly hasDateAfterDay?: true
  /** Before a period: "le reste". */
  readonly rest: Spellings
  /** Before a period, for the part of it that has passed: "depuis le début". */
  readonly soFar: Spellings
  /** "début", "mi", "fin" */
  readonly edges: Some<Edge['edge']>
  /** The vague words for a third of a period: "a finales". */
  readonly thirds: Some<Edge['edge']>
  /** They say what kind of thing follows: "le mois de" mai, "el día" 5, "l'an" 800, "les années" 90. */
  readonly labels: Some<'day' | 'month' | 'year' | 'decade'>
  /** After "first" or "second", half of a month: "quinzaine". */
  readonly halfMonth?: Spellings
  /** Words of the language that are a zone only in capitals: "est". They are given in lower case. */
  readonly notZones?: Spellings
  /** The names of fiscal periods: "exercice". */
  readonly fiscal: Some<'year' | 'quarter' | 'half'>
  /** Little words that hold an article, by the role of the rest: "du", "au". With `of`, only the article counts. */
  readonly contractions: Some<LinkRole | 'of'>
  /** Before a part of the day: "du" matin, "por la" tarde. */
  readonly inDayPart: Spellings
  /** Before a time it means "to" if another time came first, and else "at": "à". */
  readonly atOrTo?: Spellings
  /** By the minutes that they add to the hour after them: `{ '-30': 'halb' }`. */
  readonly beforeHour?: Readonly<Record<number, Spellings>>
  /** By the minutes that they add to the hour before them: `{ 15: 'et quart' }`. */
  readonly afterHour?: Readonly<Record<number, Spellings>>
  /** `past` and `to` stand between minutes and their hour, as `toThe` does with the hour's article: "para las". `and` and
   * `less` stand between an hour and its minutes: "y", "moins". */
  readonly minutes: Some<'past' | 'to' | 'toThe' | 'and' | 'less'>
  /** The article of an hour with the word before it, by that word's role: "a las", "dalle". `to` is "at" unless a time came first. */
  readonly hourArticles?: Some<LinkRole | 'at'>
  /** The hour after such an article, where the word is otherwise an article itself: "una". */
  readonly oneOclock?: Spellings
  /** Before such an article: "de madrugada". */
  readonly smallHours?: Spellings
  /** It makes a repeat of a day's name that has no plural of its own: "los" martes. */
  readonly pluralArticle?: Spellings
  /** A short name of a day that is a month's too: "mar". It is the month beside a day or a year, and the day before a date or a time. */
  readonly dayOrMonth?: Some<DayName>
}
