/** Periods, numbers and dates as English writes them. */
import { kindOf, MONTHS, type Amount, type Clock, type Period } from '../../phrases/index.js'

export const pad = (value: number): string => String(value).padStart(2, '0')

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1)

export function printPeriod(period: Period, count = 1): string {
  const kind = kindOf(period)
  const name =
    kind === 'dayName' || kind === 'monthName'
      ? capitalized(period)
      : period === 'half'
        ? 'half-year'
        : kind === 'workday'
          ? 'working day'
          : period
  return count === 1 ? name : period === 'century' ? 'centuries' : `${name}s`
}

/** Below this, JavaScript writes a number with an exponent. */
const SMALLEST_PLAIN_NUMBER = 1e-6

const printCount = (count: number): string =>
  count > 0 && count < SMALLEST_PLAIN_NUMBER ? count.toFixed(30) : String(count)

export const printAmounts = (amounts: readonly Amount[]): string =>
  amounts
    .map(({ count, period, vague }) => `${vague ? 'a few' : printCount(count)} ${printPeriod(period, count)}`)
    .join(' ')

export const printOrdinal = (number: number): string =>
  `${number}${(Math.floor(number / 10) % 10 !== 1 && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th'}`

/** "5 June 2024", with the fields that it has. */
export const printDate = (day: number | null, month: number, year: string | null): string =>
  [day, capitalized(MONTHS[month - 1] ?? ''), year].filter((field) => field !== null).join(' ')

export function printClock({
  hour,
  minute,
  second,
  nanosecond,
  assumedHalf,
}: Omit<Clock, '_tag' | 'span' | 'zone'>): string {
  const fields = [minute, second].map((field) => (field === null ? '' : `:${pad(field)}`)).join('')
  const fraction = nanosecond === 0 ? '' : `.${String(nanosecond).padStart(9, '0')}`.replace(/0+$/, '')
  if (hour === 12 && !fields && !assumedHalf) return 'noon'
  if (hour === 24) return fields ? `24${fields}` : 'midnight'
  // Bare, "6:45" would be read as in the evening, though "a quarter to seven" is in the morning.
  if (assumedHalf && hour === 6 && minute) return `${60 - minute} minutes to 7`
  const half = assumedHalf ? '' : hour < 12 ? 'am' : 'pm'
  return `${hour % 12 || 12}${fields}${fraction}${half}`
}
