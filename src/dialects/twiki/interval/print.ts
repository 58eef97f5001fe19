import { printDateTime } from '../../../core/describe.js'
import { formatFraction } from '../../../time/format.js'
import type { TwikiDate, TwikiDuration, TwikiDurationPart, TwikiIntervalExpression } from './expression.js'

const UNIT_LETTERS = { year: 'y', month: 'm', week: 'w', day: 'd', hour: 'h', minute: 'M', second: 'S' }

const printDate = (date: TwikiDate): string =>
  date._tag === 'DateTime' ? printDateTime(date) : `$${date._tag.toLowerCase()}`

const printPart = ({ amount, billionths = 0, unit }: TwikiDurationPart): string =>
  `${amount}${formatFraction(billionths)}${UNIT_LETTERS[unit]}`

const printDuration = ({ parts }: TwikiDuration): string => `P${parts.map(printPart).join('')}`

export function print(expression: TwikiIntervalExpression): string {
  switch (expression._tag) {
    case 'TwikiDate':
      return printDate(expression.date)
    case 'TwikiDates':
      return `${printDate(expression.start)}/${printDate(expression.end)}`
    case 'TwikiFrom':
      return `${printDate(expression.start)}/${printDuration(expression.duration)}`
    case 'TwikiUntil':
      return `${printDuration(expression.duration)}/${printDate(expression.end)}`
  }
}
