/** The options that every language has. */
import { oneOf, type PlainDate } from '../core/index.js'
import type { OptionChecks } from '../core/options.js'
import type { DayName } from './expression.js'
import type { Rewording } from './messages.js'
import type { Names } from './naming.js'
import { DAYS } from './periods.js'

/**
 * What `with` takes, for a language's two dialects.
 *
 * @category Languages
 */
export interface LanguageOptions {
  /** Which "friday", "May 3" or "9am" is meant: the next to come (the default), the latest past one, or the nearer of those. */
  readonly prefer?: 'future' | 'past' | 'nearest' | undefined
  /** How to read "03/04/05". When absent: the language's order, or month first where possible, with a warning. */
  readonly dateOrder?: 'MDY' | 'DMY' | 'YMD' | undefined
  /** The language's when absent, which is Monday in English. Sunday is also 0 or 7. */
  readonly weekStart?: DayName | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | undefined
  /** The month, from 1 to 12, that starts a fiscal year. That year is named for the one in which it ends. */
  readonly fiscalYearStart?: number | undefined
  /** The days of the week that are no working days. Saturday and Sunday when absent. */
  readonly weekend?: readonly DayName[] | undefined
  /** Further days that are no working days, such as public holidays. */
  readonly isDayOff?: ((date: PlainDate) => boolean) | undefined
  /** Names to read besides the language's words. `naming` sets this. They add to those set before. */
  readonly names?: Names | undefined
  /** Sentences to use in place of the language's own. They add to those set before. */
  readonly messages?: Rewording | undefined
}

const isFunction = (value: unknown): boolean => typeof value === 'function'

const isRecord = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]'

const merge = (earlier: unknown, later: unknown): object => ({ ...(earlier as object), ...(later as object) })

export const optionChecks = (): OptionChecks<LanguageOptions> => ({
  prefer: oneOf('future', 'past', 'nearest'),
  dateOrder: oneOf('MDY', 'DMY', 'YMD'),
  weekStart: {
    ...oneOf(...DAYS, 0, 1, 2, 3, 4, 5, 6, 7),
    expected: 'a day such as monday, or a number from 0 to 7',
  },
  fiscalYearStart: { ...oneOf(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12), expected: 'a month from 1 to 12' },
  weekend: {
    expected: 'a list of days such as saturday, which leaves a working day',
    accepts: (days) =>
      Array.isArray(days) && days.every(oneOf(...DAYS).accepts) && new Set(days).size < DAYS.length,
  },
  isDayOff: { expected: 'a function of a PlainDate', accepts: isFunction },
  names: { expected: 'an object with a definition for each name', accepts: isRecord, merge },
  messages: {
    expected: 'an object with a text or a function for each message',
    accepts: (messages) =>
      isRecord(messages) &&
      Object.values(messages).every((each) => typeof each === 'string' || isFunction(each)),
    merge,
  },
})
