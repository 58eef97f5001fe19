/** Periods, amounts and digits, written in a vocabulary's usual spellings. */
import { pad } from '../../time/format.js'
import type { Amount, CalendarDate, Clock, Period } from '../expression.js'
import { MONTHS } from '../periods.js'
import type { Vocabulary } from './vocabulary.js'
import { spellingsIn, type Spellings } from './words.js'

/**
 * The parts of a `Wording` that need only a vocabulary.
 *
 * @category Writing a language
 */
export interface Writer {
  /** In the plural, unless `count` is 1. */
  readonly noun: (period: Period, count?: number) => string
  /** January is 1. */
  readonly month: (month: number) => string
  /** "2 Wochen 1,5 Tage" */
  readonly amounts: (amounts: readonly Amount[]) => string
  /** Four digits, or "'24" where the century was not written. */
  readonly year: (date: CalendarDate) => string | null
  /** What follows the hour: ":05:30.5", or nothing. */
  readonly minutes: (time: Pick<Clock, 'minute' | 'second' | 'nanosecond'>) => string
}

/** Below this, JavaScript writes a number with an exponent. */
const SMALLEST_PLAIN_NUMBER = 1e-6

/**
 * Writes with the first spelling of each of a vocabulary's words.
 *
 * @category Writing a language
 */
export function writerOf(vocabulary: Vocabulary): Writer {
  const {
    months,
    days,
    dayParts,
    weekend = '',
    units,
    shortUnits,
    plurals,
    few,
    decimalMark = ',',
  } = vocabulary
  function noun(period: Period, count = 1): string {
    const singulars: Partial<Record<Period, Spellings>> = {
      ...shortUnits,
      ...months,
      ...days,
      ...dayParts,
      weekend,
      ...units,
    }
    return spellingsIn((count !== 1 && plurals?.[period]) || singulars[period])[0] ?? period
  }
  const number = (count: number): string =>
    (count > 0 && count < SMALLEST_PLAIN_NUMBER ? count.toFixed(30) : String(count)).replace('.', decimalMark)
  return {
    noun,
    month: (month) => noun(MONTHS[month - 1] ?? 'january'),
    amounts: (amounts) =>
      amounts
        .map(
          ({ count, period, vague }) =>
            `${(vague && spellingsIn(few)[0]) || number(count)} ${noun(period, count)}`,
        )
        .join(' '),
    year: ({ year, assumedCentury }) =>
      year === null ? null : assumedCentury ? `'${pad(year % 100)}` : pad(year, 4),
    minutes: ({ minute, second, nanosecond }) =>
      [minute, second].map((field) => (field === null ? '' : `:${pad(field)}`)).join('') +
      (nanosecond === 0 ? '' : `.${pad(nanosecond, 9)}`.replace(/0+$/, '')),
  }
}
