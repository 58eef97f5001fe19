import { defineDialect, printDateTime, type Dialect, type Field } from '../../../core/index.js'
import { fieldsOfDateTime } from '../../../combinators/index.js'
import { printDuration } from '../duration/expression.js'
import type { IsoIntervalExpression, IsoIntervalValue } from './expression.js'
import { grammar, prose } from './grammar.js'
import { reduce } from './reduce.js'

function print(expression: IsoIntervalExpression): string {
  switch (expression._tag) {
    case 'IsoDate':
      return printDateTime(expression.date)
    case 'IsoDates':
      return `${printDateTime(expression.start)}/${printDateTime(expression.end)}`
    case 'IsoFrom':
      return `${printDateTime(expression.start)}/${printDuration(expression.duration)}`
    case 'IsoUntil':
      return `${printDuration(expression.duration)}/${printDateTime(expression.end)}`
    case 'IsoOpenEnd':
      return `${printDateTime(expression.start)}/..`
    case 'IsoOpenStart':
      return `../${printDateTime(expression.end)}`
    case 'IsoRepeating':
      return `R${expression.count ?? ''}/${print(expression.interval)}`
  }
}

/** What every date of the interval settles. An end with no zone takes that of the start. */
function settles(expression: IsoIntervalExpression): Field[] {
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

/**
 * ISO 8601 intervals, open and repeating ones included.
 *
 * @category Notations
 * @example
 * ```ts
 * import { isoInterval, toISOString } from 'datelect'
 *
 * const result = isoInterval.evaluate({ now: new Date() })('2024-01-31/P1M')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-01-31T00:00:00+00:00/2024-02-29T00:00:00+00:00'
 * ```
 */
export const isoInterval: Dialect<IsoIntervalExpression, IsoIntervalValue> = /* @__PURE__ */ defineDialect({
  tags: ['IsoDate', 'IsoDates', 'IsoFrom', 'IsoUntil', 'IsoOpenEnd', 'IsoOpenStart', 'IsoRepeating'],
  grammar,
  prose,
  settles,
  rangeForms: () => ({ both: '{0}/{1}', from: '{0}/..', to: '../{1}' }),
  reduce,
  print,
})
