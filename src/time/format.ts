import type { CivilDate } from './calendar.js'
import { dateOf, secondOfDayOf, type WallTime } from './wall.js'

export const pad = (value: number, width = 2): string => String(value).padStart(width, '0')

/** Four digits, or ISO 8601's sign and six outside 0000 to 9999. */
export const formatYear = (year: number): string =>
  year >= 0 && year <= 9999 ? pad(year, 4) : (year < 0 ? '-' : '+') + pad(Math.abs(year), 6)

/** ".25" for 250,000,000 nanoseconds, and nothing for none. */
export function formatFraction(nanosecond: number): string {
  if (nanosecond === 0) return ''
  let [digits, width] = [nanosecond, 9]
  for (; digits % 10 === 0; width--) digits /= 10
  return `.${pad(digits, width)}`
}

/** "+05:30", with seconds only where the offset has them. */
export function formatOffset(seconds: number): string {
  const size = Math.abs(seconds)
  const hoursAndMinutes = `${pad(Math.floor(size / 3600))}:${pad(Math.floor(size / 60) % 60)}`
  return (seconds < 0 ? '-' : '+') + hoursAndMinutes + (size % 60 === 0 ? '' : `:${pad(size % 60)}`)
}

export const formatCivilDate = ({ year, month, day }: CivilDate): string =>
  `${formatYear(year)}-${pad(month)}-${pad(day)}`

export const formatClock = (hour: number, minute: number, second: number): string =>
  `${pad(hour)}:${pad(minute)}:${pad(second)}`

export const formatDate = (wall: WallTime): string => formatCivilDate(dateOf(wall))

export function formatWall(wall: WallTime): string {
  const seconds = secondOfDayOf(wall)
  return `${formatDate(wall)}T${formatClock(Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60)}`
}
