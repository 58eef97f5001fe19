import { fieldsOfDateTime } from '../../../combinators/index.js'
import type { Field } from '../../../core/index.js'
import type { IsoIntervalExpression } from './expression.js'

/** What every date of the interval settles. An end with no zone takes that of the start. */
export function settles(expression: IsoIntervalExpression): Field[] {
  switch (expression._tag) {
    case 'IsoDate':
      return fieldsOfDateTime(expression.date)
    case 'IsoFrom':
    case 'IsoOpenEnd':
      return fieldsOfDateTime(expression.start)
    case 'IsoUntil':
    case 'IsoOpenStart':
      return fieldsOfDateTime(expression.end)
    case 'IsoDates': {
      const atEnd = fieldsOfDateTime(expression.end)
      return fieldsOfDateTime(expression.start).filter((field) => field === 'zone' || atEnd.includes(field))
    }
    case 'IsoRepeating':
      return settles(expression.interval)
  }
}
