/** What the flags and width of a directive do to its digits or letters. */
import { pad } from '../../time/format.js'

export interface Modifiers {
  /** "0", "_" for spaces, "-" for none, or "+" for zeros and a sign on long years. */
  readonly padding?: string | undefined
  readonly width?: number | undefined
}

/** Zeros go after the sign, and spaces before it. The width counts the sign. */
export function padNumber(sign: string, digits: string, width: number, padding = '0'): string {
  if (padding === '-') return sign + digits
  return padding === '_' ? (sign + digits).padStart(width) : sign + digits.padStart(width - sign.length, '0')
}

export const padText = (text: string, { padding = '_', width = 0 }: Modifiers): string =>
  padNumber('', text, width, padding)

/** `usualWidth` is the number of digits beyond which "+" adds its sign. */
export function padYear(
  year: number,
  usualWidth: number,
  { padding, width = usualWidth }: Modifiers,
): string {
  const digits = String(Math.abs(year))
  const isLong = Math.max(width, digits.length) > usualWidth
  // The century of the years -99 to -1 is minus zero.
  const sign = year < 0 || Object.is(year, -0) ? '-' : padding === '+' && isLong ? '+' : ''
  return padNumber(sign, digits, width, padding)
}

/** The width is the number of digits, and padding replaces the zeros at the end. */
export function padFraction(nanosecond: number, { padding, width = 9 }: Modifiers): string {
  const digits = pad(nanosecond, 9).slice(0, width).padEnd(width, '0')
  if (padding !== '_' && padding !== '-') return digits
  const trimmed = digits.replace(/(?<=.)0+$/, '')
  return padding === '_' ? trimmed.padEnd(width) : trimmed
}

/** No colon gives +0530, one +05:30, two +05:30:00, and three as few fields as are needed. */
export function padOffset(offsetSeconds: number, colons: number, { padding, width }: Modifiers): string {
  const size = Math.abs(offsetSeconds)
  const [hours, minutes, seconds] = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60]
  const sign = offsetSeconds < 0 ? '-' : '+'
  if (colons === 0) return padNumber(sign, String(hours * 100 + minutes), width ?? 5, padding)
  const count = colons < 3 ? colons : seconds > 0 ? 2 : Math.sign(minutes)
  const rest = `:${pad(minutes)}:${pad(seconds)}`.slice(0, 3 * count)
  return padNumber(sign, `${hours}${rest}`, width ?? 3 + rest.length, padding)
}
