import { fieldsDownTo, fieldsOfDateTime } from '../../../combinators/vocabulary/items.js'
import type { Field } from '../../../core/dialect.js'
import type { TwikiDate, TwikiIntervalExpression } from './expression.js'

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
