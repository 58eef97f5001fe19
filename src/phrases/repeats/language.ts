/** What a language gives to have repeats: words, sentences, and how it writes them. */
import type { Rules } from '../grammar/pattern.js'
import type { LanguageOptions } from '../options.js'
import type { RepeatPiece, RepeatTokens } from './grammar/tokens.js'
import type { RepeatWording } from './print.js'
import type { RepeatWords } from './words.js'

/** What a recurrence says, besides what the language's dates do. `{0}` is the part of the text at fault, in quotes. */
export interface RepeatMessages {
  /** The text is blank. */
  readonly howOften: string
  /** The text is a single date. */
  readonly noRepeat: string
  readonly notInRepeat: string
  /** The text stops early. */
  readonly unfinishedRepeat: string
  /** "every monday and the 1st". `{1}` is the second part. */
  readonly clash: string
  /** "twice a week" */
  readonly whichDays: string
  /** "twice a day" */
  readonly whichTimes: string
  /** "every feb 30" */
  readonly noSuchDay: string
  /** No rule can say this part. It also serves for each of the optional refusals below. */
  readonly noRule: string
  readonly never: string
  readonly ended: string

  /** "every 31st". `{0}` is the day, and `{1}` the months that lack it. */
  readonly skipsMonths: string
  /** "daily except 25 December". `{0}` is the date with its year. */
  readonly leftOutOnce: string
  /** "mondays except tomorrow", where that is no Monday. */
  readonly notAnOccurrence: string
  /** "every easter". `{0}` is how many dates are listed. */
  readonly listed: string
  /** This part may be meant in another way than it is read. It serves for the optional warnings below. */
  readonly unsure: string

  readonly notInCalendar?: string
  readonly whichHolidays?: string
  readonly noPeriod?: string
  readonly badInterval?: string
  readonly workdays?: string
  readonly nthWeekend?: string
  readonly otherMonth?: string
  readonly pastMidnight?: string
  readonly needsHours?: string
  readonly halfOfHours?: string
  readonly cannotLeaveOut?: string
  readonly cannotAdd?: string
  readonly tooMany?: string
  readonly tooManyTimes?: string

  readonly everySuchDay?: string
  readonly countsWorkdays?: string
  readonly midnight?: string
  readonly noLength?: string
  readonly daysOff?: string
  /** In place of `skipsMonths`, for 29 February. */
  readonly skipsYears?: string
  /** A step of an explanation. `{0}` is the description, which stands alone if this is absent. */
  readonly repeat?: string
}

/**
 * A language's repeats.
 *
 * @category Writing a language
 */
export interface Repeats {
  readonly words: RepeatWords
  readonly messages: RepeatMessages
  /** Where texts are not to be written as each clause's first word and then its value. */
  readonly wording?: Partial<RepeatWording>
  /** What `complete` offers, with commas between: "every {day}, every {count} weeks". `additions` may follow a whole text. */
  readonly everyday?: { readonly phrases: string; readonly additions?: string }
  /** Rules besides the shared ones. One with a shared rule's name replaces it, and `null` drops it. */
  readonly rules?: (tokens: RepeatTokens) => Rules<RepeatPiece>
}

/**
 * What `with` takes, for a language's recurrence dialect.
 *
 * @category Languages
 */
export interface RepeatOptions extends LanguageOptions {
  /** Sentences to use in place of the language's own. They add to those set before. */
  readonly messages?:
    | (LanguageOptions['messages'] & {
        readonly [Key in keyof RepeatMessages]?: string | ((...values: string[]) => string)
      })
    | undefined
}
