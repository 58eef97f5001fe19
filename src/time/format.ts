import { dateOf, secondOfDayOf, type WallTime } from './wall.js'

export const pad = (value: number, width = 2): string => String(value).padStart(width, '0')

/** Four digits, or ISO 8601's sign and six outside 0000 to 9999. */
export const formatYear = (year: number): string =>
  year >= 0 && year <= 9999 ? pad(year, 4) : (year < 0 ? '-' : '+') + pad(Math.abs(year), 6)

/** ".25" for 250,000,000 nanoseconds, and nothing for none. */
export const formatFraction = (nanosecond: number): string =>
  nanosecond === 0 ? '' : `.${pad(nanosecond, 9)}`.replace(/0+$/, '')

const formatClock = (seconds: number): string =>
  `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}:${pad(seconds % 60)}`

/** "+05:30", with seconds only where the offset has them. */
export const formatOffset = (seconds: number): string =>
  (seconds < 0 ? '-' : '+') + formatClock(Math.abs(seconds)).replace(/:00$/, '')

export function formatDate(wall: WallTime): string {
  const { year, month, day } = dateOf(wall)
  return `${formatYear(year)}-${pad(month)}-${pad(day)}`
}

export const formatWall = (wall: WallTime): string =>
  `${formatDate(wall)}T${formatClock(secondOfDayOf(wall))}`
