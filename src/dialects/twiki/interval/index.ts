import { defineDialect } from '../../../core/define.js'
import type { Dialect, Field } from '../../../core/dialect.js'
import type { Interval } from '../../../time/interval.js'
import { printDateTime } from '../../../core/describe.js'
import { formatFraction } from '../../../time/format.js'
import { fieldsDownTo, fieldsOfDateTime } from '../../../combinators/vocabulary/items.js'
import type { TwikiDate, TwikiDuration, TwikiDurationPart, TwikiIntervalExpression } from './expression.js'
import { grammar, prose } from './grammar.js'
import { reduce } from './reduce.js'

const fieldsOfDate = (date: TwikiDate): Field[] =>
  date._tag === 'DateTime' ? fieldsOfDateTime(date) : fieldsDownTo(date._tag === 'Now' ? 'second' : 'day')

/** What every date of the interval settles. */
export function settles(expression: TwikiIntervalExpression): Field[] {
  switch (expression._tag) {
    case 'TwikiDate':
      return fieldsOfDate(expression.date)
    case 'TwikiFrom':
      return fieldsOfDate(expression.start)
    case 'TwikiUntil':
      return fieldsOfDate(expression.end)
    case 'TwikiDates':
      return fieldsOfDate(expression.start).filter((field) => fieldsOfDate(expression.end).includes(field))
  }
}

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

/**
 * TWiki's and Foswiki's time intervals.
 *
 * @category Notations
 */
export const twikiInterval: Dialect<TwikiIntervalExpression, Interval> = /* @__PURE__ */ defineDialect({
  tags: ['TwikiDate', 'TwikiDates', 'TwikiFrom', 'TwikiUntil'],
  grammar,
  prose,
  settles,
  reduce,
  print,
})
