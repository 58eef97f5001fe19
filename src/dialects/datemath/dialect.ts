import {
  defineDialect,
  oneOf,
  printDateTime,
  type Dialect,
  type Field,
  type Instant,
  type TimeUnit,
} from '../../core/index.js'
import { fieldsDownTo, fieldsOfDateTime } from '../../combinators/index.js'
import type { DatemathExpression, DatemathOperation, DatemathOptions, DatemathUnit } from './expression.js'
import { grammar, prose } from './grammar.js'
import { WEEKDAYS } from './operations.js'
import { reduce } from './reduce.js'

const UNIT_LETTERS: Readonly<Record<DatemathUnit, string>> = {
  year: 'y',
  quarter: 'Q',
  month: 'M',
  week: 'w',
  day: 'd',
  hour: 'h',
  minute: 'm',
  second: 's',
  millisecond: 'ms',
  'fiscal quarter': 'fQ',
  'fiscal year': 'fy',
}

function printOperation(operation: DatemathOperation): string {
  const lead = operation._tag === 'Round' ? '/' : `${operation.amount < 0 ? '' : '+'}${operation.amount}`
  return lead + UNIT_LETTERS[operation.unit]
}

function print({ anchor, anchorForm, operations }: DatemathExpression): string {
  const math = operations.map(printOperation).join('')
  if (anchor._tag === 'Now') return `now${math}`
  return printDateTime(anchor) + (math || anchorForm ? `||${math}` : '')
}

/** The usual unit that settles the same fields. */
function usualUnit(unit: DatemathUnit): TimeUnit {
  if (unit === 'millisecond') return 'second'
  if (unit === 'fiscal year') return 'year'
  return unit === 'quarter' || unit === 'fiscal quarter' ? 'month' : unit
}

/** Rounding drops the fields below its unit, and a shift adds those down to its own: "now/d+9h" has a time. */
function settles({ anchor, operations }: DatemathExpression): Field[] {
  const written = anchor._tag === 'Now' ? fieldsDownTo('second') : fieldsOfDateTime(anchor)
  return operations.reduce((fields, { _tag, unit }) => {
    const kept = _tag === 'Round' ? fields.filter((field) => field === 'zone') : fields
    return [...new Set([...fieldsDownTo(usualUnit(unit)), ...kept])]
  }, written)
}

const optionChecks = () => ({
  roundUp: oneOf(true, false),
  roundUpDates: oneOf(true, false),
  weekStart: {
    ...oneOf(...Object.keys(WEEKDAYS), 0, 1, 2, 3, 4, 5, 6, 7),
    expected: 'a day such as monday, or a number from 0 to 7',
  },
  fiscalYearStart: { ...oneOf(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12), expected: 'a month from 1 to 12' },
})

/**
 * The date math of Elasticsearch, Kibana and Grafana: "now-7d/d".
 *
 * @category Notations
 * @example
 * ```ts
 * import { datemath, toISOString } from 'datelect'
 *
 * const result = datemath.evaluate({ now: new Date('2024-06-05T10:20Z') })('now-7d/d')
 *
 * result._tag === 'Right' && toISOString(result.right) // => '2024-05-29T00:00:00+00:00'
 * ```
 */
export const datemath: Dialect<DatemathExpression, Instant, DatemathOptions> = /* @__PURE__ */ defineDialect({
  tags: ['Datemath'],
  options: /* @__PURE__ */ optionChecks(),
  grammar,
  prose,
  settles,
  reduce,
  print,
})
