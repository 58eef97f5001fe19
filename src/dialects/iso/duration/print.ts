import type { IsoDurationExpression } from './expression.js'

/** The fields as they were written. With none above zero, one minus sign stands in front. */
export function printDuration(duration: IsoDurationExpression): string {
  const { years, months, weeks, days, hours, minutes, seconds, nanoseconds } = duration
  const fields = [years, months, weeks, days, hours, minutes, seconds, nanoseconds]
  if (fields.every((field) => field === 0)) return 'P0D'
  const hasOneMinus = fields.every((field) => field <= 0)
  const part = (whole: number, letter: string, billionths = 0): string => {
    if (whole === 0 && billionths === 0) return ''
    const sign = !hasOneMinus && whole + billionths < 0 ? '-' : ''
    const decimals = `.${String(Math.abs(billionths)).padStart(9, '0')}`.replace(/\.?0+$/, '')
    return `${sign}${Math.abs(whole)}${decimals}${letter}`
  }
  const date = part(years, 'Y') + part(months, 'M') + part(weeks, 'W') + part(days, 'D')
  const time = part(hours, 'H') + part(minutes, 'M') + part(seconds, 'S', nanoseconds)
  return `${hasOneMinus ? '-' : ''}P${date}${time && `T${time}`}`
}
